import { type Finding, type Findings, MAX_LOCATIONS, type Use } from '../template/findings.js';
import { LIMITS, limitMessage } from '../base/limits.js';
import { Locator, type Position } from '../base/positions.js';
import type { Problem } from '../base/problem.js';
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

/** Adds up what each template of a run finds. */
export class Tally {
  readonly files: FileReport[] = [];
  failed = false;
  leftChanges = false;
  private replacements = 0;
  private readonly totals = new Map<string, Total>();
  private readonly namesByFile = new Map<string, string[]>();
  private readonly problems: Problem[] = [];
  private readonly saidOnce = new Set<string>();
  private leftOut = 0;

  constructor(private readonly mode: Outcome['mode']) {}

  addProblem(problem: Problem): void {
    if (this.admit(problem.level)) this.problems.push(problem);
  }

  /** A dry run only warns of a problem in a template or a variable. */
  addTemplateProblem(problem: Problem): void {
    this.addProblem(this.mode === 'dry-run' ? { ...problem, level: 'warning' } : problem);
  }

  /** `file` is undefined for a template that is only a string. */
  addFindings(file: string | undefined, text: string, findings: Findings): void {
    const problems = [...findings.problems.values()].filter((finding) => this.isNews(finding));
    const offsets = problems.map(({ at }) => at);
    const toLocate: [Location[], number[]][] = [];
    for (const use of findings.uses.values()) {
      const total = this.totalFor(use);
      if (!total) break;
      const room = MAX_LOCATIONS - total.locations.length;
      if (room === 0) continue;
      const wanted = use.offsets.slice(0, room);
      toLocate.push([total.locations, wanted]);
      offsets.push(...wanted);
    }
    const positions = positionsOf(text, offsets);
    for (const [locations, wanted] of toLocate) {
      for (const at of wanted)
        locations.push({ file: file ?? '', line: 1, column: 1, ...positions.get(at) });
    }
    // A limit ends the work on the file, so it goes before a flood of other problems.
    const order = ({ key, at }: Finding): number => (key === 'limit' ? -1 : at);
    for (const finding of problems.sort((first, second) => order(first) - order(second))) {
      const level = this.mode === 'dry-run' ? 'warning' : finding.level;
      if (!this.admit(level)) continue;
      const place = { ...(file === undefined ? {} : { file }), ...positions.get(finding.at) };
      this.problems.push({ level, message: finding.message(), ...place });
    }
    this.replacements += findings.replacements;
    if (file !== undefined) this.namesByFile.set(file, findings.names());
  }

  /** `declared` are the names spelt out in `allow` and `secrets`. */
  finish(declared: readonly string[]): Outcome {
    const { mode, failed, leftChanges, replacements, namesByFile, totals, leftOut } = this;
    const variables = [...totals.keys()].sort().flatMap((name) => {
      const total = totals.get(name);
      if (!total) return [];
      const { binding, required, locations } = total;
      const { source, secret } = binding;
      return { name, status: statusOf(total), source, secret, required, locations };
    });
    const problems = [...this.problems];
    if (leftOut > 0)
      problems.push({ level: 'warning', message: `${leftOut} more problems are left out.` });
    const report: Report = {
      version: 1,
      files: this.files.sort((first, second) => (first.input < second.input ? -1 : 1)),
      variables,
      unused: declared.filter((name) => !totals.has(name)).sort(),
      problems,
    };
    return { report, mode, failed, leftChanges, replacements, namesByFile };
  }

  private totalFor({ binding, required, missing, foreign }: Use): Total | undefined {
    let total = this.totals.get(binding.name);
    if (!total) {
      if (this.totals.size === LIMITS.names) {
        if (this.isNews({ key: 'names', oncePerRun: true })) {
          this.addTemplateProblem({ level: 'error', message: limitMessage('names') });
        }
        return undefined;
      }
      this.totals.set(
        binding.name,
        (total = { binding, required, missing, foreign, locations: [] }),
      );
    }
    total.required ||= required;
    total.missing ||= missing;
    total.foreign &&= foreign;
    return total;
  }

  private isNews({ key, oncePerRun }: Pick<Finding, 'key' | 'oncePerRun'>): boolean {
    if (!oncePerRun) return true;
    return this.saidOnce.size < this.saidOnce.add(key).size;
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
