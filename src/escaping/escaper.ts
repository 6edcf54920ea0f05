import { isEscaped } from '../base/positions.js';
import type { ArgsOf, Code } from '../diagnostics/diagnostic.js';
import type { Level } from '../diagnostics/entry.js';
import type { Findings } from '../template/findings.js';
import type { Value } from '../template/sink.js';
import {
  type Escapable,
  type EscapeContext,
  type OwnArgs,
  type Reporter,
  type Unescapable,
  isSafeIn,
  isHarmless,
} from './context.js';
import type { Hole } from './hole.js';
import { type EscapePolicy, POLICIES } from './policy.js';

/** The document that an escaper works on. */
export interface EscapeTarget {
  policy: EscapePolicy;
  /** What `escape` calls the format, if it can name it. */
  formatName: string | undefined;
  /** The step's `escape` has that name. */
  isNamed: boolean;
  /** Whether the values stand in a template, in a document inside it, or come from `set`. */
  origin: 'template' | 'embedded' | 'set';
}

const JSON_PIECES = /\\(?:u[\da-f]{4}|.)|[^\\]+/gs;

/** Applies a policy: escapes a value, keeps it with a message, or refuses it. */
export class Escaper implements Reporter {
  readonly policy: EscapePolicy;

  constructor(
    readonly target: EscapeTarget,
    private readonly findings: Findings,
  ) {
    this.policy = target.policy;
  }

  /** A dialect's rules are enforced only when `escape` names the dialect. Otherwise they warn. */
  forDialect(formatName: string, origin = this.target.origin): Escaper {
    const { target } = this;
    if (target.origin === 'embedded') return this;
    const isNamed = target.isNamed && target.formatName === formatName;
    const policy = isNamed ? POLICIES.named : POLICIES.inferred;
    return new Escaper({ policy, formatName, isNamed, origin }, this.findings);
  }

  /** For a script or a document inside a string, which `escape` cannot name. */
  forNested(): Escaper {
    const target = { policy: POLICIES.nested, formatName: undefined, isNamed: false };
    return new Escaper({ ...target, origin: 'embedded' }, this.findings);
  }

  get keepsAmbiguousValues(): boolean {
    return this.policy.onAmbiguous === 'keep';
  }

  /** What to write for a value. `text` is the draft's. */
  write(hole: Hole, context: EscapeContext, text: string): string {
    if ('reason' in context) {
      if (!isSafeIn(context, hole, text)) this.refuseIn(context, hole);
    } else {
      if (context.afterBackslash?.test(hole.text)) this.refuseAfterBackslash([hole], text);
      this.applyPolicy(hole, context, text);
    }
    context.check?.(hole, this);
    return hole.finalText ?? ('reason' in context ? hole.text : context.escape(hole.text, hole));
  }

  /** Sets the final text of a value, where the policy keeps a context from escaping it as usual. */
  applyPolicy(hole: Hole, context: Escapable, draftText: string): void {
    const { text, secret } = hole;
    if (hole.escapedFor === 'inner-document' && this.target.origin === 'embedded')
      hole.finalText = text;
    if (hole.finalText !== undefined || hole.isFromInnerFormat || !this.policy.acceptsOwnEscapes)
      return;
    if (hole.escapedFor === 'json' && context.json) return this.keepJsonEscapes(hole, context);
    if (!this.keepsAmbiguousValues || isSafeIn(context, hole, draftText)) return;
    const meaning = context.meaningAsIs?.(text, hole);
    if (meaning === 'right') hole.finalText = text;
    else if (meaning === 'escaped' || (meaning && !secret)) this.keep(hole, meaning);
    else if (!secret && context.commands?.test(text)) {
      const { onCommand } = this.policy;
      if (onCommand === 'keep') this.keep(hole, 'command');
      else if (onCommand === 'warn')
        this.warn('escaped-command', hole, { format: this.target.formatName });
    }
  }

  /** Leaves an ambiguous value as it is, and says so. */
  keep(hole: Hole, fact: ArgsOf<'ambiguous-value'>['fact']): void {
    hole.finalText = hole.text;
    this.report(
      'ambiguous-value',
      hole,
      { fact, inferred: this.target.formatName },
      this.policy.onDoubt,
    );
  }

  /** Whether quotes may be put around values that stand outside any string. */
  mayQuote(holes: readonly Hole[]): boolean {
    if (!this.keepsAmbiguousValues) return true;
    const harmful = holes.filter(({ text }) => !isHarmless(text));
    const doubtful = harmful.length > 0 ? harmful : holes.filter(({ text }) => text !== '');
    for (const hole of doubtful) this.keep(hole, 'bare');
    return false;
  }

  /** For a value that cannot be written right. The policy says whether that fails the run. */
  refuse<Of extends Code>(code: Of, value: Value & Partial<Hole>, args: OwnArgs<Of>): void {
    const level = this.policy.onUnescapable;
    if (level === 'error') return this.report(code, value, args, level);
    value.finalText = value.text;
    this.report(code, value, { ...args, isKept: true, inferred: this.target.formatName }, level);
  }

  /** Refuses values behind a backslash that would take their first character as an escape. */
  refuseAfterBackslash(holes: readonly Hole[], text: string): void {
    for (const hole of holes)
      if (isEscaped(text, hole.offset)) this.refuse('after-backslash', hole, {});
  }

  warn<Of extends Code>(code: Of, value: Value, args: OwnArgs<Of>): void {
    this.report(code, value, args, this.policy.onDoubt);
  }

  notice<Of extends Code>(code: Of, value: Value, args: OwnArgs<Of>): void {
    this.report(code, value, args, 'notice');
  }

  /** `raw` is offered only for what may be a list or a boolean. It would make `007` the number 7. */
  warnOfGuess(holes: readonly Hole[], text: string): void {
    const offersRaw = /^[[{]|,|^(?:y|n|yes|no|on|off|true|false|null|~)$/i.test(text);
    const isOldValue = this.target.origin === 'set';
    for (const hole of holes) this.warn('type-guess', hole, { isOldValue, offersRaw });
  }

  /** Records how a secret is spelt in the result, so that this spelling can be masked. */
  noteForm(hole: Value, text: string): void {
    if (hole.masked && text !== hole.text && !text.includes('\0'))
      this.findings.secretForms.add(text);
  }

  private refuseIn({ reason }: Unescapable, hole: Hole): void {
    if (typeof reason === 'string') this.refuse('cannot-escape', hole, { reason });
    else this.refuse('invalid-template', hole, reason());
  }

  /** JSON's escapes stay, and the context's others apply to what is between them. */
  private keepJsonEscapes(hole: Hole, { escape, json = '' }: Escapable): void {
    hole.finalText = hole.text.replace(JSON_PIECES, (piece) => {
      if (piece[0] !== '\\') return escape(piece, hole);
      if (!json.includes(piece.charAt(1)))
        this.warn('reader-dependent', hole, { fact: 'json-escape' });
      return piece;
    });
  }

  private report(code: Code, { name, reference, at }: Value, args: object, level: Level): void {
    this.findings.report(
      code,
      at,
      { ...args, name, isVariable: reference !== undefined },
      { level },
    );
  }
}
