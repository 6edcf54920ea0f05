import { LIMITS } from '../base/limits.js';

const SYSTEM_NAMES = new Set('HOME PATH PWD USER SHELL HOSTNAME LANG TERM TMPDIR'.split(' '));
const SHELL_NAMES =
  /^(?:_|BASH(?:PID|_\w+)?|LC_\w+|E?UID|PPID|OLDPWD|SHLVL|LOGNAME|IFS|RANDOM|SECONDS|LINENO|OPT(?:ARG|IND)|PIPESTATUS|FUNCNAME|REPLY|PS[1-4]|OSTYPE|HOSTTYPE)$/;

/** `HOME` and its like, which a machine or a shell sets, and which belong to a script. */
export function isSystemName(name: string): boolean {
  return SYSTEM_NAMES.has(name) || SHELL_NAMES.test(name);
}

const NAME = String.raw`[A-Za-z_]\w*`;
// Each captures the names. What follows an assignment is looked at, so that it can be read again.
const ASSIGNMENTS = [
  String.raw`(?<![\w$.-])(${NAME})(?:[ \t]?[+:?]?=(?![=>]))(?=([^\r\n]{0,200}))`,
  String.raw`\b(?:for|select|getopts \S{1,80})[ \t]+(${NAME})`,
  String.raw`\b(?:ARG|ENV)[ \t]+(${NAME})(?=([^\r\n]{0,200}))`,
  String.raw`\b(?:read|local|declare|mapfile)((?:[ \t]+-?\w+){1,12})`,
  // An item of a container's `env`.
  String.raw`\bname: ["']?(${NAME})["']?,?(?=\s{1,200}(value[^\r\n]{0,200}))`,
];

/** The names that a file gives a value itself. `A=${A}` is a template's line, and does not count. */
export function namesAssignedIn(text: string): Set<string> {
  const assigned = new Set<string>();
  for (const source of ASSIGNMENTS) {
    for (const [, names = '', rest = ''] of text.matchAll(new RegExp(source, 'g'))) {
      for (const name of names.trim().split(/\s+/)) {
        const isRead = rest.includes(`$${name}`) || rest.includes(`\${${name}`);
        if (!isRead && assigned.size < LIMITS.names) assigned.add(name);
      }
    }
  }
  return assigned;
}
