import fc from 'fast-check';
import { isMap, isScalar, parseAllDocuments, visit } from 'yaml';
import { fill } from '../support/engine.js';
import { anyValue } from '../support/manifests.js';
import { ROOT, corpus, filesIn, read } from '../support/project.js';
import { runs } from '../support/properties.js';

// What happens to a value depends on its own place alone, and on no other line.

const COMPOSE = `services:
  web:
    image: shop
    command: ["\${SH}", -c, "echo '\${V}'"]
    entrypoint: serve \${V}\${W}
    healthcheck:
      test: login "\${V}"
    environment:
      URL: redis://\${W}:\${V}@db
`;
const POD = `apiVersion: v1
kind: Pod
spec:
  containers:
    - name: web
      command:
        - \${SH}
        - -c
        - echo "\${V}" \${W}\${V}
`;

const realFiles = Object.entries({ ...corpus(), ...filesIn(`${ROOT}/examples`) })
  .filter(([name]) => /\.ya?ml/.test(name) && !/(deploy|review)\.yml$/.test(name))
  .concat([['kinds.yaml', read('__tests__/fixtures/common-kinds.yaml')]])
  .flatMap(([file, text]) => `${text}`.split(/^---\r?\n/m).map((document) => [file, document]))
  .filter(([, text]) => text.length < 3000);

/** The values of one line that a reference can replace, and the keys that a line can go above. */
function placesIn(text) {
  const [document] = parseAllDocuments(
    text.replace(/\$\{[^{}]*\}/g, (all) => 'x'.repeat(all.length)),
  );
  const [values, keys] = [[], []];
  if (!document || document.errors.length > 0) return { values, keys };
  visit(document, {
    Pair(_, { key, value }, parents) {
      if (!isMap(parents.at(-1)) || parents.some(({ flow }) => flow) || !key?.range) return;
      const at = text.lastIndexOf('\n', key.range[0]) + 1;
      const margin = text.slice(at, key.range[0]);
      if (margin.trim() === '') keys.push({ at, margin });
      const [start, end] = isScalar(value) ? value.range : [];
      if (end > start && !text.slice(start, end).includes('\n')) values.push({ start, end });
    },
  });
  return { values, keys };
}

const withPlaces = (files) =>
  files
    .map(([file, text]) => ({ file, text, ...placesIn(text) }))
    .filter(({ values, keys }) => values.length > 0 && keys.length > 0);

const manifest = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...withPlaces(realFiles)) },
  fc.constantFrom(
    ...withPlaces([
      ['compose.yaml', COMPOSE],
      ['prod.yaml', COMPOSE],
      ['pod.yaml', POD],
    ]),
  ),
);

const REFERENCES = ['${V}', '${V}${W}', '"${V} ${W}"', "'${W}:${V}'", '[${V}, ${W}]', '${U:-*}'];

const COMMENTS = [
  ...['dev -> prod', 'a | b', "it's", '"', '[', '{', 'a: b', '&a *a !b', '---', '$$', 'https://a:'],
  ...['kind: Secret', 'apiVersion: v1', 'services:', 'image: a', 'run.sh: |', '!/bin/sh', 'sh -c'],
].map((text) => `#${text.startsWith('!') ? '' : ' '}${text} unrelated`);

const SCALARS = [
  'a',
  '"a: b"',
  "'it''s'",
  '[a, {b: c}]',
  '&a b',
  '!!str 1',
  'é',
  '"a\\tb"',
  '>',
  '',
];

const addedLines = (margin, index) =>
  fc.oneof(
    fc.constantFrom(...COMMENTS).map((comment) => `${margin}${comment}\n`),
    fc.constantFrom(...SCALARS).map((scalar) => `${margin}unrelated${index}: ${scalar}\n`),
    fc.constant(`${margin}unrelated${index}: |\n${margin}  kind: 'unrelated\n`),
  );

/** A manifest with some references, and the same with some more lines. */
const templates = manifest.chain(({ file, text, values, keys }) =>
  fc
    .record({
      replaced: fc.subarray(values, { maxLength: Math.min(3, values.length) }),
      references: fc.array(fc.constantFrom(...REFERENCES), { minLength: 3, maxLength: 3 }),
      added: fc
        .subarray(keys, { minLength: 1, maxLength: Math.min(3, keys.length) })
        .chain((some) =>
          fc.tuple(
            ...some.map(({ at, margin }, index) =>
              addedLines(margin, index).map((by) => ({ start: at, end: at, by })),
            ),
          ),
        ),
    })
    .map(({ replaced, references, added }) => {
      const edits = replaced.map((range, index) => ({ ...range, by: references[index] }));
      const edited = (all) =>
        all
          .toSorted((first, second) => second.start - first.start)
          .reduce((sum, { start, end, by }) => sum.slice(0, start) + by + sum.slice(end), text);
      return { file, plain: edited(edits), longer: edited([...edits, ...added]) };
    }),
);

test("comments and unrelated keys change no value's result, and no message", () => {
  const property = fc.property(templates, anyValue, anyValue, ({ file, plain, longer }, V, W) => {
    const resultOf = (template) => {
      const options = { file, allow: ['W', 'U', 'SH'], secrets: ['V'], onEmpty: 'allow' };
      const { text, codes, errors } = fill(template, { V, W, SH: 'bash' }, options);
      return { codes, text: errors.length === 0 && text.replace(/^.*unrelated.*\n/gm, '') };
    };
    expect(resultOf(longer)).toEqual(resultOf(plain));
  });
  fc.assert(property, runs(1600));
});
