// Builds dist. With --check, changes nothing and fails where dist differs from a fresh build.
// With --action, leaves the commands, the library and its types as they are, to save time.
// It does not check types: `npm run check:types` does.
import ncc from '@vercel/ncc';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { splitLazyParts } from './lazy-parts.js';
import { licenses } from './licenses.js';
import { withSourceMap } from './source-map.js';

// An import would first search all of TypeScript's source for its exports.
const ts = createRequire(import.meta.url)('typescript');

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, 'dist');
const BUILD = join(ROOT, 'build');
const CACHE = join(ROOT, 'node_modules/.cache/envfill-packages.json');
const IS_CHECK = process.argv.includes('--check');
const ONLY_ACTION = process.argv.includes('--action') && !IS_CHECK;

// Minified, a bundle of many CommonJS modules starts slower, as it loses the parentheses that tell
// V8 to compile a module at once.
const NCC = {
  cache: false,
  quiet: true,
  minify: false,
  target: 'es2022',
  sourceMapRegister: false,
};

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

// Files of src whose types are published as plain unions of strings.
const SPELLED_OUT = ['formats/names'];

const FIELDS = 'kubernetes-fields';
const { types, ...about } = JSON.parse(
  readFileSync(join(ROOT, `src/formats/manifests/${FIELDS}.json`), 'utf8'),
);
// A run needs a dozen of the types, so each is a line that is parsed only when it is asked for.
const typeLines = Object.entries(types).map(
  ([name, fields]) => `${name} ${JSON.stringify(fields)}`,
);
const FIELDS_MODULE = `const { kinds } = JSON.parse('${JSON.stringify(about)}');
const types = \`\n${typeLines.join('\n')}\n\`;
function typeOf(name) {
  const start = types.indexOf('\\n' + name + ' ');
  if (start === -1) return undefined;
  return JSON.parse(types.slice(start + name.length + 2, types.indexOf('\\n', start + 1)));
}
module.exports = { kinds, typeOf };
`;

// Files of dist that ncc does not build.
const FIXED = {
  'package.json': '{\n  "type": "commonjs"\n}\n',
  'types/package.json': '{\n  "type": "module"\n}\n',
  'post.js': "require('./index.js');\n",
  [`parsers/${FIELDS}/index.cjs`]: FIELDS_MODULE,
};

const parserAt = (folder, name) => `${folder}/parsers/${name}/index.cjs`;
const LAZY = [...PARSERS, FIELDS];
const LOAD_FIELDS = `export const loadKubernetesFields = () => load('${FIELDS}');`;
const loadOnUse = (folder) =>
  `export const load = (name) => __non_webpack_require__(\`${parserAt(folder, '${name}')}\`);\n${LOAD_FIELDS}`;
// The bundler of a program that uses the library can follow only plain imports.
const loadAtOnce = (folder) =>
  LAZY.map((name, index) => `import p${index} from '${parserAt(folder, name)}';\n`).join('') +
  `const all = { ${LAZY.map((name, index) => `'${name}': p${index}`).join(', ')} };\n` +
  `export const load = (name) => all[name];\n${LOAD_FIELDS}`;

