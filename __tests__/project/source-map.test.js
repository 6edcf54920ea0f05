import fs from 'node:fs';
import path from 'node:path';
import { ROOT, read } from '../support/project.js';
import { execute } from '../support/runner.js';

const BUNDLE = read('dist/index.js');

test("the action's source map names only files of the project", () => {
  const { sources } = JSON.parse(read('dist/index.js.map'));
  const ours = sources.filter((source) => source.endsWith('.ts'));
  expect(ours).toContain('../src/action/main.ts');
  expect(ours.filter((source) => !fs.existsSync(path.join(ROOT, 'dist', source)))).toEqual([]);
  expect(sources.filter((source) => /^(?:\/|\w:|\.\.\/\.\.\/)/.test(source))).toEqual([]);
});

test('the action is in ASCII, and has the toolkit with the real crypto', () => {
  expect(BUNDLE.match(/[^\0-\x7f]/g)).toBeNull();
  expect(BUNDLE).toContain('require("crypto")');
});

test('decode-stack.js finds the source of the last code in the bundle', async () => {
  // Any characters that the build has escaped come before it, and have moved it.
  const lines = BUNDLE.slice(0, BUNDLE.lastIndexOf('process.argv[1]')).split('\n');
  const frame = `    at run (/runner/envfill/dist/index.js:${lines.length}:${lines.at(-1).length + 1})\n`;
  const other = '    at node:internal/main:1:2 (/runner/envfill/dist/github/index.js:3:4)\n';
  const { stdout } = await execute(process.execPath, [`${ROOT}/scripts/decode-stack.js`], {
    stdin: frame + other,
  });
  const [, file, line, column, rest] = /^ {4}at run \((src\/.*):(\d+):(\d+)\)\n([^]*)/.exec(stdout);
  expect(
    read(file)
      .split('\n')
      [line - 1].slice(column - 1),
  ).toMatch(/^process\.argv\[1\]/);
  expect(rest).toBe(other);
});
