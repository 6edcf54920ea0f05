import { OPTION_NAMES } from '../../src/options/table.js';
import {
  PACKAGE,
  describeIf,
  filesIn,
  folderWith,
  hasProgram,
  isPosix,
} from '../support/project.js';
import { bin, commandsIn, envfill, execute } from '../support/runner.js';

const FILES = {
  'a.yaml': 'a: $A',
  'b.yaml': 'b: ${B:-2}\n',
  'c.txt': '$A.',
  'v.env': 'A=file\nB=file',
};
const env = { A: 'x: y', PATH: process.env.PATH };

async function run(args, stdin) {
  const cwd = folderWith(FILES);
  return { ...(await envfill(args, { cwd, env, stdin })), files: filesIn(cwd) };
}

test.each([
  [[], '{{env A}} ${PORT:-80}', 'x: y 80'],
  [['-', '--escape=yaml'], 'k: $A', 'k: "x: y"'],
  [
    ['--env-file', 'v.env', '-e', 'B=a=b #c', '-eC=', '--on-empty=allow'],
    '$A $B [$C]',
    'file a=b #c []',
  ],
  [
    ['--allow', 'A', '--allow', 'B', '--variables', 'B: 1.10', '--on-unlisted', 'KEEP'],
    '$A $B $C',
    'x: y 1.10 $C',
  ],
  [['c.txt', 'a.yaml'], '', 'x: y.a: "x: y"'],
  [['*.yaml'], '', 'a: "x: y"\n---\nb: 2\n'],
])('%j prints its result', async (args, stdin, stdout) => {
  expect(await run(args, stdin)).toMatchObject({ status: 0, stdout, stderr: '', files: FILES });
});

test.each([
  [['-i', 'a.yaml'], { 'a.yaml': 'a: "x: y"' }],
  [['-o', 'out/', 'a.yaml'], { 'out/a.yaml': 'a: "x: y"' }],
  [['c.txt => d.txt'], { 'd.txt': 'x: y.' }],
  [['--output', 'piped.json'], { 'piped.json': '["x: y"]' }],
])('%j writes files', async (args, written) => {
  const result = await run(args, '["$A"]');
  expect(result).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(result.files).toEqual({ ...FILES, ...written });
});

test('on failure nothing is printed, and the problem has its place', async () => {
  expect(await run(['b.yaml', 'c.txt', '-e', 'A=', '--on-empty', 'error'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^envfill: error: c.txt:1:1: A is empty[^\n]*\n$/),
  });
});

test('--dry-run and --check print the table, and --json the report', async () => {
  const table = expect.stringMatching(/^Variable +Status.*\nNOPE +missing +yes +-:1:1\n/);
  expect(await run(['--dry-run'], '$NOPE')).toMatchObject({ status: 0, stdout: table });
  expect(await run(['--check'], '$NOPE')).toMatchObject({ status: 1, stdout: table });
  expect(JSON.parse((await run(['--json', 'a.yaml'])).stdout).variables).toMatchObject([
    { name: 'A', status: 'set' },
  ]);
});

test.each([
  [['--alow=hunter2'], '--alow is not an option. Did you mean --allow?'],
  [['--comment'], '--comment'],
  [['-x'], '-x'],
  [['--output'], '--output needs a value'],
  [['--allow', '--check'], '--allow needs a value'],
  [['--on-missing', 'hunter2'], '--on-missing must be one of: error, warn, keep, empty'],
  [['--recursive=hunter2'], '--recursive'],
  [['--encoding', 'hunter2'], '--encoding'],
  [['-e', 'hunter2'], '-e'],
  [['-i'], '-i'],
  [['-i', '-o', 'x', 'a.yaml'], '--output'],
])('%j is wrong usage', async (args, named) => {
  const { status, stdout, stderr } = await run(args);
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(named);
  expect(stderr).not.toContain('hunter2');
});

test('the help has every option, and the version is that of the package', async () => {
  const { stdout } = await run(['-h']);
  for (const name of OPTION_NAMES)
    expect(stdout).toContain(`--${name.replace('env-files', 'env-file')}`);
  for (const flag of ['-v', '-V', '--version'])
    expect((await run([flag])).stdout).toBe(`envfill ${PACKAGE.version}\n`);
});

test('results too large to wait in memory are printed whole', async () => {
  const big = `${'x'.repeat(35_000_000)}$A`;
  const cwd = folderWith({ 1: big, 2: big, 3: '$A', 4: 'end' });
  const { stdout } = await envfill(['*'], { cwd, env });
  expect(stdout === `${big}${big}$Aend`.replaceAll('$A', env.A)).toBe(true);
});

describeIf(isPosix, 'a POSIX shell', 'in a shell', () => {
  const shell = (script) =>
    execute('bash', ['--norc', '-c', script, 'bash', process.execPath, bin('envfill')], { env });

  test('reads pipes that are named as files', async () => {
    expect((await shell('"$@" --env-files <(echo B=1) <(echo \'$A $B\')')).stdout).toBe('x: y 1\n');
  });

  test('ends quietly on a closed pipe', async () => {
    expect(await shell('seq 300000 | "$@" | head -1')).toMatchObject({ stdout: '1\n', stderr: '' });
  });

  test('never prints a workflow command', async () => {
    const cwd = folderWith({ '::error::a\n::error::##[error]': '${X:?##[error]} $S' });
    for (const flag of ['--check', '--json']) {
      const { stdout, stderr } = await envfill(['*', flag, '--secrets', 'S,X'], {
        cwd,
        env: { GITHUB_ACTIONS: 'true', S: 'secret' },
      });
      expect(stderr).toContain('X is not set');
      expect(commandsIn(stdout + stderr)).toEqual([]);
    }
  });
});

describeIf(
  hasProgram('python3', ['--version'], /Python/),
  'Python, for a terminal',
  'on a terminal',
  () => {
    const terminal = (more) =>
      execute(
        'python3',
        ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', process.execPath, bin('envfill')],
        {
          env: { ...env, ...more },
          stdin: '$NOPE\n\x04',
        },
      );

    test('hints that it is waiting, and uses colour unless NO_COLOR is set', async () => {
      const { stdout } = await terminal({});
      expect(stdout).toContain('Ctrl-D');
      expect(stdout).toContain('\x1b[31merror');
      expect((await terminal({ NO_COLOR: '1' })).stdout).toMatch(/^[^\x1b]*error: -:1:1[^\x1b]*$/);
    });
  },
);

test('a run that failed exits with 1, also when its reader has closed the pipe', async () => {
  const onStart = (child) => {
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const status = async (stdin) => (await envfill(['--check'], { stdin, onStart })).status;
  expect([await status('${NOPE}'), await status('${NOPE:-}')]).toEqual([1, 0]);
});

test('--template prints its result, and --set filters standard input', async () => {
  const { stdout } = await envfill(['--template', '${A|upper}\n', '-e', 'A=a'], { stdin: null });
  const set = await envfill(['--set', 'a=2', '--set', '+b=3', '--escape', 'yaml'], {
    stdin: 'a: 1\n',
  });
  expect([stdout, set.stdout]).toEqual(['A', 'a: 2\nb: 3\n']);
});
