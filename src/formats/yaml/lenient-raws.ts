import { LIMITS } from '../../base/limits.js';
import type { Draft, RawValue } from '../../escaping/draft.js';
import { replaced } from '../../escaping/layers.js';
import { isJson } from '../../parsers/json.js';
import { readDraft } from './locate.js';

/**
 * The raw values that are JSON on several lines, as jq prints it, and are a whole scalar. The YAML
 * standard wants such lines indented, but kubectl, yq and PyYAML read them as they are.
 */
export function lenientRaws(draft: Draft): RawValue[] {
  const raws = draft.raws.filter(({ text }) => /^[[{][^\t]*\n[^\t]*$/.test(text) && isJson(text));
  if (raws.length === 0 || draft.text.length > LIMITS.yamlDocument) return [];
  const probe = replaced(
    draft,
    raws.map((raw) => ({ ...raw, by: raw })),
  );
  const whole = readDraft(probe)
    .scalars.filter(
      ({ kind, start, end, previous }) =>
        kind === 'plain' && end - start === 1 && previous !== 'scalar',
    )
    .map(({ holes }) => holes[0]?.at);
  const places = new Set(whole);
  return raws.filter(({ at }) => places.has(at));
}
