import { diagnosticOf } from '../../src/diagnostics/diagnostic.js';
import { toProblem } from '../../src/diagnostics/message.js';
import { closestName } from '../../src/base/suggest.js';
import { parseValues } from '../../src/variables/values.js';

/** Throws the problem that a user would see. */
function parse(text, strict = true) {
  try {
    return Object.fromEntries(parseValues(text, strict).values);
  } catch (error) {
    throw Object.assign(new Error(), toProblem(diagnosticOf(error)));
  }
}

test.each([
  ['', {}],
  ['# only a note\n', {}],
  ['A=1\r\n\r\nexport B = two words  # note\r\nC=', { A: '1', B: 'two words', C: '' }],
  ['A=#x\nB= #x\nC=a: b\nexport=1', { A: '#x', B: '', C: 'a: b', export: '1' }],
  ['A="a\\n\\"b\\" \\d $X" # c\nB=\'a\\n #b\'', { A: 'a\n"b" \\d $X', B: 'a\\n #b' }],
  ['A="one\r\nB=two"\r\nC=\'x\ny\'', { A: 'one\nB=two', C: 'x\ny' }],
  ['A: 1.10\nB: 007\nC: a=b\nD:\nE: |\n  x\n', { A: '1.10', B: '007', C: 'a=b', D: '', E: 'x\n' }],
  ['  A: no\n  B: "1"', { A: 'no', B: '1' }],
  [
    'db: {port: 1.10, tags: [a, "1"]}',
    {
      db: '{"port":1.10,"tags":["a","1"]}',
      'db.port': '1.10',
      'db.tags': '["a","1"]',
      'db.tags.0': 'a',
      'db.tags.1': '1',
    },
  ],
  [
    'a: &a {x: 1, y: 1}\nb: {<<: *a, y: 2}',
    { a: '{"x":1,"y":1}', 'a.x': '1', 'a.y': '1', b: '{"y":2,"x":1}', 'b.x': '1', 'b.y': '2' },
  ],
  ['{A: 1}', { A: '1' }],
  [
    '{"A": 1e3, "B": null, "o": {"k": "\\u00e9"}}',
    { A: '1e3', B: 'null', o: '{"k":"\\u00e9"}', 'o.k': 'é' },
  ],
  ['[{"A": 1, "B": 1}, {"A": 2}]', { A: '2', B: '1' }],
])('reads %j', (text, values) => {
  expect(parse(text)).toEqual(values);
});

test.each([
  ['A=1\nhunter2\n', /not NAME=value/, 2],
  ['A=1\n\nB="hunter2\n', /never closed/, 3],
  ['A="x" hunter2', /follows the closing quote/, 1],
  ['A=hunter2\nA=2', /^A is given twice/, 2],
  ['A: hunter2\nA: 2', /^A is given twice/, 2],
  ['A: 1\nB: "hunter2', /YAML/, 2],
  ['A: *hunter2', /alias/, 1],
  ['A: !hunter2', /tag/, 1],
  ['{\n"A": hunter2}', /JSON/, 2],
  ['["hunter2"]', /objects/, 1],
  ['{"A":'.repeat(100) + '1' + '}'.repeat(100), /limit of 64/, 1],
  ['['.repeat(100_000), /limit of 64/, 1],
])('refuses bad text %#, with its line and without its words', (text, message, line) => {
  expect(() => parse(text)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line }),
  );
  expect(() => parse(text)).not.toThrow(/hunter2/);
});

test('in an env file, the last of two lines wins', () => {
  expect(parse('A=1\nA=2', false)).toEqual({ A: '2' });
});

test('aliases that multiply end at a limit', () => {
  const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  expect(() => parse(['a0: &a0 x', ...levels].join('\n'))).toThrow(/limit/);
});

test.each([
  ['DB_HSOT', 'DB_HOST'],
  ['db_host', 'DB_HOST'],
  ['TGA', 'TAG'],
  ['B', undefined],
  ['DATABASE', undefined],
])('for %s, the close name is %s', (name, close) => {
  expect(closestName(name, ['A', 'TAG', 'DB_PORT', 'DB_HOST'])).toBe(close);
});
