import type { Span, Splitter } from '../parsers/spans.js';
import type { OwnArgs, Unescapable } from './context.js';
import { type Draft, MARK } from './draft.js';
import { type Edit, HoleCursor, type Site } from './hole.js';

/** The spans that hold holes. Holes between spans come as `other`. */
export function* sitesOf<Kind extends string>(
  draft: Draft,
  split: Splitter<Kind>,
): Generator<Site & { kind: Kind | 'other' }> {
  const cursor = new HoleCursor(draft.holes);
  const other = (end: number): Site & { kind: 'other' } => {
    return { kind: 'other', start: end, end, holes: cursor.takeBefore(end) };
  };
  for (const { kind, start, end } of split(draft.text)) {
    if (cursor.hasBefore(start)) yield other(start);
    if (cursor.hasBefore(end)) yield { kind, start, end, holes: cursor.takeBefore(end) };
    if (!cursor.hasBefore(Infinity)) return;
  }
  if (cursor.hasBefore(Infinity)) yield other(draft.text.length);
}

/** Tells whether offsets, asked in ascending order, are inside a span of the kind `comment`. */
export function commentTest(spans: Iterable<Span>): (offset: number) => boolean {
  const iterator = spans[Symbol.iterator]();
  let current = iterator.next();
  return (offset) => {
    while (!current.done && current.value.end <= offset) current = iterator.next();
    return !current.done && current.value.kind === 'comment' && current.value.start <= offset;
  };
}

/** A format's `comments`, for one that has a splitter. Texts with no `opener` are not split. */
export function commentsBy(
  split: Splitter,
  opener: RegExp,
): (text: string, masked: () => string) => ((offset: number) => boolean) | undefined {
  return (text, masked) => (opener.test(text) ? commentTest(split(masked())) : undefined);
}

/**
 * Puts digits over the references that stay for a later step, such as `[${OTHER}]`. They are not
 * valid as they stand, but a number is valid wherever their value will be.
 */
export function withoutKeptReferences(text: string): string {
  if (!text.includes('$') && !text.includes('{{')) return text;
  const kept = /\$(?:\{[\w.:=/+-]{1,200}(?:\[\]|\{\}|"")?\}|[A-Za-z_]\w*)|\{\{ ?env \w+ ?\}\}/g;
  return text.replace(kept, (reference) => '1'.repeat(reference.length));
}

/** `"${V|json}"` is escaped twice where the string is escaped anyway, which suits only JSON inside it. */
export function warnOfDoubleEscape(draft: Draft, { start, end, holes }: Site): void {
  const twice = holes.filter(
    ({ escapedFor, text }) => escapedFor === 'json' && text.includes('\\'),
  );
  if (twice.length === 0 || draft.escaper.policy.acceptsOwnEscapes) return;
  if (draft.text.slice(start, end).includes('\\"')) return;
  for (const hole of twice) draft.escaper.warn('double-escape', hole, {});
}

const HELM_TAG =
  /\{\{-?\s*(?:\$?\.(?:Values|Release|Chart)\b|(?:include|toYaml|tpl|define|if|range|with) )/;

const lineCount = (text: string, end: number): number => text.slice(0, end).split('\n').length;

/** The context of every value in a template that does not parse, such as a Helm chart's. */
export function invalidTemplate(
  draft: Draft,
  language: string,
  firstError: (text: string) => number | undefined,
): Unescapable {
  let described: OwnArgs<'invalid-template'> | undefined;
  const describe = (): OwnArgs<'invalid-template'> => {
    const { text, holes, settings } = draft;
    // A digit is valid wherever a value may stand.
    const errorAt = firstError(
      withoutKeptReferences(
        draft.marked({ start: 0, end: text.length, holes }).replaceAll(MARK, '1'),
      ),
    );
    // The draft's lines are the template's, counted from any value that both have.
    const [anchor] = holes;
    const shift = anchor ? settings.lineAt(anchor.at) - lineCount(text, anchor.offset) : 0;
    const errorLine =
      errorAt === undefined
        ? undefined
        : lineCount(text, Math.min(errorAt, text.trimEnd().length)) + shift;
    return { language, errorLine, isHelm: language === 'YAML' && HELM_TAG.test(text) };
  };
  return { reason: () => (described ??= describe()) };
}

/**
 * Keeps a format's edits only if the result parses, which shows that the contexts were
 * right. `changed` are the sites of the edits, and `quoted` those of them that were given quotes.
 */
export function checked(
  draft: Draft,
  { edits, changed, quoted }: { edits: Edit[]; changed: Site[]; quoted: Site[] },
  firstError: (text: string) => number | undefined,
  language: string,
): Edit[] {
  const { escaper } = draft;
  if (edits.length === 0) return [];
  if (firstError(withoutKeptReferences(draft.apply(edits))) !== undefined) {
    const context = invalidTemplate(draft, language, firstError);
    for (const { holes } of changed) draft.place(holes, context);
    return [];
  }
  const bare = new Set<number>();
  for (const site of quoted) {
    const { start, holes } = site;
    if (holes.some(({ askedType }) => askedType === 'string')) continue;
    if (!escaper.mayQuote(holes)) bare.add(start);
    else if (!holes.every(({ fieldTakes }) => fieldTakes === 'string'))
      escaper.warnOfGuess(holes, draft.fill(site));
  }
  return edits.filter(({ start }) => !bare.has(start));
}
