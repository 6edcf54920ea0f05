import { filesIn } from '../support/project.js';
import { runAction } from '../support/runner.js';

const FILES = {
  'a.yaml': 'k: old\n',
  'b.json': '{"k": 1}',
  'run.sh': 'k=1',
  'key.bin': '\0\x01\x02\0\0\x07',
};
const start = (inputs, env) => runAction({ files: FILES, inputs, env });

test.each([
  [{ template: 'x', input: 'a.yaml', output: 'o' }, /"template" takes the place of input/],
  [{ template: 'x', set: 'k=1', output: 'o' }, /"template" cannot go with set/],
  [{ template: 'x', output: 'out/' }, /output must name one file/],
  [{ set: 'k=1' }, /"input" is required/],
  [{ input: 'a.yaml', set: 'k=1\nk[=2' }, /"set" has brackets.*line 2, column 2/],
  [{ input: 'a.yaml\nrun.sh', set: 'k=1' }, /^run.sh:1:1: A shell file has no keys/],
  [{ input: 'a.yaml\nkey.bin', set: 'k=1' }, /^key.bin: This looks like binary data/],
  [{ input: 'a.yaml', set: 'k=1\nj=2' }, /^set:2:1: j is in no file. The closest is k\./],
  [{ input: 'a.yaml', set: 'k=${INPUT_TOKEN}' }, /^set:1:3: INPUT_TOKEN is blocked/],
  [
    { template: '${V}', output: 'o', 'value-files': 'V=key.bin' },
    /^key.bin: The value of V is binary/,
  ],
  [
    { template: '${V}', output: 'o', 'value-files': 'key.bin' },
    /"value-files" takes lines of NAME=path/,
  ],
  [{ template: '\n${NOPE}', output: 'o' }, /^template:2:1: NOPE is not set/],
  [{ template: 'é', output: 'o', encoding: 'ascii' }, /cannot hold/],
  [{ input: 'a.yaml', escape: '*.js => jsx' }, /"escape" must be one of/],
  [{ input: 'a.yaml', allow: 'K', strict: 'true' }, /No file holds a reference/],
  [{ input: 'nope/*', 'on-no-files': 'warn', strict: 'true' }, /No file matches/],
])('%j is one clear error, and changes nothing', async (inputs, message) => {
  const run = await start(inputs);
  expect(run).toMatchObject({ status: 1, errors: [{ message: expect.stringMatching(message) }] });
  expect(filesIn(run.workspace)).toEqual(FILES);
});

test('set reports its variables and masks their spellings, and a dry run writes nothing', async () => {
  const inputs = { input: 'a.yaml\nb.json', set: 'k=${PW}', secrets: 'PW', 'no-warn': 'PW' };
  const run = await start(inputs, { PW: 'pa: "ss"' });
  expect([run.read('a.yaml'), run.read('b.json')]).toEqual([
    'k: "pa: \\"ss\\""\n',
    '{"k": "pa: \\"ss\\""}',
  ]);
  expect(run.masks).toEqual(expect.arrayContaining(['pa: "ss"', 'pa: \\"ss\\"']));
  expect(run.outputs).toMatchObject({ variables: '["PW"]', replacements: '2' });
  const dry = await start(
    { ...inputs, set: 'k=${PW}\nj=${U:-hidden}', 'dry-run': 'true', strict: 'true', allow: 'U' },
    { PW: 'pass' },
  );
  expect([dry.status, dry.warnings.length, filesIn(dry.workspace)]).toEqual([0, 1, FILES]);
  expect(dry.summary).toContain('| 🔒 `PW` | set | `a.yaml`, `b.json` |');
  expect(dry.log + dry.summary + JSON.stringify(dry.report)).not.toContain('hidden');
});

test('a problem in template or set is on no file of the repository', async () => {
  for (const inputs of [
    { template: 'a ${NOPE}', output: 'o' },
    { input: 'a.yaml', set: 'k=${NOPE}' },
  ]) {
    const run = await start(inputs);
    expect(run.errors).toEqual([
      { name: 'error', message: expect.stringMatching(/^(template|set):1:3: NOPE/) },
    ]);
    expect(run.summary).not.toMatch(/blob\/abc123\/(template|set)/);
  }
});

test('a template is written in the named encoding', async () => {
  const run = await start(
    { template: 'é ${V}', output: 'o', encoding: 'windows-1252' },
    { V: '€' },
  );
  expect([...run.read('o', null)]).toEqual([0xe9, 0x20, 0x80]);
});

test('value-files win over env-files, lose to variables, and count as given in the step', async () => {
  const run = await runAction({
    files: { t: '[$A] [$B] $S', e: 'A=e\nB=e', v: ' v\r\n' },
    inputs: {
      input: 't',
      'env-files': 'e',
      'value-files': 'A=v\nB=v',
      variables: 'B=i',
      secrets: 'S',
    },
    env: { S: 'secret' },
  });
  expect([run.read('t'), run.warnings]).toEqual(['[ v\r\n] [i] secret', []]);
});

test("escape takes the first glob that matches the output's path, or else the template's", async () => {
  const template = "A='${V}'";
  const run = await runAction({
    files: { 'a/1.txt': template, 'b/2.txt': template, 'b/3.in': template, 'b/4.cfg': template },
    inputs: {
      input: '**',
      output: 'out/',
      escape: 'out/a/* => sql\n*.txt => shell\nb/*.in => python\nnone',
    },
    env: { V: "'" },
  });
  expect(Object.values(filesIn(`${run.workspace}/out`))).toEqual([
    "A=''''",
    "A=''\\'''",
    "A='\\''",
    "A='''",
  ]);
});

test.each([
  [{ variables: 'V: Fix #12' }, {}, /^t:1:1: V is cut at " #".*quotes/],
  [{ 'env-files': 'e' }, { e: 'V=`a`' }, /V keeps the backticks/],
])('%j is warned of', async (inputs, files, message) => {
  const run = await runAction({ files: { t: '$V', ...files }, inputs: { input: 't', ...inputs } });
  expect(run.warnings).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test('a values file may have CR line ends, and one in another encoding is told so', async () => {
  const shiftJis = Buffer.from([...Buffer.from('{"V": "'), 0x95, 0x5c, ...Buffer.from('"}')]);
  const use = (e, more) =>
    runAction({ files: { t: '$V', e }, inputs: { input: 't', 'env-files': 'e', ...more } });
  expect((await use('U: 1\rV: 2\r')).read('t')).toBe('2');
  expect((await use(shiftJis)).errors).toMatchObject([
    { message: expect.stringMatching(/^e:1: .*not valid UTF-8.*encoding/) },
  ]);
  expect((await use(shiftJis, { encoding: 'shift_jis' })).read('t', null)).toEqual(
    Buffer.from([0x95, 0x5c]),
  );
});
