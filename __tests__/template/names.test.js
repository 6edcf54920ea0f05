import { fill } from '../support/engine.js';

const loose = { matchNames: 'loose' };

// template, variables, options, result
test.each([
  ['${db-password} ${db-password|upper} ${db-password:-x}', { 'db-password': 'p' }, {}, 'p P p'],
  ['${db-password} ${db-user}', { db: 'd' }, {}, 'd d'],
  ['${db-password}', {}, {}, 'password'],
  ['${db-password}', { 'db-password': 'p' }, { secrets: ['db-password'], raw: ['a:b'] }, 'p'],
  [
    '__Db__Host__/__Db__Port|upper__',
    { Db__Host: 'h', Db__Port: 'p' },
    { syntax: '__NAME__' },
    'h/P',
  ],
  ['__A____B__', { A: 'a', B: 'b' }, { syntax: '__NAME__' }, 'ab'],
  ['#{A:B}#', { 'A:B': 'c' }, { syntax: '#{NAME}#', allow: ['A:B'] }, 'c'],
  [
    'A A.B A-B A_B xA A.C',
    { A: '1', 'A.B': '2', 'A-B': '3' },
    { syntax: 'NAME' },
    '1 2 3 A_B xA 1.C',
  ],
  ['A_HERE xA_HERE_ B_C_HERE', { A: '1', B_C: '2' }, { syntax: 'NAME_HERE' }, '1 xA_HERE_ 2'],
  [
    '#{db.host}# #{Conn:Main}# #{api-key}#',
    { DB_HOST: 'h', CONN__MAIN: 'c', API_KEY: 'k' },
    { ...loose, syntax: '#{NAME}#' },
    'h c k',
  ],
  ['${key} ${KEY} ${db-password}', { key: 'a', KEY: 'b', DB_PASSWORD: 'p' }, loose, 'a b p'],
  ['db.host', { DB_HOST: 'h' }, { ...loose, syntax: 'NAME' }, 'h'],
  ['${A|base64decode} ${B|base64decode}', { A: 'Pz8-\n Pw', B: 'Pz8+Pw==' }, {}, '??>? ??>?'],
  ['${A|upper} ${A|lower}', { A: 'Grün' }, {}, 'GRÜN grün'],
])('%s with %j', (template, variables, options, text) => {
  expect(fill(template, variables, options)).toMatchObject({ text, problems: [] });
});

test.each([
  ['${db-password}', {}, { secrets: ['db-password'] }, /^db-password is not set/],
  ['${Key}', { key: 'a', KEY: 'b' }, loose, /^Key .*KEY and key/],
  ['${a_b}', { A__B: '1' }, loose, /^a_b is not set/],
  [
    '${actions_runtime_token}',
    { ACTIONS_RUNTIME_TOKEN: 'x' },
    loose,
    /^ACTIONS_RUNTIME_TOKEN is blocked/,
  ],
  ['${ApiKey}', {}, { ...loose, secrets: ['APIKEY'] }, /^APIKEY is not set/],
  [
    '${A|base64decode}',
    { A: 'a!b' },
    {},
    /^A cannot go through base64decode: it is not valid base64\.$/,
  ],
  ['${A|base64decode}', { A: 'YQ=' }, {}, /not valid base64/],
  ['${A|base64decode}', { A: 'YWJjZ' }, {}, /not valid base64/],
  ['${A|base64decode}', { A: '/w==' }, {}, /not UTF-8/],
])('%s with %j is an error', (template, variables, options, message) => {
  expect(fill(template, variables, options).errors).toEqual([expect.stringMatching(message)]);
});

test("the report and the lists use a loose match's own name", () => {
  const result = fill(
    '${apiKey} ${other}',
    { APIKEY: 'k', OTHER: 'o' },
    { ...loose, secrets: ['APIKEY'], allow: ['APIKEY'], onUnlisted: 'keep' },
  );
  expect(result.text).toBe('k ${other}');
  expect(result.variables.map(({ name, status, secret }) => [name, status, secret])).toEqual([
    ['APIKEY', 'set', true],
    ['OTHER', 'unlisted', false],
  ]);
});
