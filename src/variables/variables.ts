import { LIMITS } from '../base/limits.js';
import type { Binding, Scope } from '../template/scope.js';
import type { NameList } from './name-list.js';
import { closestName } from './suggest.js';

export interface Source {
  /** `env`, `variables` or an env file's path. */
  label: string;
  isEnvironment: boolean;
  values: ReadonlyMap<string, string>;
}

export interface Lists {
  allow: NameList;
  secrets: NameList;
  raw: NameList;
}

/** Comparing one name with all that are set is slow, and nobody reads more hints than this. */
const MOST_COMPARISONS = 500_000;

/** The values of a run, and which of them may be substituted. */
export class Variables implements Scope {
  readonly restricted: boolean;
  private readonly sources: readonly Source[];
  private readonly spelledOut: ReadonlySet<string>;
  private readonly bindings = new Map<string, Binding>();
  private readonly suggestions = new Map<string, string | undefined>();
  private comparisons = 0;

  /** Later sources win. `ownInputs` are the environment's names for the action's inputs. */
  constructor(
    sources: readonly Source[],
    private readonly lists: Lists,
    private readonly ownInputs: ReadonlySet<string>,
    private readonly publicNames: ReadonlySet<string> = new Set(),
  ) {
    this.sources = sources.toReversed();
    this.restricted = lists.allow.isGiven || lists.secrets.isGiven;
    this.spelledOut = new Set([...lists.allow.spelledOut, ...lists.secrets.spelledOut]);
  }

  lookup(name: string): Binding {
    let binding = this.bindings.get(name);
    if (binding === undefined) {
      binding = this.bind(name);
      if (this.bindings.size < LIMITS.names) this.bindings.set(name, binding);
    }
    return binding;
  }

  suggest(name: string): string | undefined {
    if (!this.suggestions.has(name) && this.comparisons < MOST_COMPARISONS) {
      this.suggestions.set(name, closestName(name, this.namesToSuggest()));
    }
    return this.suggestions.get(name);
  }

  /** The names in `allow` and `secrets`, patterns aside. */
  declaredNames(): string[] {
    return [...this.spelledOut];
  }

  /** Every value of every declared secret, also one that a later source overrides. */
  *secretValues(): Generator<string> {
    if (!this.lists.secrets.isGiven) return;
    for (const source of this.sources) {
      for (const [name, value] of source.values) {
        if (this.isMasked(name, source)) yield value;
      }
    }
  }

  private *namesToSuggest(): Generator<string> {
    for (const source of this.sources) {
      for (const [name, value] of source.values) {
        this.comparisons++;
        if (value !== '' && /^[\w.-]+$/.test(name) && !this.isBlocked(name, source)) yield name;
      }
    }
  }

  private bind(name: string): Binding {
    const { allow, secrets, raw } = this.lists;
    const source = this.sources.find(({ values }) => values.has(name));
    const listed = allow.admits(name) || secrets.has(name);
    const givenInStep = !allow.isGiven && source?.isEnvironment === false;
    const admitted = !this.restricted || listed || givenInStep;
    return {
      name,
      access: !admitted ? 'unlisted' : this.isBlocked(name, source) ? 'blocked' : 'allowed',
      value: source?.values.get(name),
      source: source?.label ?? null,
      secret: this.isSecret(name),
      masked: this.isMasked(name, source),
      raw: raw.has(name),
      listed,
      spelledOut: this.spelledOut.has(name),
    };
  }

  /** The leaves of a nested secret are secrets too. */
  private isSecret(name: string): boolean {
    const { secrets } = this.lists;
    return secrets.has(name) || (name.includes('.') && secrets.has(name.replace(/\..*/s, '')));
  }

  /** Masking an input or a branch's name would hide that word for the rest of the job. */
  private isMasked(name: string, source: Source | undefined): boolean {
    if (!this.isSecret(name)) return false;
    if (!source?.isEnvironment) return true;
    if (this.ownInputs.has(name)) return false;
    return !this.publicNames.has(name) || this.lists.secrets.spelledOut.includes(name);
  }

  private isBlocked(name: string, source: Source | undefined): boolean {
    if (source && !source.isEnvironment) return /(?:^|\.)github_token$/.test(name);
    return name.startsWith('ACTIONS_') || name === 'github_token' || this.ownInputs.has(name);
  }
}
