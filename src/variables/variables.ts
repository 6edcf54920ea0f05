import { LIMITS } from '../base/limits.js';
import { isStandardName, isSystemName } from '../template/own-names.js';
import type { Binding, Misreading, Scope } from '../template/scope.js';
import { NameIndex } from './name-index.js';
import type { NameList } from './name-list.js';
import { isTokenKey, parentsOf } from './secret-store.js';
import { closestName } from '../base/suggest.js';

export interface Source {
  /** `env`, `variables` or a file's path. */
  label: string;
  kind: 'environment' | 'env-file' | 'value-file' | 'variables';
  values: ReadonlyMap<string, string>;
  /** The values that may have been misread. */
  misreadings?: ReadonlyMap<string, Misreading>;
  /** The names whose values are part of `toJSON(secrets)`. */
  stored?: ReadonlySet<string>;
}

export interface Lists {
  allow: NameList;
  secrets: NameList;
  raw: NameList;
}

export interface Access {
  lists: Lists;
  matchNames: 'exact' | 'loose';
  /** The environment's names for the action's own inputs. */
  ownInputs?: ReadonlySet<string> | undefined;
  /** Names of the environment that a pattern in `secrets` does not mask. */
  publicNames?: ReadonlySet<string> | undefined;
}

/** Comparing one name with all that are set is slow, so hints stop after this many comparisons. */
const MOST_COMPARISONS = 500_000;

/** The values of a run, and which of them may be substituted. */
export class Variables implements Scope {
  readonly restricted: boolean;
  readonly longestWord: number;
  /** The environment's values, also those that another source overrides. */
  readonly environment: ReadonlyMap<string, string>;
  private readonly sources: readonly Source[];
  private readonly spelledOut: ReadonlySet<string>;
  /** The names that count as bare words. */
  private readonly words: ReadonlySet<string>;
  private readonly loose: { set: NameIndex; spelledOut: NameIndex } | undefined;
  private readonly bindings = new Map<string, Binding>();
  private readonly suggestions = new Map<string, string | undefined>();
  private readonly closeNames = new Map<string, string | undefined>();
  private readonly secretRelatives = new Map<Source, Set<string>>();
  private comparisons = 0;

  /** Later sources win. */
  constructor(
    sources: readonly Source[],
    readonly access: Access,
  ) {
    const { allow, secrets } = access.lists;
    const namesOf = (some: readonly Source[]): string[] =>
      some.flatMap(({ values }) => [...values.keys()]);
    this.sources = sources.toReversed();
    this.environment = sources.find(({ kind }) => kind === 'environment')?.values ?? new Map();
    this.restricted = allow.isGiven || secrets.isGiven;
    this.spelledOut = new Set([...allow.spelledOut, ...secrets.spelledOut]);
    const inStep = sources.filter(({ kind }) => kind === 'variables' || kind === 'value-file');
    const words = [...this.spelledOut, ...namesOf(inStep)];
    this.words = new Set(words);
    const longest = words.reduce((most, word) => Math.max(most, word.length), 0);
    this.longestWord = access.matchNames === 'loose' ? 2 * longest : longest;
    if (access.matchNames === 'loose') {
      const set = new NameIndex(namesOf(sources));
      this.loose = { set, spelledOut: new NameIndex(this.spelledOut) };
    }
  }

  lookup(name: string): Binding {
    let binding = this.bindings.get(name);
    if (binding === undefined) {
      const [own = name, ...others] = this.ownNames(name);
      binding = others.length === 0 ? this.bind(own) : this.bindAmbiguous(name, [own, ...others]);
      if (this.bindings.size < LIMITS.names) this.bindings.set(name, binding);
    }
    return binding;
  }

  isSet(name: string): boolean {
    return this.sourceOf(name) !== undefined || !!this.loose?.set.matches(name).length;
  }

  isKnown(name: string): boolean {
    return this.spelledOut.has(name) || this.isSet(name) || this.ownNames(name).length > 0;
  }

  isWord(name: string): boolean {
    return this.words.has(name) || this.ownNames(name).some((own) => this.words.has(own));
  }

  suggest(name: string): string | undefined {
    return this.closest(name, this.suggestions, () => this.namesToSuggest());
  }

  closestListed(name: string): string | undefined {
    if (this.spelledOut.size === 0) return undefined;
    return this.closest(name, this.closeNames, () => {
      this.comparisons += this.spelledOut.size;
      return this.spelledOut;
    });
  }

  /** The names in `allow` and `secrets`, patterns aside. */
  declaredNames(): string[] {
    return [...this.spelledOut];
  }

