import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseAllDocuments } from 'yaml';
import { FILTERS } from '../../src/template/filters.js';
import { LIMITS, limitMessage } from '../../src/base/limits.js';
import { PAGES, codeBlocks, tableRows } from '../support/documents.js';
import { fill } from '../support/engine.js';
import { PACKAGE, ROOT, folderWith, read } from '../support/project.js';
import { envfill, execute } from '../support/runner.js';

test.each(tableRows(read('docs/escaping.md'), 'Template'))(
  '%s: %j with %j',
  (format, template, V, result, note) => {
    const { text, errors, warnings } = fill(template, { V }, { escape: format });
    expect(errors.length > 0 ? 'An error' : text).toBe(result);
    expect(warnings).toHaveLength(note.startsWith('A guess') ? 1 : 0);
  },
);

test.each(tableRows(read('docs/templates.md'), 'Template'))('%s: %s', (_, template, text) => {
  expect(fill(template, { V: 'refs/heads/main', E: '' })).toMatchObject({ text, problems: [] });
});

test('every filter and every limit is in the manual', () => {
  expect(tableRows(read('docs/templates.md'), 'Filter').map(([, name]) => name)).toEqual([
    ...FILTERS.keys(),
  ]);
  const limits = Object.keys(LIMITS).map(
    (name) => /limit of ([\d,]+(?: MiB)?)/.exec(limitMessage(name))[1],
  );
  expect(new Set(tableRows(read('docs/files.md'), 'What').map((row) => row[2]))).toEqual(
    new Set(limits),
  );
});

test("the README's command renders the example", async () => {
  const [, ...args] = codeBlocks(read('README.md'), 'sh')[0].trim().split(' ');
  const { status, stdout, stderr } = await execute(process.execPath, args, { cwd: ROOT });
  expect([status, stderr]).toEqual([0, '']);
  expect(parseAllDocuments(stdout).map((document) => document.toJS())).toMatchObject([
    { spec: { replicas: 3 } },
    { stringData: { DB_PASSWORD: 'p@ss: "word" #1' } },
  ]);
});

test("the README's dry run is what a dry run prints", async () => {
  const args = [
    'k8s',
    '--allow',
    'IMAGE_TAG REPLICAS',
    '--secrets',
    'DB_PASSWORD OLD_TOKEN',
    '--dry-run',
  ];
  const { stdout } = await envfill(args, {
    cwd: `${ROOT}/examples/kubernetes`,
    env: { DB_PASSWORD: 'x' },
  });
  expect(stdout).toBe(codeBlocks(read('README.md'), 'text')[0]);
});

test("the library's example prints what its comments say", async () => {
  const [code] = codeBlocks(read('docs/library.md'), 'js');
  const library = pathToFileURL(path.join(ROOT, PACKAGE.exports['.'].default));
  const cwd = folderWith({
    'example.mjs': code.replace("'envfill'", `'${library}'`),
    'k8s/app.yaml': 'a: $NOPE',
  });
  const { stdout } = await execute(process.execPath, ['example.mjs'], { cwd });
  expect(stdout.trim().split(/\r?\n/)).toEqual(code.match(/(?<=^ *\/\/ ).*/gm));
});

test('every link in the manual leads somewhere', () => {
  const anchors = (file) =>
    (fs.readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title.toLowerCase().replaceAll(' ', '-'),
    );
  const links = PAGES.flatMap(([name, text]) =>
    Array.from(text.matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g), ([, target, anchor]) => ({
      name,
      anchor,
      file: path.join(ROOT, path.dirname(name), target),
    })),
  );
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(
    links.filter(
      ({ file, anchor }) => !fs.existsSync(file) || (anchor && !anchors(file).includes(anchor)),
    ),
  ).toEqual([]);
});
