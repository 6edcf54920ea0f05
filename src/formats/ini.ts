import type { Draft } from '../escaping/draft.js';
import { hasLineBreak } from '../escaping/escapes.js';
import type { Format } from '../escaping/format.js';
import { commentsBy, sitesOf } from '../escaping/sites.js';
import { type Span, linesOf } from '../parsers/spans.js';
import { refuseLineBreaks } from './lines.js';

// Readers of ini files agree on no escapes, so values go in as they are or not at all.

function* split(text: string): Generator<Span<'comment' | 'double'>> {
  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end);
    if (/^\s*[;#]/.test(line)) yield { kind: 'comment', start, end };
    else {
      for (const { 0: quoted, index } of line.matchAll(/"[^"]*"/g)) {
        yield { kind: 'double', start: start + index, end: start + index + quoted.length };
      }
    }
  }
}

function write(draft: Draft): string {
  for (const { kind, holes } of sitesOf(draft, split)) {
    if (kind !== 'double') refuseLineBreaks(draft, holes);
    else if (holes.some(({ text }) => text.includes('"'))) {
      for (const hole of holes.filter(({ text }) => hasLineBreak(text))) {
        const remedy = `Use the base64 filter, or list ${hole.name} in raw.`;
        draft.refuse(
          hole,
          `has a line break beside a quote, which would start a new entry. ${remedy}`,
        );
      }
    }
  }
  return draft.apply();
}

export const ini: Format<'ini'> = {
  name: 'ini',
  extensions: ['ini'],
  isInert: (value) => !/["\r\n]/.test(value),
  comments: commentsBy(split, /[;#]/),
  write,
  firstError: () => undefined,
};
