import { lineEnd } from '../../base/positions.js';
import type { Draft } from '../../escaping/draft.js';
import { indentLines } from '../../escaping/escapes.js';
import type { Edit, Escape, Hole } from '../../escaping/hole.js';
import { neighbour } from '../../parsers/spans.js';
import type { Scalar } from './locate.js';
import { NEEDS_ESCAPE, escapeDouble } from './quoted.js';

interface Block {
  folded: boolean;
  chomping: string;
  /** The header's indentation indicator, or ''. */
  indicator: string;
  /** What follows the header on its line, such as a comment. */
  headerTail: string;
  indent: number;
  /** The content's lines, with `MARK` for each hole. */
  lines: string[];
  /** The line break and blank lines that end the body. */
  ending: string;
}

export function readBlock(draft: Draft, site: Scalar): Block {
  const headerLine = draft.text.slice(site.header, lineEnd(draft.text, site.header));
  const header = /^[|>][-+1-9]{0,2}/.exec(headerLine)?.[0] ?? '';
  const indicator = /\d/.exec(header)?.[0] ?? '';
  const body = draft.marked(site);
  const lines = body.split(/\r?\n/);
  const indent = indicator
    ? Math.max(site.parentIndent, 0) + Number(indicator)
    : (lines.find((line) => /[^ ]/.test(line))?.search(/[^ ]/) ?? 0);
  let length = body.length;
  while (lines.at(-1)?.slice(indent) === '') {
    length = body.lastIndexOf('\n', length - 1);
    if (body[length - 1] === '\r') length--;
    lines.pop();
  }
  return {
    folded: header[0] === '>',
    chomping: /[-+]/.exec(header)?.[0] ?? '',
    indicator,
    headerTail: headerLine.slice(header.length),
    indent,
    lines: lines.map((line) => line.slice(indent)),
    ending: body.slice(length),
  };
}

/** Joins the lines of a folded scalar. A break stays beside a line that starts with white space. */
function unfold(lines: readonly string[]): string {
  let content = '';
  let blanks = 0;
  let previous: string | undefined;
  for (const line of lines) {
    if (line === '') {
      blanks++;
      continue;
    }
    if (previous === undefined) content += '\n'.repeat(blanks);
    else if (/^[ \t]/.test(previous) || /^[ \t]/.test(line)) content += '\n'.repeat(blanks + 1);
    else content += '\n'.repeat(blanks) || ' ';
    content += line;
    previous = line;
    blanks = 0;
  }
  return content + '\n'.repeat(blanks);
}

function withoutFinalBreaks(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end);
}

/** The last resort, for content that no block scalar can spell. */
function asDoubleQuoted(draft: Draft, site: Scalar, block: Block, marked: string): Edit {
  const { chomping, headerTail, ending } = block;
  const filled = draft.fillMarks(marked, site.holes) + '\n'.repeat(ending.split('\n').length - 1);
  const kept = withoutFinalBreaks(filled);
  const clipped = kept === '' || kept === filled ? kept : `${kept}\n`;
  const content = chomping === '+' ? filled : chomping === '-' ? kept : clipped;
  for (const hole of site.holes)
    draft.escaper.noteForm(hole, escapeDouble(withoutFinalBreaks(hole.text)));
  return {
    start: site.header,
    end: site.end,
    text: `"${escapeDouble(content)}"${headerTail}${ending}`,
  };
}

/** Under envsubst, a value had to bring the indentation of its further lines itself. */
function warnOfOwnMargin(draft: Draft, holes: readonly Hole[], margin: string): void {
  if (margin === '' || draft.escaper.target.origin === 'set') return;
  for (const hole of holes) {
    const firstBreak = hole.text.indexOf('\n');
    if (firstBreak === -1 || /^\s/.test(hole.text)) continue;
    const further = hole.text
      .slice(firstBreak + 1)
      .split('\n')
      .filter((line) => line.trim() !== '');
    if (further.length === 0 || !further.every((line) => line.startsWith(margin))) continue;
    draft.escaper.warn('indented-twice', hole, {});
  }
}

export function writeBlock(draft: Draft, site: Scalar): Edit {
  const { holes } = site;
  const block = readBlock(draft, site);
  const literal = block.lines.join('\n');
  const marked = block.folded ? unfold(block.lines) : literal;
  const content = draft.fillMarks(marked, holes);
  const asWritten = block.folded ? draft.fillMarks(literal, holes) : content;
  const margin = ' '.repeat(block.indent);
  warnOfOwnMargin(draft, holes, margin);

  // Folding may stay where it gives the same content. Otherwise the scalar becomes a literal one.
  const staysFolded = block.folded && unfold(asWritten.split('\n')) === content;
  const body = staysFolded ? asWritten : content;
  const step = block.indent - site.parentIndent;
  const needsIndicator = block.indicator === '' && /^\n*[ \t]/.test(body);
  const trimmed = withoutFinalBreaks(body);
  if (
    holes.some(({ text }) => NEEDS_ESCAPE.test(text)) ||
    (needsIndicator && (step > 9 || site.parentIndent < 0)) ||
    (margin === '' && /^(?:---|\.\.\.)/m.test(body)) ||
    // Readers disagree on a last line that is only white space.
    (trimmed !== '' && trimmed.slice(trimmed.lastIndexOf('\n') + 1).trim() === '') ||
    // With no content, the block would take the comment after it as its text.
    (trimmed === '' && (body !== '' || neighbour(draft.text, site.end, 1) === '#'))
  ) {
    return asDoubleQuoted(draft, site, block, marked);
  }

  const header = (staysFolded ? '>' : '|') + (needsIndicator ? String(step) : '');
  const rest = draft.text.slice(site.header + 1, site.start);
  const sameLines = staysFolded || !block.folded || marked === literal;
  const indented = (text: string): string => indentLines(text, margin, draft.lineBreak);
  const escape: Escape = (value, { offset }) =>
    value.endsWith('\n') && !/^\r?\n?$/.test(draft.text.charAt(offset + 1))
      ? indented(value) + margin
      : indented(value);
  const text = sameLines
    ? draft.fill(site, escape)
    : (body.startsWith('\n') ? '' : margin) + indented(body) + block.ending;
  return { start: site.header, end: site.end, text: header + rest + text };
}
