import fs from 'node:fs';
import path from 'node:path';
import { ROOT, describeIf, filesIn, isPosix } from '../support/project.js';
import { Job } from '../support/runner.js';

const PRELOAD = ['--require', path.join(ROOT, '__tests__/support/inject-fault.cjs')];
const FILES = { 'site/a.txt': '\ufeff$ONE\r\n$TWO', 'site/b.tmpl': '$ONE', 'site/c.txt': '$ONE' };
const ENV = { ONE: 'first-secret', TWO: 'second-secret' };
const INPUT = 'site/*.txt\nsite/b.tmpl => site/new/deep/b.out';

const fill = (job, inputs, { env, ...more } = {}) =>
  job.step({
    inputs: { input: INPUT, secrets: 'ONE', 'on-unlisted': 'keep', cleanup: 'true', ...inputs },
    env: { ...ENV, ...env },
    ...more,
  });

function snapshot({ workspace }) {
  return fs
    .readdirSync(workspace, { recursive: true })
    .sort()
    .map((name) => {
      const stats = fs.statSync(path.join(workspace, name));
      const bytes = stats.isFile() && fs.readFileSync(path.join(workspace, name), 'hex');
      return [name, stats.mode, bytes, bytes && Math.round(stats.mtimeMs / 1000)];
    });
}

async function endQuietly(job) {
  const runs = await job.end();
  expect(runs).toMatchObject(job.steps.map(() => ({ status: 0, errors: [], warnings: [] })));
  expect(JSON.stringify(filesIn(job.temp))).not.toMatch(/first-secret|second-secret/);
}

test('two steps on the same file are undone, byte for byte, and leave no secret', async () => {
  const job = new Job(FILES);
  for (const name of Object.keys(FILES)) fs.utimesSync(`${job.workspace}/${name}`, 1e9, 1e9);
  const before = snapshot(job);
  await fill(job, { 'file-mode': '600' });
  const second = await fill(job, { secrets: 'TWO' });
  expect(second.read('site/a.txt')).toBe('\ufefffirst-secret\r\nsecond-secret');
  await endQuietly(job);
  expect(snapshot(job)).toEqual(before);
});

test.each([{ cleanup: 'false' }, { 'dry-run': 'true' }])(
  'with %j no post step starts',
  async (inputs) => {
    const job = new Job(FILES);
    expect(await fill(job, inputs)).toMatchObject({ status: 0, exported: {}, state: {} });
    expect(await job.end()).toEqual([]);
  },
);

test("a step that does not ask is left alone by another step's post", async () => {
  const job = new Job(FILES);
  await fill(job, { input: 'site/c.txt', cleanup: 'false' });
  await fill(job, { input: 'site/a.txt' });
  fs.writeFileSync(`${job.workspace}/site/b.tmpl`, 'mine');
  await endQuietly(job);
  expect(filesIn(job.workspace)).toEqual({
    ...FILES,
    'site/b.tmpl': 'mine',
    'site/c.txt': ENV.ONE,
  });
});

test.each([
  ['site/new/deep/b.out', FILES],
  ['site/new', FILES],
  ['site/a.txt', FILES],
  ['site', {}],
])('it is no error that %s is gone', async (name, expected) => {
  const job = new Job(FILES);
  await fill(job);
  fs.rmSync(`${job.workspace}/${name}`, { recursive: true });
  await endQuietly(job);
  expect(filesIn(job.workspace)).toEqual(expected);
});

test('it counts only the files that it removed or restored', async () => {
  const job = new Job(FILES);
  await fill(job);
  fs.rmSync(`${job.workspace}/site/new/deep/b.out`);
  fs.writeFileSync(`${job.workspace}/site/c.txt`, FILES['site/c.txt']);
  expect((await job.end())[0].log).toContain('Cleaned up 1 file.');
  expect(filesIn(job.workspace)).toEqual(FILES);
});

test('it warns if its journal is gone', async () => {
  const job = new Job(FILES);
  await fill(job);
  for (const name of fs.readdirSync(job.temp))
    fs.rmSync(`${job.temp}/${name}`, { recursive: true });
  const [run] = await job.end();
  expect(run).toMatchObject({
    status: 0,
    warnings: [{ message: expect.stringContaining('[no-journal]') }],
  });
  expect(run.log).not.toContain('Cleaned up');
});

describeIf(isPosix, 'POSIX modes', 'RUNNER_TEMP', () => {
  test('gets private files and no folder, so that another user can empty it', async () => {
    const job = new Job(FILES);
    await fill(job);
    const modes = () =>
      fs.readdirSync(job.temp).map((name) => fs.statSync(`${job.temp}/${name}`).mode);
    const privateFiles = (count) => Array(count).fill(fs.constants.S_IFREG | 0o600);
    // The report, the shared record, the journal and two copies.
    expect(modes()).toEqual(privateFiles(5));
    await job.end();
    expect(modes()).toEqual(privateFiles(2));
  });
});

test("a folder that it made stays, if it holds a later step's file", async () => {
  const job = new Job(FILES);
  await fill(job);
  fs.writeFileSync(`${job.workspace}/site/new/later`, 'mine');
  await endQuietly(job);
  expect(filesIn(job.workspace)).toEqual({ ...FILES, 'site/new/later': 'mine' });
});

test('after a step that failed, it touches nothing', async () => {
  const job = new Job(FILES);
  const run = await fill(job, {}, { node: PRELOAD, env: { FAULT: 'renameSync 2 EIO' } });
  expect(run.status).toBe(1);
  fs.writeFileSync(`${job.workspace}/site/a.txt`, 'mine');
  await endQuietly(job);
  expect(filesIn(job.workspace)).toEqual({ ...FILES, 'site/a.txt': 'mine' });
});

test('a file that cannot come back is an error, and the others do come back', async () => {
  const job = new Job(FILES);
  await fill(job);
  fs.rmSync(`${job.workspace}/site/c.txt`);
  fs.mkdirSync(`${job.workspace}/site/c.txt`);
  expect(await job.end()).toMatchObject([
    { status: 1, errors: [{ message: expect.stringMatching(/c\.txt: .*a folder stands/) }] },
  ]);
  expect({ ...filesIn(job.workspace), 'site/c.txt': '$ONE' }).toEqual(FILES);
});

test.each(['GITHUB_STATE', 'GITHUB_ENV', 'RUNNER_TEMP'])(
  'without %s, nothing is written',
  async (name) => {
    const job = new Job(FILES);
    const run = await fill(job, {}, { env: { [name]: `${job.temp}/absent/file` } });
    expect(run).toMatchObject({
      status: 1,
      errors: [{ message: expect.stringContaining('cleanup') }],
    });
    expect(filesIn(job.workspace)).toEqual(FILES);
  },
);

describeIf(isPosix, 'POSIX signals', 'a step that is killed', () => {
  test.each(['writeSync 1', 'renameSync 1', 'renameSync 3'])(
    'at %s is undone too',
    async (call) => {
      const job = new Job(FILES);
      const before = snapshot(job);
      const run = await fill(job, {}, { node: PRELOAD, env: { FAULT: `${call} SIGKILL` } });
      expect(run.signal).toBe('SIGKILL');
      await endQuietly(job);
      expect(snapshot(job).map((row) => row.slice(0, 3))).toEqual(
        before.map((row) => row.slice(0, 3)),
      );
    },
  );
});
