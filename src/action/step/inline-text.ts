import type { Range } from '../../base/positions.js';
import type { Run } from '../../pipeline/run.js';
import { isPlainlyName } from '../../pipeline/secrecy/entries.js';
import { type ImageLines, type SetLines, lineArgs } from '../../set/lines.js';
import { Scanner } from '../../template/scanner.js';
import { type Syntax, parseSyntax, spellIn } from '../../template/syntax.js';
import { looksSecret } from '../../base/looks-secret.js';
import type { OwnName } from './names.js';

// The runner has already put the value of each `${{ … }}` into these inputs, and it looks
// like any other text. So a line that the workflow's file does not have keeps only its keys,
// references and punctuation. A new reference, such as `${TEXT_1}`, stands in for other text.

/** `NAME=` or `name:` at the start of a line, and `"name":` anywhere. */
const KEY =
  /(?<=^\s*)(?:export |- )?([A-Za-z_][\w.-]*)(?: ?=(?=[^=])|:(?= |$))|(?<=(?:^|[{,])\s*)"([A-Za-z_][\w.-]*)" ?:/g;
/** From the first to the last character that is no quote, bracket, comma or white space. */
const WORDS = /[^\s"'{}[\],](?:.*[^\s"'{}[\],])?/s;
const PUNCTUATION = /^[ -/:-@[-`{-~]{0,3}$/;
/** A longer line is no setting. */
const LONGEST_LINE = 2000;

const BRACES = parseSyntax(['braces']);

/** Rewrites the text of `template`, `set` or `images` so that it holds no value. */
export class InlineText {
  readonly standIns: OwnName[] = [];
  private count = 0;

  constructor(
    private readonly run: Pick<Run, 'variables' | 'redactor' | 'report'>,
    private readonly workflowLines: ReadonlySet<string>,
  ) {}

  template(text: string, syntax: Syntax): string {
    const lines = text.split(/\r?\n/).flatMap((line) => {
      if (this.isAuthors(line)) return line;
      if (/^\s*# /.test(line)) return [];
      if (line.length > LONGEST_LINE) return this.standIn(line, '', syntax);
      const keys = [...line.matchAll(KEY)].filter(([, bare, quoted]) =>
        isPlainlyName(bare ?? quoted ?? '', false),
      );
      const kept = keys.map(({ 0: key, index }) => ({ start: index, end: index + key.length }));
      return this.rewrite(line, kept, syntax, (literal) =>
        literal.replace(WORDS, (words) => this.standIn(words, keys[0]?.[1] ?? '', syntax)),
      );
    });
    return lines.join('\n');
  }

  set({ text, lines }: SetLines): string {
    const rewritten = lines.flatMap((line) => {
      const start = text.lastIndexOf('\n', line.at) + 1;
      const whole = text.slice(start, line.text.end);
      if (this.isAuthors(whole)) return whole;
      if (lineArgs(line).path === undefined) return [];
      const path = { start: 0, end: line.text.start - start };
      return this.rewrite(whole, [path], BRACES, (literal) =>
        this.standIn(literal, line.path, BRACES),
      );
    });
    return rewritten.join('\n');
  }

  /** A reference's value cannot rename an image, so each `=` stays. */
  images({ text, lines }: ImageLines): string {
    const replace = (literal: string): string =>
      literal.replace(/[^=\s]+/g, (word) => this.standIn(word, '', BRACES));
    return lines
      .map((line) => text.slice((line.oldName ?? line.text).start, line.text.end))
      .map((line) => (this.isAuthors(line) ? line : this.rewrite(line, [], BRACES, replace)))
      .join('\n');
  }

  private isAuthors(line: string): boolean {
    const text = line.trim();
    return text === '' || (this.workflowLines.has(text) && this.run.redactor.quote(text) === text);
  }

  /** Passes each stretch outside `kept` and the references to `replace`. */
  private rewrite(
    line: string,
    kept: Range[],
    syntax: Syntax,
    replace: (literal: string) => string,
  ): string {
    const ranges = [
      ...kept,
      ...this.referenceParts(line, syntax),
      { start: line.length, end: line.length },
    ];
    let result = '';
    let copied = 0;
    for (const { start, end } of ranges.sort((first, second) => first.start - second.start)) {
      const literal = line.slice(copied, start);
      result += PUNCTUATION.test(literal) ? literal : replace(literal);
      result += line.slice(Math.max(copied, start), end);
      copied = Math.max(copied, end);
    }
    return result;
  }

  /** The references of a line, without their defaults and patterns, which are text. */
  private *referenceParts(line: string, syntax: Syntax): Generator<Range> {
    const { variables, redactor } = this.run;
    const scanner = new Scanner(line, syntax, variables);
    for (let from = 0, token; (token = scanner.next(from, line.length));) {
      from = token.kind === 'dollars' ? token.end : token.start + 1;
      if (token.kind === 'dollars') yield token;
      const reference = token.kind === 'dollars' ? token.before : token;
      if (reference?.kind !== 'reference' || redactor.name(reference.name) !== reference.name)
        continue;
      const { operation } = reference;
      let { start } = reference;
      for (const word of operation && operation.operator !== ':' ? operation.words : []) {
        yield { start, end: word.start };
        start = word.end;
      }
      yield { start, end: reference.end };
    }
  }

  private standIn(literal: string, key: string, syntax: Syntax): string {
    const { variables, redactor, report } = this.run;
    let name: string;
    do name = `TEXT_${++this.count}`;
    while (variables.isKnown(name) || report.variables.some((row) => row.name === name));
    const isSecret = looksSecret(key) || redactor.quote(literal) !== literal;
    this.standIns.push({ name, isSecret, passedIn: 'env' });
    const { open, rest } = spellIn(syntax, name);
    return open + name + rest;
  }
}
