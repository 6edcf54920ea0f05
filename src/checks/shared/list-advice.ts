import { LIMITS } from '../../base/limits.js';
import type { NameToList } from '../../diagnostics/entry.js';
import type { ListEntry, Paste } from '../../diagnostics/paste.js';
import type { VariableReport } from '../../report/report.js';
import type { RenderState } from '../../template/render-state.js';
import { seemsSecret } from '../../template/scope.js';
import type { Dollars } from '../../template/tokens.js';
import type { RunContext } from './check.js';
import { Owners, tokensOf } from './owners.js';

/** An entry of `secrets` that nothing sets or uses may be a pasted value, unless it looks like this. */
const SURELY_NO_VALUE = /^[A-Z_*]+(?:\d{1,2}[A-Z_*]+)*$/;

/** The names that the lists of a step have to gain. */
interface Additions {
  allowed: NameToList[];
  secret: NameToList[];
  left: NameToList[];
}

const including = ({ name, file }: NameToList): ListEntry => ({ name, file, excludes: false });
const excluding = ({ name, file }: NameToList): ListEntry => ({ name, file, excludes: true });

/**
 * Works out the lines that end all of a run's messages about lists. They change only the names that
 * those messages are about: whatever the step fills now, it still fills.
 */
export class ListAdvice {
  private readonly owners = new Owners();
  private readonly filesRead = new Set<string>();
  /** The names before which `$$` becomes one dollar. Under a list that needs them to be listed. */
  private readonly halvedBefore = new Set<string>();
  private keepsDollars = false;

  constructor(private readonly run: RunContext) {}

  onDollars({ hints }: RenderState, { before }: Dollars, isHalved: boolean): void {
    if (!isHalved || hints.doublesDollars) this.keepsDollars = true;
    else if (before && this.halvedBefore.size < LIMITS.names) this.halvedBefore.add(before.name);
  }

  /** Reads a template again, but only for names that may draw a message. */
  onTemplateEnd(template: RenderState): void {
    const { findings, rules, scope, hints } = template;
    const hasScriptNames = findings.hasCode('script-name') || findings.hasCode('script-default');
    const names = new Set<string>();
    for (const [name, { binding, missing, foreign }] of findings.uses) {
      const isOpen = binding.access === 'unlisted' && !binding.excluded && !binding.isSystemName;
      if (hasScriptNames || missing || (isOpen && !foreign && rules.onUnlisted !== 'keep'))
        names.add(name);
    }
    if (names.size === 0) return;
    this.filesRead.add(hints.file ?? '');
    for (const token of tokensOf(template)) {
      if (token.kind === 'reference' && names.has(scope.lookup(token.name).name))
        this.owners.add(template, token);
    }
  }

  /** After the last template. Undefined where no message is about a list. */
  paste(): Paste | undefined {
    const { settings, variables, builder } = this.run;
    const { namesToList } = builder;
    if (!namesToList) return undefined;
    const { allow, secrets } = settings.lists;
    const rows = new Map(builder.rows().map((row) => [row.name, row]));
    const wanted = [...namesToList.values()].filter(({ hint }) => hint !== 'doubled');
    const { allowed, secret, left } = this.sorted(wanted, rows);
    const unset = [...allowed, ...secret].filter(({ name }) => {
      const { required, source, status } = rows.get(name) ?? {};
      return required && source === null && status === 'unlisted';
    });

    // A step's first `allow` or first list turns off names that it fills now, so it has to have them.
    const startsList = !allow.isGiven && (allowed.length > 0 || !secrets.isGiven);
    if (startsList) {
      const filled = [...rows.values()].filter(
        ({ name, status, secret }) =>
          status !== 'unlisted' && status !== 'ignored' && !secret && !namesToList.has(name),
      );
      const more = this.sorted(filled, rows, 'keep-filled');
      allowed.push(...more.allowed);
      secret.push(...more.secret);
      left.push(...more.left);
    }

    // An `allow` of exclusions alone would allow every other name. `secrets` takes them too.
    const allowTakesThem =
      allow.entries.length + allowed.length > 0 || (!variables.restricted && secret.length === 0);
    const isForAllow = ({ name }: NameToList): boolean => allowTakesThem && !secrets.has(name);
    const forAllow = [...allowed.map(including), ...left.filter(isForAllow).map(excluding)];
    const forSecrets = [
      ...secret.map(including),
      ...left.filter((name) => !isForAllow(name)).map(excluding),
    ];
    const needsEmptyList = !variables.restricted && forAllow.length + forSecrets.length === 0;
    const isInLists = new Set([...allowed, ...secret].map(({ name }) => name));
    const losesHalving =
      startsList &&
      !this.keepsDollars &&
      [...this.halvedBefore].some((name) => !isInLists.has(name) && !secrets.has(name));
    const needsDoubleDollar = wanted.length < namesToList.size || losesHalving;
    const { syntax, onUnlisted, isAction } = settings;
    const excludesSome =
      left.length > 0 || wanted.some(({ name }) => variables.lookup(name).excluded);
    return {
      reader: isAction ? 'action' : 'command',
      allow: forAllow.length > 0 || needsEmptyList ? [...allow.entries, ...forAllow] : undefined,
      secrets: forSecrets.length > 0 ? [...this.declaredSecrets(), ...forSecrets] : undefined,
      syntax:
        needsDoubleDollar && !syntax.doubleDollar
          ? [...syntax.entries, 'double-dollar']
          : undefined,
      // These two also report a name that `!NAME` excludes.
      needsAuto: excludesSome && (onUnlisted === 'warn' || onUnlisted === 'error'),
      unset: unset.map(({ name }) => ({ name, isSecret: seemsSecret(variables.lookup(name)) })),
    };
  }

  private sorted(
    names: readonly NameToList[],
    rows: ReadonlyMap<string, VariableReport>,
    mode?: 'keep-filled',
  ): Additions {
    const { variables } = this.run;
    const additions: Additions = { allowed: [], secret: [], left: [] };
    for (const item of names) {
      const binding = variables.lookup(item.name);
      if (binding.excluded) continue;
      const stays =
        variables.isBlocked(item.name) || (!mode && this.isScripts(item, rows.get(item.name)));
      if (stays) additions.left.push(item);
      else if (!binding.listed) additions[seemsSecret(binding) ? 'secret' : 'allowed'].push(item);
    }
    return additions;
  }

  /** Whether a name seems to be a script's or another program's. */
  private isScripts({ name, hint }: NameToList, row: VariableReport | undefined): boolean {
    const { isSystemName, value } = this.run.variables.lookup(name);
    if (isSystemName && hint === 'script') return true;
    if (row?.locations.some(({ file }) => !this.filesRead.has(file))) return false;
    if (hint === 'script' && !this.owners.inData.has(name)) return true;
    const owner = this.owners.of(name);
    return owner === 'script' || (owner === 'maybe-script' && value === undefined);
  }

  private declaredSecrets(): ListEntry[] {
    const { settings, variables, builder } = this.run;
    return settings.lists.secrets.entries.map((entry) => {
      const { name } = entry;
      const isName = variables.isSet(name) || builder.isUsed(name) || SURELY_NO_VALUE.test(name);
      return { ...entry, mayBeValue: !isName };
    });
  }
}
