const MIB = 1024 * 1024;

export const LIMITS = {
  templateBytes: 128 * MIB,
  resultBytes: 256 * MIB,
  yamlDocument: 16 * MIB,
  valuesFile: 16 * MIB,
  depth: 64,
  files: 100_000,
  globAlternatives: 4096,
  names: 250_000,
  valuesToEscape: 8_000_000,
  escapedValue: 16 * MIB,
  operatorSteps: 256 * MIB,
} as const;

export type Limit = keyof typeof LIMITS;

/** Ends the work on one template. Whoever started that work reports it. */
export class LimitExceeded extends Error {
  constructor(readonly limit: Limit) {
    super(limit);
  }
}

/** Counts work that the template's size does not bound, such as matching in a doubled value. */
export class Budget {
  constructor(private left: number) {}

  /** A long template may do more, as long as that is in line with its length. */
  static forTemplate(length: number): Budget {
    return new Budget(LIMITS.operatorSteps + 32 * length);
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0 || steps > LIMITS.operatorSteps) throw new LimitExceeded('operatorSteps');
  }
}
