import { Buffer } from 'node:buffer';
import { looksSecret } from '../../base/looks-secret.js';
import { linesToMask } from '../../base/mask-length.js';
import { HIDDEN } from '../../diagnostics/argument-types.js';
import { type HiddenTexts, PIECE } from '../../report/hidden-texts.js';
import type { PreviewRedactor } from '../../report/preview/search.js';
import type { ReportRedactor } from '../../report/redact.js';
import type { UnredactedOutcome, VariableReport } from '../../report/report.js';
import type { Variables } from '../../variables/variables.js';
import type { EarlierSteps } from './earlier-steps.js';
import { isPlainlyName } from './entries.js';
import type { SecretForms } from './forms.js';
import { textsInMessages } from './misplaced-secrets.js';

/** A shorter quote, such as `80`, is part of some secret only by chance. */
const SHORTEST_PART = 4;

/** Hides all that may be a value, for the log, the summary, the outputs and the JSON report. */
export class RunRedactor implements ReportRedactor, PreviewRedactor {
  /** Names, and entries of lists, that may be values or parts of them. */
  readonly hiddenNames = new Set<string>();
  private readonly unused: ReadonlySet<string>;

  constructor(
    private readonly outcome: UnredactedOutcome,
    private readonly variables: Variables,
    private readonly forms: SecretForms,
    /** The secrets that stand in a path or an option. */
    private readonly misplaced: HiddenTexts,
    private readonly earlier: EarlierSteps | undefined,
  ) {
    const { files, variables: rows, unused, diagnostics } = outcome;
    this.unused = new Set(unused);
    if (earlier?.knowsSecretPaths) {
      const paths = [...files.map(({ input }) => input), ...textsInMessages(outcome)];
      for (const path of paths) if (earlier.hasSecretPath(path)) misplaced.addPieces(path);
    }
    for (const row of rows) if (this.mayBePartOfValue(row)) this.hiddenNames.add(row.name);
    // An entry that is nearly a name in a template is a name too.
    const suggested = new Set(diagnostics.map(({ diagnostic }) => diagnostic.args.suggestion));
    for (const entry of unused) {
      if (suggested.has(entry)) continue;
      const { value, secret } = variables.lookup(entry);
      if (value === undefined && !isPlainlyName(entry, secret)) this.hiddenNames.add(entry);
    }
  }

  name(name: string, file?: string): string {
    if (this.hiddenNames.has(name)) return HIDDEN;
    if (this.unused.has(name) ? this.isSet(name) : this.isOwnName(name)) return name;
    const mayBeValue =
      this.forms.hasFragment(name) ||
      this.misplaced.clear(name) !== name ||
      (this.isFilled(file) && !this.earlier?.knowsName(name));
    return mayBeValue ? HIDDEN : name;
  }

  path(path: string): string {
    return this.misplaced.clear(path);
  }

  quote(text: string, file?: string): string {
    if (text === '') return text;
    if (this.isFilled(file) || this.holdsSecret(text)) return HIDDEN;
    // A secret that was already in the file may start or end inside the quote, or hold all of it.
    const isPart = text.length >= SHORTEST_PART && this.forms.includes(text);
    return isPart ? HIDDEN : this.forms.parts.clear(text);
  }

  showsDefault({ name, default: text = '', locations }: VariableReport): boolean {
    if (this.hiddenNames.has(name) || this.holdsSecret(text)) return false;
    if (locations.some(({ file }) => this.isFilled(file))) return false;
    // A secret such as `a${b:-c}` that is already in the template has given it this default.
    return ![...this.forms.lines].some(
      (form) => form.includes(`-${text}}`) || form.includes(`=${text}}`),
    );
  }

  textsToHide(): string[] {
    const lines = [...this.forms.lines];
    // An operator can put one variable into another, as in `${URL/x/$TOKEN}`.
    const undeclared = this.outcome.variables
      .filter(({ name }) => looksSecret(name))
      .flatMap(({ name }) => linesToMask(this.variables.lookup(name).value ?? ''))
      .map((line) => line.trim())
      .filter(({ length }) => length >= PIECE);
    return [...lines, ...lines.map((line) => Buffer.from(line).toString('base64')), ...undeclared];
  }

  filledBefore(): ReadonlySet<string> {
    const files = this.outcome.files.filter(({ input }) => this.isFilled(input));
    return new Set(files.flatMap(({ input, output }) => [input, output]));
  }

  namesFromValues(): ReadonlySet<string> {
    const rows = this.outcome.variables.filter(
      ({ name, locations }) =>
        !this.earlier?.knowsName(name) && locations.some(({ file }) => this.isFilled(file)),
    );
    return new Set(rows.map(({ name }) => name));
  }

  private holdsSecret(text: string): boolean {
    for (const form of this.forms.lines) if (text.includes(form)) return true;
    return this.misplaced.clear(text) !== text;
  }

  private isSet(name: string): boolean {
    return this.variables.lookup(name).value !== undefined;
  }

  /** The step itself sets or lists it. */
  private isOwnName(name: string): boolean {
    return this.isSet(name) || this.variables.lookup(name).spelledOut;
  }

  /** Whether an earlier step of the job has put values into a file. */
  private isFilled(file: string | undefined): boolean {
    return file !== undefined && this.earlier?.filled(file) === true;
  }

  private mayBePartOfValue({ name, source, locations }: VariableReport): boolean {
    if (source !== null || this.isOwnName(name)) return false;
    if (this.forms.hasFragment(name)) return true;
    return !this.earlier?.knowsName(name) && locations.every(({ file }) => this.isFilled(file));
  }
}
