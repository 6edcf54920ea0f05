import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import jsYaml from 'js-yaml';
import { parseAllDocuments } from 'yaml';
import { fill } from '../support/engine.js';
import { describeIf, hasProgram } from '../support/project.js';
import { awkwardValue, runs } from '../support/properties.js';

const strip = (text) => text.replace(/\n+$/, '');
const clip = (text) => (strip(text) === '' ? '' : `${strip(text)}\n`);

// Each position has a template, and the data that it must give for the values A and B.
const POSITIONS = {
  unquoted: ['k: ${A}', (a) => ({ k: a })],
  'unquoted, two values': ['k: ${A}.${B} # note', (a, b) => ({ k: `${a}.${b}` })],
  'unquoted, adjacent values': ['k: ${A}${B}', (a, b) => ({ k: a + b })],
  'unquoted, in text': ['k: say "${A}" \\ ${B}', (a, b) => ({ k: `say "${a}" \\ ${b}` })],
  'unquoted, several lines': [
    'k: one ${A}\n  ${B} two\n\n  three',
    (a, b) => ({ k: `one ${a} ${b} two\nthree` }),
  ],
  'in a default': ['k: ${U:-<${A}>}', (a) => ({ k: `<${a}>` })],
  'in a quoted default': ['k: ${U:-"${A}"}', (a) => ({ k: a })],
  'list item': ['k:\n  - ${A}\n  - - ${B}', (a, b) => ({ k: [a, [b]] })],
  anchor: ['k: &x ${A}\nl: *x', (a) => ({ k: a, l: a })],
  tag: ['k: !!str ${A}', (a) => ({ k: a })],
  'flow list': ['k: [${A}, m, ${B}]', (a, b) => ({ k: [a, 'm', b].filter((item) => item !== '') })],
  'flow mapping': ['k: { a: ${A}, b: ${B}}', (a, b) => ({ k: { a, b } })],
  'double quotes': ['k: "${A}\\t${B}"', (a, b) => ({ k: `${a}\t${b}` })],
  'double quotes, several lines': [
    'k: "x ${A}\n  ${B}\n  y\\\n  z"',
    (a, b) => ({ k: `x ${a} ${b} yz` }),
  ],
  'single quotes': ["k: '${A}''\"\\${B}'", (a, b) => ({ k: `${a}'"\\${b}` })],
  'single quotes, several lines': ["k: '${A}\n\n  ${B} y'", (a, b) => ({ k: `${a}\n${b} y` })],
  'quoted key': [
    'k: { "k${A}": 1, \'l${B}\': 2 }',
    (a, b) => ({ k: { [`k${a}`]: 1, [`l${b}`]: 2 } }),
  ],
  literal: ['k: |\n  ${A}', (a) => ({ k: clip(a) })],
  'literal, stripped': ['k: |- # note\n    ${A}${B}\n  # after', (a, b) => ({ k: strip(a + b) })],
  'literal, kept': ['k: |+\n  ${A}\n', (a) => ({ k: `${a}\n\n` })],
  'literal, in text': [
    'k: |\n  # ${A} x\n    ${B}\n  y',
    (a, b) => ({ k: `# ${a} x\n  ${b}\ny\n` }),
  ],
  'literal, in a list': [
    'k:\n- &x l: |\n     ${A}\n     ${B}\n  m: 1',
    (a, b) => ({ k: [{ l: clip(`${a}\n${b}`), m: 1 }] }),
  ],
  'literal, as an item': ['k:\n  - - |\n      ${A}', (a) => ({ k: [[clip(a)]] })],
  'literal, with indicator': ['k: |2\n    ${A}\n  x', (a) => ({ k: `  ${a}\nx\n` })],
  folded: ['k: >\n  ${A}', (a) => ({ k: clip(a) })],
  'folded, in text': ['k: >-\n  x\n  ${A}\n  y ${B}\n\n  z', (a, b) => ({ k: `x ${a} y ${b}\nz` })],
};

/** A document before and an entry after show that nothing else has changed. */
function build([template, data], [a, b, lineBreak]) {
  const whole = `first: 1\n---\n${template}\nlast: 1\n`.replaceAll('\n', lineBreak);
  // As secrets, numbers stay strings. An empty one would count as missing.
  const secrets = [a && 'A', b && 'B'].filter(Boolean);
  const { text, errors } = fill(whole, { A: a, B: b }, { escape: 'yaml', secrets, allow: ['*'] });
  expect(errors).toEqual([]);
  return { text, expected: [{ first: 1 }, { ...data(a, b), last: 1 }] };
}

const inputs = fc.tuple(awkwardValue, awkwardValue, fc.constantFrom('\n', '\n', '\r\n'));

describe.each(Object.entries(POSITIONS))('%s', (_, position) => {
  test('holds any value under js-yaml, and under YAML 1.1 and 1.2', () => {
    const property = fc.property(inputs, (given) => {
      const { text, expected } = build(position, given);
      expect([text, jsYaml.loadAll(text)]).toEqual([text, expected]);
      for (const version of ['1.1', '1.2']) {
        const documents = parseAllDocuments(text, { version });
        expect([text, documents.map((document) => document.toJS())]).toEqual([text, expected]);
      }
    });
    fc.assert(property, runs(200));
  });
});

const PYYAML = `
import json, sys, yaml
def load(text):
    try: return list(yaml.safe_load_all(text))
    except Exception as error: return str(error)
print(json.dumps([load(text) for text in json.load(sys.stdin.buffer)], default=repr))`;

const python = ['python3', '/usr/bin/python3'].find((command) =>
  hasProgram(command, ['-c', 'import yaml; print("ok")'], /ok/),
);

describeIf(python !== undefined, 'PyYAML', 'a YAML 1.1 reader', () => {
  /** For each position, its documents with what PyYAML reads. Python starts only once. */
  function readAll() {
    const samples = fc.sample(inputs, runs(200));
    const built = Object.values(POSITIONS).map((at) => samples.map((given) => build(at, given)));
    const input = JSON.stringify(built.flat().map(({ text }) => text));
    const read = JSON.parse(spawnSync(python, ['-c', PYYAML], { input, maxBuffer: 1e9 }).stdout);
    expect(read).toHaveLength(built.length * samples.length);
    const values = read.values();
    return built.map((list) => list.map((document) => ({ ...document, got: values.next().value })));
  }
  let all;

  const names = Object.keys(POSITIONS);
  test.each(names)('reads back any value: %s', (name) => {
    all ??= readAll();
    for (const { text, expected, got } of all[names.indexOf(name)]) {
      expect([text, got]).toEqual([text, expected]);
    }
  });
});
