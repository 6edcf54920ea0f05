import type { Format } from '../escaping/format.js';
import { InvalidDocument, type KeyNode } from '../escaping/keys.js';
import { envKeys, literalEnvKeys } from '../formats/env/keys.js';
import { iniKeys } from '../formats/ini/keys.js';
import { jsonKeys } from '../formats/json/keys.js';
import { propertiesKeys } from '../formats/properties/keys.js';
import { tomlKeys } from '../formats/toml/keys.js';
import { xmlKeys } from '../formats/xml/keys.js';
import { yamlKeys } from '../formats/yaml/keys.js';

/** Gives a document's keys. Throws an `InvalidDocument` where it does not parse. */
export type KeysReader = (text: string, isWholeFile: boolean) => KeyNode | undefined;

const READERS: Record<string, KeysReader> = {
  env: envKeys,
  'env-literal': literalEnvKeys,
  ini: iniKeys,
  json: jsonKeys,
  properties: propertiesKeys,
  toml: tomlKeys,
  xml: xmlKeys,
  yaml: yamlKeys,
};

/** The reader of a format, or of the format that it refines. Undefined where it has no keys. */
export const readerOf = (format: Format | undefined): KeysReader | undefined =>
  format && (READERS[format.name] ?? READERS[format.family?.name ?? '']);

/** Undefined where the text is not valid. */
export function tryReading(read: () => KeyNode | undefined): KeyNode | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InvalidDocument) return undefined;
    throw error;
  }
}
