import fs from 'node:fs';
import path from 'node:path';
import { ROOT, describeIf, filesIn, folderWith, isPosix } from '../support/project.js';
import { bin, execute, runAction } from '../support/runner.js';

const PRELOAD = ['--require', path.join(ROOT, '__tests__/support/inject-fault.cjs')];
const FILES = {
  'site/a.txt': 'a $PW',
  'site/b.txt': 'b $PW',
  'site/c.tmpl': 'c $PW',
  'site/d.txt': 'd $PW',
};
const INPUT = ['site/*.txt', 'site/c.tmpl => site/new/deep/c.out'];
const DONE = {
  ...FILES,
  'site/a.txt': 'a s3cret',
  'site/b.txt': 'b s3cret',
  'site/d.txt': 'd s3cret',
  'site/new/deep/c.out': 'c s3cret',
};

const ENTRIES = {
  action: (workspace, env, inputs = {}) =>
    runAction({ workspace, inputs: { input: INPUT.join('\n'), ...inputs }, env, node: PRELOAD }),
  command: (cwd, env) =>
    execute(process.execPath, [...PRELOAD, bin('envfill'), '-i', ...INPUT], { cwd, env }),
};

describe.each(Object.entries(ENTRIES))('the %s', (_, start) => {
  async function withFault(FAULT) {
    const folder = folderWith(FILES);
    const { status, signal, stdout, stderr } = await start(folder, { PW: 's3cret', FAULT });
    return {
      status,
      signal,
      log: stdout + stderr,
      files: filesIn(folder),
      top: fs.readdirSync(`${folder}/site`),
    };
  }

  function expectUntouched(run, cause) {
    expect(run.status).toBeGreaterThan(0);
    expect(run.log).toMatch(cause);
    expect(run.log).not.toMatch(/s3cret|^\s+at /m);
    expect(run.files).toEqual(FILES);
    expect(run.top).not.toContain('new');
  }

  // The first four calls of openSync read the templates.
  test.each([
    ['openSync 2 EIO', /site\/a.txt: Cannot read/],
    ['mkdirSync 2 EROFS', /read-only/],
    ['openSync 7 EACCES', /site\/b.txt: Cannot write.*permission/],
    ['writeSync 3 ENOSPC', /no space/],
    ['fchmodSync 4 EIO', /disk reported/],
    ['closeSync 2 EDQUOT', /quota/],
    ['linkSync * EPERM,copyFileSync 2 ENOSPC', /no space/],
    ['renameSync 1 EXDEV', /mount point/],
    ['renameSync 4 EXDEV', /site\/d.txt: Cannot write/],
    ['linkSync * EPERM,renameSync 4 EXDEV', /mount point/],
  ])('leaves the files as they were after %s', async (fault, cause) => {
    expectUntouched(await withFault(fault), cause);
  });

  test('works where there are no hard links', async () => {
    expect(await withFault('linkSync * EPERM')).toMatchObject({ status: 0, files: DONE });
  });

  test('changes nothing else where a template vanishes', async () => {
    const run = await withFault('openSync 3 VANISH');
    expect(run.log).toMatch(/site\/b.txt: Cannot read the file: it does not exist/);
    expect({ ...run.files, 'site/b.txt': FILES['site/b.txt'] }).toEqual(FILES);
  });

  test('says where the old content is, if it cannot be put back', async () => {
    const run = await withFault('renameSync 3 EXDEV,renameSync 4 EIO');
    const [, backup] = /Its old content is in .*(site\/\S+)\./.exec(run.log);
    expect(run.files[backup]).toBe('a $PW');
    expect(run.log).not.toContain('No file was changed');
  });

  describeIf(isPosix, 'POSIX signals', 'signals', () => {
    test.each(['writeSync 2 SIGINT', 'renameSync 2 SIGTERM', 'renameSync 4 SIGINT'])(
      'undoes the run on %s',
      async (fault) => {
        expectUntouched(await withFault(fault), /Stopped by SIG/);
      },
    );

    test.each(['writeSync 2', 'linkSync 2', 'renameSync 3', 'unlinkSync 1'])(
      'leaves every file whole when killed at %s',
      async (step) => {
        const { signal, files } = await withFault(`${step} SIGKILL`);
        expect(signal).toBe('SIGKILL');
        for (const name of Object.keys(DONE))
          expect([FILES[name], DONE[name]]).toContain(files[name]);
      },
    );
  });
});

test.each([
  ['false', 'out/b.txt/keep', /out\/b.txt: .*a folder stands in its place/],
  ['true', 'out/b.txt/keep', /out\/b.txt: .*a folder stands in its place/],
  ['false', 'out', /a file stands where a folder is needed/],
  ['true', 'out', /a file stands where a folder is needed/],
])('with check: %s, a file at %s is in the way', async (check, obstacle, message) => {
  const files = { 'a.txt': '1', 'b.txt': '2', [obstacle]: '' };
  const run = await runAction({ files, inputs: { input: '*.txt', output: 'out/', check } });
  expect(run.errors[0].message).toMatch(message);
  expect(filesIn(run.workspace)).toEqual(files);
});

test('results too large to wait in memory are removed when a later template fails', async () => {
  const files = { 'a.txt': `${'x'.repeat(34_000_000)}$PW`, 'b.txt': '$NOPE' };
  const run = await runAction({
    files,
    inputs: { input: '*.txt', output: 'out/' },
    env: { PW: 's3cret' },
  });
  expect(run.status).toBe(1);
  expect(fs.readdirSync(run.workspace)).toEqual(['a.txt', 'b.txt']);
});
