import { LIMITS } from '../../base/limits.js';
import { type Range, lineEnd } from '../../base/positions.js';
import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import type { Edit } from '../../escaping/hole.js';
import { commentTest } from '../../escaping/sites.js';
import { isInert, needsNoWork } from './harmless.js';
import { lenientRaws } from './lenient-raws.js';
import { TokenReader } from './lexer.js';
import { firstError } from './validity.js';
import { writeYaml } from './write.js';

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

function write(draft: Draft): Edit[] {
  // A document too large for the lexer can still take values that need no work.
  if (draft.text.length > LIMITS.yamlDocument && needsNoWork(draft)) return [];
  return writeYaml(draft);
}

/** YAML alone. The formats that `escape` can name add their rules to it, in ../manifests. */
export const plainYaml: Format<'yaml'> = {
  name: 'yaml',
  needsLineFeeds: true,
  documents,
  comments,
  isInert,
  checksDefaults: true,
  write,
  firstError,
  lenientRaws,
};
