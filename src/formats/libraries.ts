import type * as jsonc from 'jsonc-parser';
import type * as saxes from 'saxes';
import type * as toml from 'smol-toml';
import type * as yaml from 'yaml';

// Most runs need no parser, and loading one takes longer than the run. Rendering is synchronous,
// so it throws at a parser that is not there, and `withLibraries` loads that one and starts over.

export interface Libraries {
  yaml: typeof yaml;
  jsonc: typeof jsonc;
  toml: typeof toml;
  saxes: typeof saxes;
}

const IMPORTS: { [Name in keyof Libraries]: () => Promise<Libraries[Name]> } = {
  yaml: () => import('yaml'),
  jsonc: () => import('jsonc-parser'),
  toml: () => import('smol-toml'),
  saxes: () => import('saxes'),
};

const loaded: Partial<Libraries> = {};

class NotLoaded extends Error {
  constructor(readonly library: keyof Libraries) {
    super(`The ${library} parser is not loaded`);
  }
}

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  const module = loaded[name];
  if (module === undefined) throw new NotLoaded(name);
  return module;
}

/** For an entry that must render synchronously. */
export function provideLibraries(libraries: Libraries): void {
  Object.assign(loaded, libraries);
}

/** Runs `work`, which must be safe to repeat, loading the parsers that it turns out to need. */
export async function withLibraries<Result>(work: () => Result): Promise<Result> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      Object.assign(loaded, { [error.library]: await IMPORTS[error.library]() });
    }
  }
}
