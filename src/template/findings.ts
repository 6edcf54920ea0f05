import { LIMITS, LimitExceeded } from '../base/limits.js';
import type { Problem } from '../base/problem.js';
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

/** What decides, over the whole run, whether a problem is told. */
export interface Conditions {
  /** One problem of this kind and name is enough. */
  oncePerRun?: boolean;
  /** It holds only if no template uses this name. */
  unlessUsed?: string;
  /** What to say where one does. */
  otherwise?: (() => string) | undefined;
}

/** A template has one problem for each kind and name. */
export interface Finding extends Conditions {
  level: Problem['level'];
  kind: string;
  /** The variable that it is about, by which `no-warn` knows it. */
  name: string;
  at: number;
  /** Built on demand: a flood of problems is counted, not spelt out. */
  message: () => string;
}

/** A sign of the syntax that a file with no reference seems to use. */
export interface Clue {
  name: string;
  at: number;
  advice: string;
  /** The name is set or declared. */
  isKnown: boolean;
}

/** What the evaluation of one template finds, besides its result. */
export class Findings {
  readonly uses = new Map<string, Use>();
  readonly problems = new Map<string, Finding>();
  /** Texts made from secrets by an operator, a filter or escaping. */
  readonly secretForms = new Set<string>();
  /** Names in references that are left alone on purpose, as in a comment. */
  readonly mentioned = new Set<string>();
  replacements = 0;
  clue: Clue | undefined;
  private readonly kinds = new Set<string>();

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

  hasKind(kind: string): boolean {
    return this.kinds.has(kind);
  }

  add(finding: Finding): void {
    const key = `${finding.level} ${finding.kind} ${finding.name}`;
    if (this.problems.has(key) || this.problems.size > LIMITS.names) return;
    this.problems.set(key, finding);
    this.kinds.add(finding.kind);
  }

  /** A limit has ended the work on the template. */
  stop(at: number, message: string): void {
    this.problems.set('limit', {
      level: 'error',
      kind: 'limit',
      name: '',
      at,
      message: () => message,
    });
  }

  /** A report on so many names would help nobody, and take longer than the rest of the run. */
  private giveUp(): never {
    this.uses.clear();
    this.problems.clear();
    throw new LimitExceeded('names');
  }
}
