import type { RenderState } from '../template/render-state.js';
import { Scanner } from '../template/scanner.js';
import type { Check } from './shared/check.js';

/** A name that is set, and that a value refers to. */
interface Inner {
  name: string;
  needsBraces: boolean;
}

function inBraces(value: string, { scope, rules }: RenderState): Inner | undefined {
  if (!value.includes('${')) return undefined;
  for (const [, name = ''] of value.matchAll(/(?<!\$)\$\{([A-Za-z_]\w*)[}:-]/g)) {
    if (scope.isSet(name)) return { name, needsBraces: !rules.syntax.dollar };
  }
  return undefined;
}

/** Bare words are left out, as any value may hold a word that is also a name. */
function inOwnSyntax(value: string, { scope, rules }: RenderState): Inner | undefined {
  const scanner = new Scanner(value, { ...rules.syntax, words: false }, scope);
  for (let at = 0, token; (token = scanner.next(at, value.length));) {
    if (token.kind === 'reference' && scope.isSet(token.name))
      return { name: token.name, needsBraces: false };
    at = token.kind === 'dollars' ? token.end : token.start + 1;
  }
  return undefined;
}

/** `URL=https://${HOST}` without `recursive`: a warning in an env file, a notice in `variables`. */
export const check: Check = ({ settings }) => {
  if (settings.recursive) return {};
  const innerByName = new Map<string, Inner | undefined>();
  return {
    onValue(template, { binding, at }) {
      const { name, value, source, secret, fromEnvFile, fromStore } = binding;
      if (!value || secret || (!fromEnvFile && (source !== 'variables' || fromStore))) return;
      if (!innerByName.has(name)) {
        const braced = inBraces(value, template);
        innerByName.set(name, braced ?? (fromEnvFile ? undefined : inOwnSyntax(value, template)));
      }
      const inner = innerByName.get(name);
      if (!inner) return;
      const { name: innerName, access } = template.scope.lookup(inner.name);
      const args = {
        name,
        inner: innerName,
        needsBraces: inner.needsBraces,
        isUnlisted: access === 'unlisted',
        isOwn: innerName === name,
      };
      const level = fromEnvFile ? 'warning' : 'notice';
      template.findings.report('reference-in-value', at, args, { level });
    },
  };
};
