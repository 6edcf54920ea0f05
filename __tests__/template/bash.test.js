import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { fill } from '../support/engine.js';
import { describeIf, hasProgram } from '../support/project.js';
import { runs, textOf } from '../support/properties.js';

const LOCALE = { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' };
const hasBash = hasProgram(
  'bash',
  ['-c', 'LC_ALL=C.UTF-8; v=é; echo $BASH_VERSINFO ${#v}'],
  /^[5-9] 1$/m,
);

const value = fc.option(textOf([...'aabAB/.-_ 1*é😀ß']), { nil: undefined, freq: 8 });
const pattern = textOf(
  [...'aab.-é😀**?', '\\/', '\\*', '[ab]', '[!a]', '[^.]', '[a-b]', '[[:upper:]]', '[]a]', '${P}'],
  4,
);
// Bash 5.2 misses a match for a replacement's pattern that starts with `*` and ends with `\*`.
const search = pattern.filter((text) => !/^(?:\*|\$\{P\}).*\\\*(?:\$\{P\})*$/.test(text));
const word = textOf([...'xy-. é', '\\}', '${W}', '${U:-z}', '${W:+w}', '${W^^}'], 3);
const number = fc.integer({ min: -9, max: 9 }).map((n) => (n < 0 ? ` ${n}` : `${n}`));
const one = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const reference = fc.oneof(
  joined(one('${V'), one('-', ':-', '=', ':=', '+', ':+', '?', ':?'), word, one('}|${V-unset}')),
  joined(one('${V'), one('#', '##', '%', '%%', '^', '^^', ',', ',,'), pattern, one('}')),
  joined(one('${V'), one('/', '//', '/#', '/%'), search, one('/'), word, one('}')),
  joined(one('${V'), one('/', '//'), search, one('}')),
  joined(one('${V:'), number, one(':'), number, one('}')),
  joined(one('${V: '), number, one('}')),
  one('${#V}', '${V::2}', '${V:(-2)}', '${V:010:1}', '${V:1:}'),
);

const quote = (text) => `'${text}'`;

describeIf(hasBash, 'bash 5 and a UTF-8 locale', 'operators', () => {
  test('give what bash gives', () => {
    const variables = fc.record({ V: value, W: one('w', '', 'a/b'), P: one('a', '?', 'b*', '') });
    const samples = fc.sample(fc.tuple(reference, variables), runs(2000));
    const script = samples.map(([template, given]) => {
      const set = Object.entries(given).filter(([, text]) => text !== undefined);
      const assignments = set.map(([name, text]) => `${name}=${quote(text)};`).join(' ');
      return `(${assignments} r=${template.replace('|', '"|"')}; printf '%s\\n' "$r") 2>/dev/null || echo FAILED`;
    });
    const bash = spawnSync('bash', ['--norc'], {
      input: script.join('\n'),
      env: LOCALE,
      encoding: 'utf8',
      maxBuffer: 1e9,
    });
    const expected = bash.stdout.split('\n');
    const differences = samples
      .map(([template, given], index) => {
        const { text, errors } = fill(template, given, { onMissing: 'empty' });
        return {
          template,
          given,
          ours: errors.length > 0 ? 'FAILED' : text,
          bash: expected[index],
        };
      })
      .filter(({ ours, bash }) => ours !== bash);
    expect(differences.slice(0, 10)).toEqual([]);
  });
});
