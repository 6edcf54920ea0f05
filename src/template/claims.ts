import { LimitExceeded } from '../base/limits.js';
import type { Complaints } from './complaints.js';
import { FILTERS } from './filters.js';
import { isUpperCase } from './names.js';
import type { Reading } from './reading.js';
import type { Binding } from './scope.js';
import type { Source } from './source.js';
import { type Dollars, type NearMiss, type Reference, isRequired } from './tokens.js';
import { Unlisted } from './unlisted.js';

/** Decides which tokens are ours to replace, and reports those that nearly are. */
export class Claims {
  private readonly unlisted: Unlisted;

  constructor(
    private readonly reading: Reading,
    private readonly complain: Complaints,
    private readonly isAssigned: (name: string) => boolean,
  ) {
    this.unlisted = new Unlisted(reading);
  }

  /**
   * The binding of a reference that is to be substituted. `at` is its place in the template, and
   * `isTaken` is false in a branch that is not.
   */
  reference(source: Source, token: Reference, at: number, isTaken: boolean): Binding | undefined {
    const { scope, findings } = this.reading;
    const { owner } = source;
    const binding = scope.lookup(token.name);
    const { access, rivals } = binding;
    const unknownFilter = token.filters?.find((filter) => !FILTERS.has(filter));
    const foreign = this.isForeign(token, binding);
    if (access === 'allowed' && !foreign && !rivals && unknownFilter === undefined) return binding;
    const stays = isTaken && !owner;
    if ((owner || unknownFilter !== undefined) && !this.isKnown(source, binding)) {
      if (stays && this.seemsOurs(binding)) {
        this.complain.unknownFilter(token.name, at, unknownFilter, false);
      }
      return undefined;
    }
    findings.use(binding, at, isRequired(token), foreign);
    if (foreign) {
      if (stays && !this.unlisted.misspelt(binding, at)) this.runsOn(token, at);
    } else if (access === 'unlisted') this.unlisted.reference(binding, token, at, stays);
    else if (access === 'blocked') this.complain.blocked(binding, at);
    else if (rivals) this.complain.ambiguous(binding, at);
    else this.complain.unknownFilter(token.name, at, owner ? undefined : unknownFilter, true);
    return undefined;
  }

  /** Whether each pair of dollars stands for one. `end` is that of the text being read. */
  isEscape({ scanner }: Source, token: Dollars, end: number): boolean {
    const { rules, scope } = this.reading;
    if (rules.syntax.doubleDollar) return true;
    if (token.beforeBrace && !scope.restricted) return true;
    const next = token.before ?? scanner.next(token.end, end);
    if (next?.kind !== 'reference' || next.start > token.end) return false;
    const binding = scope.lookup(next.name);
    return binding.access !== 'unlisted' && !this.isForeign(next, binding);
  }

  nearMiss(source: Source, token: NearMiss, at: number): void {
    if (token.kind === 'too-deep') throw new LimitExceeded('depth');
    const binding = this.reading.scope.lookup(token.name);
    if (!source.owner) this.reading.findings.mention(binding.name);
    if (binding.access === 'unlisted') return;
    const isKnown = this.isKnown(source, binding);
    if (token.kind === 'unclosed') {
      if (isKnown || (!source.owner && this.seemsOurs(binding))) {
        this.complain.unclosed(token.name, at, isKnown);
      }
    } else if (binding.value !== undefined && !source.owner) {
      const digits = source.scanner.text.slice(token.start + token.name.length + 3, token.end - 1);
      this.complain.springDefault(token.name, at, digits);
    }
  }

  /** `$TAG_suffix`, where `${TAG}_suffix` was meant. */
  private runsOn({ name }: Reference, at: number): void {
    const { scope, rules } = this.reading;
    const head = /^[A-Z][A-Z\d_]{1,200}(?=_[a-z])/.exec(name)?.[0];
    if (head === undefined || rules.onUnlisted === 'keep' || !scope.isSet(head)) return;
    if (scope.lookup(head).access !== 'allowed') return;
    const message = `$${head} runs on into the word behind it, and is left as text. Write \${${head}}.`;
    this.reading.warn('runs-on', head, at, () => message);
  }

  private seemsOurs({ name, access }: Binding): boolean {
    return access !== 'unlisted' && isUpperCase(name);
  }

  /** Inside a value, a name that nobody has set or spelt out is only a piece of that value. */
  private isKnown({ owner }: Source, { name, value, listed, spelledOut }: Binding): boolean {
    return value !== undefined || (owner ? spelledOut : listed || this.isAssigned(name));
  }

  /** A bare name such as nginx's `$host`. */
  private isForeign({ bare, name }: Reference, binding: Binding): boolean {
    if (!bare || binding.value !== undefined || binding.spelledOut || binding.rivals) return false;
    if (this.reading.rules.onMissing === 'empty' && binding.access === 'allowed') return false;
    return !isUpperCase(name) && !this.isAssigned(name);
  }
}
