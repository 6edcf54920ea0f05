import fc from 'fast-check';
import { fill } from '../support/engine.js';
import { PLACES } from '../support/places.js';
import { describeIf } from '../support/project.js';
import { awkwardValue, runs, textOf } from '../support/properties.js';
import { READERS } from '../support/readers.js';

const PEM = '-----BEGIN KEY-----\nMIIBVg+IBADANBg/kq\nhkiG9w0B==\n-----END KEY-----';

const REALISTIC = [
  ...[
    'correct-horse',
    'two words',
    'blue#Fox',
    'blue$Fox',
    "Sam's Shop",
    'say "hi"',
    'p@ss: w0rd!',
  ],
  ...['Tr0ub4dor&3', 'x7<K>p(9)*', '50%^of{it}', 'k9=Lm/4+w==', 'back`tick', 'a,b;c', '[admin]'],
  ...['$2b$10$N9qo8uLOickgx2ZMRZoMye', PEM, '{"id":"a","n":1}', 'https://a.test/?a=1&b=2'],
  ...['C:\\Users\\app', 'corp\\Admins', 'grün', '日本語 😀', '4417023', '1.10', 'true', 'v1.4.2'],
  ...['postgres://u:p%40@db:5432/shop', 'Fix login (#12)'],
];

const PIECES = [
  '$',
  '{',
  '%',
  '}',
  '${',
  '%{',
  '$(',
  '`',
  '\\',
  "'",
  '"',
  '\n',
  ' ',
  'END',
  'a',
  '</script>',
  '<!--',
  '&amp',
  '<b>',
  '</b>',
  '~',
  '@',
];
const arbitrary = fc.oneof(awkwardValue, textOf(PIECES, 5));

function render({ template, file, format }, V, isNamed, isSecret) {
  const lists = isSecret && V !== '' ? { secrets: ['V'] } : { allow: ['V'] };
  const options = {
    file,
    escape: isNamed ? format : 'auto',
    onEmpty: 'allow',
    noWarn: [],
    ...lists,
  };
  const { text, problems } = fill(template, { V }, options);
  return {
    V,
    isNamed,
    isSecret,
    text,
    isQuiet: problems.length === 0,
    failed: problems.some(({ level }) => level === 'error'),
  };
}

const everyWay = (place, values) =>
  values.flatMap((V) =>
    [true, false].flatMap((isNamed) =>
      [true, false].map((isSecret) => render(place, V, isNamed, isSecret)),
    ),
  );

/** Adds `isRight` to the results, reading each different text once. */
async function readBack(place, reader, results) {
  const texts = [...new Set(results.map(({ text }) => text))];
  const values = await READERS[reader].read(texts.map(place.unwrap ?? String));
  // HCL composes Unicode, and hcl2json writes the start of a template doubled again.
  const isSame = (got, wanted) =>
    reader === 'hcl2json'
      ? got === wanted.normalize().replace(/[$%]\{/g, (start) => start[0] + start) ||
        got === wanted.normalize()
      : got === wanted;
  return results.map((result) => {
    const got = values[texts.indexOf(result.text)];
    return { ...result, got, isRight: isSame(got, place.expected(result.V)) };
  });
}

const shares = { named: { right: 0, all: 0 }, auto: { right: 0, all: 0 } };

for (const [reader, { isThere }] of Object.entries(READERS)) {
  describeIf(isThere?.() ?? true, reader, reader, () => {
    test.each(PLACES.filter(({ readers }) => readers.includes(reader)))(
      '$format: $entry holds any value, or says that it may not',
      async (place) => {
        const values = [...REALISTIC, ...fc.sample(arbitrary, runs(60))];
        const quiet = everyWay(place, values).filter(({ isQuiet }) => isQuiet);
        expect(quiet.length).toBeGreaterThan(values.length / 2);
        const results = await readBack(place, reader, quiet);
        expect(results.filter(({ isRight }) => !isRight).slice(0, 4)).toEqual([]);
      },
    );
  });
}
