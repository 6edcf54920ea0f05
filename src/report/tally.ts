import { LIMITS, limitMessage } from '../base/limits.js';
import { Locator, type Position } from '../base/positions.js';
import type { Problem } from '../base/problem.js';
import type { Clue, Finding, Findings } from '../template/findings.js';
import type { FileReport, Outcome, Report } from './report.js';
import { Totals } from './totals.js';

const MOST_PROBLEMS = 20_000;

function positionsOf(text: string, offsets: number[]): Map<number, Position> {
  if (offsets.length === 0) return new Map();
  const locator = new Locator(text);
  return new Map(offsets.sort((a, b) => a - b).map((offset) => [offset, locator.locate(offset)]));
}

const rank = (clue: Clue | undefined): number => (clue ? 1 + Number(clue.isKnown) : 0);

/** What a step makes of its problems. */
export interface Policy {
  mode: Outcome['mode'];
  strict: boolean;
  lists: { 'no-warn': { has(name: string): boolean } };
}

type Whereabouts = Pick<Problem, 'file' | 'line' | 'column'>;

/** Adds up what each template of a run finds. */
export class Tally {
  readonly files: FileReport[] = [];
  failed = false;
  leftChanges = false;
  holdsReference = false;
  /** Of the files with no reference, the one that best shows what was meant. */
  bareFile: { place: Whereabouts; clue: Clue | undefined } | undefined;
  private replacements = 0;
  private readonly totals = new Totals();
  private readonly mentioned = new Set<string>();
  private readonly withheld = new Set<string>();
  private readonly warnedOf = new Set<string>();
  private readonly namesByFile = new Map<string, string[]>();
  private readonly problems: Problem[] = [];
  /** The warnings that depend on whether any template uses a name. */
  private waiting: [Finding, Whereabouts][] = [];
  private readonly saidOnce = new Set<string>();
  private leftOut = 0;

  constructor(private readonly policy: Policy) {}

  addProblem(problem: Problem): void {
    const level = this.policy.strict ? 'error' : problem.level;
    if (this.admit(level)) this.problems.push({ ...problem, level });
  }

  addTemplateProblem(problem: Problem): void {
    const level = this.levelInTemplate(problem.level);
    if (this.admit(level)) this.problems.push({ ...problem, level });
  }

  /** `file` is undefined for a template that is only a string. `names` are those that go into it. */
  addFindings(
    file: string | undefined,
    text: string,
    findings: Findings,
    names = findings.names(),
  ): void {
    const fits = this.totals.add(file ?? '', text, findings);
    if (!fits && this.isNews({ kind: 'names', name: '', oncePerRun: true })) {
      this.addTemplateProblem({ level: 'error', message: limitMessage('names') });
    }
    for (const name of findings.mentioned)
      if (this.mentioned.size < LIMITS.names) this.mentioned.add(name);
    this.addProblems(file, text, findings);
    this.noteIfBare(file, text, findings);
    this.replacements += findings.replacements;
    if (file !== undefined) this.namesByFile.set(file, names);
  }

  addProblems(file: string | undefined, text: string, findings: Findings): void {
    if (findings.problems.size === 0) return;
    const accepted = this.policy.lists['no-warn'];
    const problems = [...findings.problems.values()].filter(
      (finding) =>
        (finding.level === 'error' || !accepted.has(finding.name)) && this.isNews(finding),
    );
    const positions = positionsOf(
      text,
      problems.map(({ at }) => at),
    );
    // A limit ends the work on the file, so it goes before a flood of other problems.
    const order = ({ kind, at }: Finding): number => (kind === 'limit' ? -1 : at);
    for (const finding of problems.sort((first, second) => order(first) - order(second))) {
      const place = { ...(file === undefined ? {} : { file }), ...positions.get(finding.at) };
      if (finding.unlessUsed === undefined) this.tell(finding, finding.message, place);
      else if (this.waiting.length < MOST_PROBLEMS) this.waiting.push([finding, place]);
    }
  }

  /** After the last template: tells the warnings that had to wait for it. */
  settle(): void {
    for (const [finding, place] of this.waiting) {
      const message = this.isUsed(finding.unlessUsed ?? '') ? finding.otherwise : finding.message;
      if (message) this.tell(finding, message, place);
    }
    this.waiting = [];
  }

  isUsed(name: string): boolean {
    return this.totals.has(name) || this.mentioned.has(name);
  }

  hasWarnedOf(name: string): boolean {
    return this.warnedOf.has(name);
  }

  /** Keeps an entry of a list out of the report, as it may be a value. */
  withhold(name: string): void {
    this.withheld.add(name);
  }

  /** `declared` are the names spelt out in `allow` and `secrets`. */
  finish(declared: readonly string[]): Outcome {
    const { mode } = this.policy;
    const { failed, leftChanges, replacements, namesByFile, totals, leftOut } = this;
    const problems = [...this.problems];
    if (leftOut > 0)
      problems.push({ level: 'warning', message: `${leftOut} more problems are left out.` });
    const report: Report = {
      version: 1,
      files: this.files.sort((first, second) => (first.input < second.input ? -1 : 1)),
      variables: totals.rows(),
      unused: declared.filter((name) => !totals.has(name) && !this.withheld.has(name)).sort(),
      problems,
    };
    return { report, mode, failed, leftChanges, replacements, namesByFile };
  }

  /** A dry run only warns of a problem in a template or a variable. */
  private levelInTemplate(level: Problem['level']): Problem['level'] {
    const { mode, strict } = this.policy;
    return mode === 'dry-run' ? 'warning' : strict ? 'error' : level;
  }

  private tell(finding: Finding, message: () => string, place: Whereabouts): void {
    const level = this.levelInTemplate(finding.level);
    if (!this.admit(level)) return;
    this.problems.push({ level, message: message(), ...place });
    this.warnedOf.add(finding.name);
  }

  private noteIfBare(file: string | undefined, text: string, findings: Findings): void {
    const { clue } = findings;
    this.holdsReference ||= findings.holdsReference || findings.problems.has('limit');
    if (this.holdsReference || (this.bareFile && rank(clue) <= rank(this.bareFile.clue))) return;
    const position = clue && new Locator(text).locate(clue.at);
    this.bareFile = { place: { ...(file === undefined ? {} : { file }), ...position }, clue };
  }

  private isNews({
    kind,
    name,
    oncePerRun,
  }: Pick<Finding, 'kind' | 'name' | 'oncePerRun'>): boolean {
    if (!oncePerRun) return true;
    return this.saidOnce.size < this.saidOnce.add(`${kind} ${name}`).size;
  }

  /** The first error always gets in, however many warnings came before it. */
  private admit(level: Problem['level']): boolean {
    const isFirstError = level === 'error' && !this.failed;
    this.failed ||= isFirstError;
    if (isFirstError || this.problems.length < MOST_PROBLEMS) return true;
    this.leftOut++;
    return false;
  }
}
