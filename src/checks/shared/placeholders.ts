import { literally } from '../../base/text.js';
import type { ArgsOf } from '../../diagnostics/diagnostic.js';
import type { RenderState } from '../../template/render-state.js';
import { type Syntax, spellIn } from '../../template/syntax.js';

// Finds placeholders that the step's syntax does not see, and which would ship as they are.

export interface Kind {
  /** An expression with `N` for the name. */
  source: string;
  /** What in `syntax` fills it. Without that, the placeholder has to be spelt anew. */
  syntax?: string;
  /** No other program is likely to have this around a name that is set. */
  isDistinctive?: boolean;
  isSeenBy?: (syntax: Syntax) => boolean;
}

const hasOperators = ({ dollar }: Syntax): boolean => dollar === 'shell' || dollar === 'braces';

const around = (syntax: string, isDistinctive = false): Kind => ({
  source: syntax.split('NAME').map(literally).join('N'),
  syntax,
  isDistinctive,
});

const KINDS: Kind[] = [
  { source: String.raw`#\{ ?N ?\}#`, syntax: '#{NAME}#', isDistinctive: true },
  around('#{NAME}'),
  around('__NAME__', true),
  ...['%%NAME%%', '%NAME%', '@@NAME@@', '@NAME@', '$(NAME)', '<<NAME>>', '<NAME>', '[[NAME]]'].map(
    (syntax) => around(syntax),
  ),
  { source: String.raw`\$\{\{ ?(?:secrets|vars|env)\.N ?\}\}`, isDistinctive: true },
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

export interface Placeholder {
  kind: Kind;
  name: string;
  at: number;
}

/** How to have a placeholder filled, as the arguments of a message. */
export type SyntaxFix = Omit<ArgsOf<'other-syntax'>, 'name'>;

export function fixFor({ rules, hints }: RenderState, { kind, name }: Placeholder): SyntaxFix {
  const own = rules.syntax;
  const syntax = hints.hasFixedSyntax ? undefined : kind.syntax;
  if (syntax === 'spring' && hasOperators(own))
    return { spelling: { open: '${', name, rest: ':-default}' } };
  if (syntax === undefined || syntax === 'spring') return { spelling: spellIn(own, name) };
  return { add: syntax, replacesGnu: own.dollar === 'gnu' && syntax === 'braces' };
}

/** Whether the step's own syntax finds a token in a stretch. */
export function holdsToken({ scanner, text }: RenderState, start: number, end: number): boolean {
  const token = scanner.next(start, text.length);
  return token !== undefined && token.kind !== 'dollars' && token.start < end;
}

/** A template's placeholders in other syntaxes that `isWanted` takes, outside comments. */
export function placeholdersIn(
  template: RenderState,
  isWanted: (name: string, kind: Kind) => boolean,
  take: (placeholder: Placeholder) => void,
): void {
  const { kinds, expression } = searchFor(template.rules.syntax);
  let inComment: ((offset: number) => boolean) | undefined;
  expression.lastIndex = 0;
  for (let match; (match = expression.exec(template.text));) {
    const index = match.findIndex((group, place) => place > 0 && group !== undefined);
    const [kind, name = '', at] = [kinds[index - 1], match[index], match.index];
    if (!kind || !isWanted(name, kind) || holdsToken(template, at, expression.lastIndex)) continue;
    inComment ??= template.hints.comments();
    if (!inComment(at)) take({ kind, name, at });
  }
}
