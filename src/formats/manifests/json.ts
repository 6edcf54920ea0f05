import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import { editsVia } from '../../escaping/layers.js';
import { plainJson } from '../json/index.js';
import { mayBeBuiltIn } from './built-in.js';
import { withFieldTypes } from './rules.js';

// Kubernetes also takes its manifests in JSON. JSON is YAML, so the same rules find the fields.

const isManifest = ({ text }: Draft): boolean =>
  /^\s*\{/.test(text) && mayBeBuiltIn(/"apiVersion"\s*:\s*"([^"\n]*)"/.exec(text)?.[1]);

export const json: Format<'json'> = {
  ...plainJson,
  checksDefaults: true,
  write: (draft) =>
    editsVia(draft, isManifest(draft) ? withFieldTypes(draft, 'json') : draft, plainJson.write),
};
