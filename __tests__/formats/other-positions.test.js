import toml from '@iarna/toml';
import { DOMParser } from '@xmldom/xmldom';
import { parseLines } from 'dot-properties';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { parseValues } from '../../src/variables/values.js';
import { fill } from '../support/engine.js';
import { describeIf, hasProgram } from '../support/project.js';
import { awkwardValue, runs } from '../support/properties.js';

function readXml(text) {
  const parser = new DOMParser({
    onError: (level, message) => {
      if (level !== 'warning') throw new Error(message);
    },
    // XML 1.0's rule. The parser's default is that of XML 1.1.
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
  });
  const root = parser.parseFromString(text, 'text/xml').documentElement;
  const [k, last, ...rest] = root.childNodes;
  expect([rest.length, k.attributes.length < 2, k.getElementsByTagName('*').length]).toEqual([
    0,
    true,
    0,
  ]);
  return { k: k.getAttribute('a') ?? k.textContent, last: last.textContent };
}

const FORMATS = {
  json: {
    around: (entry) => `{\n  // a "comment"\n  ${entry}, "last": "1"\n}`,
    parse: (text) => JSON.parse(text.replace('// a "comment"', '')),
    positions: [
      ['"k": "${A}\\t${B}"', (a, b) => `${a}\t${b}`],
      ['"k": { "k${A}": "${U:-${B}}" }', (a, b) => ({ [`k${a}`]: b })],
      ['"k": v${A}', (a) => `v${a}`],
      ['"k": [v${A}, w/${B}/x]', (a, b) => [`v${a}`, `w/${b}/x`]],
    ],
  },
  toml: {
    around: (entry) => `# it's a comment\n${entry} # note\nlast = "1"\n`,
    parse: (text) => JSON.parse(JSON.stringify(toml.parse(text))),
    positions: [
      ['k = "${A}\\t${B}"', (a, b) => `${a}\t${b}`],
      ["k = '${A}\\\"${B}'", (a, b) => `${a}\\"${b}`],
      ['k = """${A}\n${B}."""', (a, b) => `${a}\n${b}.`],
      ['k = """\nx \\\n  ${A}"${B}."""', (a, b) => `x ${a}"${b}.`],
      ["k = '''${A}\\\n${B}.'''", (a, b) => `${a}\\\n${b}.`],
      ['k = [v${A}, "${B}"]', (a, b) => [`v${a}`, b]],
      ['k = { k${A} = v${B} }', (a, b) => ({ [`k${a}`]: `v${b}` })],
    ],
  },
  xml: {
    around: (entry) => `<?xml version="1.0"?><!-- it's <b> --><r>${entry}<last>1</last></r>`,
    parse: readXml,
    refuses: /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/,
    positions: [
      ['<k>${A}&amp;${B}></k>', (a, b) => `${a}&${b}>`],
      ['<k a="${A}\'${B}"/>', (a, b) => `${a}'${b}`],
      ["<k a='${A}>${B}'/>", (a, b) => `${a}>${b}`],
      ['<k><![CDATA[${A}${B}>]]></k>', (a, b) => `${a}${b}>`],
    ],
  },
  properties: {
    around: (entry) => `# note\n${entry}\nlast=1\n`,
    parse: (text) => Object.fromEntries(parseLines(text).filter(Array.isArray)),
    positions: [
      ['k=${A}${B}', (a, b) => a + b],
      ['k : ${A} ${B}', (a, b) => `${a} ${b}`],
      ['k ${A}.${B}', (a, b) => `${a}.${b}`],
      ['k=x\\\n  ${A}.', (a) => `x${a}.`],
    ],
  },
  env: {
    around: (entry) => `# note\n${entry}\nlast=1\n`,
    // A later step's `env-files` must read them too. python-dotenv judges the same places below.
    parse: (text) => Object.fromEntries(parseValues(text, true).values),
    // `env-files` reads these values back differently, so each must have this warning.
    warnsOf: [
      [(a, b) => (a + b).includes('`'), 'reader-dependent'],
      [(a, b) => /^[\xa0\u2007\u202f]/.test(a + b), 'env-quotes'],
      // A reference for the file's reader stays unquoted, so the space beside an empty value is lost.
      [(a, b) => (a + b).includes('${X}') && (a === '' || b === ''), 'ambiguous-value'],
    ],
    positions: [
      ['k=${A}${B}', (a, b) => a + b, /[\r\n]/],
      ['export k = ${A} ${B} # note', (a, b) => `${a} ${b}`],
      ["k='${A}\"${B}'", (a, b) => `${a}"${b}`],
      ['k="${A}\\t${B}"', (a, b) => `${a}\t${b}`],
    ],
  },
};

