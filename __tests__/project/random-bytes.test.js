import fc from 'fast-check';
import { parseArguments } from '../../src/cli/envsubst/arguments.js';
import { decode } from '../../src/files/encoding.js';
import { Paths } from '../../src/files/paths.js';
import { Selection } from '../../src/files/selection.js';
import { FORMAT_NAMES } from '../../src/formats/index.js';
import { RenderError, render, scan } from '../../src/library/index.js';
import { InputError } from '../../src/diagnostics/diagnostic.js';
import { parseValues } from '../../src/variables/values.js';
import { awkwardValue, runs, textOf } from '../support/properties.js';

// Whatever a parser is given, the result is output or a stated problem.

const SYNTAX = [
  ...'${}[]()<>"\'\\/|#%^,:;=?+-*!&.@ \t\n\r\0\x02\x18\x1f\ufeffé😀aA1',
  ...[
    '$A',
    '${A}',
    '${B}',
    '${B}',
    '${R}',
    '${A',
    '${U:-',
    '${A/',
    '${A|',
    '$$',
    '{{env A}}',
    '#{',
    '}#',
    'indent',
  ],
  ...[
    '\n  ',
    '\n- ',
    'k: ',
    '|\n  ',
    '>+\n ',
    '---\n',
    '"""',
    '<![CDATA[',
    ']]>',
    '<!--',
    '/*',
    'K=',
    '[:alpha:]',
    '=>',
    '**/',
  ],
];
const text = fc.oneof(
  { weight: 5, arbitrary: textOf(SYNTAX, 24) },
  {
    weight: 1,
    arbitrary: fc
      .uint8Array({ maxLength: 60 })
      .map((bytes) => Buffer.from(bytes).toString('latin1')),
  },
);

async function outcome(work, Stated) {
  try {
    await work();
    return 'result';
  } catch (error) {
    if (error instanceof Stated) return 'problem';
    throw error;
  }
}

/** Both outcomes must occur, or the inputs are not reaching the parser. */
async function expectNoException(arbitrary, count, Stated, work) {
  const seen = new Set();
  const property = fc.asyncProperty(
    arbitrary,
    async (given) => void seen.add(await outcome(() => work(given), Stated)),
  );
  await fc.assert(property, runs(count));
  expect([...seen].sort()).toEqual(['problem', 'result']);
}

test.each(['none', ...FORMAT_NAMES])('templates, with escape: %s', (escape) => {
  const syntax = fc.constantFrom('shell env', 'braces double-dollar #{NAME}#', 'gnu');
  const given = fc.record({
    template: text,
    A: awkwardValue,
    B: text,
    R: text,
    syntax,
    recursive: fc.boolean(),
  });
  return expectNoException(
    given,
    600,
    RenderError,
    ({ template, syntax, recursive, ...variables }) => {
      const options = { variables, syntax, recursive, escape, raw: ['R'] };
      scan(template, options);
      render(template, options);
    },
  );
});

test('variables and env files', () =>
  expectNoException(text, 1500, InputError, (given) => parseValues(given, true)));

test('lists and the syntax option', () =>
  expectNoException(
    fc.tuple(textOf(SYNTAX, 3), textOf(SYNTAX, 2), textOf(SYNTAX, 2)),
    500,
    RenderError,
    ([names, open, close]) =>
      render(`${open}A${close}`, { variables: {}, allow: [names], syntax: `${open}NAME${close}` }),
  ));

test('encodings', () => {
  const mark = fc.constantFrom(
    [],
    [0xff, 0xfe],
    [0xfe, 0xff],
    [0xef, 0xbb, 0xbf],
    [0xff, 0xfe, 0, 0],
  );
  const named = fc.constantFrom('auto', 'utf-8', 'utf-16be', 'windows-1252', 'shift_jis');
  return expectNoException(
    fc.tuple(mark, fc.uint8Array({ maxLength: 24 }), named),
    1500,
    InputError,
    async ([start, rest, name]) => {
      const bytes = Buffer.from([...start, ...rest]);
      const decoded = await decode(bytes, name);
      if (decoded) expect(decoded.encode(decoded.text)).toEqual(bytes);
    },
  );
});

test('globs', () => {
  const paths = new Paths('/repo');
  const property = fc.property(text, text, (line, name) => {
    const selection = new Selection([line], paths, () => undefined);
    for (const { target } of selection.lines) expect(typeof target.lastStar(name)).toBe('string');
    expect(typeof selection.includes(paths.resolve(name))).toBe('boolean');
  });
  fc.assert(property, runs(1000));
});

test("envsubst's arguments", () => {
  fc.assert(
    fc.property(fc.array(text), (args) => 'action' in parseArguments(args, false)),
    runs(300),
  );
});
