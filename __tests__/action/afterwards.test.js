import { jest } from '@jest/globals';
import fs from 'node:fs';
import { startGitHub } from '../support/github.js';
import { describeIf, folderWith, isPosix } from '../support/project.js';
import { runAction } from '../support/runner.js';

// What happens once the files are written.

const step = ({ inputs, env, ...more } = {}) =>
  runAction({
    files: { t: '$A' },
    inputs: { input: 't', ...inputs },
    env: { A: '1', ...env },
    ...more,
  });

test.each(['GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY', 'RUNNER_TEMP'])(
  'a %s that is gone is a warning',
  async (name) => {
    const run = await step({
      inputs: { summary: 'true' },
      env: { [name]: `${folderWith()}/absent/file` },
    });
    expect([run.status, run.warnings.length, run.read('t')]).toEqual([0, 1, '1']);
  },
);

test('a log that nobody reads does not fail the step', async () => {
  const run = await step({ onStart: (child) => child.stdout.destroy() });
  expect([run.status, run.stderr, run.read('t')]).toEqual([0, '', '1']);
});

describe('a large log that is read slowly loses no line', () => {
  const lines = Array.from({ length: 20_000 }, (_, n) => `line-${n}-${'x'.repeat(20)}`);

  /** The masks are many times what a pipe holds. The reader pauses after each chunk. */
  const slowly = ({ template = '$A', inputs, env, onStart }) =>
    step({
      files: { t: template, 'e.json': JSON.stringify({ KEY: lines.join('\n') }) },
      inputs: { 'env-files': 'e.json', secrets: 'KEY', allow: 'A B', ...inputs },
      env,
      onStart(child) {
        onStart?.(child);
        const { stdout } = child;
        const pauseFor = (ms) => setTimeout(stdout.resume.bind(stdout.pause()), ms);
        pauseFor(1000);
        stdout.on('data', () => pauseFor(20));
      },
    });

  test('after a success', async () => {
    const run = await slowly({});
    expect([run.status, run.masks.length]).toEqual([0, lines.length]);
    expect(run.masks.toSorted()).toEqual(lines.toSorted());
    expect(run.log).toContain('Filled 1 reference');
  });

  test('after a failure', async () => {
    const run = await slowly({ template: '$B' });
    expect([run.status, run.masks.length, run.errors.length]).toEqual([1, lines.length, 1]);
  });

  describeIf(isPosix, 'POSIX signals', 'after a signal', () => {
    test('during the comment', async () => {
      let child;
      const github = await startGitHub({ intercept: () => child.kill('SIGTERM') && 'silence' });
      const onStart = (started) => (child = started);
      const run = await slowly({ inputs: { comment: 'true' }, env: github.env, onStart });
      expect([run.status, run.masks.length]).toEqual([0, lines.length]);
      expect(run.warnings).toMatchObject([{ message: expect.stringContaining('SIGTERM') }]);
    });
  });
});

test('each output has a delimiter of its own', async () => {
  const output = `${folderWith({ output: '' })}/output`;
  await step({ env: { GITHUB_OUTPUT: output } });
  await step({ env: { GITHUB_OUTPUT: output } });
  expect(new Set(fs.readFileSync(output, 'utf8').match(/<<ghadelimiter_[\da-f-]{36}/g)).size).toBe(
    10,
  );
});

test('the outputs fit in 1 MB of UTF-16 together', async () => {
  const names = Array.from({ length: 1500 }, (_, n) => `${'N'.repeat(100)}${n}`);
  const run = await step({
    files: Object.fromEntries(names.map((name) => [`in/${name}`, `$${name}`])),
    inputs: { input: 'in', output: `${'o'.repeat(200)}/`, 'dry-run': 'true' },
  });
  const size = Buffer.byteLength(Object.values(run.outputs).join(''), 'utf16le');
  expect(size).toBeLessThan(1e6);
  expect(size).toBeGreaterThan(9e5);
  expect(run.log).toMatch(/"files" has only the first \d+ of 1500/);
});

describeIf(isPosix, 'POSIX signals', 'a signal during the comment', () => {
  test.each(['SIGINT', 'SIGTERM'])('%s ends the step as a success', async (signal) => {
    let child;
    const github = await startGitHub({ intercept: () => child.kill(signal) && 'silence' });
    const run = await step({
      inputs: { comment: 'true' },
      env: github.env,
      onStart: (it) => (child = it),
    });
    expect(run).toMatchObject({
      status: 0,
      outputs: { files: '["t"]' },
      warnings: [{ message: expect.stringContaining(signal) }],
    });
  });
});

test('a rate limit that names no time is followed by a minute of silence', async () => {
  const sleep = jest.fn(async () => undefined);
  jest.unstable_mockModule('node:timers/promises', () => ({ setTimeout: sleep }));
  const { Api } = await import('../../src/action/comment/api.js');
  const limit = { status: 403, message: 'You have exceeded a secondary rate limit', response: {} };
  const work = jest.fn().mockRejectedValueOnce(limit).mockResolvedValue('done');
  expect(await new Api(() => ({}), 'token').call(work)).toBe('done');
  expect(sleep.mock.calls[0][0]).toBeGreaterThanOrEqual(60_000);
});
