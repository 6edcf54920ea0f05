import fc from 'fast-check';
import { shortcuts } from '../../src/escaping/shortcuts.js';
import { readerOf } from '../../src/set/readers.js';
import { fill } from '../support/engine.js';
import { DOCUMENTS } from '../support/keyed-documents.js';
import { awkwardValue, runs } from '../support/properties.js';

// `set` has two shortcuts: the reader of simple YAML lines, and adding several paths in one round.

function resultOf(areOn, file, V, options) {
  shortcuts.areOn = areOn;
  try {
    const { text, codes, errors, notices } = fill(file, { V }, { onEmpty: 'allow', ...options });
    if (errors.length > 0) return { text: undefined, codes: new Set(codes) };
    if (file.includes('\r\n') && !V.includes('\n')) expect(text).not.toMatch(/(?<!\r)\n/);
    // Keys for a dotted TOML table go behind its first key, so rounds change their order.
    const lines = text.split(/\r?\n/);
    return { text: options.escape === 'toml' ? lines.sort() : text, codes, notices };
  } finally {
    shortcuts.areOn = true;
  }
}

/** The path to each node, with whether it takes keys or items. */
const pathsOf = (node, path = '') => [
  { path, kind: node.type === 'null' ? 'null' : node.kind },
  ...(node.entries ?? []).flatMap(([key, child]) =>
    key === '<<' ? [] : pathsOf(child, `${path}["${key}"]`),
  ),
];

const IN_MAP = ['.n', '.m', '.o', '.p.q', '.p.r', '.s.q', '.l[]', '.l[k=1].v', '[*].n'];
const IN_LIST = ['[]', '[]', '[k=1].v', '[k=1].w', '[k=2].v', '[1]', '[2]', '[*].n'];
const ENDINGS = { map: IN_MAP, list: IN_LIST, null: [...IN_MAP, ...IN_LIST] };
const IN_FLAT_FILE = ['.n', '.m', '.o', '.p.q', '.p.r'];

/** Lines that set and add at random nodes of a file. */
function linesFor(file, escape, picks) {
  const root = readerOf({ name: escape === 'dotenv' ? 'env' : escape })(file, true);
  const nodes = pathsOf(root);
  const isFlat = ['dotenv', 'ini', 'properties'].includes(escape);
  return picks.map(([place, ending], index) => {
    const some = ending % 5 === 0 ? nodes : nodes.filter(({ kind }) => ENDINGS[kind]);
    const { path, kind } = some[place % some.length];
    const endings = ENDINGS[kind] && (isFlat ? IN_FLAT_FILE : ENDINGS[kind]);
    const text = index === 0 ? '${V}' : `v${index % 3}`;
    return endings ? `+${path}${endings[ending % endings.length]}=${text}` : `${path}=${text}`;
  });
}

const pick = fc.tuple(fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999)));

test.each([
  ['simpleYaml', 'yaml', 600],
  ['yaml', 'yaml', 200],
  ['json', 'json', 200],
  ['toml', 'toml', 200],
  ['ini', 'ini', 200],
  ['dotenv', 'dotenv', 100],
  ['properties', 'properties', 100],
])(
  '%s: the shortcuts change nothing, and new lines end as the others do',
  (files, escape, count) => {
    const given = fc.record({
      file: DOCUMENTS[files],
      picks: fc.array(pick, { minLength: 1, maxLength: 6 }),
      V: fc.oneof(fc.constant('new'), awkwardValue),
    });
    const samples = fc.sample(given, runs(count, 40));
    let written = 0;
    for (const { file, picks, V } of samples) {
      const set = linesFor(file, escape, picks);
      const [quick, plain] = [true, false].map((areOn) =>
        resultOf(areOn, file, V, { escape, set }),
      );
      expect({ file, set, V, ...quick }).toEqual({ file, set, V, ...plain });
      if (quick.text !== undefined) written++;
    }
    expect(written).toBeGreaterThan(samples.length / 4);
  },
);
