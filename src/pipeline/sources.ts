import { isUtf8 } from 'node:buffer';
import { LIMITS, limitMessage } from '../base/limits.js';
import { InputError, type Problem } from '../base/problem.js';
import { decode } from '../files/encoding.js';
import type { Links } from '../files/links.js';
import type { Paths } from '../files/paths.js';
import { readContents } from '../files/read.js';
import type { Settings } from '../options/settings.js';
import { parseValues } from '../variables/values.js';
import { type Source, Variables } from '../variables/variables.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Copying the names also makes them case-sensitive on Windows. */
export function recordSource(record: Environment, isEnvironment: boolean): Source {
  const values = new Map<string, string>();
  for (const [name, value] of Object.entries(record))
    if (value !== undefined) values.set(name, value);
  return { label: isEnvironment ? 'env' : 'variables', isEnvironment, values };
}

function readEnvFile(path: string, encoding: string): string {
  const { bytes, tooLarge } = readContents(path, LIMITS.valuesFile);
  if (tooLarge) throw new InputError(limitMessage('valuesFile'));
  // `encoding` is the templates'. It speaks for an env file only where that cannot be UTF-8.
  const decoded = decode(bytes, isUtf8(bytes) ? 'auto' : encoding);
  if (!decoded) throw new InputError('This env file is binary. Save it as UTF-8 text.');
  return decoded.text;
}

/** Reads `env-files` and `variables`, in that order. A broken one is a problem, and is left out. */
function readSources(
  settings: Settings,
  paths: Paths,
  links: Links,
): { sources: Source[]; problems: Problem[] } {
  const sources: Source[] = [];
  const problems: Problem[] = [];
  const add = (file: string | undefined, read: () => string): void => {
    try {
      const values = parseValues(read(), file === undefined);
      sources.push({ label: file ?? 'variables', isEnvironment: false, values });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message, line } = error;
      if (file === undefined)
        problems.push({ level: 'error', message: `variables, line ${line}: ${message}` });
      else
        problems.push({ level: 'error', message, file, ...(line === undefined ? {} : { line }) });
    }
  };
  for (const given of settings.envFiles) {
    const path = paths.resolve(given);
    add(paths.relative(path), () => {
      links.follow(path);
      return readEnvFile(path, settings.encoding);
    });
  }
  for (const text of settings.variables) add(undefined, () => text.replace(/^\ufeff/, ''));
  return { sources, problems };
}

export interface VariablesHost {
  environment: Environment;
  /** Values that win over all others. */
  overrides?: Environment;
  /** The environment's names for the action's own inputs. */
  ownInputs?: ReadonlySet<string>;
  /** Names of the environment that a pattern in `secrets` does not mask. */
  publicNames?: ReadonlySet<string>;
}

/** The variables of a run, from all its sources. Files are read only where it `hasRoot`. */
export function readVariables(
  settings: Settings,
  host: VariablesHost,
  { paths, links, hasRoot }: { paths: Paths; links: Links; hasRoot: boolean },
): { variables: Variables; problems: Problem[] } {
  const read = readSources(hasRoot ? settings : { ...settings, envFiles: [] }, paths, links);
  const sources = [recordSource(host.environment, true), ...read.sources];
  if (host.overrides) sources.push(recordSource(host.overrides, false));
  const variables = new Variables(
    sources,
    settings.lists,
    host.ownInputs ?? new Set(),
    host.publicNames,
  );
  return { variables, problems: read.problems };
}
