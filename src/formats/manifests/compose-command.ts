import type { Draft } from '../../escaping/draft.js';
import { type Hole, inside } from '../../escaping/hole.js';
import { checkInnerString, mayBeMisread } from '../../escaping/inner-strings/unknown-reader.js';
import { sitesOf } from '../../escaping/sites.js';
import type { Span } from '../../parsers/spans.js';
import { keysOf } from '../yaml/key-path.js';
import type { Scalar } from '../yaml/locate.js';
import type { Manifest } from './manifest.js';

// Compose splits a `command` or an `entrypoint` that is one string into words, with no shell.

type Quoting = 'bare' | 'single' | 'double';

/** What Compose acts on, outside and inside each quote. */
const SPLITS = { bare: /[\s"'\\;&|<>()`]/, double: /["\\]/, single: /'/ };
const IN_OWN_QUOTES = /^(?:'[^']*'|"[^"\\]*")$/;
/** `--user app`, which may be meant as several words. */
const FLAGS = /^(?:[^\s;&|<>()`]+ +)*--?[A-Za-z][^;&|<>()`\n]*$/;

function* split(text: string): Generator<Span<Quoting>> {
  const parts = text.matchAll(/"(?:[^"\\]|\\[^])*"?|'[^']*'?|(?:[^\s"'\\]|\\[^]?)+/g);
  for (const { 0: part, index } of parts) {
    const kind = part[0] === '"' ? 'double' : part[0] === "'" ? 'single' : 'bare';
    yield { kind, start: index, end: index + part.length };
  }
}

export function isComposeCommand({ format }: Manifest, { path }: Scalar): boolean {
  if (format !== 'compose' || (path?.key !== 'command' && path?.key !== 'entrypoint')) return false;
  const keys = keysOf(path, 4);
  return keys.length === 3 && keys[0] === 'services';
}

/** Reports the secrets that would be split or cut. `command` is the string as a draft of its own. */
export function checkComposeCommand(command: Draft): void {
  const { escaper } = command;
  const runsScript = /\b(?:ba)?sh +-\w*c\b/.test(command.apply());
  for (const site of sitesOf(command, split)) {
    if (site.kind === 'other') continue;
    const isBare = site.kind === 'bare';
    const unsplit: Hole[] = [];
    for (const hole of site.holes.filter(mayBeMisread)) {
      if (SPLITS[site.kind].test(hole.text)) {
        const mayBeMeant = isBare && (IN_OWN_QUOTES.test(hole.text) || FLAGS.test(hole.text));
        escaper[mayBeMeant ? 'notice' : 'warn']('compose-command', hole, {});
      } else if (!isBare && runsScript) escaper.notice('compose-command', hole, {});
      else unsplit.push(hole);
    }
    checkInnerString(command, { ...inside(site, isBare ? 0 : 1), holes: unsplit });
  }
}
