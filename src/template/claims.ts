import type { Complaints } from './complaints.js';
import { FILTERS } from './filters.js';
import type { Findings } from './findings.js';
import { LimitExceeded } from '../base/limits.js';
import { isUpperCase } from './names.js';
import type { Binding, Rules, Scope } from './scope.js';
import type { Source } from './source.js';
import { type Dollars, type NearMiss, type Reference, isRequired } from './tokens.js';

/** Decides which tokens are ours to replace, and reports those that nearly are. */
export class Claims {
  constructor(
    private readonly scope: Scope,
    private readonly rules: Rules,
    private readonly findings: Findings,
    private readonly complain: Complaints,
    private readonly isAssigned: (name: string) => boolean,
  ) {}

  /** The binding of a reference that is to be substituted. `at` is its place in the template. */
  reference(source: Source, token: Reference, at: number): Binding | undefined {
    const binding = this.scope.lookup(token.name);
    const unknownFilter = token.filters?.find((filter) => !FILTERS.has(filter));
    const foreign = this.isForeign(token, binding);
    if (binding.access === 'allowed' && !foreign && unknownFilter === undefined) return binding;
    if ((source.owner || unknownFilter !== undefined) && !this.isKnown(source, binding))
      return undefined;
    this.findings.use(binding, at, isRequired(token), foreign);
    if (foreign) return undefined;
    if (binding.access === 'unlisted') this.complain.unlisted(binding, at);
    else if (binding.access === 'blocked') this.complain.blocked(binding, at);
    else this.complain.unknownFilter(token.name, at, source.owner ? undefined : unknownFilter);
    return undefined;
  }

  /** Whether each pair of dollars stands for one. `end` is that of the text being read. */
  isEscape({ scanner }: Source, token: Dollars, end: number): boolean {
    if (this.rules.syntax.doubleDollar) return true;
    if (token.beforeBrace && !this.scope.restricted) return true;
    const next = token.before ?? scanner.next(token.end, end);
    if (next?.kind !== 'reference' || next.start > token.end) return false;
    const binding = this.scope.lookup(next.name);
    return binding.access !== 'unlisted' && !this.isForeign(next, binding);
  }

  nearMiss(source: Source, token: NearMiss, at: number): void {
    if (token.kind === 'too-deep') throw new LimitExceeded('depth');
    const binding = this.scope.lookup(token.name);
    if (binding.access === 'unlisted' || !this.isKnown(source, binding)) return;
    if (token.kind === 'unclosed') this.complain.unclosed(token.name, at);
    else if (binding.value !== undefined && !source.owner) {
      const digits = source.scanner.text.slice(token.start + token.name.length + 3, token.end - 1);
      this.complain.springDefault(token.name, at, digits);
    }
  }

  /** Inside a value, a name that nobody has set or spelt out is only a piece of that value. */
  private isKnown({ owner }: Source, { name, value, listed, spelledOut }: Binding): boolean {
    return value !== undefined || (owner ? spelledOut : listed || this.isAssigned(name));
  }

  /** A bare name such as nginx's `$host`. */
  private isForeign({ bare, name }: Reference, binding: Binding): boolean {
    if (!bare || binding.value !== undefined || binding.spelledOut) return false;
    if (this.rules.onMissing === 'empty' && binding.access === 'allowed') return false;
    return !isUpperCase(name) && !this.isAssigned(name);
  }
}
