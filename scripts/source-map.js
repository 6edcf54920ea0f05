import remapping from '@jridgewell/remapping';
import { posix } from 'node:path';

// The minifier turns escapes into characters, and one above Latin-1 doubles the source in memory.
const NOT_ASCII = /[\x7f-\uffff]/g;
const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
const ADDED_COLUMNS = escaped('é').length - 1;

/** Moves each position of a line to where it is once the line is in ASCII. */
function shifted(segments, line) {
  const escapes = Array.from(line.matchAll(NOT_ASCII), ({ index }) => index);
  let before = 0;
  return segments.map(([column, ...origin]) => {
    while (escapes[before] < column) before++;
    return [column + before * ADDED_COLUMNS, ...origin];
  });
}

/** ncc's map leads only to the start of a line, where tsc's has nothing if the line is indented. */
function byLine(text) {
  const map = remapping(text, () => undefined, { decodedMappings: true });
  const mappings = map.mappings.map(([first]) => (first ? [[0, 0, first[2], 0]] : []));
  return { ...map, mappings };
}

/**
 * The files of a minified bundle in dist: its code in ASCII, and a map to the lines of src.
 * `compiled` has tsc's map for each file of the build folder.
 */
export function withSourceMap(name, code, bundleMap, compiled) {
  const lines = code.split('\n');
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
  const mappings = map.mappings.map((segments, index) => shifted(segments, lines[index]));
  const encoded = remapping({ ...map, file: name, mappings }, () => undefined, true);
  return [
    [name, code.replace(NOT_ASCII, escaped)],
    [`${name}.map`, `${encoded}\n`],
  ];
}
