// Builds dist. With --check, changes nothing and fails where dist differs from a fresh build.
import ncc from '@vercel/ncc';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, 'dist');
const BUILD = join(ROOT, 'build');

const ENTRIES = {
  '.': 'action/index.js',
  envfill: 'cli/envfill/index.js',
  envsubst: 'cli/envsubst/index.js',
  library: 'library/index.js',
};

const within = (folder, path) => relative(folder, path).replaceAll('\\', '/');

function save(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

/** Compiles src once, as ncc would take several times as long to do it for each entry. */
function compile() {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const emit = { declaration: true, noEmitOnError: true, outDir: BUILD };
  const { diagnostics } = ts.createProgram(fileNames, { ...options, ...emit }).emit();
  if (diagnostics.length > 0) throw new Error('src does not compile. Run: npm run check:types');
  // ncc follows the `paths` of its working directory. src/action/undici.ts says why.
  const compilerOptions = { baseUrl: '.', paths: { undici: ['./action/undici.js'] } };
  save(join(BUILD, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
}

async function bundle(folder, entry) {
  const options = {
    cache: false,
    quiet: true,
    minify: true,
    target: 'es2022',
    license: 'licenses.txt',
  };
  const { code, assets } = await ncc(join(BUILD, entry), options);
  const files = [
    ['index.js', code],
    ...Object.entries(assets).map(([name, { source }]) => [name, String(source)]),
  ];
  return files
    .filter(([, text]) => text !== '')
    .map(([name, text]) => [posix.join(folder, name), text]);
}

/** The library's declarations, and only those that its index leads to. */
function declarations() {
  const read = (name) => readFileSync(join(BUILD, name), 'utf8');
  const reached = new Set(['library/index.d.ts']);
  for (const name of reached) {
    for (const { fileName } of ts.preProcessFile(read(name)).importedFiles) {
      reached.add(posix.join(posix.dirname(name), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  return [...reached].map((name) => [`types/${name}`, read(name)]);
}

function committed() {
  if (!existsSync(DIST)) return new Map();
  const paths = readdirSync(DIST, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [within(DIST, path), readFileSync(path, 'utf8')]));
}

compile();
process.chdir(BUILD);
const built = declarations();
for (const [folder, entry] of Object.entries(ENTRIES)) built.push(...(await bundle(folder, entry)));
process.chdir(ROOT);
rmSync(BUILD, { recursive: true });
// Some packages' licences have CRLF, which git would change.
const fresh = new Map(built.map(([name, text]) => [name, text.replaceAll('\r\n', '\n')]));

if (process.argv.includes('--check')) {
  const old = committed();
  const stale = [...new Set([...old.keys(), ...fresh.keys()])].filter(
    (name) => old.get(name) !== fresh.get(name),
  );
  if (stale.length > 0) {
    console.error(`dist is stale in ${stale.join(', ')}. Run: npm run bundle`);
    process.exitCode = 1;
  }
} else {
  rmSync(DIST, { recursive: true, force: true });
  for (const [name, text] of fresh) save(join(DIST, name), text);
}
