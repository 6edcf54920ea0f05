// A file `X.lazy.ts` exports one function, which gives the module `X.ts`. The action's bundle gets
// its own version of that file, which keeps `X` in a chunk and reads it at the first call.
//
// The engine is synchronous, so it cannot wait for `import()`. In a CommonJS bundle, webpack reads
// the chunk before `import()` returns, and `resolveWeak` gives the module's id without loading it.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Replaces each such file in a compiled folder. Gives the function that puts them back. */
export function splitLazyParts(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    name.endsWith('.lazy.js'),
  );
  const originals = names.map((name) => {
    const path = join(folder, name);
    const original = readFileSync(path, 'utf8');
    const [, loader] = /^export const (\w+) =/m.exec(original);
    const stem = basename(name, '.lazy.js');
    writeFileSync(
      path.replace(/\.js$/, '.cjs'),
      `let part;
exports.load = () => {
  if (!part) {
    void import('./${stem}.js');
    part = __webpack_require__(require.resolveWeak('./${stem}.js'));
  }
  return part;
};`,
    );
    writeFileSync(path, `export { load as ${loader} } from './${stem}.lazy.cjs';`);
    return [path, original];
  });
  return () => originals.forEach(([path, original]) => writeFileSync(path, original));
}
