// Builds dist: tsc compiles src, and ncc bundles each entry. Nothing edits what ncc writes.
// With --check, changes nothing, and fails where dist differs from a fresh build.
import ncc from '@vercel/ncc';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { licenses } from './licenses.js';

const { resolve } = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const read = (path) => fs.readFileSync(path, 'utf8');
const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => fs.statSync(`${folder}/${name}`).isFile());

/** The text of each file, by its path in dist. */
const dist = new Map();

async function bundle(entry, output, options = {}) {
  const { code, assets, stats } = await ncc(entry, { cache: false, quiet: true, ...options });
  const folder = posix.dirname(output);
  dist.set(output, code);
  for (const [name, { source }] of Object.entries(assets))
    dist.set(posix.join(folder, name), String(source));
  const notices = licenses(stats.compilation);
  if (notices) dist.set(posix.join(folder, 'licenses.txt'), notices);
}

/** Copies a file of declarations, and those that it imports. */
function copyTypes(name) {
  if (dist.has(`types/${name}`)) return;
  const text = read(`build/${name}`);
  dist.set(`types/${name}`, text);
  for (const [, path] of text.matchAll(/['"](\.[^'"]+)\.js['"]/g))
    copyTypes(posix.join(posix.dirname(name), `${path}.d.ts`));
}

// The parsers and the tables of fields are in dist once, and each is read at its first use.
const required = Array.from(
  read('src/parsers/load.cts').matchAll(/require\('(.+?)'\)/g),
  ([, name]) => name,
);
const isTable = (name) => name.endsWith('.json');
const sharedPath = (name) =>
  isTable(name) ? `tables/${posix.basename(name)}` : `parsers/${name}/index.cjs`;
const sharedFrom = (top) =>
  Object.fromEntries(required.map((name) => [name, `${top}/${sharedPath(name)}`]));

fs.rmSync('build', { recursive: true, force: true });
const tsc = [resolve('typescript/bin/tsc'), '--noCheck', '--declaration'];
execFileSync(process.execPath, tsc, { stdio: 'inherit' });
copyTypes('library/index.d.ts');

for (const name of required) {
  if (isTable(name)) dist.set(sharedPath(name), read(`src/parsers/${name}`));
  else await bundle(resolve(name), sharedPath(name));
}
await bundle(resolve('../build/parsers/load.cjs'), 'parsers/index.cjs', {
  externals: sharedFrom('..'),
});
await bundle(resolve('../build/action/github/index.js'), 'github/index.js');
await bundle(resolve('../build/cli/envsubst/index.js'), 'envsubst/index.js');
await bundle(resolve('../build/cli/envfill/index.js'), 'envfill/index.js', {
  externals: sharedFrom('..'),
});
// A program's own bundler can follow this plain import to the parsers.
await bundle(resolve('../build/library/index.js'), 'library/index.js', {
  externals: { './load.cjs': '../parsers/index.cjs' },
});

// ncc takes aliases from the tsconfig.json in its working directory.
process.chdir('scripts/aliases');
const externals = sharedFrom('.');
await bundle(resolve('../build/action/post.js'), 'post.js', { externals });
await bundle(resolve('../build/action/index.js'), 'index.js', { externals });
process.chdir('../..');
fs.rmSync('build', { recursive: true });

if (process.argv.includes('--check')) {
  const old = new Map(filesIn('dist').map((name) => [name, read(`dist/${name}`)]));
  const names = [...new Set([...old.keys(), ...dist.keys()])];
  const stale = names.filter((name) => old.get(name) !== dist.get(name));
  if (stale.length > 0) {
    console.error(`dist is stale in ${stale.join(', ')}. Run: npm run bundle`);
    process.exitCode = 1;
  }
} else {
  fs.rmSync('dist', { recursive: true, force: true });
  for (const [name, text] of dist) {
    fs.mkdirSync(posix.dirname(`dist/${name}`), { recursive: true });
    fs.writeFileSync(`dist/${name}`, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
