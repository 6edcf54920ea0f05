import remapping from '@jridgewell/remapping';
import { posix } from 'node:path';
import { startUpEdits } from './start-up-edits.js';

/** Moves each position of a line to where it is after that line's edits. */
function shifted(segments, edits) {
  let [next, shift] = [0, 0];
  return segments.map(([column, ...origin]) => {
    for (let edit; (edit = edits[next]) && edit.end <= column; next++)
      shift += edit.text.length - (edit.end - edit.start);
    return [column + shift, ...origin];
  });
}

function applied(line, edits) {
  let [result, copied] = ['', 0];
  for (const { start, end, text } of edits) {
    result += line.slice(copied, start) + text;
    copied = end;
  }
  return result + line.slice(copied);
}

/** ncc's map leads only to the start of a line, where tsc's has nothing if the line is indented. */
function byLine(text) {
  const map = remapping(text, () => undefined, { decodedMappings: true });
  const mappings = map.mappings.map(([first]) => (first ? [[0, 0, first[2], 0]] : []));
  return { ...map, mappings };
}

/**
 * The files of a minified bundle in dist: its code, and a map to the lines of src.
 * `compiled` has tsc's map for each file of the build folder.
 */
export function withSourceMap(name, code, bundleMap, compiled) {
  const lines = code.split('\n');
  const edits = lines.map(() => []);
  for (const { line, ...edit } of startUpEdits(code)) edits[line].push(edit);
  const toSource = (source, context) => {
    if (context.depth > 1) return undefined;
    // webpack names a file by its path from the build folder, after one or more `../`.
    const path = source.replace(/^(?:\.{1,2}\/)+/, '');
    context.source = path.startsWith('node_modules/') ? `../${path}` : path;
    if (!compiled.has(path)) return undefined;
    context.source = `../src/${path}`;
    return { ...byLine(compiled.get(path)), sources: [`${posix.basename(path, '.js')}.ts`] };
  };
  const map = remapping(bundleMap, toSource, { excludeContent: true, decodedMappings: true });
  const mappings = map.mappings.map((segments, index) => shifted(segments, edits[index]));
  const encoded = remapping({ ...map, file: name, mappings }, () => undefined, true);
  return [
    [name, lines.map((line, index) => applied(line, edits[index])).join('\n')],
    [`${name}.map`, `${encoded}\n`],
  ];
}
