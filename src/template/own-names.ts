const words = (list: string, prefix = ''): string[] =>
  list.split(/\s+/).map((word) => prefix + word);

const MACHINE = 'HOME PATH PWD USER SHELL HOSTNAME LANG TERM TMPDIR';
const SHELL = `_ BASH BASHPID UID EUID PPID OLDPWD SHLVL LOGNAME IFS RANDOM SECONDS LINENO OPTARG
  OPTIND PIPESTATUS FUNCNAME REPLY PS1 PS2 PS3 PS4 OSTYPE HOSTTYPE`;
const BASH = `ALIASES ARGC ARGV ARGV0 CMDS COMMAND COMPAT ENV EXECUTION_STRING LINENO REMATCH SOURCE
  SUBSHELL VERSINFO VERSION XTRACEFD`;
const LOCALE = `ADDRESS ALL COLLATE CTYPE IDENTIFICATION MEASUREMENT MESSAGES MONETARY NAME NUMERIC
  PAPER TELEPHONE TIME`;

const STANDARD_NAMES = new Set([
  ...words(MACHINE),
  ...words(SHELL),
  ...words(BASH, 'BASH_'),
  ...words(LOCALE, 'LC_'),
]);

/** The fixed list of `HOME` and its like, which a machine or a shell sets. */
export const isStandardName = (name: string): boolean => STANDARD_NAMES.has(name);

/** Those names, and any other with one of their prefixes. `LC_API_KEY` may be the user's. */
export const isSystemName = (name: string): boolean =>
  isStandardName(name) || /^(?:BASH|LC)_\w+$/.test(name);
