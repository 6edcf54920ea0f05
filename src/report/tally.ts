import { LIMITS, limitMessage } from '../base/limits.js';
import { Locator, type Position } from '../base/positions.js';
import type { Problem } from '../base/problem.js';
import {
  type Clue,
  type Finding,
  type Findings,
  MAX_LOCATIONS,
  type Use,
} from '../template/findings.js';
import { usableValue } from '../template/scope.js';
import type { FileReport, Location, Outcome, Report, VariableReport } from './report.js';

const MOST_PROBLEMS = 20_000;

interface Total extends Omit<Use, 'offsets'> {
  locations: Location[];
}

function statusOf({ binding, missing, foreign }: Total): VariableReport['status'] {
  if (foreign) return 'ignored';
  if (binding.access !== 'allowed') return binding.access;
  if (missing) return 'missing';
  if (usableValue(binding)) return 'set';
  return binding.value === undefined ? 'optional' : 'empty';
}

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
  private readonly totals = new Map<string, Total>();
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
    this.addUses(file ?? '', text, findings);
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
    const variables = [...totals.keys()].sort().flatMap((name) => {
      const total = totals.get(name);
      if (!total) return [];
      const { binding, required, locations } = total;
      const { source, secret } = binding;
      const fallback = total.default === undefined ? {} : { default: total.default };
      return { name, status: statusOf(total), source, secret, required, ...fallback, locations };
    });
    const problems = [...this.problems];
    if (leftOut > 0)
      problems.push({ level: 'warning', message: `${leftOut} more problems are left out.` });
    const report: Report = {
      version: 1,
      files: this.files.sort((first, second) => (first.input < second.input ? -1 : 1)),
      variables,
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

  private addUses(file: string, text: string, { uses }: Findings): void {
    const places: { at: number; locations: Location[] }[] = [];
    uses.forEach((use) => {
      const locations = this.totalFor(use)?.locations;
      if (!locations || locations.length >= MAX_LOCATIONS) return;
      for (const at of use.offsets.slice(0, MAX_LOCATIONS - locations.length)) {
        places.push({ at, locations });
      }
    });
    if (places.length === 0) return;
    const locator = new Locator(text);
    for (const { at, locations } of places.sort((first, second) => first.at - second.at)) {
      const { line, column } = locator.locate(at);
      locations.push({ file, line, column });
    }
  }

  private totalFor(use: Use): Total | undefined {
    const { binding, required, missing, foreign } = use;
    let total = this.totals.get(binding.name);
    if (!total) {
      if (this.totals.size === LIMITS.names) {
        if (this.isNews({ kind: 'names', name: '', oncePerRun: true })) {
          this.addTemplateProblem({ level: 'error', message: limitMessage('names') });
        }
        return undefined;
      }
      this.totals.set(
        binding.name,
        (total = { binding, required, missing, foreign, default: undefined, locations: [] }),
      );
    }
    total.required ||= required;
    total.missing ||= missing;
    total.foreign &&= foreign;
    total.default ??= use.default;
    return total;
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