describe.each(Object.entries(FORMATS))('%s', (escape, format) => {
  const positions = format.positions.map(([entry, data, refuses = format.refuses]) => ({
    entry,
    data,
    refuses,
  }));
  test.each(positions)(
    '$entry holds any value, or names the one it cannot',
    ({ entry, data, refuses }) => {
      const property = fc.property(awkwardValue, awkwardValue, (A, B) => {
        const { text, errors, codes } = fill(format.around(entry), { A, B }, { escape });
        fc.pre(!format.warnsOf?.some(([applies, code]) => applies(A, B) && codes.includes(code)));
        const refused = Object.entries({ A, B }).filter(
          ([name, value]) => entry.includes(`{${name}}`) && refuses?.test(value),
        );
        expect(errors.map((message) => message[0])).toEqual(refused.map(([name]) => name));
        if (refused.length === 0)
          expect([text, format.parse(text)]).toEqual([text, { k: data(A, B), last: '1' }]);
      });
      fc.assert(property, runs(300));
    },
  );
});

const PYTHON = '/usr/bin/python3';
const READ_ENV_FILES = `import dotenv, io, json, sys
texts = json.load(sys.stdin.buffer)
print(json.dumps([dotenv.dotenv_values(stream=io.StringIO(text)) for text in texts]))`;
/** `env-quotes` warns that readers differ. This one does in references, escapes and white space. */
const PYTHONS_OWN = /\$\{|\\|[^\S ]|[\x1c-\x1f\x85]/;
const hasPythonDotenv = hasProgram(PYTHON, ['-c', 'import dotenv; print("ok")'], /ok/);

describeIf(hasPythonDotenv, 'python-dotenv', 'env', () => {
  const { around, positions } = FORMATS.env;
  test.each(positions.map(([entry, data]) => ({ entry, data })))(
    'python-dotenv reads back from $entry each value with no warning that concerns it',
    ({ entry, data }) => {
      const options = runs(1000, 250);
      const cases = fc
        .sample(fc.record({ A: awkwardValue, B: awkwardValue }), options)
        .map((values) => ({
          ...values,
          ...fill(around(entry), values, { escape: 'env', onEmpty: 'allow' }),
        }))
        .filter(({ A, B, codes }) =>
          codes.every((code) => code === 'env-quotes' && !PYTHONS_OWN.test(A + B)),
        );
      const input = JSON.stringify(cases.map(({ text }) => text));
      const read = JSON.parse(execFileSync(PYTHON, ['-c', READ_ENV_FILES], { input }));
      expect(cases.map(({ text }, index) => [text, read[index]])).toEqual(
        cases.map(({ text, A, B }) => [text, { k: data(A, B), last: '1' }]),
      );
      expect(cases.length).toBeGreaterThan(options.numRuns / 10);
    },
  );
});

test('a key of a properties file holds any value', () => {
  const property = fc.property(awkwardValue, (A) => {
    const { text } = fill('${A}.k=1\nlast=1\n', { A }, { escape: 'properties' });
    expect(FORMATS.properties.parse(text)).toEqual({ [`${A}.k`]: '1', last: '1' });
  });
  fc.assert(property, runs(300));
});
