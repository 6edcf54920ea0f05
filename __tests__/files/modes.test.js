import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { ROOT, describeIf, filesIn, folderWith, isPosix } from '../support/project.js';
import { Job, envfill, runAction } from '../support/runner.js';

const ENV = { PW: 's3cret', PATH: process.env.PATH };
const underUmask = (umask) => ['--import', `data:text/javascript,process.umask(0o${umask})`];
// Not sh, which may drop a variable with a hyphen in its name.
const after = (script) => ['bash', '-ec', `${script}; exec "$@"`, 'sh'];
const modeOf = (file) => (fs.statSync(file).mode & 0o7777).toString(8);
const works = (command, ...args) => isPosix && spawnSync(command, args).status === 0;

test('~/ is the home folder, wherever a path is given', async () => {
  const home = folderWith({ 'in/a.txt': '$A', 'in/b.txt': '$A', 'in/c.md': '$A', 'e.env': 'A=1' });
  const env = { HOME: home, USERPROFILE: home };
  const inputs = {
    input: '~/in/*.txt\n!~/in/b.txt\nc.md => ~/c.out',
    output: '~/out/*.text',
    'env-files': '~/e.env',
    'working-directory': '~/in',
  };
  const run = await runAction({ inputs, env });
  expect(run.errors).toEqual([]);
  expect(Object.keys(filesIn(`${home}/out`))).toEqual(['a.text']);
  expect([filesIn(home)['c.out'], filesIn(run.workspace)]).toEqual(['1', {}]);
});

test('a folder that is called ~ is still found by a glob, and by ./~', async () => {
  const cwd = folderWith({ '~/a.txt': '$PW' });
  const env = { ...ENV, HOME: folderWith() };
  await envfill(['**/*.txt', '-o', './~/out/**/*.out'], { cwd, env });
  expect(filesIn(cwd)['~/out/~/a.out']).toBe('s3cret');
});

describeIf(isPosix, 'POSIX modes', 'modes', () => {
  async function modesAfter(umask, inputs) {
    const files = {
      'in/new': '$PW',
      'in/old': '$PW',
      'in/same': '$PW',
      'in/bin': '\0\0\0\x01\x02',
    };
    const workspace = folderWith({ ...files, 'out/old': '', 'out/same': 's3cret' });
    for (const name of Object.keys(filesIn(workspace))) fs.chmodSync(`${workspace}/${name}`, 0o664);
    const node = underUmask(umask);
    await runAction({
      workspace,
      inputs: { input: 'in', output: 'out', ...inputs },
      env: ENV,
      node,
    });
    return ['new', 'bin', 'old', 'same']
      .map((name) => modeOf(`${workspace}/out/${name}`))
      .join(' ');
  }

  test.each([
    ['077', '', '600 600 664 664'],
    ['022', '', '644 644 664 664'],
    ['022', '600', '600 600 600 600'],
    ['077', '644', '644 644 644 644'],
  ])('under umask %s with file-mode "%s"', async (umask, mode, expected) => {
    expect(await modesAfter(umask, { 'file-mode': mode })).toBe(expected);
  });

  test('each of many replaced files keeps its own mode', async () => {
    const modes = ['644', '644', '644', '666', '666', '600', '2755', '644', '400'];
    const workspace = folderWith(Object.fromEntries(modes.map((_, name) => [name, '$PW'])));
    modes.forEach((mode, name) => fs.chmodSync(`${workspace}/${name}`, mode));
    await runAction({ workspace, inputs: { input: '*' }, env: ENV, node: underUmask('022') });
    expect(modes.map((_, name) => modeOf(`${workspace}/${name}`))).toEqual(modes);
  });
});

describeIf(works('setpriv', '--reuid=1234', 'true'), 'root and setpriv', 'groups', () => {
  test("a user keeps the group of another user's file", async () => {
    const workspace = folderWith({ 'a.txt': '$PW', 'package.json': '{"type": "module"}' });
    fs.cpSync(`${ROOT}/dist/envfill/index.js`, `${workspace}/envfill.js`);
    fs.chmodSync(workspace, 0o777);
    fs.chownSync(`${workspace}/a.txt`, 4321, 555);
    fs.chmodSync(`${workspace}/a.txt`, 0o660);
    const user = ['--reuid=1234', '--regid=1234', '--groups=555'];
    const args = [...user, process.execPath, 'envfill.js', '-i', 'a.txt'];
    expect(spawnSync('setpriv', args, { cwd: workspace, env: ENV }).status).toBe(0);
    expect(fs.statSync(`${workspace}/a.txt`)).toMatchObject({ gid: 555, mode: 0o100660 });
  });

  test('a folder that hands on its group does not change that of a replaced file', async () => {
    const workspace = folderWith({ a: '$PW', b: '$PW' });
    fs.chownSync(workspace, 0, 555);
    fs.chmodSync(workspace, 0o2755);
    await runAction({ workspace, inputs: { input: '*' }, env: ENV });
    expect(['a', 'b'].map((name) => fs.statSync(`${workspace}/${name}`).gid)).toEqual([0, 0]);
  });
});

const canMount = works('unshare', '-rm', 'mount', '--bind', ROOT, ROOT);

describeIf(canMount, 'unshare and the right to mount', 'a file that is a mount point', () => {
  const FILES = { 'host/a': 'a long old text with $PW', 'site/a b': '', 'site/z': '$PW' };
  const MOUNT = 'mount --bind host/a "site/a b"';
  const READ_ONLY = (path) => `mount --bind ${path} ${path}; mount -o remount,bind,ro ${path}`;
  const step = (mounts, inputs) => ({
    inputs: { input: 'site/*', ...inputs },
    env: ENV,
    through: ['unshare', '-rm', ...after(mounts)],
  });
  const start = (...args) => runAction({ files: FILES, ...step(...args) });
  const DONE = { ...FILES, 'host/a': 'a long old text with s3cret' };

  test('is written where it is', async () => {
    const run = await start(MOUNT, { 'file-mode': '600' });
    expect(filesIn(run.workspace)).toEqual({ ...DONE, 'site/z': 's3cret' });
    expect(modeOf(`${run.workspace}/host/a`)).toBe('600');
  });

  test.each([
    ['false', DONE],
    ['true', FILES],
  ])('needs no folder that takes files (check: %s)', async (check, files) => {
    const run = await start(`${READ_ONLY('site')}; ${MOUNT}`, { input: 'site/a b', check });
    expect([run.status, filesIn(run.workspace)]).toEqual([0, files]);
  });

  test.each(['false', 'true'])('is put back if a later file fails (check: %s)', async (check) => {
    const run = await start(`${MOUNT}; ${READ_ONLY('site/z')}`, { check });
    expect(run.errors).toMatchObject([
      { file: 'site/z', message: expect.stringMatching(/read-only/) },
    ]);
    expect(filesIn(run.workspace)).toEqual(FILES);
  });

  test('comes back with cleanup', async () => {
    const job = new Job(FILES);
    await job.step(step(MOUNT, { cleanup: 'true' }));
    expect(filesIn(job.workspace)['host/a']).toBe(DONE['host/a']);
    await job.end();
    expect(filesIn(job.workspace)).toEqual(FILES);
  });
});
