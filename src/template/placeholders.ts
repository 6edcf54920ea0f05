import { literally } from '../base/text.js';
import { FILTERS } from './filters.js';
import { isUpperCase } from './names.js';
import { isMachineName } from './own-names.js';
import type { Reading } from './reading.js';
import { type Syntax, spellIn } from './syntax.js';
import { ENV_TAG, wordFinder } from './tags.js';
import type { Form } from './tokens.js';

// Looks for placeholders that the step's syntax does not see, and which would ship as they are.

interface Kind {
  /** An expression with `N` for the name. */
  source: string;
  /** What in `syntax` fills it. Without that, the placeholder has to be spelt anew. */
  syntax?: string;
  /** No other program is likely to have this around a name that is set. */
  telling?: boolean;
  isSeenBy?: (syntax: Syntax) => boolean;
}

const hasOperators = ({ dollar }: Syntax): boolean => dollar === 'shell' || dollar === 'braces';

const around = (syntax: string, telling = false): Kind => ({
  source: syntax.split('NAME').map(literally).join('N'),
  syntax,
  telling,
});

const KINDS: Kind[] = [
  { source: String.raw`#\{ ?N ?\}#`, syntax: '#{NAME}#', telling: true },
  around('#{NAME}'),
  around('__NAME__', true),
  ...['%%NAME%%', '%NAME%', '@@NAME@@', '@NAME@', '$(NAME)', '<<NAME>>', '<NAME>', '[[NAME]]'].map(
    (syntax) => around(syntax),
  ),
  { source: String.raw`\$\{\{ ?(?:secrets|vars|env)\.N ?\}\}`, telling: true },
  { source: String.raw`\$\{\{ ?N ?\}\}`, syntax: '${{NAME}}' },
  { source: String.raw`\{\{ ?env N ?\}\}`, syntax: 'env' },
  { source: String.raw`\{\{ ?(?:env "|\.Env\.|\.)N"? ?\}\}` },
  { source: String.raw`\{\{ ?N ?\}\}`, syntax: '{{NAME}}' },
  { source: String.raw`\$\{(?: |env[:.])N ?\}` },
  { source: String.raw`\$\{N \}` },
  { source: String.raw`\$\{(?=\w+\.)N\}`, syntax: '${NAME}' },
  { source: String.raw`\$\{N:[^-=?+\r\n][^{}\r\n]{0,200}\}`, syntax: 'spring' },
  { source: String.raw`\$\{N(?=[}:|#%/^,])`, syntax: 'braces', isSeenBy: hasOperators },
  {
    source: String.raw`\$N`,
    syntax: 'shell',
    isSeenBy: ({ dollar }) => dollar === 'shell' || dollar === 'gnu',
  },
  { source: String.raw`(?<!\$)\{N\}`, syntax: '{NAME}' },
];

const searches = new WeakMap<Syntax, { kinds: Kind[]; expression: RegExp }>();

function searchFor(syntax: Syntax): { kinds: Kind[]; expression: RegExp } {
  let search = searches.get(syntax);
  if (!search) {
    const kinds = KINDS.filter(({ isSeenBy }) => !isSeenBy?.(syntax));
    const sources = kinds.map(({ source }) =>
      source.replace('N', source.endsWith('N') ? '([A-Za-z_]\\w*)' : '([A-Za-z][\\w.-]{0,99}?)'),
    );
    searches.set(syntax, (search = { kinds, expression: new RegExp(sources.join('|'), 'g') }));
  }
  return search;
}

function remedy({ syntax }: Partial<Kind>, name: string, own: Syntax): string {
  if (syntax === undefined) return `Write ${spellIn(own, name)}`;
  if (syntax === 'spring') {
    return `Write ${hasOperators(own) ? `\${${name}:-default}` : spellIn(own, name)}`;
  }
  return own.dollar === 'gnu' && syntax === 'braces'
    ? 'Put shell in the place of gnu in syntax'
    : `Add ${syntax} to syntax`;
}

function isReference({ scanner, text }: Reading, start: number, end: number): boolean {
  const token = scanner.next(start, text.length);
  return token !== undefined && token.kind !== 'dollars' && token.start < end;
}

