import { LimitExceeded } from '../base/limits.js';
import { FILTERS } from './filters.js';
import { isUpperCase } from './names.js';
import type { RenderState } from './render-state.js';
import type { Source } from './scanner.js';
import type { Binding } from './scope.js';
import { type Dollars, type NearMiss, type Reference, isRequired } from './tokens.js';

const looksLikeOurs = ({ name, access }: Binding): boolean =>
  access !== 'unlisted' && isUpperCase(name);

/** Decides which tokens are replaced, and reports those that cannot be. */
export class ReferenceResolver {
  constructor(
    private readonly template: RenderState,
    /** Whether an earlier `${NAME:=word}` has given the name a value. */
    private readonly isAssigned: (name: string) => boolean,
  ) {}

  /**
   * The binding of a reference that is to be filled. `at` is its place in the template, and
   * `isTaken` is false in a branch that is not taken.
   */
  resolve(source: Source, reference: Reference, at: number, isTaken: boolean): Binding | undefined {
    const { template } = this;
    const { scope, findings, observer } = template;
    const { owner } = source;
    const binding = scope.lookup(reference.name);
    const { name, access, looseMatches } = binding;
    const unknownFilter = reference.filters?.find((filter) => !FILTERS.has(filter));
    const foreign = this.isForeign(reference, binding);
    if (access === 'allowed' && !foreign && !looseMatches && unknownFilter === undefined)
      return binding;
    if (access === 'unlisted' && isTaken && !owner?.secret && !owner?.masked)
      observer.onUnfilled?.(template, { reference, binding, at });
    const isInTemplate = isTaken && !owner;
    if ((owner || unknownFilter !== undefined) && !this.isKnown(source, binding)) {
      if (isInTemplate && looksLikeOurs(binding))
        this.reportFilter(reference, at, unknownFilter, 'warning');
      return undefined;
    }
    findings.use(binding, at, isRequired(reference), foreign);
    if (foreign || access === 'unlisted') {
      const reason = foreign ? 'foreign' : 'unlisted';
      observer.onKept?.(template, { reference, binding, at, reason, isInTemplate });
    } else if (access === 'blocked') findings.report('blocked', at, { name });
    else if (looseMatches) findings.report('ambiguous-name', at, { name, matches: looseMatches });
    // Inside a value, the filter's name is a part of that value.
    else this.reportFilter(reference, at, owner ? undefined : unknownFilter, 'error');
    return undefined;
  }

  /** Whether each pair of dollars stands for one. `end` is that of the text being read. */
  isHalved({ scanner }: Source, token: Dollars, end: number): boolean {
    const { rules, scope } = this.template;
    if (rules.syntax.doubleDollar) return true;
    if (token.beforeBrace && !scope.restricted) return true;
    const next = token.before ?? scanner.next(token.end, end);
    if (next?.kind !== 'reference' || next.start > token.end) return false;
    const binding = scope.lookup(next.name);
    return binding.access !== 'unlisted' && !this.isForeign(next, binding);
  }

  nearMiss(source: Source, token: NearMiss, at: number): void {
    if (token.kind === 'too-deep') throw new LimitExceeded('depth');
    const { template } = this;
    const binding = template.scope.lookup(token.name);
    if (!source.owner) template.findings.mention(binding.name);
    if (binding.access === 'unlisted') return;
    if (token.kind === 'spring-default') {
      if (!source.owner) template.observer.onSpringDefault?.(template, token);
      return;
    }
    const isKnown = this.isKnown(source, binding);
    if (isKnown || (!source.owner && looksLikeOurs(binding))) {
      template.findings.report(
        'unclosed',
        at,
        { name: token.name },
        { level: isKnown ? 'error' : 'warning' },
      );
    }
  }

  private reportFilter(
    { name }: Reference,
    at: number,
    filter: string | undefined,
    level: 'error' | 'warning',
  ): void {
    const args = { name, filter, filters: [...FILTERS.keys()] };
    this.template.findings.report('unknown-filter', at, args, { level });
  }

  /** Inside a value, a name that nobody has set or listed exactly is only a part of that value. */
  private isKnown({ owner }: Source, { name, value, listed, spelledOut }: Binding): boolean {
    return value !== undefined || (owner ? spelledOut : listed || this.isAssigned(name));
  }

  /** Another program's bare name, such as nginx's `$host`. */
  private isForeign({ bare, name }: Reference, binding: Binding): boolean {
    if (!bare || binding.value !== undefined || binding.spelledOut || binding.looseMatches)
      return false;
    if (this.template.rules.onMissing === 'empty' && binding.access === 'allowed') return false;
    return !isUpperCase(name) && !this.isAssigned(name);
  }
}
