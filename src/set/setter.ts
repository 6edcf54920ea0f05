import { InputError, diagnostic, inputError } from '../diagnostics/diagnostic.js';
import type { FormatChoice } from '../escaping/format.js';
import { InvalidDocument, type KeyNode } from '../escaping/keys.js';
import {
  type FileContext,
  type Rendered,
  limitDiagnostic,
  rangesOf,
  withLineFeeds,
} from '../escaping/render.js';
import { Findings } from '../template/findings.js';
import type { RenderSetup } from '../template/render-state.js';
import { type Assignment, type Change, assignmentsOf, changeIn, hasError } from './assignment.js';
import { type DocumentEdit, editDocument } from './edit.js';
import { type SetLines, lineArgs } from './lines.js';
import { Advice } from './not-found.js';
import type { Write } from './plan.js';
import { readerOf } from './readers.js';
import { type ReportSlip, reportSlips } from './slips.js';
import type { DocumentContext } from './write.js';

/** What the work on one file gives. `names` are the variables that went into it. */
interface FileResult {
  findings: Findings;
  names: Set<string>;
}

const familyOf = ({ format }: FormatChoice): string => (format?.family ?? format)?.name ?? '';

/** Applies the lines of `set` to one file after another. */
export class Setter {
  /** What the lines' texts hold. */
  readonly findings = new Findings();
  private readonly assignments: Assignment[];
  private readonly advice = new Advice();
  /** A slip is one of its line, so it is reported for the first file only. */
  private readonly reportedSlips = new Set<string>();

  constructor(
    readonly set: SetLines,
    setup: RenderSetup,
  ) {
    this.assignments = assignmentsOf(set, setup, this.findings);
  }

  /** Whether files of this format have keys. */
  canRead({ format }: FormatChoice): boolean {
    return readerOf(format) !== undefined;
  }

  /** Sets the paths that one file has. With `maySkip`, a file with no keys is no error. */
  apply(source: string, origin: FileContext, maySkip = false): Rendered & { names: string[] } {
    const result = { findings: new Findings(), names: new Set<string>() };
    if (maySkip && !this.canRead(origin.target))
      return { text: source, findings: result.findings, names: [] };
    const rendered = withLineFeeds(source, origin.target, (text) => ({
      text: this.applyToFile(text, origin, result),
      findings: result.findings,
    }));
    return { ...rendered, names: [...result.names] };
  }

  /** After the last file: what the paths' references drew, and an error for each path that none had. */
  finish(): { findings: Findings; names: string[] }[] {
    const missing = new Findings();
    const all = [missing];
    for (const assignment of this.assignments) {
      const { line, finder, isFound, kept, readings, pathFindings } = assignment;
      if (readings.filled || !readings.literal) all.push(pathFindings);
      if (isFound || !finder || (kept === 'empty' && line.adds)) continue;
      const key = String(line.number);
      missing.report('path-not-found', line.at, this.advice.for(assignment), { key });
    }
    const names = [...new Set([this.findings, ...all].flatMap((some) => some.names()))];
    return all.map((findings) => ({ findings, names }));
  }

  private applyToFile(source: string, origin: FileContext, result: FileResult): string {
    let text = '';
    for (const { start, end } of rangesOf(source, origin.target.format)) {
      try {
        const context = { ...origin, source, start, resultStart: text.length };
        text += this.applyToDocument(source.slice(start, end), context, result);
      } catch (error) {
        if (error instanceof InvalidDocument) {
          const found = diagnostic('invalid-document', { format: familyOf(origin.target) });
          result.findings.stop(start + error.offset, found);
        } else {
          const found = error instanceof InputError ? error.diagnostic : limitDiagnostic(error);
          result.findings.stop(start, found);
        }
        // The paths may well be in this file.
        for (const assignment of this.assignments) assignment.isFound = true;
        break;
      }
    }
    return text;
  }

  private applyToDocument(text: string, context: DocumentContext, result: FileResult): string {
    const { format } = context.target;
    const read = readerOf(format);
    if (!read)
      throw inputError('no-keys', { format: format?.name === 'none' ? undefined : format?.name });
    const parse = (some: string): KeyNode | undefined =>
      read(some, text.length === context.source.length);
    const root = parse(text);
    if (!root) return text;
    const changes = this.assignments.flatMap((assignment) => changeIn(root, assignment) ?? []);
    const edit = editDocument({ text, root, parse }, changes, context);
    this.advice.see(root, changes);
    this.noteSlips(edit, familyOf(context.target));
    this.collect(edit, context.start, result);
    return hasError(edit.findings) ? text : edit.text;
  }

  private noteSlips(
    { writes, successors, findings, document }: DocumentEdit,
    family: string,
  ): void {
    const latest = new Map<Change, Write>();
    for (const write of writes) {
      const { change, match, pieces } = write;
      const { line, ownText } = change.assignment;
      const [old, now, previous] = [match.node, successors.get(match.node), latest.get(change)];
      latest.set(change, write);
      if (!now || pieces.some(({ standIn }) => standIn)) continue;
      const report: ReportSlip = (code, args, level) => {
        const key = `${code} ${line.number}`;
        if (this.reportedSlips.has(key)) return;
        this.reportedSlips.add(key);
        findings.report(code, old.at, { ...lineArgs(line), ...args } as never, { key, level });
      };
      reportSlips({ write, old, now, ownText, family, previous, document }, report);
    }
  }

  /** Adds what one document drew to what its file did. */
  private collect(edit: DocumentEdit, start: number, { findings, names }: FileResult): void {
    const { diagnostics, secretForms, written } = edit.findings;
    for (const [key, pending] of diagnostics) {
      if (findings.diagnostics.has(key)) continue;
      const at = start + edit.document.originalOffset(pending.at);
      findings.diagnostics.set(key, { ...pending, at });
    }
    for (const form of secretForms) findings.secretForms.add(form);
    if (!hasError(edit.findings)) for (const value of written) findings.written.push(value);
    findings.replacements += edit.writes.length;
    for (const { change } of edit.writes) for (const name of change.names) names.add(name);
  }
}
