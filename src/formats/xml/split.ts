import { library } from '../../parsers/libraries.js';
import { type Span, after, skip } from '../../parsers/spans.js';

/** `open` and `close` are a tag's start with its name, and `end` is its `>` or `/>`. */
export type XmlKind = 'text' | 'attribute' | 'cdata' | 'comment' | 'open' | 'close' | 'end';

const TAG_START = /<\/?[^\s/<>"'!]*/y;

/** A tag or a declaration. Returns where it ends. */
function* splitTag(text: string, start: number): Generator<Span<XmlKind>, number> {
  const isTag = text[start + 1] !== '!';
  const stops = /["'<>]/g;
  stops.lastIndex = skip(text, TAG_START, start);
  if (isTag)
    yield { kind: text[start + 1] === '/' ? 'close' : 'open', start, end: stops.lastIndex };
  for (let stop; (stop = stops.exec(text));) {
    const { index } = stop;
    if (stop[0] === '<') return index;
    if (stop[0] === '>') {
      if (isTag)
        yield { kind: 'end', start: index - Number(text[index - 1] === '/'), end: index + 1 };
      return index + 1;
    }
    stops.lastIndex = after(text, stop[0], index + 1);
    yield { kind: 'attribute', start: index, end: stops.lastIndex };
  }
  return text.length;
}

export function* splitXml(text: string): Generator<Span<XmlKind>> {
  for (let start = 0, end; start < text.length; start = end) {
    if (text[start] !== '<') {
      end = text.indexOf('<', start);
      yield { kind: 'text', start, end: end === -1 ? (end = text.length) : end };
    } else if (text.startsWith('<!--', start)) {
      yield { kind: 'comment', start, end: (end = after(text, '-->', start + 4)) };
    } else if (text.startsWith('<![CDATA[', start)) {
      end = after(text, ']]>', start + 9);
      yield { kind: 'cdata', start: start + 9, end: Math.max(start + 9, end - 3) };
    } else if (text.startsWith('<?', start)) end = after(text, '?>', start + 2);
    else end = yield* splitTag(text, start);
  }
}

export function firstXmlError(text: string): number | undefined {
  const parser = new (library('saxes').SaxesParser)();
  try {
    parser.write(text).close();
    return undefined;
  } catch {
    return parser.position;
  }
}
