import { fill } from '../support/engine.js';

const V = { A: '1', E: '', P: 'a/b' };

test.each([
  ['${X:=""} ${Y:-a&b} ${Z:-C:\\dir}', {}, '"" a&b C:\\dir'],
  ['${J:-{"a":{"b":1}}}!', {}, '{"a":{"b":1}}!'],
  ['${X:-a\\}b\\/c}', {}, 'a}b/c'],
  ['${P/\\//&} ${P//a/x/y} ${P///}', {}, 'a&b x/y/b ab'],
  [
    '$(id) `id` $((1+1)) ${!A} ${A[0]} ${A:csv} ${A:-}',
    {},
    '$(id) `id` $((1+1)) ${!A} ${A[0]} ${A:csv} 1',
  ],
  ['${a.b${A}} ${{ $A }} ${X:${A}}', {}, '${a.b1} ${{ 1 }} ${X:1}'],
  ['${NOPE:8080} ${NOPE|what} ${NOPE', {}, '${NOPE:8080} ${NOPE|what} ${NOPE'],
  ['$$A $$$A $$$$A $$ $$1 $$host $${a.b}', {}, '$A $1 $$A $$ $$1 $$host ${a.b}'],
  ['$${A} $${B} $$${B} $${a.b}', { allow: ['A'] }, '${A} $${B} $$${B} $${a.b}'],
  ['$${X:-${A}}', {}, '${X:-1}'],
  ['$A $$A ${A}', { syntax: 'braces' }, '$A $$A 1'],
  ['$host $_ ${host:=h} $host', {}, '$host $_ h h'],
  ['[$host]', { onMissing: 'empty' }, '[]'],
  ['$host', { allow: ['A'], onUnlisted: 'error' }, '$host'],
  ['${NOPE^^} ${#NOPE}', { onMissing: 'keep' }, '${NOPE^^} ${#NOPE}'],
  ['${E-x}|${E:-x}|${E+x}|${E:+x}', { onEmpty: 'error' }, '|x|x|'],
  ['${E:-}|${E-x}', { secrets: ['E'] }, '|x'],
  ['$constructor ${__proto__:-p} ${toString:-s}', {}, '$constructor p s'],
  ['__A__ __P|base64__ ________ ___A___', { syntax: '__NAME__' }, '1 YS9i ________ _1_'],
  ['{{A}} {{ A }} {{ .A }} $(A)', { syntax: '{{ NAME }}, $(NAME)' }, '1 1 {{ .A }} 1'],
  ['{{ env\tP | urlencode }} {{envA}}', { syntax: 'ENV' }, 'a%2Fb {{envA}}'],
  ['$A $P', { allow: ['!P'] }, '1 $P'],
  ['$A $P $E', { allow: ['${A}$P'] }, '1 a/b $E'],
  ['$A $P', { allow: ['!A', '*', 'A'] }, '$A a/b'],
])('%s under %j', (template, options, text) => {
  expect(fill(template, V, options)).toMatchObject({ text, errors: [] });
});

