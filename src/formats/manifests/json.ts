import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import { editsVia } from '../../escaping/layers.js';
import { plainJson } from '../json/index.js';
import { withFieldTypes } from './rules.js';

// JSON is YAML, so the same rules find its fields.

/** No table has a field of a JSON document without one of these keys, so that is not read as YAML. */
const KEY_WITH_FIELDS = /"(?:apiVersion"|(?:containerDefinitions|\w*[cC]ontainers|env)"\s*:\s*\[)/;

const hasFields = ({ text }: Draft): boolean => /^\s*[[{]/.test(text) && KEY_WITH_FIELDS.test(text);

export const json: Format<'json'> = {
  ...plainJson,
  checksDefaults: true,
  write: (draft) =>
    editsVia(draft, hasFields(draft) ? withFieldTypes(draft, 'json') : draft, plainJson.write),
};
