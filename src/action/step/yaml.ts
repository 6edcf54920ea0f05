import { library } from '../../parsers/libraries.js';
import { logSafe } from '../../report/table.js';

const WIDTH = 90;

export const indented = (lines: readonly string[]): string[] =>
  lines.map((line) => line && `  ${line}`);

/** Words in lines of a readable length. */
export function wrapped(words: readonly string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= WIDTH) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

export const comment = (text: string): string[] =>
  wrapped(logSafe(text).split(' ')).map((line) => `# ${line}`);

/** In double quotes, with nothing in it that the log or a terminal would act on. */
const escaped = (text: string): string =>
  JSON.stringify(text).replace(
    /[^ -~]|#(?=#\[)/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** A key and its text, as lines that are safe to log. */
export function entry(key: string, text: string): string[] {
  const options = { version: '1.1', lineWidth: 0, singleQuote: true } as const;
  const lines = library('yaml')
    .stringify({ [key]: text }, options)
    .split('\n')
    .slice(0, -1);
  return lines.every((line) => logSafe(line) === line) ? lines : [`${key}: ${escaped(text)}`];
}
