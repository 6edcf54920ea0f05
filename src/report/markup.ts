import { plural, shorten, unicodeTest } from '../base/text.js';
import { visible } from './wording.js';

// Escapes a user's text for GitHub's Markdown.

const MARKUP = /[&<>"\\`*[\]|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=\/\/)|(?<=www)\.|@|#/gi;

/** GitHub finds mentions and issue numbers after it decodes entities, so those get a joiner. */
export function text(raw: string, most = 600): string {
  return visible(shorten(raw, most)).replace(
    MARKUP,
    (char) => `&#${char.charCodeAt(0)};${char === '@' || char === '#' ? '&#8288;' : ''}`,
  );
}

const isPlain = unicodeTest(String.raw`^[\p{L}\p{N}_$*.…/:+=-]+$`);

export function code(raw: string): string {
  const short = shorten(raw, 160);
  return isPlain(short) ? `\`${short}\`` : `<code>${text(short)}</code>`;
}

export function link(label: string, url: string | undefined): string {
  return url === undefined ? label : `[${label}](${url})`;
}

/** Text in a code block stays as it is, so the runner's masks still match it. */
export function codeBlock(language: string, lines: readonly string[]): string[] {
  const runs = lines.join('\n').match(/`{3,}/g) ?? [];
  const fence = '`'.repeat(runs.reduce((longest, { length }) => Math.max(longest, length + 1), 3));
  return [fence + language, ...lines, fence, ''];
}

/** Markdown that stops growing at a size, and says what did not fit. */
export class Page {
  private readonly lines: string[] = [];
  private size = 0;

  constructor(private readonly mostBytes: number) {}

  add(...lines: string[]): void {
    for (const line of lines) this.size += Buffer.byteLength(line) + 1;
    this.lines.push(...lines);
  }

  /** Adds rows while they fit in a share of the page. The shares of a page add up to under 1. */
  rows<Item>(
    items: readonly Item[],
    share: number,
    noun: string,
    row: (item: Item) => string,
  ): void {
    const limit = this.size + this.mostBytes * share;
    for (const [index, item] of items.entries()) {
      const line = row(item);
      if (this.size + Buffer.byteLength(line) > limit) {
        return this.add(
          '',
          `_Left out here: ${plural(items.length - index, `more ${noun}`)}. The JSON report has all._`,
          '',
        );
      }
      this.add(line);
    }
    this.add('');
  }

  toString(): string {
    return this.lines.join('\n');
  }
}
