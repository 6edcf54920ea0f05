import { SHORTEST_MASK, isTooShortToMask, linesToMask } from '../../base/mask-length.js';
import { HiddenTexts, PIECE } from '../../report/hidden-texts.js';

/** Far above a secret's 48 KB in any spelling. Only a template that doubles a value gets here. */
const LONGEST = 1024 * 1024;
/** The runner drops every job output that holds a mask. */
const ORDINARY = /^(?:true|false|null)$/i;
const DOLLAR_NAME = /\$\{?([A-Za-z_]\w*)/g;
/** A name after the opening delimiter of another syntax, as in `{{env NAME` or `__NAME`. */
const OTHER_NAME = /(?:[{%@<[(] ?(?:env +)?|__)([A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)*)/g;

/** The texts that stand for a run's secrets: each line of each value, and of each form made of one. */
export class SecretForms {
  /** Without the white space around them. */
  readonly lines = new Set<string>();
  /** The same lines as they are spelt. */
  readonly masks: string[] = [];
  /** The lines that do not come from `toJSON(secrets)` alone. */
  readonly declaredLines = new Set<string>();
  /** What a later step would take for names, such as `vTq8` in `k9$vTq8`. */
  private readonly fragments = new Set<string>();
  /** Each whole text, and whether it is declared. */
  private readonly texts = new Map<string, boolean>();
  private index: { all: string; parts: HiddenTexts } | undefined;

  constructor(
    /** Whether a name inside a value is a reference that this run fills. */
    private readonly isReference: (name: string) => boolean,
  ) {}

  /** The run has no secret, not even an empty or a short one. */
  get isEmpty(): boolean {
    return this.texts.size === 0;
  }

  add(secret: string, isDeclared = true): void {
    const text = secret.slice(0, LONGEST);
    const wasDeclared = this.texts.get(text);
    if (wasDeclared === true || wasDeclared === isDeclared) return;
    this.texts.set(text, isDeclared);
    this.index = undefined;
    for (const line of linesToMask(text)) this.addLine(line, isDeclared);
    for (const [fragment, name = ''] of text.matchAll(DOLLAR_NAME)) {
      if (fragment.length < SHORTEST_MASK || this.isReference(name)) continue;
      this.fragments.add(name.slice(0, PIECE));
      this.addLine(fragment, isDeclared);
      if (name.length >= PIECE) this.addLine(name, isDeclared);
    }
    for (const [, name = ''] of text.matchAll(OTHER_NAME)) {
      if (name.length >= SHORTEST_MASK) this.fragments.add(name.slice(0, PIECE));
    }
  }

  /** The template's own text may follow a fragment, so a long one counts by its start. */
  hasFragment(name: string): boolean {
    return this.fragments.has(name.slice(0, PIECE));
  }

  /** Whether some secret holds all of this text. */
  includes(text: string): boolean {
    return this.indexed().all.includes(text);
  }

  /** Finds every piece of a secret in a text, and each line that is shorter than a piece. */
  get parts(): HiddenTexts {
    return this.indexed().parts;
  }

  private indexed(): { all: string; parts: HiddenTexts } {
    if (this.index) return this.index;
    const parts = new HiddenTexts();
    for (const line of this.lines) {
      if (line.length < PIECE) parts.addWhole(line);
      else parts.addPieces(line);
    }
    return (this.index = { all: [...this.texts.keys()].join('\0'), parts });
  }

  private addLine(text: string, isDeclared: boolean): void {
    const line = text.trim();
    if (isTooShortToMask(line) || ORDINARY.test(line)) return;
    if (isDeclared) this.declaredLines.add(line);
    if (this.lines.has(line)) return;
    this.lines.add(line);
    this.masks.push(text);
  }
}
