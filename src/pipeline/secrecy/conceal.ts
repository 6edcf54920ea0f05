import type { Problem } from '../../base/problem.js';
import { Blanks, HIDDEN, PIECE } from '../../report/blanks.js';
import type { Outcome, VariableReport } from '../../report/report.js';
import { rewrite } from '../../report/rewrite.js';
import type { Variables } from '../../variables/variables.js';
import type { EarlierSteps } from './earlier-steps.js';
import { isPlainlyName } from './entries.js';
import type { SecretForms } from './forms.js';

/** No message quotes more of a line than this, on either side of its place. */
const REACH = 1200;
const FIRST_NAME = /^\W*(?:env\s+)?([A-Za-z_]\w*)/;
const WHY = `${HIDDEN} stands for text that may be part of a value that an earlier step filled in.`;

/** Takes all that may be a value out of an outcome. */
export class Concealment {
  /** Names, and entries of lists, that may be values or parts of them. */
  readonly hiddenNames = new Set<string>();
  private readonly inMessages = new Blanks();
  private readonly hasFilled: boolean;

  constructor(
    private readonly outcome: Outcome,
    private readonly variables: Variables,
    private readonly forms: SecretForms,
    private readonly strays: Blanks,
    private readonly earlier: EarlierSteps | undefined,
  ) {
    const { files, variables: rows, unused } = outcome.report;
    const filled = earlier ? files.filter(({ input }) => earlier.filled(input)) : [];
    this.hasFilled = filled.length > 0;
    for (const { input } of filled) if (earlier?.hasSecretPath(input)) strays.addPieces(input);
    for (const row of rows) if (this.mayBePiece(row)) this.hide(row.name);
    for (const entry of unused) {
      const { value, secret } = variables.lookup(entry);
      if (value === undefined && !isPlainlyName(entry, secret)) this.hide(entry);
    }
  }

  result(): Outcome {
    const { outcome, hiddenNames, strays } = this;
    const hasDefaults = outcome.report.variables.some((row) => row.default !== undefined);
    if (hiddenNames.size === 0 && strays.isEmpty && !this.hasFilled && !hasDefaults) return outcome;
    const unused = new Set(outcome.report.unused);
    return rewrite(outcome, {
      path: strays.clear,
      name: (name) => {
        const isDoubtful = unused.has(name) ? this.isUnset(name) : !this.isOwnName(name);
        return hiddenNames.has(name) || (isDoubtful && strays.clear(name) !== name) ? HIDDEN : name;
      },
      message: (problem) => strays.clear(this.message(problem)),
      default: (text, row) => (this.mayBeValue(text, row) ? undefined : text),
    });
  }

  private hide(name: string): void {
    this.hiddenNames.add(name);
    // A short word such as `set` would take the message's own words with it.
    if (name.length >= PIECE || /[^a-z]/.test(name)) this.inMessages.addWord(name);
    if (name.length > 4 * PIECE) this.inMessages.addPieces(name.slice(0, REACH));
  }

  private isUnset(name: string): boolean {
    return this.variables.lookup(name).value === undefined;
  }

  /** The step itself sets or lists it. */
  private isOwnName(name: string): boolean {
    return !this.isUnset(name) || this.variables.lookup(name).spelledOut;
  }

  private isKnownName(name: string): boolean {
    return this.isOwnName(name) || this.earlier?.knowsName(name) === true;
  }

  private isFilled(file: string | undefined): boolean {
    return this.hasFilled && file !== undefined && this.earlier?.filled(file) === true;
  }

  private mayBePiece({ name, source, locations }: VariableReport): boolean {
    if (source !== null || this.isOwnName(name)) return false;
    if (this.forms.hasFragment(name)) return true;
    return (
      this.hasFilled &&
      !this.isKnownName(name) &&
      locations.every(({ file }) => this.isFilled(file))
    );
  }

  private mayBeValue(text: string, { name, locations }: VariableReport): boolean {
    if (this.hiddenNames.has(name) || this.strays.clear(text) !== text) return true;
    if (locations.some(({ file }) => this.isFilled(file))) return true;
    for (const form of this.forms.lines) {
      if (text.includes(form) || form.includes(`-${text}}`) || form.includes(`=${text}}`))
        return true;
    }
    return false;
  }

  private message(problem: Problem): string {
    const { file, line, column = 1, message } = problem;
    if (file === undefined || line === undefined || !this.isFilled(file)) {
      return this.inMessages.clear(message);
    }
    // Whatever the wording, a message can quote only what stands around its place.
    const text = this.earlier?.lineOf(file, line) ?? '';
    const at = offsetOf(text, column);
    const around = text.slice(Math.max(0, at - REACH), at + REACH);
    const quotes = new Blanks();
    const name = FIRST_NAME.exec(text.slice(at, at + REACH))?.[1];
    if (name !== undefined && !this.isKnownName(name)) quotes.addWord(name);
    quotes.addPieces(around.replace(/\w+/g, (word) => (this.isPlainName(word) ? '\0' : word)));
    const cleared = this.inMessages.clear(quotes.clear(message));
    return cleared === message ? message : `${cleared} ${WHY}`;
  }

  /** A name of a letter or two could well be part of a secret by chance. */
  private isPlainName(word: string): boolean {
    return word.length > 2 && this.isKnownName(word);
  }
}

/** Columns count characters, and some of those take two units. */
function offsetOf(line: string, column: number): number {
  if (!/[\ud800-\udbff]/.test(line)) return column - 1;
  let at = 0;
  for (let count = 1; count < column; count++) at += (line.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
  return at;
}
