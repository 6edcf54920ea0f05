import type { Draft } from '../../escaping/draft.js';
import type { Escaper } from '../../escaping/escaper.js';

// How sure envfill is that a YAML file is for Compose.

/** The names that Compose itself looks for, such as `compose.yaml` and `docker-compose.prod.yml`. */
const SURE_NAME = /^(?:docker-)?compose[._-]/;
const LIKELY_NAME = /^docker-stack|(?<![a-z])compose(?![a-z])/;
const SERVICES = /^["']?services["']?:/m;

export const isComposeFile = (name: string, text: string): boolean =>
  SURE_NAME.test(name) || (LIKELY_NAME.test(name) && SERVICES.test(text));

/** Where the name is only a likely one, Compose's rules give notices, and no warnings. */
export function composeEscaper({ escaper, settings: { stems } }: Draft): Escaper {
  const isLikely = stems.length > 0 && !stems.some((stem) => SURE_NAME.test(`${stem}.`));
  return isLikely && !escaper.target.isNamed ? escaper.forNested() : escaper;
}

function hasComposeServices(text: string): boolean {
  const start = text.search(SERVICES);
  if (start === -1) return false;
  const [section = ''] = text.slice(start).split(/\n(?=[^\s#])/, 1);
  const services = section.replace(/\s#.*/g, '');
  const isList = /^[^:]*:\s*[-[]/.test(services);
  return !isList && /[\s{,]["']?(?:image|build)["']?:/.test(services);
}

/** In YAML of any other name that looks like Compose's, reports the secrets that Compose would change. */
export function checkMaybeCompose({ holes, text, escaper }: Draft): void {
  const secrets = holes.filter(
    (hole) => hole.secret && hole.escapedFor !== 'compose' && hole.text.includes('$'),
  );
  if (secrets.length === 0 || escaper.target.isNamed || !hasComposeServices(text)) return;
  for (const hole of secrets) escaper.notice('maybe-compose', hole, {});
}
