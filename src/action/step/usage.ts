import { LIMITS } from '../../base/limits.js';
import { isEscaped, rangeAt } from '../../base/positions.js';
import { type Kind, placeholdersIn } from '../../checks/shared/placeholders.js';
import { isUpperCase } from '../../template/names.js';
import { isSystemName } from '../../template/own-names.js';
import type { RenderState } from '../../template/render-state.js';
import { Scanner } from '../../template/scanner.js';
import type { Dollars, Reference } from '../../template/tokens.js';
import { secretData } from './secret-data.js';

/**
 * Whose a reference seems to be. `bare` is `$NAME` in a script: the script's own, unless the
 * templates write all their references that way.
 */
type Owner = 'step' | 'bare' | 'script';

/** How the templates of a run use one name. */
export interface NameUsage {
  owners: Set<Owner>;
  /** It stands in the data of a Kubernetes Secret. */
  inSecret: boolean;
  /** It has a default that an empty value does not take, as in `${NAME-default}`. */
  takesEmpty: boolean;
}

function ownerOf(template: RenderState, { name, form, bare, start }: Reference): Owner {
  if (form.open !== '${') return 'step';
  if (isEscaped(template.text, start)) return 'script';
  const code = template.hints.codeAt(start);
  if ((code || bare) && (!isUpperCase(name) || template.assigns(name))) return 'script';
  return bare && code === 'script' ? 'bare' : 'step';
}

/** What the step to paste has to know of the templates, besides the report. */
export class Usage {
  readonly names = new Map<string, NameUsage>();
  /** The names in `$${NAME}` outside Compose files, each with a file that has it. */
  readonly escapedNames = new Map<string, string | undefined>();
  /** Some `$$` is no escape of ours, such as a shell's process id. `double-dollar` would halve it. */
  hasOtherDollars = false;
  /** Some reference of the step's has delimiters. */
  usesDelimiters = false;
  /** The entries of `syntax` that would fill further placeholders, such as `__NAME__`. */
  readonly otherSyntaxes = new Set<string>();

  readonly add = (template: RenderState): void => {
    const { text, rules, scope, hints } = template;
    const scanner = new Scanner(text, rules.syntax, scope);
    const inComment = hints.comments();
    const secrets = secretData(template);
    for (let from = 0, token; (token = scanner.next(from, text.length));) {
      // A default may hold further references.
      from = token.kind === 'dollars' ? token.end : token.start + 1;
      if (inComment(token.start)) continue;
      if (token.kind === 'dollars') this.addDollars(template, token);
      else if (token.kind === 'reference')
        this.addReference(template, token, rangeAt(secrets, token.start) !== undefined);
    }
    if (!hints.hasFixedSyntax) this.addOtherSyntaxes(template);
  };

  /** A container's `$(NAME)` is Kubernetes' own where the file sets that name. */
  private addOtherSyntaxes(template: RenderState): void {
    const isNew = (name: string, { syntax = 'spring' }: Kind): boolean =>
      syntax !== 'spring' &&
      !this.otherSyntaxes.has(syntax) &&
      isUpperCase(name) &&
      !isSystemName(name) &&
      !template.assigns(name);
    placeholdersIn(
      template,
      isNew,
      ({ kind }) => kind.syntax && this.otherSyntaxes.add(kind.syntax),
    );
  }

  private addReference(template: RenderState, reference: Reference, inSecret: boolean): void {
    const { name } = template.scope.lookup(reference.name);
    const usage = this.names.get(name) ?? { owners: new Set(), inSecret, takesEmpty: false };
    const owner = ownerOf(template, reference);
    usage.owners.add(owner);
    usage.inSecret ||= inSecret;
    usage.takesEmpty ||= /^[-=+]$/.test(reference.operation?.operator ?? '');
    this.usesDelimiters ||= owner === 'step' && !reference.bare;
    if (this.names.size < LIMITS.names) this.names.set(name, usage);
  }

  private addDollars({ hints, scope }: RenderState, { before, beforeBrace }: Dollars): void {
    const isEscape = beforeBrace || (before !== undefined && isUpperCase(before.name));
    if (!isEscape || hints.doublesDollars) this.hasOtherDollars = true;
    else if (before && !scope.lookup(before.name).excluded && this.escapedNames.size < LIMITS.names)
      this.escapedNames.set(before.name, hints.file);
  }
}
