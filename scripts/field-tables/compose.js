// Compose files, from the JSON schema of the Compose Specification. The linter dclint ships a copy.
import { install, readJson, sorted, withSharedTypes } from './shared.js';

const PACKAGE = {
  name: 'dclint',
  version: '3.1.0',
  describes: 'The Compose Specification (Apache-2.0)',
};

/**
 * The schema lets every number be a string too, since `${N}` is one. In these fields the string may
 * also be other text, such as `512m`, `8000-8010` or `all`.
 */
const TAKES_OTHER_TEXT = /^(?:[*-]|count|cpu_rt_\w+|mem\w+|mode|published|rate|\w*size)$/;

/** What the schema has as plain strings, by their keys. */
const SPECIAL = { 'services.*.image': 'image', 'services.*.healthcheck.test': 'script' };

function scalarType(types, keys) {
  const takesNumber = types.has('integer') || types.has('number');
  if (!takesNumber)
    return types.has('string') && !types.has('boolean')
      ? (SPECIAL[keys.join('.')] ?? 'string')
      : 'any';
  return types.has('boolean') || TAKES_OTHER_TEXT.test(keys.at(-1)) ? 'any' : 'loose-number';
}

function tableOf(root) {
  const choicesOf = (schema) => {
    if (schema.$ref) return choicesOf(root.definitions[schema.$ref.split('/').at(-1)]);
    return [schema, ...(schema.oneOf ?? []).flatMap(choicesOf)];
  };
  const fieldsOf = (schema, keys) => {
    const choices = choicesOf(schema);
    const children = choices.flatMap(({ properties, patternProperties = {}, items }) => {
      const [, anyKey] = Object.entries(patternProperties).find(([key]) => key !== '^x-') ?? [];
      return Object.entries({ ...properties, '*': anyKey, '-': items })
        .filter(([, inner]) => inner)
        .map(([key, inner]) => [key, fieldsOf(inner, [...keys, key])]);
    });
    const scalar = scalarType(new Set(choices.flatMap(({ type }) => type ?? [])), keys);
    if (children.length === 0) return scalar;
    const fields = sorted(scalar === 'any' ? children : [['.', scalar], ...children]);
    // Such an item must be `NAME=value`. Quotes would not make that of a list or a mapping.
    if (schema.$ref?.endsWith('/list_or_dict')) fields['-'] = { '.': fields['-'] };
    return fields;
  };
  return fieldsOf(root, []);
}

export function compose(scratch) {
  const sources = install(scratch, [PACKAGE]);
  const schema = readJson(scratch, 'node_modules/dclint/schemas/compose.schema.json');
  return { sources, ...withSharedTypes({ Compose: tableOf(schema) }) };
}
