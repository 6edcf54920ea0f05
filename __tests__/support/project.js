import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');
export const PACKAGE = JSON.parse(read('package.json'));

const folders = [];
afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

/** A temporary folder with these files in it. It is removed after the test file. */
export function folderWith(files = {}) {
  const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(tmpdir(), 'envfill-test-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Every regular file under a folder, by its relative path. A null encoding gives buffers. */
export function filesIn(folder, encoding = 'utf8', prefix = '') {
  const entries = fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory())
      return Object.entries(filesIn(file, encoding, `${prefix}${entry.name}/`));
    return entry.isFile() ? [[prefix + entry.name, fs.readFileSync(file, encoding)]] : [];
  });
  return Object.fromEntries(entries);
}

/** `describe`, or a skipped one whose title says what is absent. */
export function describeIf(present, need, title, body) {
  if (present) return describe(title, body);
  process.stderr.write(`Skipped "${title}": needs ${need}.\n`);
  return describe(title, () => test.skip(`needs ${need}`, () => {}));
}

export const isPosix = process.platform !== 'win32';

/** Whether a program is there, and its output matches. */
export function hasProgram(command, args, expected) {
  return isPosix && expected.test(spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '');
}

export const hasGnuEnvsubst = () => hasProgram('envsubst', ['--version'], /GNU gettext/);

export const CORPUS = path.resolve(ROOT, process.env.ENVFILL_CORPUS ?? '../shared/corpus');

/** The real templates, by relative path, or undefined where that folder is absent. */
export function corpus() {
  if (!fs.existsSync(CORPUS)) return undefined;
  return Object.fromEntries(
    Object.entries(filesIn(CORPUS, null)).filter(([name]) => name.includes('/')),
  );
}
