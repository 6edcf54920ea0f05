// Builds dist. With --check, changes nothing and fails where dist differs from a fresh build.
import ncc from '@vercel/ncc';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, 'dist');

const ENTRIES = {
  '.': 'src/action/index.ts',
  envfill: 'src/cli/envfill/index.ts',
  envsubst: 'src/cli/envsubst/index.ts',
  library: 'src/library/index.ts',
};

const inDist = (path) => relative(DIST, path).replaceAll('\\', '/');

async function bundle(folder, entry) {
  const options = {
    cache: false,
    quiet: true,
    minify: false,
    target: 'es2022',
    license: 'licenses.txt',
  };
  const { code, assets } = await ncc(join(ROOT, entry), options);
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
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const emit = { declaration: true, emitDeclarationOnly: true, outDir: join(DIST, 'types') };
  const all = new Map();
  ts.createProgram([join(ROOT, ENTRIES.library)], { ...options, ...emit }).emit(
    undefined,
    (path, text) => all.set(inDist(path), text),
  );
  const reached = new Set(['types/library/index.d.ts']);
  for (const name of reached) {
    for (const { fileName } of ts.preProcessFile(all.get(name)).importedFiles) {
      reached.add(posix.join(posix.dirname(name), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  return [...reached].map((name) => [name, all.get(name)]);
}

function committed() {
  if (!existsSync(DIST)) return new Map();
  const paths = readdirSync(DIST, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [inDist(path), readFileSync(path, 'utf8')]));
}

const built = declarations();
for (const [folder, entry] of Object.entries(ENTRIES)) built.push(...(await bundle(folder, entry)));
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
  for (const [name, text] of fresh) {
    mkdirSync(dirname(join(DIST, name)), { recursive: true });
    writeFileSync(join(DIST, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