  /** Every value to mask, also one that a later source overrides. */
  *secretValues(): Generator<{ value: string; isDeclared: boolean }> {
    for (const source of this.sources) {
      if (!this.access.lists.secrets.isGiven && !source.stored?.size) continue;
      for (const [name, value] of source.values) {
        if (this.isMasked(name, source)) yield { value, isDeclared: this.isSecret(name) };
      }
    }
  }

  /** The source that gives a name its value. */
  sourceOf(name: string): Source | undefined {
    return this.sources.find(({ values }) => values.has(name));
  }

  private closest(
    name: string,
    known: Map<string, string | undefined>,
    candidates: () => Iterable<string>,
  ): string | undefined {
    if (!known.has(name) && this.comparisons < MOST_COMPARISONS) {
      known.set(name, closestName(name, candidates()));
    }
    return known.get(name);
  }

  private *namesToSuggest(): Generator<string> {
    for (const source of this.sources) {
      for (const [name, value] of source.values) {
        this.comparisons++;
        if (value !== '' && /^[\w.:-]+$/.test(name) && !this.isBlocked(name, source)) yield name;
      }
    }
  }

  /** The variables that a name matches loosely. A listed one counts even where it is missing. */
  private ownNames(name: string): string[] {
    if (!this.loose || this.sourceOf(name)) return [];
    const set = this.loose.set.matches(name);
    return set.length > 0 ? set : this.loose.spelledOut.matches(name).slice(0, 1);
  }

  private bindAmbiguous(name: string, looseMatches: string[]): Binding {
    const isOurs = looseMatches.some((match) => this.bind(match).access !== 'unlisted');
    return isOurs ? { ...this.bind(name), access: 'allowed', looseMatches } : this.bind(name);
  }

  private bind(name: string): Binding {
    const { allow, secrets, raw } = this.access.lists;
    const source = this.sourceOf(name);
    const listed = allow.admits(name) || secrets.has(name);
    const givenInStep = !allow.isGiven && source !== undefined && source.kind !== 'environment';
    const admitted = !this.restricted || listed || givenInStep;
    return {
      name,
      access: !admitted ? 'unlisted' : this.isBlocked(name, source) ? 'blocked' : 'allowed',
      value: source?.values.get(name),
      source: source?.label ?? null,
      fromEnvFile: source?.kind === 'env-file',
      fromStore: source?.stored?.has(name) === true,
      isSystemName: isSystemName(name),
      misreading: source?.misreadings?.get(name),
      secret: this.isSecret(name),
      masked: this.isMasked(name, source),
      raw: raw.has(name),
      listed,
      excluded: !admitted && (allow.excludes(name) || secrets.excludes(name)),
      spelledOut: this.spelledOut.has(name),
      looseMatches: undefined,
    };
  }

  /** The leaves of a nested secret are secrets too. */
  private isSecret(name: string): boolean {
    const { secrets } = this.access.lists;
    return secrets.has(name) || (name.includes('.') && secrets.has(name.replace(/\..*/s, '')));
  }

  /** A pattern skips public values: a mask on a branch's name or on `HOME` lasts for the whole job. */
  private isMasked(name: string, source: Source | undefined): boolean {
    const { lists, ownInputs, publicNames } = this.access;
    if (source?.stored?.has(name)) return true;
    if (!this.isSecret(name)) return source !== undefined && this.relativesIn(source).has(name);
    if (source?.kind !== 'environment') return true;
    if (ownInputs?.has(name)) return false;
    const isPublic = publicNames?.has(name) === true || isStandardName(name);
    return !isPublic || lists.secrets.spelledOut.includes(name);
  }

  /** With the secret `db.login`, `db` holds it as JSON, and `db.login.password` is a part of it. */
  private relativesIn(source: Source): ReadonlySet<string> {
    let relatives = this.secretRelatives.get(source);
    if (relatives) return relatives;
    this.secretRelatives.set(source, (relatives = new Set()));
    const { secrets } = this.access.lists;
    const { kind, values } = source;
    if (!secrets.isGiven || kind === 'environment') return relatives;
    const isNested = (name: string): boolean => /^[[{]/.test(values.get(name) ?? '');
    for (const name of values.keys()) {
      const parents = name.includes('.') ? parentsOf(name).filter(isNested) : [];
      if (parents.some((parent) => secrets.has(parent))) relatives.add(name);
      else if (secrets.has(name)) for (const parent of parents) relatives.add(parent);
    }
    return relatives;
  }

  /** Whether a name may hold a credential of the runner. No list lets such a name in. */
  isBlocked(name: string, source = this.sourceOf(name)): boolean {
    if (source && source.kind !== 'environment') return isTokenKey(name);
    const isOwnInput = this.access.ownInputs?.has(name) === true;
    return name.startsWith('ACTIONS_') || name === 'github_token' || isOwnInput;
  }
}
