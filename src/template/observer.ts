import type { Binding } from './scope.js';
import type { Dollars, NearMiss, Reference } from './tokens.js';

/** A reference and its variable. Inside a value, `at` is the place of the reference to that value. */
export interface ReferenceUse {
  reference: Reference;
  binding: Binding;
  at: number;
}

/** A reference that is left as text. */
export interface KeptReference extends ReferenceUse {
  /** A list leaves it out, or it is another program's bare name such as nginx's `$host`. */
  reason: 'unlisted' | 'foreign';
  /** False inside a value, and in a branch that is not taken. */
  isInTemplate: boolean;
}

/** Hears what the evaluator does with a template. The checks in `src/checks` implement it. */
export interface ObserverOf<Template> {
  /** A variable's own value goes in. */
  onValue?(template: Template, use: ReferenceUse): void;
  /** The name is not set, so an operator such as `:-` gives its word, or nothing. */
  onDefault?(template: Template, use: ReferenceUse): void;
  onKept?(template: Template, kept: KeptReference): void;
  /** An unlisted reference reaches the result. One inside a secret's value is not reported. */
  onUnfilled?(template: Template, use: ReferenceUse): void;
  /** `${NAME:8080}`, which is left as text. */
  onSpringDefault?(template: Template, token: NearMiss): void;
  /** A run of `$$` in the template. */
  onDollars?(template: Template, token: Dollars, isHalved: boolean): void;
  /** After the last reference of a template. */
  onTemplateEnd?(template: Template): void;
}
