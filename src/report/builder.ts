import { LIMITS } from '../base/limits.js';
import { Locator } from '../base/positions.js';
import {
  type Code,
  type Diagnostic,
  diagnostic,
  entryOf,
  nameOf,
  namesToList,
} from '../diagnostics/diagnostic.js';
import type { Level, NameToList } from '../diagnostics/entry.js';
import type { Paste } from '../diagnostics/paste.js';
import type { Findings, PendingDiagnostic } from '../template/findings.js';
import type { FileReport, Mode, Reported, UnredactedOutcome, VariableReport } from './report.js';
import { VariableTotals } from './variable-totals.js';

const MOST_PROBLEMS = 20_000;

/** What a step makes of its diagnostics. */
export interface LevelPolicy {
  mode: Mode;
  strict: boolean | 'all';
  noWarn: { accepts(code: Code, name: string): boolean };
}

/** Adds up what each template of a run finds, and applies `strict` and `no-warn`. */
export class ReportBuilder {
  readonly files: FileReport[] = [];
  failed = false;
  leftChanges = false;
  holdsReference = false;
  /** What the messages about lists are about. Undefined where there is no such message. */
  namesToList: Map<string, NameToList> | undefined;
  /** The lines that end those messages. */
  paste: Paste | undefined;
  private replacements = 0;
  private readonly totals = new VariableTotals();
  private readonly mentioned = new Set<string>();
  private readonly withheld = new Set<string>();
  private readonly codesByName = new Map<string, Set<Code>>();
  private readonly namesByFile = new Map<string, string[]>();
  private readonly reported: Reported[] = [];
  /** The diagnostics that depend on whether any template uses a name. */
  private waiting: Omit<PendingDiagnostic, 'at'>[] = [];
  private readonly reportedOnce = new Set<string>();
  private leftOut = 0;

  constructor(private readonly policy: LevelPolicy) {}

  /** For a diagnostic about the options or the file system, which fails a dry run too. */
  add(found: Diagnostic): void {
    this.keep(found, this.underStrict(found.level));
  }

  /** For a diagnostic about a template or a variable, which never fails a dry run. */
  addForTemplate(found: Diagnostic): void {
    const { level } = found;
    if (this.policy.mode !== 'dry-run') this.add(found);
    else this.keep(found, level === 'error' ? 'warning' : level);
  }

  /** `file` is undefined for a template that is only a string. `names` are those that go into it. */
  addFindings(
    file: string | undefined,
    text: string,
    findings: Findings,
    names = findings.names(),
  ): void {
    const fits = this.totals.add(file ?? '', text, findings);
    if (!fits && this.isFirst('limit'))
      this.addForTemplate(diagnostic('limit', { limit: 'names' }));
    for (const name of findings.mentioned)
      if (this.mentioned.size < LIMITS.names) this.mentioned.add(name);
    this.addDiagnostics(file, text, findings);
    this.holdsReference ||= findings.holdsReference || findings.isStopped;
    this.replacements += findings.replacements;
    if (file !== undefined) this.namesByFile.set(file, names);
  }

  addDiagnostics(file: string | undefined, text: string, findings: Findings): void {
    if (findings.diagnostics.size === 0) return;
    const locator = new Locator(text);
    const located = [...findings.diagnostics.values()]
      .sort((first, second) => first.at - second.at)
      .map(({ diagnostic: found, at, ...conditions }) => ({
        ...conditions,
        diagnostic: { ...found, file, ...locator.locate(at) },
      }));
    // A limit ends the work on the file, so it goes before a flood of other problems.
    const rank = ({ diagnostic: { code } }: (typeof located)[number]): number =>
      Number(code !== 'limit');
    for (const pending of located.sort((first, second) => rank(first) - rank(second))) {
      if (pending.unlessUsed === undefined) this.addForTemplate(pending.diagnostic);
      else if (this.waiting.length < MOST_PROBLEMS) this.waiting.push(pending);
    }
  }

  /** After the last template: reports the diagnostics that had to wait for it. */
  endTemplates(): void {
    for (const { diagnostic: found, unlessUsed = '', otherwise } of this.waiting) {
      if (!this.isUsed(unlessUsed)) this.addForTemplate(found);
      else if (otherwise) this.addForTemplate({ ...found, ...otherwise });
    }
    this.waiting = [];
  }

  /** Whether some template references or mentions a name. */
  isUsed(name: string): boolean {
    return this.totals.has(name) || this.mentioned.has(name);
  }

  rows(): VariableReport[] {
    return this.totals.rows();
  }

  /** Whether a name has drawn a warning or an error, even one that `no-warn` accepts. */
  hasReported(name: string, code?: Code): boolean {
    const codes = this.codesByName.get(name);
    return codes !== undefined && (code === undefined || codes.has(code));
  }

  /** Keeps an entry of a list out of the report, as it may be a value. */
  withhold(name: string): void {
    this.withheld.add(name);
  }

  /** `declared` are the names spelt out in `allow` and `secrets`. */
  finish(declared: readonly string[]): UnredactedOutcome {
    const { failed, leftChanges, replacements, namesByFile, totals, leftOut } = this;
    const diagnostics = [...this.reported];
    if (leftOut > 0) {
      diagnostics.push({
        diagnostic: diagnostic('too-many-problems', { count: leftOut }),
        level: 'warning',
      });
    }
    return {
      files: this.files.sort((first, second) => (first.input < second.input ? -1 : 1)),
      variables: totals.rows(),
      unused: declared.filter((name) => !totals.has(name) && !this.withheld.has(name)).sort(),
      diagnostics,
      paste: this.paste,
      mode: this.policy.mode,
      failed,
      leftChanges,
      replacements,
      namesByFile,
    };
  }

  private underStrict(level: Level): Level {
    const { strict } = this.policy;
    return strict === 'all' || (strict && level === 'warning') ? 'error' : level;
  }

  private isFirst(key: string): boolean {
    return this.reportedOnce.size < this.reportedOnce.add(key).size;
  }

  private noteNamesToList(found: Diagnostic): void {
    const names = namesToList(found);
    if (!names) return;
    this.namesToList ??= new Map();
    for (const item of names) {
      const key = item.hint === 'doubled' ? `$$${item.name}` : item.name;
      if (!this.namesToList.has(key)) this.namesToList.set(key, item);
    }
  }

  private keep(found: Diagnostic, level: Level): void {
    const { code } = found;
    const name = nameOf(found);
    if (found.level !== 'notice' && this.codesByName.size < LIMITS.names)
      this.codesByName.set(name, (this.codesByName.get(name) ?? new Set<Code>()).add(code));
    if (found.level !== 'error' && this.policy.noWarn.accepts(code, name)) return;
    if (entryOf(code).oncePerRun && !this.isFirst(`${found.level} ${code} ${name}`)) return;
    this.noteNamesToList(found);
    // The first error always gets in, however many warnings came before it.
    const isFirstError = level === 'error' && !this.failed;
    this.failed ||= isFirstError;
    if (isFirstError || this.reported.length < MOST_PROBLEMS)
      this.reported.push({ diagnostic: found, level });
    else if (level !== 'notice') this.leftOut++;
  }
}
