import { LIMITS } from '../base/limits.js';
import { type Range, rangeAt } from '../base/positions.js';

const NAME = String.raw`[A-Za-z_]\w*`;
/** What is assigned ends with its command, so `A=1; echo $A` does not make `A` from itself. */
const VALUE = String.raw`(?:"[^"\r\n]{0,200}"|(?!;|&&|\|\||\\n)[^\r\n]){0,200}`;
/** An item of a container's `env`. */
const IN_CONTAINER = String.raw`\bname"?: ["']?(${NAME})["']?,?(?=\s{1,200}("?value[^\r\n]{0,200}))`;
// Each captures the names. A second group looks ahead at the value, without consuming it.
const ASSIGNMENTS = [
  String.raw`(?<![\w$.-])(${NAME})(?:[ \t]?[+:?]?=(?![=>]))(?=(${VALUE}))`,
  String.raw`\b(?:for|select)[ \t]+(${NAME})(?=[ \t]*;|(?:\s|\\[n\r\n]){1,200}(?:in|do)\b)`,
  String.raw`\b(?:getopts \S{1,80}|printf -v)[ \t]+(${NAME})`,
  String.raw`\b(?:ARG|ENV)[ \t]+(${NAME})(?=([^\r\n]{0,200}))`,
  String.raw`\b(?:read|local|declare|mapfile)((?:[ \t]+-?\w+){1,12})(?=(${VALUE}))`,
  // nginx's variables.
  String.raw`\b(?:set|map \S{1,200}) +\$([a-z]\w*)`,
  IN_CONTAINER,
];

// A script can stand in a file of any format, so the usual comments count in every file.
const QUOTED = String.raw`\\.|"(?:[^"\\\r\n]|\\.){0,2000}"|(?<!\w)'[^'\r\n]{0,2000}'`;
const COMMENTS = [
  // `#{NAME}#` is a placeholder.
  String.raw`(?<!\S)(?:#(?!\{)|//).*`,
  String.raw`<!--[^]*?(?:-->|(?![^]))`,
  // In a script, `rm -rf /* x` starts no comment.
  String.raw`^[ \t]*/\*[\s*][^]*?(?:\*/|(?![^]))`,
  String.raw`(?<!\S)/\* .{0,200}? \*/`,
];
/** These marks are code in a shell script, so they count only in the files that have them. */
const COMMENTS_BY_NAME: [file: RegExp, comment: string][] = [
  [/\.(?:sql|lua)\b[^/]*$/i, String.raw`(?<!\S)--.*`],
  [/\.(?:ini|cnf|cfg|conf|service)\b[^/]*$/i, String.raw`^[ \t]*;.*`],
  [/\.properties\b[^/]*$/i, String.raw`^[ \t]*!.*`],
];

function commentsIn(text: string, file: string): Range[] {
  const own = COMMENTS_BY_NAME.filter(([name]) => name.test(file)).map(([, comment]) => comment);
  const search = new RegExp(`${QUOTED}|(${[...COMMENTS, ...own].join('|')})`, 'gm');
  const comments: Range[] = [];
  for (const { 1: comment, index } of text.matchAll(search)) {
    if (comment) comments.push({ start: index, end: index + comment.length });
  }
  return comments;
}

/** How a file gives a name a value. One with no field set is only ever made from itself: `A=${A:-1}`. */
export interface Assignment {
  /** Something gives it a value of its own, if only in a string or an argument, as in `-e A=1`. */
  hasValue?: boolean;
  /** Where the first command that does so has effect. */
  holds?: Range;
  /** A container's `env` gives it one. */
  isInContainer?: boolean;
}

const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*["']?([A-Za-z_]\w*)[^]*?(?:\n[ \t]*\1\b|$)/g;
/** Where a script's text starts anew: on a line that continues no other, and after `sh -c '`. */
const NEW_TEXT = /(?<!\\\r?)\n|\\n|\s-[a-z]*c ["']/;
const KEYWORD = 'if|elif|then|else|while|until|do|for|export|local|readonly|declare|let|const|var';
const BEFORE_ASSIGNMENT = new RegExp(String.raw`^\s*(?:(?:${KEYWORD}|[{!]|-\w+|\w+=\S*)\s+)*$`);
/** As in `CI=1 make`, which sets the name for that command alone. */
const FOR_ONE_COMMAND = /^\w+=[^\s"'`$(;&|]*[ \t]+(?!\w+=)[\w./]/;

/** Whether an assignment is a command, and no text in a string or an argument. */
function isCommand(text: string, at: number): boolean {
  const line =
    text
      .slice(Math.max(0, at - 300), at)
      .split(NEW_TEXT)
      .at(-1) ?? '';
  const unquoted = line.replace(/"[^"]*"|'[^']*'/g, 'x');
  if (/["']/.test(unquoted) || FOR_ONE_COMMAND.test(text.slice(at, at + 300))) return false;
  const words = unquoted.split(/[;|()]|&&|\{\s/).at(-1) ?? '';
  return !/^\s*-/.test(words) && BEFORE_ASSIGNMENT.test(words);
}

const reads = (value: string, name: string): boolean =>
  Array.from(value.matchAll(/\$\{?#?(\w+)/g)).some(([, read]) => read === name);

/** The names that a file's code gives a value. */
export function assignmentsIn(text: string, file = ''): Map<string, Assignment> {
  const assignments = new Map<string, Assignment>();
  const comments = commentsIn(text, file);
  const hereDocuments = Array.from(text.matchAll(HERE_DOCUMENT), ({ 0: whole, index }) => ({
    start: index,
    end: index + whole.length,
  }));
  for (const source of ASSIGNMENTS) {
    for (const { 1: names = '', 2: value = '', index } of text.matchAll(new RegExp(source, 'g'))) {
      if (rangeAt(comments, index)) continue;
      for (const name of names.trim().split(/\s+/)) {
        const found = assignments.get(name) ?? {};
        if (assignments.size < LIMITS.names) assignments.set(name, found);
        if (reads(value, name)) continue;
        found.hasValue = true;
        if (source === IN_CONTAINER) found.isInContainer = true;
        else if (index < (found.holds?.start ?? Infinity) && isCommand(text, index))
          found.holds = { start: index, end: rangeAt(hereDocuments, index)?.end ?? text.length };
      }
    }
  }
  return assignments;
}
