import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import type { Edit } from '../../escaping/hole.js';
import { checkInnerString } from '../../escaping/inner-strings/unknown-reader.js';
import { commentsBy, sitesOf } from '../../escaping/sites.js';
import { type Span, linesOf, skip } from '../../parsers/spans.js';
import { refuseLineBreaks } from '../lines.js';
import { env } from './index.js';
import { refuseInName } from './names.js';

// `docker run --env-file` and `kubectl --from-env-file` take the rest of a line as it is.

export function* split(text: string): Generator<Span<'name' | 'value' | 'comment' | 'bare'>> {
  for (const line of linesOf(text)) {
    const { end } = line;
    const start = skip(text, /[ \t]*/y, line.start);
    const equals = start + text.slice(start, end).indexOf('=');
    if (text[start] === '#') yield { kind: 'comment', start, end };
    else if (equals < start) yield { kind: 'bare', start, end };
    else {
      yield { kind: 'name', start, end: equals };
      yield { kind: 'value', start: equals + 1, end };
    }
  }
}

function write(draft: Draft): Edit[] {
  for (const site of sitesOf(draft, split)) {
    const { kind, holes } = site;
    if (kind === 'name') refuseInName(draft, holes);
    else if (kind !== 'value') draft.place(holes, { reason: 'no-assignment' });
    else if (!refuseLineBreaks(draft, holes)) checkInnerString(draft, site);
  }
  return [];
}

export const envLiteral: Format<'env-literal', 'env'> = {
  name: 'env-literal',
  family: env,
  comments: commentsBy(split, /#/),
  write,
};
