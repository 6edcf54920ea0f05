import type * as html from 'htmlparser2';
import type iconv from 'iconv-lite';
import type jsTokens from 'js-tokens';
import type * as jsonc from 'jsonc-parser';
import type * as saxes from 'saxes';
import type * as smolToml from 'smol-toml';
import type * as toml from 'toml-eslint-parser';
import type * as yaml from 'yaml';
import loaders from './load.cjs';

interface Libraries {
  htmlparser2: typeof html;
  'iconv-lite': typeof iconv;
  'js-tokens': typeof jsTokens;
  'jsonc-parser': typeof jsonc;
  saxes: typeof saxes;
  'smol-toml': typeof smolToml;
  'toml-eslint-parser': typeof toml;
  yaml: typeof yaml;
}

const loaded: Partial<Libraries> = {};

/** A package, loaded at its first use. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return (loaded[name] ??= loaders[name]() as Libraries[Name]);
}
