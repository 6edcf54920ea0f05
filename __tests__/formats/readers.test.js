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
const RANDOM = fc.sample(fc.oneof(awkwardValue, textOf(PIECES, 5)), runs(60));

function render({ template, file, format }, V, isNamed, isSecret) {
  const lists = isSecret && V !== '' ? { secrets: ['V'] } : { allow: ['V'] };
  const options = {
    file,
    escape: isNamed ? format : 'auto',
    onEmpty: 'allow',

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

const rendered = new Map(PLACES.map((place) => [place, new Map()]));

/** Each value with and without a named format, as a secret and not. It is rendered only once. */
function everyWay(place, values) {
  const known = rendered.get(place);
  for (const V of values.filter((value) => !known.has(value))) {
    const ways = [true, false].flatMap((isNamed) =>
      [true, false].map((isSecret) => render(place, V, isNamed, isSecret)),
    );
    known.set(V, ways);
  }
  return values.flatMap((V) => known.get(V));
}

/** For each `{ place, results }`, the results with `isRight`. The reader starts only once. */
async function readBack(reader, batches) {
  const textsOf = ({ place, results }) => results.map(({ text }) => (place.unwrap ?? String)(text));
  const texts = batches.map(textsOf);
  const different = [...new Set(texts.flat())];
  const read = await READERS[reader].read(different);
  const values = new Map(different.map((text, index) => [text, read[index]]));
  // HCL composes Unicode, and hcl2json writes the start of a template doubled again.
  const asHcl = (text) =>
    String(text)
      .normalize()
      .replace(/([$%])\1+(?=\{)/g, '$1');
  const isSame = (got, wanted) =>
    reader === 'hcl2json' ? asHcl(got) === asHcl(wanted) : got === wanted;
  return batches.map(({ place, results }, batch) =>
    results.map((result, index) => {
      const got = values.get(texts[batch][index]);
      return { ...result, got, isRight: isSame(got, place.expected(result.V)) };
    }),
  );
}

const PRESENT = Object.keys(READERS).filter((name) => READERS[name].isThere?.() ?? true);

for (const reader of Object.keys(READERS)) {
  describeIf(PRESENT.includes(reader), reader, reader, () => {
    const places = PLACES.filter(({ readers }) => readers.includes(reader));
    const values = [...REALISTIC, ...RANDOM].filter(
      // Compose prints these as they are, so its own output cannot be read back.
      (value) => !reader.includes('Compose') || !/[\x85\u2028]/.test(value),
    );
    const quietAt = (place) => ({
      place,
      results: everyWay(place, values).filter(({ isQuiet }) => isQuiet),
    });
    let everyPlace;

    test.each(places)('$format: $entry holds any value, or says that it may not', async (place) => {
      everyPlace ??= readBack(reader, places.map(quietAt));
      const results = (await everyPlace)[places.indexOf(place)];
      expect(results.length).toBeGreaterThan(values.length / 2);
      expect(results.filter(({ isRight }) => !isRight).slice(0, 4)).toEqual([]);
    });
  });
}

/** These read all texts in one go, and one that is broken would spoil the others. */
const ALL_OR_NOTHING = ['nginx', 'Compose', 'aapt', 'Docker', "kubectl's env files", 'kubectl'];

test('realistic values read back: 98% with the format named, and 90% under auto', async () => {
  const counts = { named: [0, 0], auto: [0, 0] };
  for (const reader of PRESENT) {
    const places = PLACES.filter(
      ({ isRare, readers }) => !isRare && readers.find((name) => PRESENT.includes(name)) === reader,
    );
    if (places.length === 0) continue;
    const batches = places.map((place) => {
      const all = everyWay(place, REALISTIC);
      for (const { isNamed } of all) counts[isNamed ? 'named' : 'auto'][1]++;
      const results = all.filter(({ failed, isQuiet }) =>
        ALL_OR_NOTHING.includes(reader) ? isQuiet : !failed,
      );
      return { place, results };
    });
    for (const { isNamed, isRight } of (await readBack(reader, batches)).flat()) {
      counts[isNamed ? 'named' : 'auto'][0] += Number(isRight);
    }
  }
  if (process.env.ENVFILL_SHARES) process.stderr.write(`${JSON.stringify(counts)}\n`);
  expect(counts.named[0] / counts.named[1]).toBeGreaterThanOrEqual(0.98);
  expect(counts.auto[0] / counts.auto[1]).toBeGreaterThanOrEqual(0.9);
});
