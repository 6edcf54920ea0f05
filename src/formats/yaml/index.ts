import { type Range, lineEnd } from '../../base/positions.js';
import type { Format } from '../../escaping/format.js';
import { commentTest } from '../../escaping/sites.js';
import { writeYaml } from './write.js';
import { keyedScalars } from './locate.js';
import { isJson } from '../../parsers/json.js';
import { replaced } from '../../escaping/layers.js';
import type { Draft, RawValue } from '../../escaping/draft.js';
import { TokenReader } from './lexer.js';
import { firstError } from './validity.js';

/** `---` at the start of a line begins a document, whatever comes before it. */
function* documents(text: string): Generator<Range> {
  let start = 0;
  for (let at = text.indexOf('\n---'); at !== -1; at = text.indexOf('\n---', at + 1)) {
    if (/\S/.test(text.charAt(at + 4))) continue;
    // A directive belongs to the document that follows it.
    if (text[text.lastIndexOf('\n', at - 1) + 1] === '%') continue;
    yield { start, end: at + 1 };
    start = at + 1;
  }
  yield { start, end: text.length };
}

/** Only a reference with a `#` before it on its line is worth the lexer's time. */
function comments(text: string, masked: () => string): ((offset: number) => boolean) | undefined {
  let hash = text.indexOf('#');
  if (hash === -1) return undefined;
  let hashLineEnd = -1;
  let exact: ((offset: number) => boolean) | undefined;
  return (offset) => {
    while (hashLineEnd <= offset && hash !== -1 && hash < offset) {
      if (!/\S/.test(text.charAt(hash - 1))) hashLineEnd = lineEnd(text, hash);
      hash = text.indexOf('#', Math.max(hash + 1, hashLineEnd));
    }
    if (hashLineEnd <= offset) return false;
    exact ??= commentTest(new TokenReader(masked()).tokens());
    return exact(offset);
  };
}

/**
 * The raw values that are JSON on several lines, as jq prints it, and are a whole scalar. The YAML
 * standard wants such lines indented, but kubectl, yq and PyYAML read them as they are.
 */
function lenientRaws(draft: Draft): RawValue[] {
  const raws = draft.raws.filter(({ text }) => /^[[{][^\t]*\n[^\t]*$/.test(text) && isJson(text));
  if (raws.length === 0) return [];
  const probe = replaced(
    draft,
    raws.map((raw) => ({ ...raw, by: raw })),
  );
  const whole = (keyedScalars(probe)?.scalars ?? [])
    .filter(
      ({ kind, start, end, previous }) =>
        kind === 'plain' && end - start === 1 && previous !== 'scalar',
    )
    .map(({ holes }) => holes[0]?.at);
  const places = new Set(whole);
  return raws.filter(({ at }) => places.has(at));
}

/** YAML alone. The formats that `escape` can name add their rules to it, in ../manifests. */
export const plainYaml: Format<'yaml'> = {
  name: 'yaml',
  needsLineFeeds: true,
  documents,
  comments,
  write: writeYaml,
  firstError,
  lenientRaws,
};
