// Writes what follows from the source: the options in action.yml, the README and the library's
// types, the version, the list of checks, and the manual's page of messages.
// With --check, only compares.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { Document, parse } from 'yaml';
import { messagesPage } from './messages-page.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const read = (name) => readFileSync(join(ROOT, name), 'utf8');

/** Without a check of types, as the types that this script writes may be out of date. */
async function importSources(...names) {
  const build = join(ROOT, 'build/generate');
  const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
  execFileSync(process.execPath, [tsc, '--noCheck', '--outDir', build], { cwd: ROOT });
  const modules = await Promise.all(names.map((name) => import(pathToFileURL(join(build, name)))));
  rmSync(build, { recursive: true });
  return Object.assign({}, ...modules);
}

const { OPTIONS, GITHUB_OPTIONS, RUNNER_DEFAULTS, SECTIONS, camelCase, inGroups } =
  await importSources(
    'options/table.js',
    'options/option.js',
    'action/options.js',
    'diagnostics/catalogue/index.js',
  );
const groups = inGroups({ ...OPTIONS, ...GITHUB_OPTIONS }).map(([title, rows]) => [
  title,
  rows.map(([name, option]) => [
    name,
    { description: option.description, default: option.default ?? RUNNER_DEFAULTS[name] },
  ]),
]);
const inputs = groups.flatMap(([, rows]) => rows);

function action(text) {
  const block = new Document({ inputs: Object.fromEntries(inputs) }).toString({ lineWidth: 0 });
  return text.replace(/^inputs:\n[^]*?\n\n/m, () => `${block}\n`);
}

function readme(text) {
  const table = (head, rows) =>
    [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  const code = (word) => (word ? `\`${word}\`` : '');
  const tables = {
    inputs: groups
      .map(([title, rows]) => {
        const cells = rows.map(([name, input]) => [
          code(name),
          code(input.default),
          input.description,
        ]);
        return `### ${title}\n\n${table(['Input', 'Default', 'Meaning'], cells)}`;
      })
      .join('\n\n'),
    outputs: table(
      ['Output', 'Value'],
      Object.entries(parse(read('action.yml')).outputs).map(([name, { description }]) => [
        code(name),
        description,
      ]),
    ),
  };
  return Object.entries(tables).reduce((page, [name, rows]) => {
    const block = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
    if (!block.test(page)) throw new Error(`README.md has no place for the ${name}.`);
    return page.replace(block, (_, start, end) => `${start}\n\n${rows}\n\n${end}`);
  }, text);
}

function libraryTypes() {
  const member = ([name, { type, choices, libraryType, libraryNote, description }]) => {
    const plain = { list: 'readonly string[]', boolean: 'boolean' }[type] ?? 'string';
    const types = [libraryType, choices?.map((choice) => `'${choice}'`).join(' | ')];
    const comment = (libraryNote ?? description).replaceAll('*/', '*\\/');
    return `/** ${comment} */\n${camelCase(name)}?: ${types.filter(Boolean).join(' | ') || plain} | undefined;`;
  };
  const members = (filesOnly) =>
    Object.entries(OPTIONS)
      .filter(([, option]) => Boolean(option.filesOnly) === filesOnly)
      .map(member)
      .join('\n');
  return `// Written by \`npm run generate\`, from src/options/table.ts.

export interface TextOptions {\n${members(false)}}

export interface FileOptions {\n${members(true)}}`;
}

function checkList() {
  const names = readdirSync(join(ROOT, 'src/checks')).filter((name) => name.endsWith('.ts'));
  const lines = names
    .sort()
    .map((name) => name.slice(0, -3))
    .map((name) => `export { check as ${camelCase(name)} } from '../${name}.js';`);
  return `// Written by \`npm run generate\`, from the files in src/checks.\n\n${lines.join('\n')}`;
}

const version = () => `// Written by \`npm run generate\`, from package.json.

export const VERSION = '${JSON.parse(read('package.json')).version}';`;

const FILES = {
  'src/base/version.ts': version,
  'src/checks/shared/list.ts': checkList,
  'docs/messages.md': (text) => messagesPage(text, SECTIONS),
  'action.yml': action,
  'README.md': readme,
  'src/library/shared-options.ts': libraryTypes,
};

for (const [name, write] of Object.entries(FILES)) {
  const filepath = join(ROOT, name);
  const old = read(name);
  const text = await format(write(old), { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (text !== old) {
    console.error(`${name} differs from the source. Run: npm run generate`);
    process.exitCode = 1;
  }
}
