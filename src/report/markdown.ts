import { plural } from '../base/text.js';
import type { Notice, Problem } from '../diagnostics/problem.js';
import { isSystemName } from '../template/own-names.js';
import type { Changes } from './changes.js';
import { Page, code, codeBlock, link, text } from './markup.js';
import { type PreviewText, WHAT_IS_HIDDEN } from './preview/index.js';
import { type Outcome, type VariableReport, namesWith } from './report.js';
import {
  type IsExcluded,
  byUrgency,
  defaultOf,
  factsOf,
  headline,
  ignoredNames,
  imagesNote,
  isRequired,
  nameList,
  someOf,
  statusOf,
  unusedList,
} from './wording.js';

export interface MarkdownOptions {
  /** For the report. The preview and the step have their own bounds. */
  mostBytes: number;
  urlOf: (file: string, line?: number) => string | undefined;
  isExcluded?: IsExcluded;
  /** Only the comment has these. */
  changes?: Changes | undefined;
  /** Says why the outcome is no verdict on the pull request. */
  otherCheckout?: string | undefined;
  /** Only the summary has these two. */
  preview?: PreviewText | undefined;
  step?: readonly string[] | undefined;
}

/** A list longer than this starts folded. */
const OPEN_ROWS = 12;
const MOST_STEP_BYTES = 300_000;

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const LEVELS = ['error', 'warning', 'notice'] as const;

