import { linesToMask } from '../../base/mask-length.js';
import type { WrittenValue } from '../../template/findings.js';
import type { Scope } from '../../template/scope.js';
import { PIECE } from '../hidden-texts.js';

/** The variables of a run. */
export interface SecretSource extends Pick<Scope, 'lookup'> {
  secretValues(): Iterable<{ value: string }>;
}

/**
 * Finds values that are not declared, but have a secret inside, as after
 * `URL: postgres://shop:${{ secrets.PW }}@db`. A short secret would match by chance, and is skipped.
 */
export class SecretHolders {
  private readonly secrets: string[];
  private readonly byName = new Map<string, boolean>();

  constructor(private readonly variables: SecretSource) {
    const lines = [...variables.secretValues()].flatMap(({ value }) => linesToMask(value));
    this.secrets = lines.map((line) => line.trim()).filter(({ length }) => length >= PIECE);
  }

  /** The variable's own value counts too, since escaping or a filter may have changed `text`. */
  has({ name }: WrittenValue, text: string): boolean {
    let holds = this.byName.get(name);
    if (holds === undefined) {
      holds = this.isIn(this.variables.lookup(name).value ?? '');
      this.byName.set(name, holds);
    }
    return holds || this.isIn(text);
  }

  private isIn(text: string): boolean {
    return text.length >= PIECE && this.secrets.some((secret) => text.includes(secret));
  }
}
