import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../base/limits.js';
import {
  type Diagnostic,
  type InputError,
  diagnosticOf,
  inputError,
} from '../diagnostics/diagnostic.js';
import { decode } from '../files/encoding.js';
import type { Links } from '../files/links.js';
import type { Paths } from '../files/paths.js';
import { readContents } from '../files/read.js';
import type { Settings } from '../options/settings.js';
import { namesInStore } from '../variables/secret-store.js';
import { parseValues } from '../variables/values.js';
import { type Source, Variables } from '../variables/variables.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Copying the names also makes them case-sensitive on Windows. */
export function recordSource(record: Environment, kind: 'environment' | 'variables'): Source {
  const values = new Map<string, string>();
  for (const [name, value] of Object.entries(record))
    if (value !== undefined) values.set(name, value);
  if (kind === 'environment') return { label: 'env', kind, values };
  return { label: kind, kind, values, stored: new Set(namesInStore([...values.keys()])) };
}

function readText(path: string, encoding: string, ifBinary: InputError): string {
  const { bytes, tooLarge } = readContents(path, LIMITS.valuesFile);
  if (tooLarge) throw inputError('limit', { limit: 'valuesFile' });
  // `encoding` is for templates. It applies to this file only if the file is not valid UTF-8.
  const decoded = decode(bytes, isUtf8(bytes) ? 'auto' : encoding);
  if (!decoded) throw ifBinary;
  return decoded.text;
}

/** Reads `env-files`, `value-files` and `variables`. A broken one is a problem, and is left out. */
function readSources(
  settings: Settings,
  paths: Paths,
  links: Links,
): { sources: Source[]; diagnostics: Diagnostic[] } {
  const { encoding } = settings;
  const sources: Source[] = [];
  const diagnostics: Diagnostic[] = [];
  const add = (file: string | undefined, read: () => Omit<Source, 'label'>): void => {
    try {
      sources.push({ label: file ?? 'variables', ...read() });
    } catch (error) {
      const { line, ...found } = diagnosticOf(error);
      // The `variables` input is no file, so its line goes into the message.
      diagnostics.push(
        file === undefined
          ? { ...found, args: { ...found.args, inputLine: line } }
          : { ...found, file, line },
      );
    }
  };
  const addFile = (
    given: string,
    ifBinary: InputError,
    parse: (text: string) => Omit<Source, 'label'>,
  ): void => {
    const path = paths.resolve(given);
    add(paths.relative(path), () => {
      links.follow(path);
      return parse(readText(path, encoding, ifBinary));
    });
  };
  for (const path of settings.envFiles) {
    const ifBinary = inputError('bad-variables', { reason: 'binary' });
    addFile(path, ifBinary, (text) => ({
      kind: 'env-file',
      ...parseValues(text, false),
    }));
  }
  for (const { name, path } of settings.valueFiles) {
    addFile(path, inputError('binary-value', { name }), (text) => {
      if (!text.isWellFormed()) throw inputError('bad-variables', { reason: 'not-utf8' });
      return { kind: 'value-file', values: new Map([[name, text]]) };
    });
  }
  for (const text of settings.variables) {
    add(undefined, () => ({
      kind: 'variables',
      ...parseValues(text.replace(/^\ufeff/, ''), true),
    }));
  }
  return { sources, diagnostics };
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
): { variables: Variables; diagnostics: Diagnostic[] } {
  const read = readSources(
    hasRoot ? settings : { ...settings, envFiles: [], valueFiles: [] },
    paths,
    links,
  );
  const sources = [recordSource(host.environment, 'environment'), ...read.sources];
  if (host.overrides) sources.push(recordSource(host.overrides, 'variables'));
  const { lists, matchNames } = settings;
  const { ownInputs, publicNames } = host;
  const variables = new Variables(sources, { lists, matchNames, ownInputs, publicNames });
  return { variables, diagnostics: read.diagnostics };
}
