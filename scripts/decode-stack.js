// Copies standard input to standard output, with each place in dist/index.js turned into its line
// in src. Run it in a checkout of the release that printed the stack frames.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';

const file = new URL('../dist/index.js.map', import.meta.url);
const map = new SourceMap(JSON.parse(readFileSync(file, 'utf8')));

function decode(place, line, column) {
  const { originalSource, originalLine } = map.findEntry(line - 1, column - 1);
  if (!originalSource) return place;
  return `${originalSource.replace('../', '')}:${originalLine + 1}`;
}

// A frame has the whole path or only the file's name. An annotation joins its lines with %0A.
const PLACE = /(?<![^\s(])(?:[^\s(]*dist[\\/])?index\.js:(\d+):(\d+)/g;
process.stdout.write(readFileSync(0, 'utf8').replaceAll('%0A', '\n').replace(PLACE, decode));
