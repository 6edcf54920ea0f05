import { describeCrash } from '../../src/diagnostics/crash.js';
import { RenderError, render } from '../../src/library/index.js';
import { fill } from '../support/engine.js';
import { folderWith } from '../support/project.js';
import { envfill, runAction } from '../support/runner.js';

// SPACED draws a notice, and EMPTY a warning.
const NOTICE = 'rm -rf /srv/${SPACED}\n';
const BOTH = `${NOTICE}echo "\${EMPTY}"\n`;
const env = { SPACED: 'my app', EMPTY: '' };
const levels = (list) => list.map(({ level, code }) => `${level} ${code}`);

test.each([
  [false, ['warning empty-value'], ['notice space-in-code']],
  [true, ['error empty-value'], ['notice space-in-code']],
  ['all', ['error space-in-code', 'error empty-value'], []],
])('under strict: %s, the report and the annotations agree', async (strict, problems, notices) => {
  const run = await runAction({ files: { 'a.sh': BOTH }, inputs: { input: 'a.sh', strict }, env });
  expect([levels(run.report.problems), levels(run.report.notices)]).toEqual([problems, notices]);
  const annotations = [...run.notices, ...run.warnings, ...run.errors];
  expect(annotations.map(({ name, message }) => `${name} ${/\[(.*)\]$/.exec(message)[1]}`)).toEqual(
    [...notices, ...problems],
  );
  expect([run.status, run.report.version]).toEqual([Number(strict !== false), 1]);
  expect(run.read('a.sh') === BOTH).toBe(strict !== false);
});

test.each([
  ['dry-run', 0],
  ['check', 1],
])('%s with a notice under strict: all ends with %i', async (mode, status) => {
  const inputs = { input: 'a.sh', strict: 'all', [mode]: true };
  expect((await runAction({ files: { 'a.sh': NOTICE }, inputs, env })).status).toBe(status);
});

test.each([
  [['--strict', 'a.sh'], 0, /^envfill: notice: a.sh:1:13: .* \[space-in-code\]\n$/],
  [['--strict=all', 'a.sh'], 1, /^envfill: error: .* \[space-in-code\]\n$/],
  [['--strict', 'all', 'a.sh'], 1, /^envfill: error: .* \[space-in-code\]\n$/],
  [['--strict=most', 'a.sh'], 2, /--strict must be one of: false, true, all\. \[bad-option\]/],
])('envfill %j', async (args, status, stderr) => {
  const run = await envfill(args, { cwd: folderWith({ 'a.sh': NOTICE }), env });
  expect(run).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
});

test('after --strict, all is a file if there is one of that name', async () => {
  const run = await envfill(['--strict', 'all'], { cwd: folderWith({ all: '${SPACED}' }), env });
  expect(run).toMatchObject({ status: 0, stdout: 'my app' });
});

test('the library tells of notices apart from warnings, and throws them under strict: all', () => {
  const [warnings, notices] = [[], []];
  const options = { variables: env, escape: 'shell' };
  render(BOTH, {
    ...options,
    onWarning: (one) => warnings.push(one),
    onNotice: (one) => notices.push(one),
  });
  expect(levels([...warnings, ...notices])).toEqual([
    'warning empty-value',
    'notice space-in-code',
  ]);
  expect(render(NOTICE, { ...options, strict: true })).toBe('rm -rf /srv/my app\n');
  expect(() => render(NOTICE, { ...options, strict: 'all' })).toThrow(RenderError);
});

test.each([
  ['EMPTY', ['space-in-code']],
  ['empty-value', ['space-in-code']],
  ['empty-value/EMPTY space-in-code/SPA*', []],
  ['empty-value/SPACED', ['empty-value', 'space-in-code']],
  ['empty-value space-in-code !SPACED', ['space-in-code']],
  // A pattern is for names, and never matches a code.
  ['empty*', ['empty-value', 'space-in-code']],
])('no-warn: %s leaves %j', (entries, codes) => {
  expect(fill(BOTH, env, { escape: 'shell', noWarn: [entries] }).codes).toEqual(codes);
});

test.each(['missing', 'missing/V', 'V', '*'])('no-warn: %s silences no error', (entry) => {
  expect(fill('${V}', {}, { noWarn: [entry] }).errors).toHaveLength(1);
});

test('no-warn refuses a misspelt code before a name', () => {
  expect(() => render('', { noWarn: ['A type-gues/V'] })).toThrow(
    /entry 2 does not start with a code/,
  );
});

test('the entry that a message offers accepts it, also under strict: all', () => {
  const options = { escape: 'shell', strict: 'all' };
  const noWarn = fill(BOTH, env, options).errors.map(
    (text) => /add (\S+) to no-warn/.exec(text)[1],
  );
  expect(fill(BOTH, env, { ...options, noWarn }).codes).toEqual([]);
});

test.each([
  ['012345678901', false],
  ['1.10', false],
  ['yes', true],
  ['[a, b]', true],
])('a guess at %s offers raw: %s', (V, offersRaw) => {
  expect(fill('a: ${V}', { V }, { escape: 'yaml' }).warnings[0].includes('raw')).toBe(offersRaw);
});

describe('a crash', () => {
  const MESSAGE = 'hunter2\n    at hunter2 (hunter2.js:1:1)';

  test("has its frames, and none of its message's lines", () => {
    const { frames } = describeCrash(new TypeError(MESSAGE));
    expect(frames[0]).toContain('levels.test.js');
    expect(frames.join()).not.toContain('hunter2');
  });

  test('is printed so by the action and by the command', async () => {
    const preload = `String.prototype.toUpperCase = ((real) => function () {
      if (String(this) === 'crash') throw new TypeError(${JSON.stringify(MESSAGE)});
      return real.call(this);
    })(String.prototype.toUpperCase);`;
    const files = { 'a.txt': '${V|upper}', 'crash.cjs': preload };
    const options = { env: { V: 'crash', NODE_OPTIONS: '--require ./crash.cjs' } };
    const action = await runAction({ files, inputs: { input: 'a.txt' }, ...options });
    const command = await envfill(['a.txt'], { cwd: folderWith(files), ...options });
    for (const [status, log] of [
      [action.status, action.log],
      [command.status, command.stderr],
    ]) {
      expect([status, log]).toEqual([
        1,
        expect.stringMatching(
          /\(TypeError\).*\[crash\]\n(?:envfill: )?at .*crash\.cjs[^]*index\.js:\d+/,
        ),
      ]);
      expect(log).not.toContain('hunter2');
    }
  });
});
