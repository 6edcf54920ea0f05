import fc from 'fast-check';

const SHARE = Number(process.env.ENVFILL_RUNS ?? 0.1);

/** CI's run. `npm test` is a quicker one, for each change. */
export const isFullRun = SHARE >= 1;

/**
 * The options for a property with `count` cases. `npm test` tries a tenth of them, but no fewer
 * than `least`. ENVFILL_RUNS=1 tries all, as CI does, and 100 a hundred times as many.
 */
export function runs(count, least = 1) {
  return {
    seed: Number(process.env.ENVFILL_SEED ?? 20261221),
    numRuns: Math.max(least, Math.ceil(count * SHARE)),
  };
}

/** A string of up to `maxLength` of these pieces. */
export const textOf = (pieces, maxLength = 8) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

const PIECES = [
  ...'"\'\\#:-?,[]{}&*!|>%@`$=;<./~_+ \t\n\r\0\x01\x1b\x7f\x85\xa0\u2028\ufeff\uffffé😀axe019',
  ...[
    ': ',
    ' #',
    '- ',
    '  ',
    '\n',
    '\n\n',
    '\n  ',
    '\r\n',
    '---',
    '...',
    '"""',
    "'''",
    ']]>',
    '-->',
    '&amp;',
  ],
  ...[
    '\\n',
    '${X}',
    'no',
    'true',
    'null',
    '1.10',
    '007',
    '0x1f',
    '1e3',
    '2026-12-21',
    '12:30',
    '<<',
    '//',
    '/*',
  ],
];

/** Any string, with a liking for those that mean something in some format. */
export const awkwardValue = fc.oneof(
  { weight: 3, arbitrary: textOf(PIECES, 2) },
  { weight: 4, arbitrary: textOf(PIECES, 7) },
  { weight: 3, arbitrary: textOf([' ', '\n', '\t', 'a', '#', '-'], 7) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 12 }) },
);
