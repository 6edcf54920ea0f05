// Puts back two things that the minifier removes, and that make a bundle start faster.
import { createRequire } from 'node:module';

const ts = createRequire(import.meta.url)('typescript');

/** The minifier turns escapes into characters, and one above Latin-1 doubles the source in memory. */
const asciiEscapes = (code) =>
  Array.from(code.matchAll(/[\x7f-\uffff]/g), ({ 0: char, index }) => ({
    at: index,
    length: 1,
    text: `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  }));

/** The first object in webpack's output has a function for each module. */
const modulesIn = (node) =>
  ts.isObjectLiteralExpression(node) ? node : ts.forEachChild(node, modulesIn);

/** V8 compiles a function in parentheses at once. Any other it reads twice: to skip it, and to run it. */
function parentheses(code) {
  const { properties } = modulesIn(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest));
  return properties.flatMap(({ initializer: { pos, end } }) => [
    { at: pos, length: 0, text: '(' },
    { at: end, length: 0, text: ')' },
  ]);
}

/** The edits in order, each with its line and its columns. */
export function startUpEdits(code) {
  const edits = [...asciiEscapes(code), ...parentheses(code)].sort((a, b) => a.at - b.at);
  return edits.map(({ at, length, text }) => {
    const before = code.slice(0, at).split('\n');
    const start = before.at(-1).length;
    return { line: before.length - 1, start, end: start + length, text };
  });
}
