import fc from 'fast-check';
import { DATA_READERS } from '../support/data-readers.js';
import { fill } from '../support/engine.js';
import { DOCUMENTS } from '../support/keyed-documents.js';
import { describeIf } from '../support/project.js';
import { awkwardValue, runs } from '../support/properties.js';

// Makes a change to a file with `set`, and the same change to its data here. An independent parser
// must find that the two agree.

const isMap = (data) => typeof data === 'object' && data !== null && !Array.isArray(data);
const isScalar = (data) => typeof data !== 'object' || data === null;

/** What an alias or a merge key shares cannot be set. */
const isShared = (key, data) => key === 'shared' || key === 'merged' || data === 'alias';

/** Each value with its path and its parent. */
function nodesOf(data, path = '', parent, key) {
  const children = isScalar(data) ? [] : Object.entries(data);
  return [
    { data, path, parent, key },
    ...children
      .filter(([name, child]) => !isShared(name, child))
      .flatMap(([name, child]) => {
        const step = Array.isArray(data) ? `[${name}]` : `${path && '.'}${name}`;
        return nodesOf(child, path + step, data, name);
      }),
  ];
}

const isSettable = ([key, data]) => isScalar(data) && !isShared(key, data);
const hasItems = (data) => !isScalar(data) && Object.keys(data).length > 0;
const itemsAreMaps = (data) => hasItems(data) && !data.shared && Object.values(data).every(isMap);

/** Each kind of change: the nodes that it suits, its path from such a node, and what it does there. */
const CHANGES = {
  scalar: [({ data }) => isScalar(data), '', (node, value) => (node.parent[node.key] = value)],
  'new key': [({ data }) => isMap(data), '+.added', ({ data }, value) => (data.added = value)],
  'new parents': [({ data }) => isMap(data), '+.p.q', ({ data }, value) => (data.p = { q: value })],
  'below null': [
    ({ data }) => data === null,
    '+.p[]',
    (node, value) => (node.parent[node.key] = { p: [value] }),
  ],
  'merged key': [
    ({ data }) => data?.merged,
    '+.merged',
    ({ data }, value) => (data.merged = value),
  ],
  'every value': [
    ({ data }) => hasItems(data) && Object.entries(data).every(isSettable),
    '[*]',
    ({ data }, value) => Object.keys(data).forEach((key) => (data[key] = value)),
  ],
  'every item that has the key': [
    ({ data }) => {
      const having = itemsAreMaps(data) ? Object.values(data).filter((item) => 'a' in item) : [];
      return having.length > 0 && having.every(({ a }) => isSettable(['a', a]));
    },
    '[*].a',
    ({ data }, value) => Object.values(data).forEach((item) => 'a' in item && (item.a = value)),
  ],
  'new key in every item': [
    ({ data }) => itemsAreMaps(data),
    '+[*].added',
    ({ data }, value) => Object.values(data).forEach((item) => (item.added = value)),
  ],
  append: [
    ({ data }) => Array.isArray(data),
    '+[]',
    ({ data }, value) =>
      data.some((item) => isScalar(item) && `${item}` === `${value}`) || data.push(value),
  ],
  'new item by selector': [
    ({ data }) => Array.isArray(data),
    '+[name=${K}].v',
    ({ data }, value) => data.push({ name: 'a.b]', v: value }),
  ],
};

const ALL = Object.keys(CHANGES);
const IN_JSON = ALL.filter((name) => name !== 'merged key');
const IN_TOML = IN_JSON.filter((name) => name !== 'below null');
const FLAT = ['scalar', 'new key', 'every value'];

/** An array of tables takes no further table. */
const outsideTables = (name, { data }) => !/append|selector/.test(name) || !isMap(data[0]);
const insideSections = (name, { path }) => name !== 'new key' || path !== '';

