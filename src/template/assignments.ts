import { LIMITS } from '../base/limits.js';
import { type Range, rangeAt } from '../base/positions.js';

const NAME = String.raw`[A-Za-z_]\w*`;
// Each captures the names. A second group looks ahead at the value, without consuming it.
const ASSIGNMENTS = [
  String.raw`(?<![\w$.-])(${NAME})(?:[ \t]?[+:?]?=(?![=>]))(?=([^\r\n]{0,200}))`,
  String.raw`\b(?:for|select)[ \t]+(${NAME})(?=[ \t]*;|(?:\s|\\[n\r\n]){1,200}(?:in|do)\b)`,
  String.raw`\bgetopts \S{1,80}[ \t]+(${NAME})`,
  String.raw`\b(?:ARG|ENV)[ \t]+(${NAME})(?=([^\r\n]{0,200}))`,
  String.raw`\b(?:read|local|declare|mapfile)((?:[ \t]+-?\w+){1,12})`,
  // An item of a container's `env`.
  String.raw`\bname: ["']?(${NAME})["']?,?(?=\s{1,200}(value[^\r\n]{0,200}))`,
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

/** The names that a file's code gives a value. `A=${A}` is a template's line, and does not count. */
export function namesAssignedIn(text: string, file = ''): Set<string> {
  const assigned = new Set<string>();
  const comments = commentsIn(text, file);
  for (const source of ASSIGNMENTS) {
    for (const { 1: names = '', 2: rest = '', index } of text.matchAll(new RegExp(source, 'g'))) {
      if (rangeAt(comments, index)) continue;
      for (const name of names.trim().split(/\s+/)) {
        const isRead = rest.includes(`$${name}`) || rest.includes(`\${${name}`);
        if (!isRead && assigned.size < LIMITS.names) assigned.add(name);
      }
    }
  }
  return assigned;
}
