import { LIMITS } from '../../base/limits.js';
import { rangeAt } from '../../base/positions.js';
import { secretData } from '../../checks/shared/manifest-places.js';
import { Owners, tokensOf } from '../../checks/shared/owners.js';
import { type Kind, placeholdersIn } from '../../checks/shared/placeholders.js';
import type { Code } from '../../diagnostics/diagnostic.js';
import { isUpperCase } from '../../template/names.js';
import { isSystemName } from '../../template/own-names.js';
import type { RenderState } from '../../template/render-state.js';
import type { Dollars } from '../../template/tokens.js';

/** `$$((…))` and `$$(date)` are a script's, while `$$(NAME)` is Kubernetes' own escape. */
const SUBSTITUTION = /^\((?![A-Z\d_]+\))/;

/** What the step to paste has to know of the templates, besides the report. */
export class Usage {
  readonly owners = new Owners();
  /** The names in the data of a Kubernetes Secret. */
  readonly inSecret = new Set<string>();
  /** The names with a default that an empty value does not take, as in `${NAME-default}`. */
  readonly takesEmpty = new Set<string>();
  /** The names in `$${NAME}`, outside Compose files. */
  readonly escaped = new Set<string>();
  /** Some `$$` is no escape of ours, such as a shell's process id. `double-dollar` would halve it. */
  hasOtherDollars = false;
  /** The entries of `syntax` that would fill further placeholders, such as `__NAME__`. */
  readonly otherSyntaxes = new Set<string>();
  /** The code that a name will draw once a list has it. */
  readonly drawsIfListed = new Map<string, Code>();

  readonly add = (template: RenderState): void => {
    const secrets = secretData(template);
    for (const token of tokensOf(template)) {
      if (token.kind === 'dollars') {
        this.addDollars(template, token);
        continue;
      }
      const { name } = template.scope.lookup(token.name);
      this.owners.add(template, token);
      if (rangeAt(secrets, token.start)) this.inSecret.add(name);
      if (/^[-=+]$/.test(token.operation?.operator ?? '')) this.takesEmpty.add(name);
    }
    if (!template.hints.hasFixedSyntax) this.addOtherSyntaxes(template);
  };

  /** A container's `$(NAME)` is Kubernetes' own where the file sets that name. */
  private addOtherSyntaxes(template: RenderState): void {
    const isWanted = (name: string, { syntax = 'spring' }: Kind): boolean =>
      syntax !== 'spring' && isUpperCase(name) && !isSystemName(name) && !template.assigns(name);
    placeholdersIn(template, isWanted, ({ kind, name }) => {
      if (this.drawsIfListed.size >= LIMITS.names) return;
      if (kind.syntax) this.otherSyntaxes.add(kind.syntax);
      this.drawsIfListed.set(name, 'other-syntax');
    });
  }

  private addDollars({ hints, text }: RenderState, { before, beforeBrace, end }: Dollars): void {
    const isEscape =
      beforeBrace ||
      (before ? isUpperCase(before.name) : SUBSTITUTION.test(text.slice(end, end + 99)));
    this.hasOtherDollars ||= !isEscape || hints.doublesDollars === true;
    if (!before || !isEscape || this.escaped.size + this.drawsIfListed.size >= LIMITS.names) return;
    if (hints.doublesDollars) this.drawsIfListed.set(before.name, 'compose-dollars');
    else this.escaped.add(before.name);
  }
}