const FORMATS = [
  { files: 'yaml', reader: 'js-yaml', changes: ALL, count: 800 },
  { files: 'yaml', reader: 'PyYAML', changes: ALL, count: 200 },
  { files: 'simpleYaml', escape: 'yaml', reader: 'js-yaml', changes: IN_JSON },
  { files: 'json', reader: 'JSON.parse', changes: IN_JSON },
  { files: 'toml', reader: 'tomllib', changes: IN_TOML, suits: outsideTables },
  { files: 'dotenv', reader: 'dotenv', changes: FLAT, isText: true },
  { files: 'properties', reader: 'dot-properties', changes: FLAT, isText: true },
  {
    files: 'ini',
    reader: 'configparser',
    changes: [...FLAT, 'every item that has the key', 'new key in every item'],
    suits: insideSections,
    isText: true,
  },
  { files: 'xml', reader: 'xmldom', changes: ['scalar'], isText: true },
  {
    files: 'plist',
    escape: 'xml',
    root: 'plist.dict.',
    reader: 'plistlib',
    changes: ['scalar'],
    isText: true,
  },
];

/** A value for which a format without types has no sure spelling draws one of these. */
const NO_SPELLING = ['reader-dependent', 'line-break', 'control-character'];

function plan({ changes, suits = () => true, root = '', isText }, data, { place, value }, tally) {
  const nodes = nodesOf(data);
  const choices = changes
    .map((name) => [name, nodes.filter((node) => CHANGES[name][0](node) && suits(name, node))])
    .filter(([, suited]) => suited.length > 0);
  // The kind that has had the fewest turns goes next.
  const [[name, suited]] = choices.sort(([one], [other]) => tally[one] - tally[other]);
  tally[name]++;
  const node = suited[place % suited.length];
  const [, rest, apply] = CHANGES[name];
  const isNumber = typeof value === 'number' && !isText;
  const old = name === 'scalar' ? node.data : undefined;
  const filter = isNumber ? '|number' : isText || typeof old === 'string' ? '' : '|string';
  apply(node, isNumber ? value : String(value));
  const path = rest.replace(/^\+?/, (plus) => plus + root + node.path);
  return { name, set: `${path}=\${V${filter}}`, variables: { V: String(value), K: 'a.b]' } };
}

for (const format of FORMATS) {
  const { files, escape = files, reader, changes, isText, count = 400 } = format;
  const { isThere, read } = DATA_READERS[reader];

  describeIf(isThere(), reader, `${files}, read by ${reader}`, () => {
    test('has exactly the intended change, and a second run changes nothing', () => {
      const samples = fc.sample(
        fc.record({
          file: DOCUMENTS[files],
          place: fc.noBias(fc.nat(9999)),
          value: fc.oneof({ weight: 6, arbitrary: awkwardValue }, fc.integer({ min: 8, max: 99 })),
        }),
        runs(count, 50),
      );
      // js-yaml gives a line break to a block that ends the file without one. PyYAML tests those files.
      for (const sample of reader === 'js-yaml' ? samples : [])
        if (/[|>]/.test(sample.file)) sample.file = sample.file.replace(/(?<![\r\n])$/, '\n');
      const before = read(samples.map(({ file }) => file));
      const tally = Object.fromEntries(changes.map((name) => [name, 0]));
      const results = samples.flatMap((sample, index) => {
        const [{ file }, data] = [sample, before[index]];
        if (data.failed) return [];
        // Python takes these for white space, and configparser drops them at a value's edge.
        if (reader === 'configparser' && /[\x1c-\x1f\x85]/.test(sample.value)) return [];
        const { name, set, variables } = plan(format, data, sample, tally);
        const apply = (text) => fill(text, variables, { escape, set, onEmpty: 'allow' });
        const { text, problems } = apply(file);
        const given = { file, set, ...variables, text };
        const unexpected = problems.filter(({ code }) => !isText || !NO_SPELLING.includes(code));
        expect(
          unexpected.map(
            ({ message }) => `${message} ${JSON.stringify({ ...variables, set, file })}`,
          ),
        ).toEqual([]);
        if (problems.some(({ level }) => level === 'error')) return [];
        const again = apply(text);
        expect({ ...given, again: [again.text, again.errors] }).toEqual({
          ...given,
          again: [text, []],
        });
        return problems.length > 0 ? [] : { name, given, data };
      });

      const after = read(results.map(({ given }) => given.text));
      results.forEach(({ given, data }, index) => {
        expect({ ...given, data: after[index] }).toEqual({ ...given, data });
      });
      expect(results.length).toBeGreaterThan(samples.length * (isText ? 0.15 : 0.9));
      expect(new Set(results.map(({ name }) => name))).toEqual(new Set(changes));
    });
  });
}
