import * as core from '@actions/core';
import { plural } from '../../base/text.js';
import type { Code } from '../../diagnostics/diagnostic.js';
import type { Settings } from '../../options/settings.js';
import { OPTIONS } from '../../options/table.js';
import type { Run } from '../../pipeline/run.js';
import { InlineText } from './inline-text.js';
import { FILE_INPUTS, OTHER_INPUTS, inputLines } from './inputs.js';
import { allowLines, remark, secretsLines } from './lists.js';
import { type Names, sortNames } from './names.js';
import { Usage } from './usage.js';
import { valueLines } from './values.js';
import { workflowLines } from './workflow-file.js';
import { comment, entry, indented } from './yaml.js';

const MOST_STAND_INS = 50;

/** The step's own lists and `env:` put an end to these. */
const SOLVED_BY_STEP: ReadonlySet<string> = new Set<Code>([
  'missing',
  'required',
  'empty-value',
  'blocked',
  'unlisted',
  'unfilled',
  'undeclared-secret',
  'misspelt-input',
  'mixed-dollars',
  'no-list',
  'script-name',
  'script-default',
  'compose-dollars',
]);

const given = (name: string): string => core.getInput(name, { trimWhitespace: false });

function actionName(): string {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  return repository && ref ? `${repository}@${ref}` : 'OWNER/envfill@v1';
}

/** Writes the step that a dry run ends with: the same files, with lists, `env:` and `strict: all`. */
export class StepWriter {
  readonly usage = new Usage();

  constructor(private readonly settings: Settings) {}

  /** Lines of YAML that are safe to log. */
  lines(run: Run): string[] {
    const names = sortNames(run, this.settings, this.usage);
    const inline = this.inlineLines(run, names);
    const { syntax, escaped } = this.dollars(run, names);
    const { variables, env } = valueLines(names.own);
    const text = (name: string): string => {
      if (name === 'syntax') return syntax;
      // `warn` and `error` also apply to a name that `!NAME` excludes.
      const wouldFail = names.others.length > 0 && this.settings.onUnlisted !== 'keep';
      return name === 'on-unlisted' && wouldFail ? '' : given(name);
    };
    const carry = (name: string): string[] => {
      if (name !== 'template' && name !== 'set') return inputLines(name, text(name), run);
      return this.settings[name] ? inline : [];
    };
    const inputs = [
      ...FILE_INPUTS.flatMap(carry),
      ...allowLines(names, escaped),
      ...secretsLines(names),
      ...variables,
      ...this.syntaxNotes(run, syntax),
      ...OTHER_INPUTS.flatMap(carry),
      ...this.strictNotes(run, names),
      'strict: all',
    ];
    const [uses] = entry('uses', actionName());
    return [`- ${uses}`, ...indented(['with:', ...indented(inputs), ...env])];
  }

  /** The lines of `template` or `set`. Adds the names that stand in for text to `names`. */
  private inlineLines(run: Run, names: Names): string[] {
    const { template, set, syntax } = this.settings;
    if (!template && !set) return [];
    const name = set ? 'set' : 'template';
    const inline = new InlineText(run, workflowLines());
    const text = set ? inline.set(set) : inline.template(template, syntax);
    const { standIns } = inline;
    if (standIns.length > MOST_STAND_INS) {
      return [
        ...comment(`Your "${name}" may hold values, so it is not shown. Put it back here.`),
        ...entry(name, `\${{ secrets.ENVFILL_${name.toUpperCase()} }}`),
      ];
    }
    names.own.push(...standIns);
    const note = remark(
      'Your own text may hold values, so it is not shown. Put it back, or set what stands for it',
      standIns.map((standIn) => standIn.name),
    );
    return [...note, ...inputLines(name, text, run)];
  }

  /**
   * Under a list, `$${NAME}` loses a dollar only for a listed name. `double-dollar` mends that, but
   * it halves every `$$`. So where there are others, those names are listed instead.
   */
  private dollars(
    { redactor }: Run,
    { own, others }: Names,
  ): { syntax: string; escaped: string[] } {
    const { escapedNames, hasOtherDollars } = this.usage;
    const syntax = given('syntax').trim() || OPTIONS.syntax.default;
    const filled = new Set(own.map(({ name }) => name));
    const unlisted = [...escapedNames].filter(([name]) => !filled.has(name));
    if (
      unlisted.length === 0 ||
      this.settings.syntax.doubleDollar ||
      this.settings.onUnlisted === 'keep'
    )
      return { syntax, escaped: [] };
    if (!hasOtherDollars && !this.settings.set)
      return { syntax: `${syntax} double-dollar`, escaped: [] };
    const excluded = new Set(others.map(({ name }) => name));
    const escaped = unlisted.filter(
      ([name, file]) => !excluded.has(name) && redactor.name(name, file) === name,
    );
    return { syntax, escaped: escaped.map(([name]) => name) };
  }

  private syntaxNotes({ redactor }: Run, syntax: string): string[] {
    const current = redactor.path(syntax).replace(/\s+/g, ' ');
    const others = [...this.usage.otherSyntaxes].join(' ');
    if (others === '') return [];
    return [
      ...comment(
        'The files also have placeholders in another syntax. To fill them, run a dry run with',
      ),
      ...comment(`syntax: '${current} ${others}'`),
    ];
  }

  private strictNotes({ report }: Run, { own, hidden }: Names): string[] {
    const codes = [...report.problems, ...report.notices].map(({ code }) => code);
    // Once a name is listed, it draws a warning where it stands in another syntax.
    if (own.some(({ name }) => this.usage.inOtherSyntax.has(name))) codes.push('other-syntax');
    const open = [...new Set(codes)].filter((code) => !SOLVED_BY_STEP.has(code));
    return [
      ...(hidden > 0
        ? comment(`Left out here: ${plural(hidden, 'name')} that may be part of a value.`)
        : []),
      ...remark('This step may fail until you fix the problems with these codes', open),
    ];
  }
}
