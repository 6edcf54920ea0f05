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
}

export interface Finding {
  level: Problem['level'];
  /** The kind of problem and the name. A template has one problem for each. */
  key: string;
  at: number;
  /** Built on demand: a flood of problems is counted, not spelt out. */
  message: () => string;
  /** One problem with this key is enough for the whole run. */
  oncePerRun?: boolean;
}

/** What the evaluation of one template finds, besides its result. */
export class Findings {
  readonly uses = new Map<string, Use>();
  readonly problems = new Map<string, Finding>();
  /** Texts made from secrets by an operator, a filter or escaping. */
  readonly secretForms = new Set<string>();
  replacements = 0;

  /** `onReference` hears of every reference, while `uses` keeps only the first ones. */
  constructor(
    private readonly onReference?: (name: string, at: number, required: boolean) => void,
  ) {}

  use(binding: Binding, at: number, required: boolean, foreign: boolean): Use {
    this.onReference?.(binding.name, at, required && !foreign);
    let use = this.uses.get(binding.name);
    if (use === undefined) {
      if (this.uses.size === LIMITS.names) this.giveUp();
      use = { binding, offsets: [], required, missing: false, foreign };
      this.uses.set(binding.name, use);
    }
    if (use.offsets.length < MAX_LOCATIONS && use.offsets.at(-1) !== at) use.offsets.push(at);
    use.required ||= required;
    use.foreign &&= foreign;
    return use;
  }

  /** The names that are referenced, without other programs' bare names. */
  names(): string[] {
    const names: string[] = [];
    for (const [name, { foreign }] of this.uses) if (!foreign) names.push(name);
    return names;
  }

  add(finding: Finding): void {
    if (this.problems.has(finding.key) || this.problems.size > LIMITS.names) return;
    this.problems.set(finding.key, finding);
  }

  /** A report on so many names would help nobody, and take longer than the rest of the run. */
  private giveUp(): never {
    this.uses.clear();
    this.problems.clear();
    throw new LimitExceeded('names');
  }
}
