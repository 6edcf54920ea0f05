import { plural } from '../base/text.js';
import { HIDDEN } from '../diagnostics/argument-types.js';
import type { Problem } from '../diagnostics/problem.js';
import type { Changes } from './changes.js';
import { Page, code, link, text } from './markup.js';
import { type Outcome, type VariableReport, namesWith } from './report.js';
import {
  byUrgency,
  defaultOf,
  factsOf,
  headline,
  nameList,
  someOf,
  unusedList,
} from './wording.js';

export interface MarkdownOptions {
  mostBytes: number;
  urlOf: (file: string, line?: number) => string | undefined;
  changes?: Changes | undefined;
  /** Says why the outcome is no verdict on the pull request. */
  otherCheckout?: string | undefined;
}

/** A list longer than this starts folded. */
const OPEN_ROWS = 12;

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };

class MarkdownView {
  readonly page: Page;

  constructor(
    private readonly outcome: Outcome,
    private readonly options: MarkdownOptions,
  ) {
    this.page = new Page(options.mostBytes);
    const { report, failed } = outcome;
    const { changes, otherCheckout } = options;
    const doubts = report.problems.length + (changes?.caveats.length ?? 0);
    const icon = failed ? '❌' : doubts > 0 || otherCheckout ? '⚠️' : '✅';
    this.page.add(`### ${icon} envfill`, '');
    if (otherCheckout) {
      const found = failed ? headline(outcome) : `${factsOf(report)}.`;
      this.page.add(`**${text(otherCheckout)}** In that checkout: ${found}`, '');
    } else this.page.add(headline(outcome), '');
    if (changes) this.changes(changes);
    this.atAGlance();
    this.secrets();
    this.problems();
    this.variables();
    this.files();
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
    page.rows(rows, 0.15, 'changes', ({ name, secret, files, starts }) => {
      const what = secret ? `the secret 🔒 **${code(name)}**` : code(name);
      const where = someOf(files, 3, (file) => (starts ? this.place(file) : code(file)));
      return `- ${starts ? 'starts' : 'stops'} referencing ${what} in ${where}`;
    });
    for (const caveat of caveats) page.add(`_${text(caveat)}_`, '');
  }

  private atAGlance(): void {
    const { report } = this.outcome;
    const forgotten = report.variables.filter(
      ({ status, source }) => status === 'unlisted' && source,
    );
    const listOf = (names: string[]): string => nameList(names, 12, code);
    const lists = [
      ['Missing', listOf(namesWith(report, 'missing'))],
      ['Blocked', listOf(namesWith(report, 'blocked'))],
      ['Set but not listed', listOf(forgotten.map(({ name }) => name))],
      ['Declared but unused', unusedList(report.unused, 12, code)],
    ];
    const given = lists.filter(([, list]) => list !== '');
    this.page.rows(given, 0.15, 'lists', ([label, list]) => `- **${label}:** ${list}`);
  }

  private secrets(): void {
    const { report, namesByFile } = this.outcome;
    const secrets = byUrgency(report.variables).filter(({ secret }) => secret);
    if (secrets.length === 0) return;
    const outputs = new Map(secrets.map(({ name }) => [name, [] as string[]]));
    for (const { input, output } of report.files) {
      for (const name of namesByFile.get(input) ?? []) outputs.get(name)?.push(output);
    }
    this.page.add('| Secret | Status | Goes into |', '| --- | --- | --- |');
    this.page.rows(secrets, 0.15, 'secrets', (secret) => {
      const files = someOf(outputs.get(secret.name) ?? [], 8, code);
      return `| 🔒 ${code(secret.name)} | ${status(secret)} | ${files} |`;
    });
  }

  private problems(): void {
    const { problems, notices } = this.outcome.report;
    const rank = ({ level }: Problem): number => Number(level !== 'error');
    const sorted = problems.toSorted((first, second) => rank(first) - rank(second));
    const all = [...sorted, ...notices];
    this.section(plural(all.length, 'problem'), all.length, OPEN_ROWS, () =>
      this.page.rows(all, 0.2, 'problems', ({ level, code: word, message, file, line }) => {
        const place = file === undefined ? '' : `${this.place(file, line)}: `;
        return `- ${ICONS[level]} ${place}${text(message)} ${code(word)}`;
      }),
    );
  }

  private variables(): void {
    const { report, mode } = this.outcome;
    const variables = byUrgency(report.variables);
    const hasDefaults = variables.some((variable) => variable.default !== undefined);
    this.section(plural(variables.length, 'variable'), variables.length, 2 * OPEN_ROWS, () => {
      const defaults = hasDefaults ? ['Default'] : [];
      const head = ['Variable', 'Status', 'Required', ...defaults, 'Source', 'Where'];
      this.page.add(`| ${head.join(' | ')} |`, `|${' --- |'.repeat(head.length)}`);
      this.page.rows(variables, 0.2, 'variables', (variable) => {
        const { name, secret, required, source, locations } = variable;
        const where = someOf(locations, 2, ({ file, line }) => this.place(file, line));
        const cells = [
          (secret ? '🔒 ' : '') + code(name),
          status(variable),
          required ? 'yes' : 'no',
          ...(hasDefaults ? [variable.default ? code(variable.default) : defaultOf(variable)] : []),
          text(source ?? ''),
          where,
        ];
        return `| ${cells.join(' | ')} |`;
      });
    });
    const ignored = namesWith(report, 'ignored').map((name) => (mode === 'write' ? HIDDEN : name));
    if (ignored.length === 0) return;
    const names = nameList(ignored, 12, (name) => code(`$${name}`));
    this.page.add(`Left alone as other programs' names: ${names}`, '');
  }

  private files(): void {
    const { files } = this.outcome.report;
    this.section(plural(files.length, 'file'), files.length, 0, () => {
      this.page.add('| Template | Output | Format | Status |', '| --- | --- | --- | --- |');
      this.page.rows(files, 0.08, 'files', ({ input, output, format, status }) => {
        return `| ${this.place(input)} | ${output === input ? 'in place' : code(output)} | ${format} | ${status} |`;
      });
    });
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

  /** A long path shows its end, which tells files apart, and links to the whole. */
  private place(file: string, line?: number): string {
    const short = file.length > 64 ? `…${file.slice(-60).toWellFormed()}` : file;
    return link(
      code(line === undefined ? short : `${short}:${line}`),
      this.options.urlOf(file, line),
    );
  }
}

function status({ status: word }: VariableReport): string {
  return word === 'missing' || word === 'blocked' ? `❌ **${word}**` : word;
}

/** The job summary, and with `changes` the comment. */
export function markdown(outcome: Outcome, options: MarkdownOptions): string {
  return new MarkdownView(outcome, options).page.toString();
}
