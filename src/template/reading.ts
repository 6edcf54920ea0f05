import type { Conditions, Findings } from './findings.js';
import { namesAssignedIn } from './own-names.js';
import { Scanner } from './scanner.js';
import type { Rules, Scope } from './scope.js';
import type { Surroundings } from './surroundings.js';

/** One template under one step's settings: what evaluating it and advising on it share. */
export class Reading {
  readonly scanner: Scanner;
  private assigned: Set<string> | undefined;

  constructor(
    readonly text: string,
    readonly scope: Scope,
    readonly rules: Rules,
    readonly findings: Findings,
    readonly surroundings: Surroundings,
  ) {
    this.scanner = new Scanner(text, rules.syntax, scope);
  }

  assigns(name: string): boolean {
    return (this.assigned ??= namesAssignedIn(this.text)).has(name);
  }

  fail(kind: string, name: string, at: number, message: () => string): void {
    this.findings.add({ level: 'error', kind, name, at, message });
  }

  warn(kind: string, name: string, at: number, message: () => string, more?: Conditions): void {
    this.findings.add({ level: 'warning', kind, name, at, message, ...more });
  }
}
