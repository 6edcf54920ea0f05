import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, filesIn, folderWith, read } from '../support/project.js';
import { runAction } from '../support/runner.js';

const sh = (command, cwd, input) =>
  execSync(command, {
    cwd,
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, WHO: 'you' },
  });

const CONSUMER = `
import { RenderError, render, renderFiles, scan } from 'envfill';
import type { Problem, Reference, RenderFilesOptions, RenderOptions, Report } from 'envfill';

const options: RenderOptions = { variables: { A: 'x: y' }, escape: 'yaml' };
const references: Reference[] = scan('$A');
const files: RenderFilesOptions = { ...options, input: ['t.txt'], encoding: 'latin1', dryRun: true };
const report: Report = await renderFiles(files);
let problems: Problem[] = [];
try {
  // @ts-expect-error The keyword is checked.
  render('', { onMissing: 'explode' });
} catch (error) {
  if (error instanceof RenderError) problems = error.problems;
}
console.log(render('k: $A', options), references.length, report.files[0]?.status, problems.length);
`;

const SOURCES = {
  'a tarball': () => {
    const folder = folderWith();
    sh(`npm pack --pack-destination "${folder}"`, ROOT);
    return path.join(folder, fs.readdirSync(folder)[0]);
  },
  'a git URL': () => {
    const folder = folderWith();
    for (const name of ['package.json', 'package-lock.json', '.gitignore', 'dist']) {
      fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
    }
    sh(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm test',
      folder,
    );
    return `git+${pathToFileURL(folder)}`;
  },
};

test.each(Object.entries(SOURCES))(
  'installs from %s, with both commands, the library and its types',
  (_, source) => {
    const cwd = folderWith({
      'package.json': '{"type": "module"}',
      'use.ts': CONSUMER,
      't.txt': '$A',
    });
    sh(`npm install --offline --no-audit --no-fund "${source()}"`, cwd);
    expect(
      fs.readdirSync(path.join(cwd, 'node_modules')).filter((name) => !name.startsWith('.')),
    ).toEqual(['envfill']);
    expect(sh(path.join('node_modules', '.bin', 'envfill'), cwd, '${WHO^}')).toBe('You');
    expect(sh(path.join('node_modules', '.bin', 'envsubst'), cwd, '$WHO$NOPE')).toBe('you');
    sh(
      `node "${path.join(ROOT, 'node_modules/typescript/bin/tsc')}" --strict --skipDefaultLibCheck --lib es2022,dom --module nodenext --target es2022 use.ts`,
      cwd,
    );
    expect(sh('node use.js', cwd)).toBe('k: "x: y" 1 planned 1\n');
  },
);

test('the commands and the library have no toolkit in them, and the action starts without undici', () => {
  const bundles = Object.entries(filesIn(path.join(ROOT, 'dist')));
  const holding = (text) => bundles.filter(([, code]) => code.includes(text)).map(([name]) => name);
  expect(holding('add-mask')).toEqual(['index.js', 'post.js']);
  expect(holding('UND_ERR_CONNECT_TIMEOUT')).toEqual(['github/index.js']);
  expect(holding('@actions/').filter((name) => name.endsWith('licenses.txt'))).toEqual([
    'github/licenses.txt',
    'licenses.txt',
  ]);
});

test('the action fills a manifest without the client for comments, and without a parser', async () => {
  const needed = [
    'action.yml',
    'dist/package.json',
    'dist/index.js',
    'dist/tables/kubernetes.json',
  ];
  const action = folderWith(Object.fromEntries(needed.map((name) => [name, read(name)])));
  const files = { 'a.yaml': 'apiVersion: v1\nkind: Pod\nmetadata:\n  name: ${NAME}\n' };
  const run = await runAction({ action, files, inputs: { input: 'a.yaml' }, env: { NAME: '7' } });
  expect([run.stderr, run.errors]).toEqual(['', []]);
  expect(run.read('a.yaml')).toContain('name: "7"');
});

test.each([
  ['yaml', 'BLOCK_AS_IMPLICIT_KEY'],
  ['saxes', 'unquoted attribute value'],
  ['iconv-lite', 'Encoding not recognized'],
])('dist holds %s once', (name, text) => {
  const bundles = Object.entries(filesIn(path.join(ROOT, 'dist')));
  expect(bundles.filter(([, code]) => code.includes(text)).map(([file]) => file)).toEqual([
    `parsers/${name}/index.cjs`,
  ]);
});

test("the action's bundles can be read, and a stack trace names their functions", () => {
  const ours = Object.entries(filesIn(path.join(ROOT, 'dist'))).filter(([name]) =>
    /^[^/]+\.js$/.test(name),
  );
  expect(ours.map(([name]) => name)).toEqual(['index.js', 'post.js']);
  for (const [, code] of ours) {
    expect(code).toMatch(/^function logCrash\(/m);
    expect(code.length / code.split('\n').length).toBeLessThan(60);
  }
});
