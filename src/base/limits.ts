import { withCommas } from './text.js';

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

type Limit = keyof typeof LIMITS;

const mib = (bytes: number): string => `${bytes / MIB} MiB`;

const MESSAGES: Record<Limit, (limit: number) => string> = {
  templateBytes: (limit) =>
    `The template is larger than the limit of ${mib(limit)}. Split it, or stream it through the envsubst command.`,
  resultBytes: (limit) => `The result would be larger than the limit of ${mib(limit)}.`,
  yamlDocument: (limit) =>
    `This YAML document needs a parser and is larger than the limit of ${mib(limit)}. Split it with ---, or set escape: none.`,
  valuesFile: (limit) => `The variables are larger than the limit of ${mib(limit)}.`,
  depth: (limit) => `Nesting or recursion goes deeper than the limit of ${limit} levels.`,
  files: (limit) => `The input matches more than the limit of ${withCommas(limit)} files.`,
  globAlternatives: (limit) =>
    `The braces of this glob give more than the limit of ${withCommas(limit)} alternatives.`,
  names: (limit) => `There are more than the limit of ${withCommas(limit)} different names.`,
  valuesToEscape: (limit) =>
    `This document has more than the limit of ${withCommas(limit)} values to escape. Split it, or set escape: none.`,
  escapedValue: (limit) =>
    `A value to escape is larger than the limit of ${mib(limit)}. List its name in raw, or set escape: none.`,
  operatorSteps: (limit) =>
    `Operators, filters and assignments in this template go through more than the limit of ${mib(limit)} of text.`,
};

export function limitMessage(limit: Limit): string {
  return MESSAGES[limit](LIMITS[limit]);
}

/** Ends the work on one template. Whoever started that work turns it into a problem. */
export class LimitExceeded extends Error {
  constructor(limit: Limit) {
    super(limitMessage(limit));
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