function otherSyntaxes(reading: Reading, inComment: (offset: number) => boolean): void {
  const { text, scope, rules, findings } = reading;
  const { kinds, expression } = searchFor(rules.syntax);
  const isBare = !findings.holdsReference;
  expression.lastIndex = 0;
  for (let match; (match = expression.exec(text));) {
    const index = match.findIndex((group, place) => place > 0 && group !== undefined);
    const [kind, name = '', at] = [kinds[index - 1], match[index], match.index];
    const isKnown = scope.isKnown(name) && !isMachineName(name);
    const isLikely = isKnown || (isBare && (isUpperCase(name) || kind?.syntax === '#{NAME}#'));
    if (!kind || !isLikely || isReference(reading, at, expression.lastIndex)) continue;
    if (inComment(at) || (!isKnown && findings.clue)) continue;
    const binding = scope.lookup(name);
    const { hasFixedSyntax } = reading.surroundings;
    const advice = remedy(hasFixedSyntax ? {} : kind, name, rules.syntax);
    if (isBare && !findings.clue?.isKnown) findings.clue = { name, at, advice, isKnown };
    if (!isKnown || binding.access !== 'allowed') continue;
    // One warning of Spring's defaults speaks for the whole file.
    if (kind.syntax === 'spring' && findings.hasKind('spring')) continue;
    const isDeclared = binding.spelledOut || binding.source === 'variables';
    const isSure = (kind.telling ?? hasFixedSyntax) && (isDeclared || isUpperCase(name) || isBare);
    if (!isSure && !isDeclared) continue;
    const message = `${name} stands in a placeholder that this step's syntax does not fill. ${advice}, or list ${name} in no-warn.`;
    const conditions = isSure ? {} : { unlessUsed: binding.name };
    const label = kind.syntax === 'spring' ? 'spring' : 'placeholder';
    reading.warn(label, binding.name, at, () => message, conditions);
  }
}

const NEARLY =
  /^\s*(?:(?<call>\w+)\(\s*(?<argument>[\w.:-]+)[^()]*\)|(?:[.$]|env[.:])(?<marked>\w+)|(?<first>[\w.-]+)\s*(?<operator>:[-=]|\?\?|\|).*)\s*$/;

/** What stands between the step's own delimiters, and is nearly a name. */
function nearNames(reading: Reading, form: Form, inComment: (offset: number) => boolean): void {
  const { text, scope, rules } = reading;
  const { open, close } = form;
  // Other languages have `{{ … }}` and `$(…)` too, but none has `#{…}#`.
  const isOursAlone = open !== close && close.length > 1 && !/^\$?[{[(<]+%?$/.test(open);
  const inner = `((?:(?!${literally(open)})[^\\r\\n]){1,200}?)`;
  for (const match of text.matchAll(new RegExp(literally(open) + inner + literally(close), 'g'))) {
    const { 0: whole, 1: content = '', index: at } = match;
    const { call = '', argument, marked, first, operator } = NEARLY.exec(content)?.groups ?? {};
    const nearly = argument ?? marked ?? first;
    const name = nearly ?? /[A-Za-z_][\w.:-]*/.exec(content)?.[0];
    if (name === undefined || !(isOursAlone || (nearly && scope.isKnown(name)))) continue;
    if (isReference(reading, at, at + whole.length) || inComment(at)) continue;
    const binding = scope.lookup(name);
    const isUnset = content.trim() === name;
    if (binding.excluded || (isUnset && rules.onMissing === 'keep')) continue;
    const filter = call.toLowerCase();
    const advice = isUnset
      ? 'Set that name'
      : operator && operator !== '|'
        ? `A default works only as \${${name}:-value}, with braces in syntax. Write that`
        : `Write ${open}${name}${FILTERS.has(filter) ? `|${filter}` : ''}${close}`;
    const message = `${name} stands in ${open}…${close}, but not as a reference, so it is left as text. ${advice}, or list ${name} in no-warn.`;
    reading.warn('nearly', binding.name, at, () => message);
  }
}

/** A declared name as a bare word, in a file that shows no other way. */
function bareWord(reading: Reading): void {
  const { text, scope, findings } = reading;
  const word = wordFinder(text, scope)(0);
  if (word?.kind !== 'reference' || findings.clue?.isKnown) return;
  findings.clue = { name: word.name, at: word.start, advice: 'Add NAME to syntax', isKnown: true };
}

/** `comments` gives a new test for the template's comments, to be asked in ascending order. */
export function findPlaceholders(
  reading: Reading,
  comments: () => (offset: number) => boolean,
): void {
  const { rules, findings, scope } = reading;
  for (const tag of rules.syntax.tags) {
    if (tag !== ENV_TAG && tag.form.filters) nearNames(reading, tag.form, comments());
  }
  if (rules.onUnlisted === 'keep') return;
  otherSyntaxes(reading, comments());
  if (!findings.holdsReference && scope.longestWord > 0) bareWord(reading);
}
