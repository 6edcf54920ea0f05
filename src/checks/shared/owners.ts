import { LIMITS } from '../../base/limits.js';
import { type Range, isEscaped, rangeAt } from '../../base/positions.js';
import { assignmentsIn } from '../../template/assignments.js';
import { isUpperCase } from '../../template/names.js';
import type { RenderState } from '../../template/render-state.js';
import { Scanner } from '../../template/scanner.js';
import { type Dollars, type Reference, isRequired } from '../../template/tokens.js';
import { commandScripts, strings } from './manifest-places.js';

/**
 * Whose a name is: the step's, to be filled, or a script's or another program's, to be left.
 * With `maybe`, only the author can tell, and the rest of the word is the likelier answer.
 */
export type Owner = 'step' | 'maybe-step' | 'maybe-script' | 'script';

/** nginx's own variables that are often written in braces. */
const NGINX_NAME = /^(?:is_args|args|(?:request_)?uri|(?:arg|cookie)_\w+)$/;

/** Gives a function that works its answer out once for each key. */
function once<Key extends object, Answer>(find: (key: Key) => Answer): (key: Key) => Answer {
  const known = new WeakMap<Key, Answer>();
  return (key) => known.get(key) ?? (known.set(key, find(key)).get(key) as Answer);
}

const commandsOf = once(commandScripts);
const stringsOf = once((template: RenderState) =>
  template.hints.codeAt(0) ? [] : strings(template),
);
const assignmentsOf = once(({ text }: RenderState) =>
  once(({ start, end }: Range) => assignmentsIn(text.slice(start, end).replace(/^["']/, ' '))),
);

export const codeAt = (template: RenderState, at: number): 'script' | 'program' | undefined =>
  template.hints.codeAt(at) ?? (rangeAt(commandsOf(template), at) && 'script');

/** What one reference says of its name. */
export function ownerOf(template: RenderState, reference: Reference): Owner {
  const { name, form, bare, start } = reference;
  if (form.open !== '${') return 'step';
  const code = codeAt(template, start);
  const { hasValue, isInContainer } = template.assignments.get(name) ?? {};
  // Each string of a manifest may be a script of its own.
  const string = hasValue ? rangeAt(stringsOf(template), start) : undefined;
  const { holds } =
    (string ? assignmentsOf(template)(string) : template.assignments).get(name) ?? {};
  const at = start - (string?.start ?? 0);
  if (holds && rangeAt([holds], at)) return code || string ? 'script' : 'maybe-script';
  if (code === 'script' && isInContainer) return 'script';
  if (code && holds && at < holds.start) return 'maybe-script';
  if (!isUpperCase(name)) {
    if (template.scope.isSet(name)) return 'step';
    return bare || NGINX_NAME.test(name) ? 'script' : code ? 'maybe-script' : 'step';
  }
  if (code !== 'script')
    return hasValue && (code || (bare && !isInContainer)) ? 'maybe-step' : 'step';
  if (template.assignments.has(name)) return isRequired(reference) ? 'maybe-step' : 'maybe-script';
  return bare || isEscaped(template.text, start) ? 'maybe-step' : 'step';
}

/** A template's references and its runs of `$$`, outside comments. */
export function* tokensOf(template: RenderState): Generator<Reference | Dollars> {
  const { text, rules, scope, hints } = template;
  const scanner = new Scanner(text, rules.syntax, scope);
  const inComment = hints.comments();
  for (let from = 0, token; (token = scanner.next(from, text.length));) {
    // A default may hold further references.
    from = token.kind === 'dollars' ? token.end : token.start + 1;
    if ((token.kind === 'dollars' || token.kind === 'reference') && !inComment(token.start))
      yield token;
  }
}

/** Adds up what the references of a run say of each name. */
export class Owners {
  private readonly byName = new Map<string, Set<Owner>>();
  /** The names that stand somewhere outside scripts and programs. */
  readonly inData = new Set<string>();

  add(template: RenderState, reference: Reference): void {
    const { name } = template.scope.lookup(reference.name);
    if (this.byName.size >= LIMITS.names) return;
    this.byName.set(name, (this.byName.get(name) ?? new Set()).add(ownerOf(template, reference)));
    if (!codeAt(template, reference.start)) this.inData.add(name);
  }

  of(name: string): Owner {
    const owners = [...(this.byName.get(name) ?? ['step' as const])];
    if (!owners.includes('step')) return owners.find((owner) => owner !== 'script') ?? 'script';
    // To fill such a name would change the script, and to leave it would ship a placeholder.
    if (owners.includes('script')) return isUpperCase(name) ? 'maybe-step' : 'maybe-script';
    return 'step';
  }
}
