import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import { editsVia } from '../../escaping/layers.js';
import { plainJson } from '../json/index.js';
import { isNamedValues } from './other-kinds.js';
import { withFieldTypes } from './rules.js';

// JSON is YAML, so the same rules find its fields.

/** Helm's values apart, JSON without one of these keys has no known field, and is not read as YAML. */
const KEY_WITH_FIELDS = /"(?:apiVersion"|(?:containerDefinitions|\w*[cC]ontainers|env)"\s*:\s*\[)/;

const hasFields = ({ text, settings }: Draft): boolean =>
  /^\s*[[{]/.test(text) && (KEY_WITH_FIELDS.test(text) || isNamedValues(settings.stems));

export const json: Format<'json'> = {
  ...plainJson,
  checksDefaults: true,
  write: (draft) =>
    editsVia(draft, hasFields(draft) ? withFieldTypes(draft, 'json') : draft, plainJson.write),
};
