import { LIMITS } from '../../base/limits.js';
import { type Range, isEscaped, rangeAt } from '../../base/positions.js';
import { type Kind, placeholdersIn } from '../../checks/shared/placeholders.js';
import { isUpperCase } from '../../template/names.js';
import { isSystemName } from '../../template/own-names.js';
import type { RenderState } from '../../template/render-state.js';
import { Scanner } from '../../template/scanner.js';
import type { Dollars, Reference } from '../../template/tokens.js';
import { commandScripts, secretData } from './manifest-places.js';

/**
 * Whose a reference seems to be. `bare` is `$NAME` in a script: the script's own, unless the
 * templates write all their references that way. `lower` is `${is_args}` in a file that also has
 * names like nginx's `$host`: that program's, unless the templates have no name in upper case.
 */
type Owner = 'step' | 'bare' | 'lower' | 'script';

/** How the templates of a run use one name. */
export interface NameUsage {
  owners: Set<Owner>;
  /** It stands in the data of a Kubernetes Secret. */
  inSecret: boolean;
  /** It has a default that an empty value does not take, as in `${NAME-default}`. */
  takesEmpty: boolean;
}

/** What is found once for each template. */
interface Survey {
  secrets: Range[];
  scripts: Range[];
  hasForeignNames: boolean;
}

const surveyOf = (template: RenderState): Survey => ({
  secrets: secretData(template),
  scripts: commandScripts(template),
  hasForeignNames: [...template.findings.uses.values()].some(({ foreign }) => foreign),
});

function ownerOf(template: RenderState, reference: Reference, survey: Survey): Owner {
  const { name, form, bare, start, operation, filters } = reference;
  if (form.open !== '${') return 'step';
  if (isEscaped(template.text, start)) return 'script';
  const code = rangeAt(survey.scripts, start) ? 'script' : template.hints.codeAt(start);
  if ((code || bare) && (!isUpperCase(name) || template.assigns(name))) return 'script';
  if (bare && code === 'script') return 'bare';
  const isPlainLowerCase = name === name.toLowerCase() && !operation && !filters;
  return isPlainLowerCase && survey.hasForeignNames ? 'lower' : 'step';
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
  /** Some reference of the step's has a name in upper case. */
  usesUpperCase = false;
  /** The entries of `syntax` that would fill further placeholders, such as `__NAME__`. */
  readonly otherSyntaxes = new Set<string>();
  /** The names in those placeholders. */
  readonly inOtherSyntax = new Set<string>();

  readonly add = (template: RenderState): void => {
    const { text, rules, scope, hints } = template;
    const scanner = new Scanner(text, rules.syntax, scope);
    const inComment = hints.comments();
    const survey = surveyOf(template);
    for (let from = 0, token; (token = scanner.next(from, text.length));) {
      // A default may hold further references.
      from = token.kind === 'dollars' ? token.end : token.start + 1;
      if (inComment(token.start)) continue;
      if (token.kind === 'dollars') this.addDollars(template, token);
      else if (token.kind === 'reference') this.addReference(template, token, survey);
    }
    if (!hints.hasFixedSyntax) this.addOtherSyntaxes(template);
  };

  /** A container's `$(NAME)` is Kubernetes' own where the file sets that name. */
  private addOtherSyntaxes(template: RenderState): void {
    const isWanted = (name: string, { syntax = 'spring' }: Kind): boolean =>
      syntax !== 'spring' && isUpperCase(name) && !isSystemName(name) && !template.assigns(name);
    placeholdersIn(template, isWanted, ({ kind, name }) => {
      if (kind.syntax) this.otherSyntaxes.add(kind.syntax);
      if (this.inOtherSyntax.size < LIMITS.names) this.inOtherSyntax.add(name);
    });
  }

  private addReference(template: RenderState, reference: Reference, survey: Survey): void {
    const inSecret = rangeAt(survey.secrets, reference.start) !== undefined;
    const { name } = template.scope.lookup(reference.name);
    const usage = this.names.get(name) ?? { owners: new Set(), inSecret, takesEmpty: false };
    const owner = ownerOf(template, reference, survey);
    usage.owners.add(owner);
    usage.inSecret ||= inSecret;
    usage.takesEmpty ||= /^[-=+]$/.test(reference.operation?.operator ?? '');
    this.usesUpperCase ||= owner === 'step' && isUpperCase(name);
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
