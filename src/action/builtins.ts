import fs from 'node:fs';

// The bundle gives the toolkit this module in place of `crypto` and `fs`. It has the few names that
// the toolkit imports, without loading `crypto` and `fs/promises`, which takes longer than a small run.

export const { constants } = fs;
export const existsSync: typeof fs.existsSync = (path) => fs.existsSync(path);
export const appendFileSync: typeof fs.appendFileSync = (...args) => fs.appendFileSync(...args);

export const promises: Pick<typeof fs.promises, 'access' | 'appendFile' | 'writeFile'> = {
  access: (...args) => fs.promises.access(...args),
  appendFile: (...args) => fs.promises.appendFile(...args),
  writeFile: (...args) => fs.promises.writeFile(...args),
};

function systemBytes(): Buffer | undefined {
  if (process.platform === 'win32') return undefined;
  try {
    const bytes = Buffer.alloc(16);
    const descriptor = fs.openSync('/dev/urandom', 'r');
    const count = fs.readSync(descriptor, bytes, 0, bytes.length, null);
    fs.closeSync(descriptor);
    return count === bytes.length ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** For the delimiters of outputs, which must not be guessable. */
export function randomUUID(): string {
  const hex = systemBytes()?.toString('hex');
  return hex?.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-') ?? crypto.randomUUID();
}
