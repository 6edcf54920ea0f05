import { PIECE } from '../../report/hidden-texts.js';

/** A shorter mask, such as a lone `{`, would hide ordinary text for the rest of the job. */
const SHORTEST = 4;
/** Far above a secret's 48 KB in any spelling. Only a template that doubles a value gets here. */
const LONGEST = 1024 * 1024;
/** The runner drops every job output that holds a mask. */
const ORDINARY = /^(?:true|false|null)$/i;
const FRAGMENT = /\$\{?([A-Za-z_]\w*)/g;

/** The texts that stand for a run's secrets: each line of each value, and of each form made of one. */
export class SecretForms {
  /** Without the white space around them. */
  readonly lines = new Set<string>();
  /** What a later step would take for names, such as `vTq8` in `k9$vTq8`. */
  private readonly fragments = new Set<string>();
  private readonly seen = new Set<string>();

  constructor(
    /** Whether a name inside a value is a reference that this run fills. */
    private readonly isReference: (name: string) => boolean,
    private readonly onMask: ((text: string) => void) | undefined,
  ) {}

  readonly add = (secret: string): void => {
    if (this.seen.has(secret)) return;
    const text = secret.slice(0, LONGEST);
    this.seen.add(text);
    for (const line of text.split(/[\r\n]+/)) this.addLine(line);
    for (const [fragment, name = ''] of text.matchAll(FRAGMENT)) {
      if (fragment.length < SHORTEST || this.isReference(name)) continue;
      this.fragments.add(name.slice(0, PIECE));
      this.addLine(fragment);
      if (name.length >= PIECE) this.addLine(name);
    }
  };

  /** The template's own text may follow a fragment, so a long one counts by its start. */
  hasFragment(name: string): boolean {
    return this.fragments.has(name.slice(0, PIECE));
  }

  private addLine(text: string): void {
    // The runner also masks a mask's trimmed form, however short that is.
    const line = text.trim();
    if (Array.from(line.slice(0, 2 * SHORTEST)).length < SHORTEST) return;
    if (ORDINARY.test(line) || this.lines.has(line)) return;
    this.lines.add(line);
    this.onMask?.(text);
  }
}
