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

test('decode-stack.js turns places in the bundle into lines of src', async () => {
  // Such names survive the minifier, and are spread over the bundle.
  const found = [...BUNDLE.matchAll(/process\.(?:env\.(?:GITHUB|RUNNER)_\w+|argv)/g)];
  const frames = found.map(({ index }) => {
    const lines = BUNDLE.slice(0, index).split('\n');
    return `    at run (/runner/envfill/dist/index.js:${lines.length}:${lines.at(-1).length + 1})`;
  });
  const other = '    at run (/runner/envfill/dist/github/index.js:3:4)';
  const { stdout } = await execute(process.execPath, [`${ROOT}/scripts/decode-stack.js`], {
    stdin: [...frames, other].join('\n'),
  });
  const decoded = stdout.split('\n');
  expect(decoded.pop()).toBe(other);
  const places = decoded.map((frame) => /^ {4}at run \((.*):(\d+)\)$/.exec(frame));
  expect(places.filter(([, file]) => file.startsWith('src/')).length).toBeGreaterThan(2);
  expect(places.map(([, file, line]) => read(file).split('\n')[line - 1])).toEqual(
    found.map(([text]) => expect.stringContaining(text)),
  );
});
