import { LIMITS, LimitExceeded } from '../base/limits.js';
import type { Range } from '../base/positions.js';
import {
  type ArgsOf,
  type Code,
  type Diagnostic,
  diagnostic,
  nameOf,
} from '../diagnostics/diagnostic.js';
import type { Level } from '../diagnostics/entry.js';
import type { Binding } from './scope.js';

export const MAX_LOCATIONS = 100;

/** How one template uses one name. */
export interface Use {
  binding: Binding;
  /** Where its first references start. */
  offsets: number[];
  required: boolean;
  missing: boolean;
  /** Every reference is a bare name that belongs to another program. */
  foreign: boolean;
  /** Its first default, as the template spells it. */
  default: string | undefined;
}

interface Conditions {
  level?: Level | undefined;
  /** Tells diagnostics of one code apart. The default is their `name` argument. */
  key?: string;
  /** It is reported only if no template of the run uses this name. */
  unlessUsed?: string | undefined;
  /** What to report where one does. */
  otherwise?: Diagnostic | undefined;
}

/** A diagnostic whose place is still an offset in its template. */
export interface PendingDiagnostic extends Pick<Conditions, 'unlessUsed' | 'otherwise'> {
  diagnostic: Diagnostic;
  at: number;
}

/** A stretch of a result that came from a reference. */
export interface WrittenValue extends Range {
  name: string;
  /** It holds a secret, or was made from one. A view must not show any of it. */
  secret: boolean;
  /** The stretch only stands in for a missing value. This is the reference, as the template has it. */
  standsInFor?: string | undefined;
  /** The file has too many values to track each. From here on, any text may be a secret. */
  isRest?: boolean | undefined;
  /** Escaping rewrote more than the value, such as its whole string. These are the values in there. */
  rewrittenWith?: string[] | undefined;
}

/** What the evaluation of one template finds, besides its result. */
export class Findings {
  readonly uses = new Map<string, Use>();
  /** One for each level, code and name. */
  readonly diagnostics = new Map<string, PendingDiagnostic>();
  /** Texts made from secrets by an operator, a filter or escaping. */
  readonly secretForms = new Set<string>();
  /** Names in references that are left alone on purpose, as in a comment. */
  readonly mentioned = new Set<string>();
  /** Where the values are in the result, in order. It is filled only under `tracksValues`. */
  readonly written: WrittenValue[] = [];
  replacements = 0;
  /** An error ended the work before the end of the template. */
  isStopped = false;
  private readonly codes = new Set<Code>();

  /** `onReference` hears of every reference, while `uses` keeps only the first ones. */
  constructor(
    private readonly onReference?: (name: string, at: number, required: boolean) => void,
  ) {}

  use(binding: Binding, at: number, required: boolean, foreign: boolean): Use {
    this.onReference?.(binding.name, at, required && !foreign);
    let use = this.uses.get(binding.name);
    if (use === undefined) {
      if (this.uses.size === LIMITS.names) this.giveUp();
      use = { binding, offsets: [at], required, missing: false, foreign, default: undefined };
      this.uses.set(binding.name, use);
      return use;
    }
    if (use.offsets.length < MAX_LOCATIONS && use.offsets.at(-1) !== at) use.offsets.push(at);
    use.required ||= required;
    use.foreign &&= foreign;
    return use;
  }

  /** The names that are referenced, without other programs' bare names. */
  names(): string[] {
    const names: string[] = [];
    this.uses.forEach(({ foreign }, name) => foreign || names.push(name));
    return names;
  }

  mention(name: string): void {
    if (this.mentioned.size < LIMITS.names) this.mentioned.add(name);
  }

  get holdsReference(): boolean {
    for (const { foreign } of this.uses.values()) if (!foreign) return true;
    return this.mentioned.size > 0;
  }

  hasCode(code: Code): boolean {
    return this.codes.has(code);
  }

  report<Of extends Code>(code: Of, at: number, args: ArgsOf<Of>, more: Conditions = {}): void {
    const { level, unlessUsed, otherwise } = more;
    const made = diagnostic(code, args, { level });
    const key = `${made.level} ${code} ${more.key ?? nameOf(made)}`;
    if (this.diagnostics.has(key) || this.diagnostics.size > LIMITS.names) return;
    this.diagnostics.set(key, { diagnostic: made, at, unlessUsed, otherwise });
    this.codes.add(code);
  }

  /** Reports the error that ends the work on the template. */
  stop(at: number, error: Diagnostic): void {
    this.isStopped = true;
    this.diagnostics.set('stop', { diagnostic: error, at });
  }

  /** A report on so many names would help nobody, and take longer than the rest of the run. */
  private giveUp(): never {
    this.uses.clear();
    this.diagnostics.clear();
    throw new LimitExceeded('names');
  }
}
