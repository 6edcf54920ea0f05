import * as core from '@actions/core';
import { plural } from '../../base/text.js';
import { type Code, entryOf, isCode } from '../../diagnostics/diagnostic.js';
import type { Settings } from '../../options/settings.js';
import { OPTIONS } from '../../options/table.js';
import type { Run } from '../../pipeline/run.js';
import { InlineText } from './inline-text.js';
import { FILE_INPUTS, OTHER_INPUTS, inputLines } from './inputs.js';
import { listLines, remark } from './lists.js';
import { type Names, sortNames } from './names.js';
import { Usage } from './usage.js';
import { valueLines } from './values.js';
import { workflowLines } from './workflow-file.js';
import { comment, entry, indented } from './yaml.js';

const MOST_STAND_INS = 50;
const MIXED_DOLLARS =
  'The files have $${NAME} and also other $$, so this step may fail until you choose. To halve every $$, add double-dollar to syntax. To halve only $${NAME}, add those names to allow, and mixed-dollars to no-warn.';

/** The step puts an end to these, and to every message about lists. */
const SOLVED: Code[] = ['required', 'empty-value', 'blocked', 'misspelt-input', 'mixed-dollars'];

const isSolved = (code: string): boolean =>
  isCode(code) && (SOLVED.includes(code) || entryOf(code).lists !== undefined);

const givenInput = (name: string): string => core.getInput(name, { trimWhitespace: false });

/** Writes the step that a dry run ends with: the same files, with lists, `env:` and `strict: all`. */
export class StepWriter {
  readonly usage = new Usage();

  constructor(
    private readonly settings: Settings,
    private readonly given = givenInput,
  ) {}

  /** Lines of YAML that are safe to log. */
  lines(run: Run): string[] {
    const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
    const names = sortNames(run, this.settings, this.usage);
    const inline = this.inlineInputs(run, names);
    const { syntax, notes } = this.dollars(run);
    const { variables, env } = valueLines(names.own);
    const changed: Partial<Record<string, string>> = { syntax, ...this.policies(names) };
    const carry = (name: string): string[] =>
      inline[name] ?? inputLines(name, changed[name] ?? this.given(name), run);
    const inputs = [
      ...FILE_INPUTS.flatMap(carry),
      ...listLines(names),
      ...variables,
      ...notes,
      ...this.syntaxNote(run, syntax),
      ...OTHER_INPUTS.flatMap(carry),
      ...this.strictNotes(run, names),
      'strict: all',
    ];
    const [uses] = entry('uses', repository && ref ? `${repository}@${ref}` : 'OWNER/envfill@v1');
    return [`- ${uses}`, ...indented(['with:', ...indented(inputs), ...env])];
  }

  /** Nothing may silence a doubtful name, and `warn` and `error` would refuse each `!NAME`. */
  private policies({ left }: Names): Record<string, string> {
    const noWarn = this.given('no-warn').trim();
    const clashes =
      this.settings.onUnlisted === 'keep' ? left.doubtful : Object.values(left).flat();
    return {
      'no-warn': noWarn && [noWarn, ...left.doubtful.map((name) => `!${name}`)].join('\n'),
      'on-unlisted': clashes.length > 0 ? '' : this.given('on-unlisted'),
    };
  }

  /** The lines of the inputs that may hold values. Adds the names that stand in for text to `names`. */
  private inlineInputs(run: Run, names: Names): Partial<Record<string, string[]>> {
    const { template, set, images, syntax } = this.settings;
    const inline = new InlineText(run, workflowLines());
    const linesOf = (name: string, text = ''): string[] => {
      const standIns = inline.standIns.splice(0);
      const note = `Your "${name}" may hold values, so it is not shown. Put it back`;
      if (standIns.length > MOST_STAND_INS)
        return [
          ...comment(`${note} here.`),
          ...entry(name, `\${{ secrets.ENVFILL_${name.toUpperCase()} }}`),
        ];
      names.own.push(...standIns);
      const listed = standIns.map((standIn) => standIn.name);
      return [
        ...remark(`${note}, or set what stands for it`, listed),
        ...inputLines(name, text, run),
      ];
    };
    return {
      template: linesOf('template', template && inline.template(template, syntax)),
      set: linesOf('set', set && inline.set(set)),
      images: linesOf('images', images && inline.images(images)),
    };
  }

  /** Under a list, `$${NAME}` loses a dollar only for a listed name. `double-dollar` halves every `$$`. */
  private dollars({ variables }: Run): { syntax: string; notes: string[] } {
    const { escaped, hasOtherDollars } = this.usage;
    const { syntax: parsed, onUnlisted, setsValues } = this.settings;
    const syntax = this.given('syntax').trim() || OPTIONS.syntax.default;
    const wanted = [...escaped].filter((name) => !variables.lookup(name).excluded);
    if (wanted.length === 0 || parsed.doubleDollar || onUnlisted === 'keep' || setsValues)
      return { syntax, notes: [] };
    if (hasOtherDollars) return { syntax, notes: comment(MIXED_DOLLARS) };
    return { syntax: `${syntax} double-dollar`, notes: [] };
  }

  private syntaxNote({ redactor }: Run, syntax: string): string[] {
    const { otherSyntaxes } = this.usage;
    if (otherSyntaxes.size === 0) return [];
    const all = [redactor.path(syntax).replace(/\s+/g, ' '), ...otherSyntaxes].join(' ');
    const text =
      'The files also have placeholders in another syntax. To fill them, run a dry run with';
    return [...comment(text), ...comment(`syntax: '${all}'`)];
  }

  private strictNotes({ report }: Run, { own, hidden }: Names): string[] {
    const found = [...report.problems, ...report.notices].map(({ code }) => code);
    const coming = own.flatMap(({ name }) => this.usage.drawsIfListed.get(name) ?? []);
    const open = [...new Set([...found.filter((code) => !isSolved(code)), ...coming])];
    const gap = `Left out here: ${plural(hidden, 'name')} that may be part of a value.`;
    return [
      ...(hidden > 0 ? comment(gap) : []),
      ...remark('This step may fail until you fix the problems with these codes', open),
    ];
  }
}
