import type { ArgsOf } from '../diagnostics/diagnostic.js';
import type { Level } from '../diagnostics/entry.js';
import { isUpperCase, suggesting } from './names.js';
import type { ReferenceUse } from './observer.js';
import type { RenderState } from './render-state.js';
import { type Binding, seemsSecret } from './scope.js';
import { takesDefault } from './tokens.js';

// Reports the references that have no value, at the level that `on-missing` or `on-empty` gives.

const LEVELS: Record<string, Level | undefined> = { error: 'error', warn: 'warning' };

function absenceOf({ value, secret }: Binding): ArgsOf<'missing'>['absence'] {
  if (value === undefined) return 'unset';
  return secret ? 'empty-secret' : 'empty';
}

/** The context from which the workflow should pass a name. An empty value from a file is that file's. */
function passFrom({ rules }: RenderState, binding: Binding): ArgsOf<'missing'>['passFrom'] {
  if (!rules.isAction || (binding.source ?? 'env') !== 'env') return undefined;
  return seemsSecret(binding) ? 'secrets' : 'vars';
}

/** Whose a missing name may be. To set a script's own name would break the script. */
function likelyOwner(template: RenderState, use: ReferenceUse): ArgsOf<'missing'>['owner'] {
  const { binding, reference, at } = use;
  const { name, spelledOut, isSystemName } = binding;
  if (spelledOut || reference.form.open[0] !== '$') return undefined;
  const code = template.hints.codeAt(at);
  if (code && (isSystemName || !isUpperCase(name) || template.assigns(name))) return code;
  return code || reference.bare || !isUpperCase(name) ? 'other' : undefined;
}

export function reportMissing(template: RenderState, use: ReferenceUse): void {
  const { findings, rules, scope } = template;
  const { binding, reference, at } = use;
  const { name } = binding;
  const level = LEVELS[rules.onMissing];
  if (!level) return;
  const args = {
    name,
    absence: absenceOf(binding),
    isSecret: binding.secret,
    passFrom: passFrom(template, binding),
    takesDefault: takesDefault(reference),
    owner: likelyOwner(template, use),
    hasList: scope.restricted,
    isBare: reference.bare,
    ...suggesting(name, scope.suggest(name)),
  };
  findings.report('missing', at, args, { level });
}

/** The missing name is a part of a secret's value, so the message names the secret instead. */
export function reportMissingInSecret(
  template: RenderState,
  { name }: Binding,
  at: number,
  onMissing = template.rules.onMissing,
): void {
  const level = LEVELS[onMissing];
  if (level) template.findings.report('missing-in-secret', at, { name }, { level });
}

/** For `?` and `:?`. `note` is the template's own message. */
export function reportRequired(template: RenderState, use: ReferenceUse, note: string): void {
  const { name } = use.binding;
  const suggestion = suggesting(name, template.scope.suggest(name));
  template.findings.report('required', use.at, {
    name,
    absence: absenceOf(use.binding),
    note,
    passFrom: passFrom(template, use.binding),
    ...suggestion,
  });
}

export function reportEmpty({ findings, rules }: RenderState, { binding, at }: ReferenceUse): void {
  const level = LEVELS[rules.onEmpty];
  if (level)
    findings.report(
      'empty-value',
      at,
      { name: binding.name, isRefused: level === 'error' },
      { level },
    );
}
