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
  /** A file with a second name is kept on the disk for an undo, and any other small one in memory. */
  async function withFault(FAULT, secondNames = false) {
    const folder = folderWith(FILES);
    const elsewhere = folderWith();
    for (const name of secondNames ? ['a.txt', 'b.txt', 'd.txt'] : []) {
      fs.linkSync(`${folder}/site/${name}`, `${elsewhere}/${name}`);
    }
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
    ['fchmodSync 1 EIO', /disk reported/],
    ['closeSync 2 EDQUOT', /quota/],
    ['renameSync 1 EXDEV', /mount point/],
    ['renameSync 4 EXDEV', /site\/d.txt: Cannot write/],
  ])('leaves the files as they were after %s', async (fault, cause) => {
    expectUntouched(await withFault(fault), cause);
  });

  test.each([
    ['renameSync 4 EXDEV', /site\/d.txt: Cannot write/],
    ['linkSync * EPERM,writeSync 6 ENOSPC', /no space/],
    ['linkSync * EPERM,renameSync 4 EXDEV', /mount point/],
  ])('puts files back from the disk after %s', async (fault, cause) => {
    expectUntouched(await withFault(fault, true), cause);
  });

  test.each(['linkSync * EPERM', 'fchmodSync * EPERM', 'fchmodSync * ENOTSUP,linkSync * ENOTSUP'])(
    'works on a file system with %s',
    async (fault) => {
      expect(await withFault(fault, true)).toMatchObject({ status: 0, files: DONE });
    },
  );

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
        const { signal, files } = await withFault(`${step} SIGKILL`, step.includes('link'));
        expect(signal).toBe('SIGKILL');
        for (const name of Object.keys(DONE))
          expect([FILES[name], DONE[name]]).toContain(files[name]);
      },
    );
  });
});

test('a refused chmod is an error where file-mode is given', async () => {
  const folder = folderWith(FILES);
  const env = { PW: 's3cret', FAULT: 'fchmodSync * EPERM' };
  const run = await ENTRIES.action(folder, env, { 'file-mode': '600' });
  expect(run.errors).toMatchObject([{ message: expect.stringContaining('file-mode') }]);
  expect(filesIn(folder)).toEqual(FILES);
});

test('a file that is put back has its mode and its time', async () => {
  const folder = folderWith(FILES);
  fs.chmodSync(`${folder}/site/a.txt`, 0o640);
  fs.utimesSync(`${folder}/site/a.txt`, 1e9, 1e9);
  const { mode, mtimeMs } = fs.statSync(`${folder}/site/a.txt`);
  await ENTRIES.action(folder, { PW: 's3cret', FAULT: 'renameSync 4 EIO' }, { 'file-mode': '600' });
  expect(fs.statSync(`${folder}/site/a.txt`)).toMatchObject({ mode, mtimeMs });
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