// `load` is the entry's version of src/parsers/load.ts.
const ENTRIES = {
  '.': {
    entry: 'action/index.js',
    load: loadOnUse('.'),
    // Node starts CommonJS faster, and reads its chunks without a turn of the event loop.
    esm: false,
    // Reading the source is a third of a small run, and short names make that faster.
    minify: true,
    isLazy: true,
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
  envfill: { entry: 'cli/envfill/index.js', load: loadOnUse('..') },
  envsubst: { entry: 'cli/envsubst/index.js' },
  library: {
    entry: 'library/index.js',
    load: loadAtOnce('..'),
    externals: LAZY.map((name) => parserAt('..', name)),
  },
};

// Bundles with no code of ours in them.
const PACKAGES = {
  github: { entry: 'github.js' },
  ...Object.fromEntries(PARSERS.map((name) => [`parsers/${name}`, { entry: `${name}.cjs` }])),
};

const within = (folder, path) => relative(folder, path).replaceAll('\\', '/');

const withoutMapLink = (code) => code.replace(/\/\/# sourceMappingURL=.*$/, '');

function save(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

const { options: OPTIONS, fileNames: SOURCES } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config,
  ts.sys,
  ROOT,
);

/**
 * Compiles src once, as ncc would take several times as long to do it for each entry. Gives the
 * source map of each compiled file, by its path in src.
 */
function compile() {
  // Without the standard library and the packages' types, which only a check of types reads.
  const alone = { noCheck: true, noLib: true, noResolve: true, types: [] };
  const program = ts.createProgram(SOURCES, {
    ...OPTIONS,
    ...alone,
    outDir: BUILD,
    sourceMap: true,
  });
  if (program.getSyntacticDiagnostics().length > 0) {
    throw new Error('src does not compile. Run: npm run check:types');
  }
  const maps = new Map();
  program.emit(undefined, (path, text) => {
    if (path.endsWith('.map')) maps.set(within(BUILD, path).replace(/\.map$/, ''), text);
    else save(path, withoutMapLink(text));
  });
  return maps;
}

/** A file's declarations as the unions that they come to, so that they import nothing. */
function spelledOutTypes(program, { statements }) {
  const checker = program.getTypeChecker();
  const lines = statements.filter(ts.isTypeAliasDeclaration).map((alias) => {
    const words = checker.getTypeAtLocation(alias).types.map(({ value }) => `'${value}'`);
    return `export type ${alias.name.text} = ${words.sort().join(' | ')};\n`;
  });
  return lines.join('');
}

async function bundle(folder, { entry, load, aliases = {}, isLazy, ...options }, maps) {
  const restore = isLazy ? splitLazyParts(BUILD) : undefined;
  if (load) save(join(BUILD, 'parsers/load.js'), load);
  // ncc takes its aliases from a tsconfig.json in its working directory.
  const compilerOptions = { baseUrl: '.', paths: aliases };
  save(join(BUILD, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { code, map, assets, stats } = await ncc(join(BUILD, entry), {
    ...NCC,
    ...options,
    sourceMap: options.minify,
  });
  restore?.();
  // ncc does not minify chunks, so they need no map.
  const chunks = Object.entries(assets)
    .filter(([name]) => !name.endsWith('.map'))
    .map(([name, { source }]) => [name, withoutMapLink(String(source))]);
  const name = `index${extname(entry)}`;
  return [
    ...(options.minify ? withSourceMap(name, code, map, maps) : [[name, code]]),
    ['licenses.txt', licenses(stats.compilation)],
    ...chunks,
  ]
    .filter(([, text]) => text !== '')
    .map(([name, text]) => [posix.join(folder, name), text]);
}

async function bundleAll(entries, maps) {
  const files = [];
  for (const [folder, entry] of Object.entries(entries)) {
    files.push(...(await bundle(folder, entry, maps)));
  }
  return files;
}

/** Reuses the last build of the packages, if neither they nor the scripts have changed since. */
async function bundlePackages() {
  if (IS_CHECK) return bundleAll(PACKAGES);
  const hash = createHash('sha256').update(PARSERS.join());
  for (const name of [
    'node_modules/.package-lock.json',
    'scripts/bundle.js',
    'scripts/licenses.js',
  ]) {
    hash.update(readFileSync(join(ROOT, name)));
  }
  const key = hash.digest('hex');
  const cached = existsSync(CACHE) ? JSON.parse(readFileSync(CACHE, 'utf8')) : {};
  if (cached.key === key) return cached.files;
  const files = await bundleAll(PACKAGES);
  // The old file may be a hard link that another checkout shares.
  rmSync(CACHE, { force: true });
  save(CACHE, JSON.stringify({ key, files }));
  return files;
}

/** The library's declarations, and only those that its index leads to. */
function declarations() {
  const emit = { declaration: true, emitDeclarationOnly: true, noCheck: true };
  const program = ts.createProgram(SOURCES, { ...OPTIONS, ...emit });
  const reached = new Set(['library/index']);
  const files = [];
  for (const name of reached) {
    const source = program.getSourceFile(join(ROOT, `src/${name}.ts`));
    let text;
    if (SPELLED_OUT.includes(name)) text = spelledOutTypes(program, source);
    else program.emit(source, (_, emitted) => (text = emitted));
    if (!text) throw new Error(`src/${name}.ts has no declarations. Run: npm run check:types`);
    files.push([`types/${name}.d.ts`, text]);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      reached.add(posix.join(posix.dirname(name), fileName.replace(/\.js$/, '')));
    }
  }
  return files;
}

function committed() {
  if (!existsSync(DIST)) return new Map();
  const paths = readdirSync(DIST, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [within(DIST, path), readFileSync(path, 'utf8')]));
}

rmSync(BUILD, { recursive: true, force: true });
const maps = compile();
for (const [name, code] of Object.entries(GLUE)) save(join(BUILD, name), code);
// These are not what tsc made of them.
for (const name of [...Object.keys(GLUE), 'parsers/load.js']) maps.delete(name);
process.chdir(BUILD);
const built = Object.entries(FIXED);
if (ONLY_ACTION) built.push(...(await bundle('.', ENTRIES['.'], maps)));
else built.push(...declarations(), ...(await bundleAll(ENTRIES, maps)));
built.push(...(await bundlePackages()));
process.chdir(ROOT);
rmSync(BUILD, { recursive: true });
// Some packages' licences have CRLF, which git would change.
const fresh = new Map(built.map(([name, text]) => [name, text.replaceAll('\r\n', '\n')]));

if (IS_CHECK) {
  const old = committed();
  const stale = [...new Set([...old.keys(), ...fresh.keys()])].filter(
    (name) => old.get(name) !== fresh.get(name),
  );
  if (stale.length > 0) {
    console.error(`dist is stale in ${stale.join(', ')}. Run: npm run bundle`);
    process.exitCode = 1;
  }
} else {
  // The action's files are those at the top of dist.
  const old = ONLY_ACTION ? [...committed().keys()].filter((name) => !name.includes('/')) : ['.'];
  for (const name of old) rmSync(join(DIST, name), { recursive: true, force: true });
  for (const [name, text] of fresh) save(join(DIST, name), text);
}
