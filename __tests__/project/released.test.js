import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { BOT, startGitHub } from '../support/github.js';
import { PACKAGE, ROOT, folderWith, read } from '../support/project.js';
import { describeWithRelease, releaseFolder } from '../support/releases.js';
import { ACTION, envfill, execute, runAction } from '../support/runner.js';

const ts = globalThis.requireOnce('typescript');

// What users have written against each release. The product may add to it, and never take from it.
const RELEASES = ['1.0', '1.1', '1.2'].map((version) => ({
  version,
  ...JSON.parse(read(`__tests__/fixtures/release-${version}.json`)),
}));
const [, RELEASE_1_1, RELEASE_1_2] = RELEASES;

describe.each(RELEASES)('release $version', (release) => {
  test('the action has its inputs, their defaults and its outputs', () => {
    const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [
      name,
      input.default ?? null,
    ]);
    expect(Object.fromEntries(defaults)).toMatchObject({
      ...release.inputs,
      // It writes what `allow`, the default of 1.0, wrote, and adds a warning.
      'on-empty': 'warn',
    });
    expect(Object.keys(ACTION.outputs)).toEqual(expect.arrayContaining(release.outputs));
  });

  test('the entries have their paths', () => {
    const { default: library, types } = PACKAGE.exports['.'];
    const { main: action, post } = ACTION.runs;
    const paths = { action, post, ...PACKAGE.bin, library, types };
    for (const [name, file] of Object.entries(release.paths)) {
      expect(paths[name].replace(/^\.\//, '')).toBe(file);
      expect(read(file)).not.toBe('');
    }
  });

  test('the library has its exports and its types', async () => {
    const url = pathToFileURL(`${ROOT}/${release.paths.library}`);
    const code = `console.log(Object.keys(await import('${url}')).join(' '))`;
    const { stdout } = await execute(process.execPath, ['--input-type=module', '-e', code]);
    expect(stdout.trim().split(' ')).toEqual(expect.arrayContaining(release.exports));
    expect(read(release.paths.types).match(/\w+/g)).toEqual(expect.arrayContaining(release.types));
  });
});

const flagsOf = ({ flags, choices }) => [
  ...flags,
  ...Object.entries(choices).flatMap(([name, words]) => words.map((word) => `--${name} ${word}`)),
];

test.each([...new Set(RELEASES.flatMap(flagsOf))])('envfill takes %s', async (flags) => {
  const cwd = folderWith({ 't.yaml': 'a: $A', 'n.yaml': 'a: 0', e: 'A=1' });
  // Flags that name their own template get no other.
  const file = /--template|n\.yaml/.test(flags) ? [] : ['t.yaml'];
  const { status } = await envfill([...file, ...flags.split(' ')], { cwd, env: { A: '1' } });
  expect(status).toBe(0);
});

const actionKeywords = RELEASES.flatMap((release) => release.actionKeywords ?? []);

test.each(actionKeywords)('the action takes %j', async (inputs) => {
  const run = await runAction({ files: { t: 'a' }, inputs: { input: 't', ...inputs } });
  expect([run.status, run.errors]).toEqual([0, []]);
});

test("the library's types have their fields", () => {
  const file = path.join(ROOT, RELEASE_1_1.paths.types);
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  for (const [name, fields] of RELEASES.flatMap((release) =>
    Object.entries(release.fields ?? {}),
  )) {
    const type = checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name));
    const found = type.getProperties().map((field) => field.name);
    expect([name, found]).toEqual([name, expect.arrayContaining(fields)]);
  }
});

/** The tests of behaviour, for the action in this folder. */
function testAction(action) {
  test('the report has its fields', async () => {
    const { report } = await runAction({
      action: action(),
      files: { 't.yaml': 'a: $A\nb: $B\nc: ${C:-x}' },
      inputs: { input: 't.yaml', output: 'o.yaml', allow: 'A C OLD' },
      env: { A: '1', B: '2' },
    });
    const variable = (name, status, line, more) => {
      const locations = [{ file: 't.yaml', line, column: 4 }];
      return { name, status, source: 'env', secret: false, required: true, locations, ...more };
    };
    expect(report).toMatchObject({
      version: 1,
      files: [{ input: 't.yaml', output: 'o.yaml', format: 'yaml', status: 'written' }],
      variables: [
        variable('A', 'set', 1),
        variable('B', 'unlisted', 2),
        variable('C', 'optional', 3, { source: null, required: false, default: 'x' }),
      ],
      unused: ['OLD'],
      problems: [
        { level: 'warning', message: expect.any(String), file: 't.yaml', line: 2, column: 4 },
      ],
    });
  });

  // With another marker, an open pull request would get a second comment.
  test.each(RELEASE_1_1.markers)(
    'the comment of $inputs has its marker',
    async ({ inputs, marker }) => {
      const comments = [{ id: 1, user: BOT, body: `${marker}\nold` }];
      const github = await startGitHub({ comments });
      await runAction({
        action: action(),
        files: { 't.yaml': '$A', 'app/t.yaml': '$A' },
        inputs: { comment: 'true', 'dry-run': 'true', ...inputs },
        env: { A: '1', ...github.env },
      });
      expect(comments).toMatchObject([{ body: expect.stringContaining('`A`') }]);
      expect(comments[0].body.split('\n')[0]).toBe(marker);
    },
  );
}

/** The same, for what release 1.2 added. */
function testCodes(action) {
  const step = { files: { 't.yaml': 'a: $A\nb: $B\nc: ${lower}' }, env: { A: '1', B: '2' } };

  test('the report has codes and notices', async () => {
    const { report } = await runAction({
      ...step,
      action: action(),
      inputs: { input: 't.yaml', allow: 'A' },
    });
    expect(report).toMatchObject({
      version: 1,
      problems: [{ level: 'warning', code: 'unlisted', line: 2 }],
      notices: [{ level: 'notice', code: 'unfilled', line: 3 }],
    });
  });

  test('no-warn takes every code', async () => {
    const noWarn = RELEASE_1_2.codes.map((code) => `${code}/*`).join(' ');
    const run = await runAction({
      ...step,
      action: action(),
      inputs: { input: 't.yaml', allow: 'A', 'no-warn': noWarn, strict: 'all' },
    });
    expect([run.status, run.errors]).toEqual([0, []]);
  });
}

testAction(() => ROOT);
testCodes(() => ROOT);

describeWithRelease('1.1', 'the record is true of release 1.1 itself', () => {
  testAction(() => releaseFolder('1.1'));
});

describeWithRelease('1.2', 'the records are true of release 1.2 itself', () => {
  testAction(() => releaseFolder('1.2'));
  testCodes(() => releaseFolder('1.2'));
});
