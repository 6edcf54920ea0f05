import { ACTION_CODES, LATE_CODES } from './action.js';
import { ESCAPING_CODES } from './escaping.js';
import { FILE_CODES } from './files.js';
import { INNER_STRING_CODES } from './inner-strings.js';
import { MANIFEST_CODES } from './manifests.js';
import { OPTION_CODES } from './options.js';
import { REFERENCE_CODES } from './references.js';
import { SET_CODES } from './set.js';
import { UNFILLED_CODES } from './unfilled.js';
import { VARIABLE_CODES } from './variables.js';

/** The catalogue under the manual's headings. */
export const SECTIONS = {
  References: REFERENCE_CODES,
  'Placeholders that stay': UNFILLED_CODES,
  'Variables and secrets': VARIABLE_CODES,
  Escaping: ESCAPING_CODES,
  'Strings inside strings': INNER_STRING_CODES,
  Manifests: MANIFEST_CODES,
  'Setting values by key': SET_CODES,
  Files: FILE_CODES,
  Options: OPTION_CODES,
  'The action': ACTION_CODES,
  'Warnings that never fail a step, even under `strict`': LATE_CODES,
};

/** Every code. A released code keeps its name, because users list it in `no-warn`. */
export const CATALOGUE = {
  ...REFERENCE_CODES,
  ...UNFILLED_CODES,
  ...VARIABLE_CODES,
  ...ESCAPING_CODES,
  ...MANIFEST_CODES,
  ...INNER_STRING_CODES,
  ...SET_CODES,
  ...FILE_CODES,
  ...OPTION_CODES,
  ...ACTION_CODES,
  ...LATE_CODES,
};