test.each([
  ['sha256', 'abc', 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
  ['base64', 'é', 'w6k='],
  ['urlencode', "a-._~!*'()é ", 'a-._~%21%2A%27%28%29%C3%A9%20'],
  ['json', 'a"\\\n', 'a\\"\\\\\\n'],
  ['trim | base64', ' a\n', 'YQ=='],
  ['indent', 'a\n\nb\n', 'a\n\n  b\n'],
])('the filter %s', (filter, X, text) => {
  expect(fill(`- \${X|${filter}}`, { X }).text).toBe(`- ${text}`);
});

test.each([
  ['😀\n é😀 ${NOPE}', {}, /^NOPE is not set\./, 2, 5],
  ['a\r\nb ${A:-x\n}', {}, /\$\{A is unclosed/, 2, 3],
  ['${X:-${NOPE}}', {}, /^NOPE is not set/, 1, 6],
  ['${NOPE', { allow: ['NOPE'] }, /unclosed/, 1, 1],
  ['${A|title}', {}, /unknown filter "title".*base64/, 1, 1],
  ['{{env A | default "x"}}', {}, /unknown filter/, 1, 1],
  ['${E:?set $A}', { onMissing: 'empty' }, /^E is empty: set \$A$/, 1, 1],
  ['${host}', {}, /allow/, 1, 1],
  ['$host', { allow: ['host'] }, /^host is not set/, 1, 1],
  ['${a}', {}, /Did you mean A\?/, 1, 1],
  ['$E', { secrets: ['E'] }, /misspelt or withheld/, 1, 1],
  ['${P:2:-2}', {}, /negative length/, 1, 1],
  ['${A:-${ACTIONS_X}}', {}, /ACTIONS_X is blocked/, 1, 6],
  ['${X:-'.repeat(65) + '}'.repeat(65), {}, /limit of 64/, 1, 1],
])('%j is one error with its place', (template, options, message, line, column) => {
  expect(fill(template, V, options).problems).toEqual([
    {
      level: 'error',
      code: expect.any(String),
      message: expect.stringMatching(message),
      file: 't',
      line,
      column,
    },
  ]);
});

test('words may nest 64 deep', () => {
  expect(fill(`${'${X:-'.repeat(64)}in${'}'.repeat(64)}`).text).toBe('in');
});

test('an unlisted name is warned of only where it was probably forgotten', () => {
  const variables = { TAG: '1', lower: '1', HOME: '/h' };
  const warned = (onUnlisted) =>
    fill('$TAG $lower $HOME $UNSET', variables, { allow: ['A'], onUnlisted }).warnings.map(
      (text) => text.split(' ')[0],
    );
  expect(warned('auto')).toEqual(['TAG']);
  expect(warned('warn')).toEqual(['TAG', 'lower', 'HOME', 'UNSET']);
  expect(warned('keep')).toEqual([]);
});

test('each name gets its status, and names in branches that are not taken are listed', () => {
  const template = '${A:-$BRANCH} $E ${OPT:-x} $NOPE $OTHER $host $ACTIONS_X';
  const { variables, replacements } = fill(template, V, { allow: ['*', '!OTHER'] });
  expect(variables.map(({ name, status, required }) => [name, status, required])).toEqual([
    ['A', 'set', false],
    ['ACTIONS_X', 'blocked', true],
    ['BRANCH', 'optional', true],
    ['E', 'empty', true],
    ['NOPE', 'missing', true],
    ['OPT', 'optional', false],
    ['OTHER', 'unlisted', true],
    ['host', 'ignored', true],
  ]);
  expect(replacements).toBe(3);
});

describe('recursive', () => {
  const recursive = true;
  const chain = (length, value) =>
    Object.fromEntries(Array.from({ length }, (_, n) => [`V${n}`, value(`\${V${n + 1}}`)]));

  test('keeps to the allow-list', () => {
    expect(fill('$A', { A: '$B $C', B: 'b', C: 'c' }, { recursive, allow: ['A', 'B'] }).text).toBe(
      'b $C',
    );
  });

  test('names the chain of a cycle', () => {
    expect(fill('$A', { A: '$B', B: '$C', C: '$B' }, { recursive }).errors).toEqual([
      expect.stringContaining('B -> C -> B'),
    ]);
  });

  test('does not name a piece of a secret', () => {
    const result = fill(
      '$PW',
      { PW: 'pa$WORD${X:?HINT} $lowerWORD $ACTIONS_WORD ${WORD|HINT} ${WORD' },
      { recursive, secrets: ['PW'], allow: ['*'] },
    );
    expect(result.errors).toEqual([expect.stringContaining('The value of PW')]);
    expect(JSON.stringify([result.problems, result.variables])).not.toMatch(/WORD|HINT/);
  });

  test('ends at its limits', () => {
    const errors = (variables) => fill('$V0', variables, { recursive }).errors;
    expect(errors({ ...chain(64, (next) => next), V64: 'x' })).toEqual([]);
    expect(errors({ ...chain(70, (next) => next), V70: 'x' })).toEqual([
      expect.stringContaining('64'),
    ]);
    expect(errors({ ...chain(60, (next) => next + next), V60: 'x' })).toEqual([
      expect.stringContaining('256 MiB'),
    ]);
    expect(errors({ ...chain(60, (next) => next + next), V60: '' })).toEqual([]);
  });
});

test('each form that is made from a secret is noted', () => {
  const template = 'a: ${S^^} ${S|trim|base64} ${P/a/$S}\nb: "$S"';
  const { secretForms } = fill(
    template,
    { S: 'pw"x ', P: 'a/b' },
    { secrets: ['S'], escape: 'yaml' },
  );
  expect(secretForms).toEqual(
    expect.arrayContaining(['PW"X ', 'pw"x', 'cHcieA==', 'pw"x /b', 'pw\\"x ']),
  );
});
