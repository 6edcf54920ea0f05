// Builds dist. With --check, changes nothing and fails where dist differs from a fresh build.
import ncc from '@vercel/ncc';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, extname, join, posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { licenses } from './licenses.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, 'dist');
const BUILD = join(ROOT, 'build');

// Minified, a bundle of many CommonJS modules starts slower, as it loses the parentheses that tell
// V8 to compile a module at once.
const NCC = { cache: false, quiet: true, minify: false, target: 'es2022' };

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const PARSERS = Array.from(
  readFileSync(join(ROOT, 'src/parsers/libraries.ts'), 'utf8').matchAll(
    /^ {2}'?([\w-]+)'?: typeof /gm,
  ),
  ([, name]) => name,
);

// Modules that only join the bundles together, or that stand in for one of src.
const GLUE = {
  'base/version.js': `export const VERSION = '${version}';`,
  'github.js': "export { context, getOctokit } from '@actions/github';",
  'load-github.js':
    "export const { context, getOctokit } = await import(/* webpackIgnore: true */ './github/index.js');",
  'unused.cjs': 'module.exports = {};',
  ...Object.fromEntries(
    PARSERS.map((name) => [`${name}.cjs`, `module.exports = require('${name}');`]),
  ),
};

// Files of dist that are not built.
const FIXED = {
  'package.json': '{\n  "type": "commonjs"\n}\n',
  'types/package.json': '{\n  "type": "module"\n}\n',
  'post.js': "require('./index.js');\n",
};

const parserAt = (folder, name) => `${folder}/parsers/${name}/index.cjs`;
const loadOnUse = (folder) =>
  `export const load = (name) => __non_webpack_require__(\`${parserAt(folder, '${name}')}\`);`;
// The bundler of a program that uses the library can follow only plain imports.
const loadAtOnce = (folder) =>
  PARSERS.map((name, index) => `import p${index} from '${parserAt(folder, name)}';\n`).join('') +
  `const all = { ${PARSERS.map((name, index) => `'${name}': p${index}`).join(', ')} };\n` +
  'export const load = (name) => all[name];';

// `load` is the entry's version of src/parsers/load.ts.
const ENTRIES = {
  '.': {
    entry: 'action/index.js',
    load: loadOnUse('.'),
    // Node starts CommonJS faster, and reads its chunks without a turn of the event loop.
    esm: false,
    // Reading the source is a third of a small run, and short names make that faster.
    minify: true,
    aliases: {
      // @actions/core imports these, and with them undici, for `getIDToken` and `platform`, and they
      // would double the start-up time. The action uses neither, as ESLint makes sure, but ncc
      // cannot tell that they have no side effects.
      '@actions/http-client': ['./unused.cjs'],
      '@actions/http-client/lib/auth': ['./unused.cjs'],
      '@actions/exec': ['./unused.cjs'],
      // The comment's client is a bundle of its own, with its real HTTP client and proxy support.
      '@actions/github': ['./load-github.js'],
    },
  },
  github: { entry: 'github.js' },
  envfill: { entry: 'cli/envfill/index.js', load: loadOnUse('..') },
  envsubst: { entry: 'cli/envsubst/index.js' },
  library: {
    entry: 'library/index.js',
    load: loadAtOnce('..'),
    externals: PARSERS.map((name) => parserAt('..', name)),
  },
  ...Object.fromEntries(PARSERS.map((name) => [`parsers/${name}`, { entry: `${name}.cjs` }])),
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
  const program = ts.createProgram(fileNames, { ...options, ...emit });
  if (program.emit().diagnostics.length > 0) {
    throw new Error('src does not compile. Run: npm run check:types');
  }
  spellOutTypes(program, 'formats/names');
}

/** Replaces a file's declarations with the unions that they come to, so that they import nothing. */
function spellOutTypes(program, name) {
  const checker = program.getTypeChecker();
  const { statements } = program.getSourceFile(join(ROOT, `src/${name}.ts`));
  const lines = statements.filter(ts.isTypeAliasDeclaration).map((alias) => {
    const words = checker.getTypeAtLocation(alias).types.map(({ value }) => `'${value}'`);
    return `export type ${alias.name.text} = ${words.sort().join(' | ')};\n`;
  });
  save(join(BUILD, `${name}.d.ts`), lines.join(''));
}

/** Gives the bundles a copy of @actions/core that has src/action/builtins.ts for two of Node's modules. */
function lightenToolkit() {
  const [from, to] = [ROOT, BUILD].map((folder) => join(folder, 'node_modules/@actions/core'));
  cpSync(from, to, { recursive: true, dereference: true });
  for (const name of readdirSync(join(to, 'lib')).filter((file) => file.endsWith('.js'))) {
    const code = readFileSync(join(to, 'lib', name), 'utf8');
    const light = code.replace(
      / from '(?:crypto|fs)';/g,
      " from '../../../../action/builtins.js';",
    );
    save(join(to, 'lib', name), light);
  }
}

/** The minifier turns escapes into characters, and one above Latin-1 doubles the source in memory. */
const inAscii = (code) =>
  code.replace(
    /[\x7f-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

async function bundle(folder, { entry, load, aliases = {}, ...options }) {
  if (load) save(join(BUILD, 'parsers/load.js'), load);
  // ncc takes its aliases from a tsconfig.json in its working directory.
  const compilerOptions = { baseUrl: '.', paths: aliases };
  save(join(BUILD, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { code, assets, stats } = await ncc(join(BUILD, entry), { ...NCC, ...options });
  const chunks = Object.entries(assets).map(([name, { source }]) => [name, String(source)]);
  return [
    [`index${extname(entry)}`, options.minify ? inAscii(code) : code],
    ['licenses.txt', licenses(stats.compilation)],
    ...chunks,
  ]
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
lightenToolkit();
for (const [name, code] of Object.entries(GLUE)) save(join(BUILD, name), code);
process.chdir(BUILD);
const built = [...declarations(), ...Object.entries(FIXED)];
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
