import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Substituter } from '../../src/cli/envsubst/substituter.js';
import { describeIf, hasGnuEnvsubst, hasProgram, isPosix } from '../support/project.js';
import { runs, textOf } from '../support/properties.js';
import { bin, envsubst, execute } from '../support/runner.js';

const env = { PATH: process.env.PATH, A: 'one', AB: '$A é', a: '', _1: 'x\ny' };
const PIECES = [
  ...'$$${}}AABa_1 \\:-\n\0\xff\xc3',
  '${',
  '${A}',
  '$AB',
  'constructor',
  'LONGER_THAN_ANY',
];
const input = fc.oneof(
  { weight: 4, arbitrary: textOf(PIECES, 60).map((text) => Buffer.from(text, 'latin1')) },
  {
    weight: 1,
    arbitrary: fc.uint8Array({ maxLength: 300, size: 'max' }).map((bytes) => Buffer.from(bytes)),
  },
);
const format = fc.option(
  textOf(['$A', '${AB}', '$a', '$U', '$', '${', '}', ' ', ',', 'A', '_1'], 5),
  { nil: undefined, freq: 3 },
);
const sizes = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 });

function chunksOf(bytes, lengths) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + lengths[chunks.length % lengths.length]));
  }
  return chunks;
}

const gnu = (args, bytes = '', more = {}) =>
  spawnSync('envsubst', args, { input: bytes, env: { ...env, ...more }, maxBuffer: 1e9 });

describeIf(hasGnuEnvsubst(), 'GNU envsubst', 'against GNU envsubst', () => {
  test('the command gives the same bytes and status, in any chunks', async () => {
    const property = fc.asyncProperty(input, format, sizes, async (bytes, shellFormat, lengths) => {
      const args = shellFormat === undefined ? [] : [shellFormat];
      const onStart = async (child) => {
        // Its first output shows that it is reading, so later chunks arrive one by one.
        child.stdin.write('.');
        await new Promise((resolve) => child.stdout.once('data', resolve));
        for (const chunk of chunksOf(bytes, lengths)) await sleep(1, child.stdin.write(chunk));
        child.stdin.end();
      };
      const ours = await envsubst(args, { env, stdin: null, onStart });
      const theirs = gnu(args, bytes);
      expect([ours.status, ours.bytes.subarray(1)]).toEqual([theirs.status, theirs.stdout]);
    });
    await fc.assert(property, runs(30));
  });

  test('the substitution gives the same bytes, wherever a read ends', () => {
    const property = fc.property(input, sizes, fc.boolean(), (bytes, lengths, onlyThese) => {
      const values = new Map(
        Object.entries(env).filter(([name]) => !onlyThese || name.startsWith('A')),
      );
      const [chunks, written] = [chunksOf(bytes, lengths), []];
      const substituter = new Substituter(values, onlyThese, (part) =>
        written.push(Buffer.from(part)),
      );
      substituter.run((buffer, offset) => chunks.shift()?.copy(buffer, offset) ?? 0);
      expect(Buffer.concat(written)).toEqual(gnu(onlyThese ? ['$A $AB'] : [], bytes).stdout);
    });
    fc.assert(property, runs(400));
  });

  test.each([[[]], [['$BIG']]])(
    'long names and values that outgrow the buffer, with %j',
    async (args) => {
      const name = 'N'.repeat(700_000);
      const bytes = `$${name} \${${name}} \${${name} ${'$BIG.$A '.repeat(40)}${'x$A'.repeat(300_000)}\${${name}`;
      const more = { BIG: 'v'.repeat(100_000) };
      const ours = await envsubst(args, { env: { ...env, ...more }, stdin: bytes });
      expect(ours.bytes.equals(gnu(args, bytes, more).stdout)).toBe(true);
    },
  );

  const ARGUMENTS = [
    '-v',
    '-v|$A ${B} $A ${C',
    '$A|--variables',
    '--va|$A',
    '--v|$A',
    'a|b',
    '-x',
    '--nope',
    '--|-v',
    '-',
    '',
    '--variables=1|$A',
    '--=x',
    '-vv|$A',
    '-h|-x',
    '-v|--|$A',
  ];
  test.each(ARGUMENTS)('the arguments %j', async (joined) => {
    const args = joined.split('|');
    const [ours, theirs] = [await envsubst(args, { env, stdin: '$A' }), gnu(args, '$A')];
    expect([ours.status, ours.stdout, ours.stderr === '']).toEqual([
      theirs.status,
      String(theirs.stdout),
      theirs.stderr.length === 0,
    ]);
  });

  test('POSIXLY_CORRECT ends the options at the operand', async () => {
    const more = { POSIXLY_CORRECT: '1' };
    expect((await envsubst(['$A', '-v'], { env: more })).status).toBe(
      gnu(['$A', '-v'], '', more).status,
    );
  });
});

test.each([
  [['a', 'b', '--he'], /^Usage: envsubst/],
  [['-hV'], /^envsubst \(envfill\) \d/],
])('%j prints our own text', async (args, text) => {
  expect(await envsubst(args)).toMatchObject({ status: 0, stdout: expect.stringMatching(text) });
});

describeIf(isPosix, 'a POSIX shell', 'pipes', () => {
  const shell = (script) =>
    execute('bash', ['--norc', '-c', script, 'bash', process.execPath, bin('envsubst')], { env });

  test('a closed pipe ends it quietly, by SIGPIPE', async () => {
    const run = await shell('yes \'$A\' 2>/dev/null | "$@" | head -1; echo "${PIPESTATUS[1]}"');
    expect(run).toMatchObject({ stdout: 'one\n141\n', stderr: '' });
  });

  test('a stream that cannot be read is an error', async () => {
    expect(await shell('"$@" < /')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('standard input'),
    });
  });

  describeIf(hasProgram('python3', ['--version'], /Python/), 'Python', 'non-blocking pipes', () => {
    test('lose nothing to a slow writer or a slow reader', async () => {
      const unblock =
        'import os, sys; os.set_blocking(0, False); os.set_blocking(1, False); os.execv(sys.argv[1], sys.argv[1:])';
      const run = await shell(
        `(sleep 0.4; yes '$A' 2>/dev/null | head -200000) | python3 -c '${unblock}' "$@" | (sleep 1; wc -c)`,
      );
      expect([Number(run.stdout), run.stderr]).toEqual([800_000, '']);
    });
  });
});
