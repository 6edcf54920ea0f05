import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

function importsOf(file, text = readFileSync(file, 'utf8')) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({
      path: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')),
      pos,
    }))
    .filter(({ path }) => existsSync(path));
}

/** The chain of imports from one file to another, if there is one. */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { path } of importsOf(from)) {
    const rest = chain(path, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** An ESLint rule. That of eslint-plugin-import passes over the imports of types. */
export const noCycles = {
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      const seen = new Set();
      for (const { path, pos } of importsOf(filename, sourceCode.text)) {
        const files = chain(path, filename, seen)?.map((file) => relative(cwd, file));
        if (!files) continue;
        const message = `These files import each other in a circle: ${files.join(' -> ')}`;
        report({ loc: sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
};
