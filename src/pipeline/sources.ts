import { isUtf8 } from 'node:buffer';
import { decode } from '../files/encoding.js';
import type { Links } from '../files/links.js';
import type { Paths } from '../files/paths.js';
import { readContents } from '../files/read.js';
import { withLibraries } from '../formats/libraries.js';
import { LIMITS, limitMessage } from '../template/limits.js';
import { InputError, type Problem } from '../template/problem.js';
import { parseValues } from '../variables/values.js';
import type { Source } from '../variables/variables.js';
import type { Settings } from './settings.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Copying the names also makes them case-sensitive on Windows. */
export function recordSource(record: Environment, isEnvironment: boolean): Source {
  const values = new Map<string, string>();
  for (const [name, value] of Object.entries(record))
    if (value !== undefined) values.set(name, value);
  return { label: isEnvironment ? 'env' : 'variables', isEnvironment, values };
}

async function readEnvFile(path: string, encoding: string): Promise<string> {
  const { bytes, tooLarge } = readContents(path, LIMITS.valuesFile);
  if (tooLarge) throw new InputError(limitMessage('valuesFile'));
  // `encoding` is the templates'. It speaks for an env file only where that cannot be UTF-8.
  const decoded = await decode(bytes, isUtf8(bytes) ? 'auto' : encoding);
  if (!decoded) throw new InputError('This env file is binary. Save it as UTF-8 text.');
  return decoded.text;
}

/** Reads `env-files` and `variables`, in that order. A broken one is a problem, and is left out. */
export async function readSources(
  settings: Settings,
  paths: Paths,
  links: Links,
): Promise<{ sources: Source[]; problems: Problem[] }> {
  const sources: Source[] = [];
  const problems: Problem[] = [];
  const add = async (
    file: string | undefined,
    read: () => string | Promise<string>,
  ): Promise<void> => {
    try {
      const text = await read();
      const values = await withLibraries(() => parseValues(text, file === undefined));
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
    await add(paths.relative(path), () => {
      links.follow(path);
      return readEnvFile(path, settings.encoding);
    });
  }
  for (const text of settings.variables) await add(undefined, () => text.replace(/^\ufeff/, ''));
  return { sources, problems };
}
