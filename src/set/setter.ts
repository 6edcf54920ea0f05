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
import {
  type Change,
  type PathAssignment,
  assignmentsOf,
  changeIn,
  hasError,
} from './assignment.js';
import { AdditionRecord, type DocumentChanges, DocumentChooser } from './documents.js';
import { type DocumentEdit, editDocument } from './edit.js';
import { type FileLine, Images } from './images.js';
import { type ImageLines, type SetLines, lineArgs } from './lines.js';
import { Advice } from './not-found.js';
import type { Write } from './plan.js';
import { readerOf, tryReading } from './readers.js';
import { type ReportSlip, reportSlips } from './slips.js';
import type { DocumentContext } from './write.js';

/** What the work on one file gives. `names` are the variables that went into it. */
interface FileResult {
  findings: Findings;
  names: Set<string>;
  /** It has one of the paths or images, or an error leaves that open. */
  hasPath: boolean;
}

/** Takes what the text of `set` or of `images` has drawn. */
type Note = (input: string, text: string, findings: Findings, names?: string[]) => void;

/** `{{- `, `{{ .Values` or a keyword of Go's templates. `${{` is a workflow's expression. */
const HELM_ACTION =
  /(?<!\$)\{\{(?:- | *(?:\$?\.[A-Z]|\/\*|(?:if|range|with|end|define|include|template|tpl|toYaml)\b))/;

const familyOf = ({ format }: FormatChoice): string => (format?.family ?? format)?.name ?? '';
const mayHaveImages = (target: FormatChoice): boolean => /^(?:yaml|json)$/.test(familyOf(target));

/** Applies the lines of `set` and `images` to one file after another. */
export class Setter {
  private readonly set: SetLines | undefined;
  /** What the texts of the lines of `set` hold. */
  private readonly findings = new Findings();
  private readonly assignments: PathAssignment[] = [];
  private readonly images: Images | undefined;
  private readonly advice = new Advice();
  private readonly additions = new AdditionRecord();
  /** A slip is one of its line, so it is reported for the first file only. */
  private readonly reportedSlips = new Set<string>();
  private someFileHasPath = false;
  private readonly namedWithoutPath: string[] = [];

  constructor(
    { set, images }: { set: SetLines | undefined; images: ImageLines | undefined },
    setup: RenderSetup,
    private readonly note: Note,
  ) {
    this.set = set;
    if (set) {
      this.assignments = assignmentsOf(set, setup, this.findings);
      note('set', set.text, this.findings);
    }
    if (images) {
      this.images = new Images(images, setup);
      note('images', images.text, this.images.findings);
    }
  }

  /** Undefined without `images`. */
  get changedImages(): FileLine[] | undefined {
    return this.images?.changed;
  }

  /** The files that were named outright, and have none of the paths or images that others have. */
  get filesLeftAlone(): readonly string[] {
    return this.someFileHasPath ? this.namedWithoutPath : [];
  }

  /** Whether files of this format may have any of the paths or images. */
  canRead(target: FormatChoice): boolean {
    return this.set ? readerOf(target.format) !== undefined : mayHaveImages(target);
  }

  /** Sets the paths and images that one file has. One that a folder or a glob matched need have none. */
  apply(source: string, origin: FileContext, isMatched = false): Rendered & { names: string[] } {
    const result = { findings: new Findings(), names: new Set<string>(), hasPath: false };
    if (isMatched && !this.canRead(origin.target))
      return { text: source, findings: result.findings, names: [] };
    const rendered = withLineFeeds(source, origin.target, (text) => ({
      text: this.applyToFile(text, origin, result),
      findings: result.findings,
    }));
    if (result.hasPath) this.someFileHasPath = true;
    else if (!isMatched && origin.file) this.namedWithoutPath.push(origin.file);
    return { ...rendered, names: [...result.names] };
  }

  /** After the last file: what the paths' references drew, and an error for each line that none had. */
  finish(): void {
    const { set, images } = this;
    if (images) this.note('images', images.input.text, images.notFound(), images.findings.names());
    if (!set) return;
    const missing = new Findings();
    const all = [missing];
    for (const assignment of this.assignments) {
      const { line, finder, isFound, kept, readings, pathFindings } = assignment;
      if (readings.filled || !readings.literal) all.push(pathFindings);
      if (isFound || !finder || (kept === 'empty' && line.adds)) continue;
      const key = String(line.number);
      missing.report('path-not-found', line.at, this.advice.for(assignment), { key });
    }
    this.additions.report(missing);
    const names = [...new Set([this.findings, ...all].flatMap((some) => some.names()))];
    for (const findings of all) this.note('set', set.text, findings, names);
  }

  private applyToFile(source: string, origin: FileContext, result: FileResult): string {
    const { target } = origin;
    const chooser = new DocumentChooser(origin, this.additions, () => this.readAll(source, target));
    let text = '';
    for (const { start, end } of rangesOf(source, target.format)) {
      try {
        const context = { ...origin, source, start, resultStart: text.length };
        text += this.applyToDocument(source.slice(start, end), context, chooser, result);
      } catch (error) {
        if (error instanceof InvalidDocument) {
          const format = familyOf(target);
          const isHelm = format === 'yaml' && HELM_ACTION.test(source);
          const found = diagnostic('invalid-document', { format, isHelm });
          result.findings.stop(start + error.offset, found);
        } else {
          const found = error instanceof InputError ? error.diagnostic : limitDiagnostic(error);
          result.findings.stop(start, found);
        }
        // The paths and images may well be in this file.
        for (const assignment of this.assignments) assignment.isFound = true;
        this.images?.assumeAllMatch();
        result.hasPath = true;
        break;
      }
    }
    chooser.report(result.findings);
    return text;
  }

  private changesIn(root: KeyNode): Change[] {
    return this.assignments.flatMap((assignment) => changeIn(root, assignment) ?? []);
  }

  private *readAll(source: string, { format }: FormatChoice): Generator<DocumentChanges> {
    for (const { start, end } of rangesOf(source, format)) {
      const root = tryReading(() => readerOf(format)?.(source.slice(start, end), false));
      if (root) yield { root, changes: this.changesIn(root) };
    }
  }

  private applyToDocument(
    text: string,
    context: DocumentContext,
    chooser: DocumentChooser,
    result: FileResult,
  ): string {
    const { target, start } = context;
    const { format } = target;
    const read = readerOf(format);
    if (!read)
      throw inputError('no-keys', { format: format?.name === 'none' ? undefined : format?.name });
    const parse = (some: string): KeyNode | undefined =>
      read(some, text.length === context.source.length);
    const root = parse(text);
    if (!root) return text;
    const images = mayHaveImages(target) ? this.images : undefined;
    const ofImages = images?.changesIn(root, context, result.findings) ?? [];
    const ofSet = chooser.choose({ root, changes: this.changesIn(root) }, start);
    // Of two changes to one value the later wins, and a path says more than a name.
    const edit = editDocument({ text, root, parse }, [...ofImages, ...ofSet], context);
    if (this.set) this.advice.see(root, ofSet);
    this.noteSlips(edit, familyOf(target));
    this.collect(edit, start, result);
    result.hasPath ||= edit.hasPath || hasError(result.findings);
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
        const key = `${code} ${line.number} ${line.path}`;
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
