import { LIMITS, LimitExceeded } from '../../base/limits.js';
import { library } from '../../parsers/libraries.js';
import type { Span } from '../../parsers/spans.js';
import type { KeyPath, KeyPathTracker } from './key-path.js';

export type Style = 'plain' | 'single' | 'double' | 'block';

/** A scalar or a comment, with as much of its surroundings as writing a value needs. */
export interface YamlToken extends Span<Style | 'comment'> {
  /** The bracket of the flow collection that it stands in. */
  flow: string | undefined;
  /** The token before it, leaving out tags, anchors and white space. */
  previous: string;
  tag: string | undefined;
  /** For a block scalar: where its header starts. Its range is the body alone. */
  header: number;
  /** The column of the block mapping or sequence that it belongs to; -1 at the top. */
  parentIndent: number;
  /** The keys that lead to it, where the reader follows them. */
  path: KeyPath | undefined;
}

// Markers that the lexer puts between tokens. They take no room in the text.
const DOCUMENT = '\x02';
const FLOW_BROKEN = '\x18';
const SCALAR = '\x1f';

/** The tokens that lead to a value or an item. */
export const VALUE_FOLLOWS = [':', '-', '[', ','];

export function checkYamlSize(length: number): void {
  if (length > LIMITS.yamlDocument) throw new LimitExceeded('yamlDocument');
}

/** Follows the tokens of `yaml`'s lexer, which costs a third of its parser. */
export class TokenReader {
  /** Tokens came in an order that valid YAML seldom has, so the full parser should decide. */
  suspect = false;
  private readonly flow: string[] = [];
  private previous = '';
  private tag: string | undefined;
  private header = -1;
  private parentIndent = -1;
  private lineStart = 0;
  /** Where the node being read starts, with its tag and anchor. */
  private nodeStart = -1;
  private nodeEnded = false;
  private lineHasKey = false;

  private lastScalar = { start: 0, end: 0 };

  constructor(
    private readonly text: string,
    private readonly tracker?: KeyPathTracker,
  ) {
    checkYamlSize(text.length);
  }

  *tokens(): Generator<YamlToken> {
    let start = 0;
    let isScalar = false;
    for (const token of new (library('yaml').Lexer)().lex(this.text)) {
      if (!isScalar && token.length === 1 && token < ' ' && this.text[start] !== token) {
        isScalar = token === SCALAR;
        this.suspect ||= token === FLOW_BROKEN;
        if (isScalar || token === DOCUMENT || token === FLOW_BROKEN) continue;
      }
      const end = start + token.length;
      const kind = isScalar ? (this.header === -1 ? 'plain' : 'block') : this.read(token, start);
      isScalar = false;
      if (kind) {
        const { previous, tag, header, parentIndent } = this;
        yield {
          kind,
          start,
          end,
          flow: this.flow.at(-1),
          previous,
          tag,
          header,
          parentIndent,
          path: this.tracker?.here,
        };
        if (kind !== 'comment') this.scalar(kind, token, start);
      }
      start = end;
    }
    this.suspect ||= this.flow.length > 0;
  }

  private read(token: string, start: number): YamlToken['kind'] | undefined {
    switch (token[0]) {
      case ' ':
      case '\t':
        return undefined;
      case '\r':
      case '\n':
        this.newLine(start + token.length);
        return undefined;
      case '#':
        return 'comment';
      case '"':
        return 'double';
      case "'":
        return 'single';
      case '|':
      case '>':
        this.header = start;
        return undefined;
      case '!':
      case '&':
      case '*':
        if (token[0] === '!') this.tag = token;
        if (this.nodeStart === -1) this.nodeStart = start;
        return undefined;
      default:
        this.punctuation(token, start);
        return undefined;
    }
  }

  private punctuation(token: string, start: number): void {
    if (token === '[' || token === '{') {
      this.suspect ||= this.nodeEnded || (token === '{' && this.previous === '{');
      if (this.nodeStart === -1) this.nodeStart = start;
      this.flow.push(token);
      this.tracker?.open(token);
    } else if (token === ']' || token === '}') {
      this.suspect ||= this.flow.pop() === undefined;
      this.tracker?.close();
    } else if (token === ':' && this.flow.at(-1) === '{')
      this.tracker?.flowKey(this.lastScalar.start, this.lastScalar.end);
    else if (this.flow.length === 0 && (token === '-' || token === '?' || token === ':')) {
      const keyed = token === ':' && this.nodeStart !== -1;
      this.suspect ||= this.lineHasKey || (keyed && this.nodeStart < this.lineStart);
      this.parentIndent = (keyed ? this.nodeStart : start) - this.lineStart;
      if (token === '-') this.tracker?.item(this.parentIndent);
      else
        this.tracker?.key(
          this.parentIndent,
          keyed ? this.lastScalar.start : start,
          keyed ? this.lastScalar.end : start,
        );
      this.lineHasKey = keyed;
      this.nodeStart = -1;
    } else this.suspect ||= token[0] === '%';
    this.nodeEnded = token === ']' || token === '}';
    this.previous = token;
    this.tag = undefined;
  }

  private scalar(style: Style, token: string, start: number): void {
    if (style !== 'block') {
      const quoted = style !== 'plain';
      this.suspect ||=
        this.nodeEnded || (quoted ? token.at(-1) !== token[0] : /^[@`%,]/.test(token));
      // In a block collection, a scalar at the left edge with no colon is a stray line.
      if (this.flow.length === 0 && start - this.lineStart <= this.parentIndent) {
        this.suspect ||= !/^[ \t]*:/.test(
          this.text.slice(start + token.length, start + token.length + 8),
        );
      }
    }
    if (this.nodeStart === -1) this.nodeStart = start;
    const end = start + token.length;
    if (VALUE_FOLLOWS.includes(this.previous)) this.tracker?.value(start, end);
    this.lastScalar = { start, end };
    this.nodeEnded = true;
    this.previous = 'scalar';
    this.tag = undefined;
    this.header = -1;
    if (style === 'block') this.newLine(start + token.length);
    else if (token.includes('\n')) this.lineStart = start + token.lastIndexOf('\n') + 1;
  }

  private newLine(start: number): void {
    this.lineStart = start;
    if (this.flow.length > 0) return;
    this.nodeStart = -1;
    this.nodeEnded = false;
    this.lineHasKey = false;
  }
}
