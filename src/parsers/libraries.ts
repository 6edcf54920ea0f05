import type iconv from 'iconv-lite';
import type * as jsonc from 'jsonc-parser';
import type * as saxes from 'saxes';
import type * as toml from 'smol-toml';
import type * as yaml from 'yaml';
import { load } from './load.js';

// Most runs need no parser, and loading one takes longer than the run.

interface Libraries {
  'iconv-lite': typeof iconv;
  'jsonc-parser': typeof jsonc;
  saxes: typeof saxes;
  'smol-toml': typeof toml;
  yaml: typeof yaml;
}

const loaded: Partial<Libraries> = {};

/** A package, loaded at its first use. The build bundles each one that `Libraries` names. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return (loaded[name] ??= load(name) as Libraries[Name]);
}
