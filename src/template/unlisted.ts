import { isEscaped } from '../base/positions.js';
import { shorten } from '../base/text.js';
import { isUpperCase, looseHint } from './names.js';
import { isMachineName } from './own-names.js';
import type { Reading } from './reading.js';
import type { Binding } from './scope.js';
import { BRACED, GNU, type Reference, isRequired } from './tokens.js';

/** Whether a reference that nobody has listed can hardly be another program's. */
function isSurelyOurs(reading: Reading, reference: Reference): boolean {
  const { name, form, bare, start } = reference;
  if (form !== BRACED && form !== GNU) return !isMachineName(name);
  if (bare || !isUpperCase(name) || isMachineName(name) || !isRequired(reference)) return false;
  return !isEscaped(reading.text, start) && !reading.assigns(name);
}

/** Applies `on-unlisted` to a reference that a list leaves out. */
export class Unlisted {
  constructor(private readonly reading: Reading) {}

  /** `stays` is false in a value, and in a branch that is not taken. */
  reference(binding: Binding, reference: Reference, at: number, stays: boolean): void {
    const { reading } = this;
    const { name, value } = binding;
    const policy = reading.rules.onUnlisted;
    if (policy === 'keep' || (policy === 'auto' && binding.excluded)) return;
    if (policy === 'error') {
      const message = `${name} is not listed in allow or secrets. List it, or remove the reference.`;
      return reading.fail('unlisted', name, at, () => message);
    }
    const forgotten = value !== undefined && isUpperCase(name) && !isMachineName(name);
    const isMeant = policy === 'warn' || forgotten || (stays && isSurelyOurs(reading, reference));
    const message = isMeant ? (): string => `${kept(name)} ${remedy(binding)}` : undefined;
    if (stays && this.misspelt(binding, at, message)) return;
    if (message) reading.warn('unlisted', name, at, message);
  }

  /** Warns where a name is close to a listed one, unless some template uses that one. */
  misspelt(binding: Binding, at: number, otherwise?: () => string): boolean {
    const { reading } = this;
    const { name } = binding;
    if (binding.excluded || reading.rules.onUnlisted === 'keep') return false;
    const close = reading.scope.closestListed(name);
    if (close === undefined || (!otherwise && (isMachineName(name) || reading.assigns(name)))) {
      return false;
    }
    const message = (): string =>
      `${kept(name)} Did you mean ${close}, which nothing uses?${looseHint(name, close)} ${remedy(binding)}`;
    reading.warn('unlisted', name, at, message, { unlessUsed: close, otherwise });
    return true;
  }
}

const kept = (name: string): string =>
  `${shorten(name, 200)} is not listed in allow or secrets, so its reference is kept.`;

// An `allow` of exclusions alone would allow every other name.
function remedy({ name, excluded }: Binding): string {
  if (excluded) return 'Take its exclusion out of the list, or set on-unlisted: auto.';
  return `To have it filled, list it in allow. If it is another program's, list !${shorten(name, 200)} there, beside your own names.`;
}