/** The tables show a missing name and its place. Only a close name or a line for a list is news. */
const repeatsTable = ({ code: word, message }: Problem | Notice): boolean =>
  word === 'missing' && !/Did you mean| Use `/.test(message);

class MarkdownView {
  readonly page: Page;

  constructor(
    private readonly outcome: Outcome,
    private readonly options: MarkdownOptions,
  ) {
    this.page = new Page(options.mostBytes);
    const { changes, preview, step } = options;
    this.verdict();
    this.atAGlance();
    if (changes) this.changes(changes);
    this.problems();
    this.secrets();
    this.variables();
    this.images();
    this.files();
    if (preview) this.preview(preview);
    if (step) this.step(step);
  }

  private verdict(): void {
    const { outcome, page } = this;
    const { report, failed } = outcome;
    const { changes, otherCheckout } = this.options;
    const doubts = report.problems.length + (changes?.caveats.length ?? 0);
    const icon = failed ? '❌' : doubts > 0 || otherCheckout ? '⚠️' : '✅';
    page.add(`### ${icon} envfill`, '');
    if (otherCheckout) {
      const found = failed ? headline(outcome) : `${factsOf(report)}.`;
      page.add(`**${text(otherCheckout)}** In that checkout: ${found}`, '');
    } else page.add(headline(outcome), '');
  }

  private atAGlance(): void {
    const { report } = this.outcome;
    const forgotten = report.variables.filter(
      (variable) =>
        variable.source && this.statusOf(variable) === 'unlisted' && !isSystemName(variable.name),
    );
    const listOf = (names: string[]): string => nameList(names, 12, code);
    const missing = listOf(namesWith(report, 'missing'));
    const lists = [
      ['Missing', missing && `${missing}. Pass each one in the step's \`env:\`.`],
      ['Blocked', listOf(namesWith(report, 'blocked'))],
      ['Set but not listed', listOf(forgotten.map(({ name }) => name))],
      ['Declared but unused', unusedList(report.unused, 12, code)],
    ];
    const given = lists.filter(([, list]) => list !== '');
    this.page.rows(given, 0.15, 'list', ([label, list]) => `**${label}:** ${list}\n`);
  }

  private changes({ started, stopped, caveats }: Changes): void {
    const { page } = this;
    const rows = [
      ...started.map((change) => ({ ...change, starts: true })),
      ...stopped.map((change) => ({ ...change, starts: false })),
    ].sort((first, second) => Number(second.secret) - Number(first.secret));
    if (rows.length > 0) page.add('**This pull request**', '');
    else if (caveats.length === 0)
      page.add('This pull request references the same variables as its base.', '');
    page.rows(rows, 0.15, 'change', ({ name, secret, files, starts }) => {
      const what = secret ? `the secret 🔒 **${code(name)}**` : code(name);
      const where = someOf(files, 3, (file) => (starts ? this.place(file) : code(file)));
      return `- ${starts ? 'starts' : 'stops'} referencing ${what} in ${where}`;
    });
    for (const caveat of caveats) page.add(`_${text(caveat)}_`, '');
  }

  private problems(): void {
    const { messages, longLines } = this.outcome;
    const listed = messages.filter((problem) => !repeatsTable(problem));
    const byLevel = LEVELS.map((level) => listed.filter((problem) => problem.level === level));
    const counts = LEVELS.flatMap((level, index) =>
      byLevel[index]?.length ? plural(byLevel[index].length, level) : [],
    );
    const title = (listed.length < messages.length ? 'Also ' : '') + counts.join(', ');
    this.section(title, listed.length, OPEN_ROWS, () =>
      this.page.rows(
        byLevel.flat(),
        0.2,
        'problem',
        ({ level, code: word, message, file, line }) => {
          const place = file === undefined ? '' : `${this.place(file, line)}: `;
          return `- ${ICONS[level]} ${place}${text(message, 3600)} ${code(word)}`;
        },
      ),
    );
    const block = codeBlock('yaml', longLines).join('\n');
    if (longLines.length > 0) this.page.rows([block], 0.05, 'list to paste', String);
  }

  private secrets(): void {
    const { report, namesByFile } = this.outcome;
    const secrets = byUrgency(report.variables).filter(({ secret }) => secret);
    const outputs = new Map(secrets.map(({ name }) => [name, [] as string[]]));
    for (const { input, output } of report.files) {
      for (const name of namesByFile.get(input) ?? []) outputs.get(name)?.push(output);
    }
    this.section(plural(secrets.length, 'secret'), secrets.length, 2 * OPEN_ROWS, () => {
      this.tableHead(['Secret', 'Status', 'Goes into', 'Source', 'Where']);
      this.page.rows(secrets, 0.15, 'secret', (secret) => {
        const files = someOf(outputs.get(secret.name) ?? [], 8, code);
        const cells = [
          `🔒 ${code(secret.name)}`,
          this.status(secret),
          files,
          ...this.origin(secret),
        ];
        return `| ${cells.join(' | ')} |`;
      });
    });
  }

  private variables(): void {
    const { report } = this.outcome;
    const all = byUrgency(report.variables, this.options.isExcluded);
    const variables = all.filter(({ secret }) => !secret);
    const hasDefaults = variables.some((variable) => variable.default !== undefined);
    const title = plural(
      variables.length,
      variables.length < all.length ? 'other variable' : 'variable',
    );
    this.section(title, variables.length, 2 * OPEN_ROWS, () => {
      this.tableHead([
        'Variable',
        'Status',
        'Required',
        ...(hasDefaults ? ['Default'] : []),
        'Source',
        'Where',
      ]);
      this.page.rows(variables, 0.2, 'variable', (variable) => {
        const cells = [
          code(variable.name),
          this.status(variable),
          isRequired(variable) ? 'yes' : 'no',
          ...(hasDefaults ? [variable.default ? code(variable.default) : defaultOf(variable)] : []),
          ...this.origin(variable),
        ];
        return `| ${cells.join(' | ')} |`;
      });
    });
    const ignored = someOf(ignoredNames(this.outcome), 12, (name) => code(`$${name}`));
    if (ignored) this.page.add(`Left alone as other programs' names: ${ignored}`, '');
  }

  private images(): void {
    const note = imagesNote(this.outcome, code);
    if (note) this.page.add(note, '');
  }

  private files(): void {
    const { files } = this.outcome.report;
    this.section(plural(files.length, 'file'), files.length, 0, () => {
      this.tableHead(['Template', 'Output', 'Format', 'Status']);
      this.page.rows(files, 0.08, 'file', ({ input, output, format, status }) => {
        return `| ${this.place(input)} | ${output === input ? 'in place' : code(output)} | ${format} | ${status} |`;
      });
    });
  }

  private preview({ lines, notes }: PreviewText): void {
    this.page.add('#### Preview', '');
    if (lines.length > 0) {
      const about = `The lines that received a value. ${WHAT_IS_HIDDEN}`;
      this.page.add(about, '', ...codeBlock('text', lines));
    }
    for (const note of notes) this.page.add(`_${note}_`, '');
  }

  private step(lines: readonly string[]): void {
    const block = codeBlock('yaml', lines).join('\n');
    const fits = Buffer.byteLength(block) <= MOST_STEP_BYTES;
    this.page.add(
      '#### A step to paste',
      '',
      fits ? block : '_It is too long for this page. The log has it._',
    );
  }

  private section(title: string, rows: number, mostOpen: number, body: () => void): void {
    if (rows === 0) return;
    this.page.add(
      `<details${rows <= mostOpen ? ' open' : ''}><summary><b>${title}</b></summary>`,
      '',
    );
    body();
    this.page.add('</details>', '');
  }

  private tableHead(titles: string[]): void {
    this.page.add(`| ${titles.join(' | ')} |`, `|${' --- |'.repeat(titles.length)}`);
  }

  private statusOf(variable: VariableReport): string {
    return statusOf(variable, this.options.isExcluded);
  }

  /** GitHub gives a misspelt or withheld secret as an empty string, which counts as missing. */
  private status(variable: VariableReport): string {
    const word = this.statusOf(variable);
    if (word !== 'missing' && word !== 'blocked') return word;
    return `❌&nbsp;**${word}**${word === 'missing' && variable.source ? ' (empty)' : ''}`;
  }

  /** The cells `Source` and `Where`. A secret's row is already wide with its outputs. */
  private origin({ source, secret, locations }: VariableReport): string[] {
    return [
      text(source ?? ''),
      someOf(locations, secret ? 1 : 2, ({ file, line }) => this.place(file, line)),
    ];
  }

  /** A long path shows its end, which tells files apart, and links to the whole. */
  private place(file: string, line?: number): string {
    const short = file.length > 64 ? `…${file.slice(-60).toWellFormed()}` : file;
    return link(
      code(line === undefined ? short : `${short}:${line}`),
      this.options.urlOf(file, line),
    );
  }
}

/** The job summary, and with `changes` the comment. */
export function markdown(outcome: Outcome, options: MarkdownOptions): string {
  return new MarkdownView(outcome, options).page.toString();
}
