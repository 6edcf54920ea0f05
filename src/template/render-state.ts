import { type Assignment, assignmentsIn } from './assignments.js';
import type { FileHints } from './file-hints.js';
import type { Findings } from './findings.js';
import type { ObserverOf } from './observer.js';
import { Scanner } from './scanner.js';
import type { Rules, Scope } from './scope.js';

export type Observer = ObserverOf<RenderState>;

/** What all the templates of a run share. */
export interface RenderSetup {
  scope: Scope;
  rules: Rules;
  observer: Observer;
}

/** One template while it is rendered. The evaluator and the checks both work on it. */
export class RenderState implements RenderSetup {
  readonly scope: Scope;
  readonly rules: Rules;
  readonly observer: Observer;
  readonly scanner: Scanner;
  private assigned: Map<string, Assignment> | undefined;

  constructor(
    readonly text: string,
    { scope, rules, observer }: RenderSetup,
    readonly findings: Findings,
    readonly hints: FileHints,
  ) {
    this.scope = scope;
    this.rules = rules;
    this.observer = observer;
    this.scanner = new Scanner(text, rules.syntax, scope);
  }

  get assignments(): ReadonlyMap<string, Assignment> {
    return (this.assigned ??= assignmentsIn(this.text, this.hints.file));
  }

  /** Whether the file gives this name a value itself, as a script does. `A=${A}` does not count. */
  assigns(name: string): boolean {
    return this.assignments.get(name)?.hasValue === true;
  }
}
