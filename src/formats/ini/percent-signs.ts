import { unescape } from 'node:querystring';
import type { Draft } from '../../escaping/draft.js';
import type { Hole, Replacement } from '../../escaping/hole.js';
import {
  hasUrlencodeFilter,
  isValidPassword,
  noticeInUrl,
} from '../../escaping/inner-strings/url.js';
import { replaced, rewritten } from '../../escaping/layers.js';

// Python's configparser takes `%%` for one percent sign, and refuses a single one, as in `p%40ss`.
// Other readers of ini files take each as it is.

const IS_FOR_PYTHON = /^[ \t]*\[alembic\]|%\(\w+\)s/m;

/** `p%%40ss`, which its owner has prepared for configparser. In Python's files, `p%%ss` is too. */
function isDoubledAlready(password: string, isForPython: boolean): boolean {
  const pairs = isForPython ? /%%/g : /%%[\dA-Fa-f]{2}/g;
  const rest = password.replace(pairs, '_');
  return rest !== password && !rest.includes('%') && isValidPassword(rest);
}

function forItsReader(draft: Draft, hole: Hole, isForPython: boolean): Replacement | [] {
  const password = hole.escapedFor === 'url' ? unescape(hole.text) : undefined;
  if (password !== undefined && isDoubledAlready(password, isForPython)) {
    noticeInUrl(draft.escaper, hole, 'encoded');
    return rewritten(draft, hole, password);
  }
  if (isForPython) return rewritten(draft, hole, hole.text.replaceAll('%', '%%'));
  if (password !== undefined) draft.escaper.notice('ini-percent', hole, {});
  return [];
}

/** The draft with the percent signs that envfill wrote spelt for the file's reader. */
export function withPercentSigns(draft: Draft): Draft {
  const encoded = draft.holes.filter(
    (hole) => hole.text.includes('%') && (hole.escapedFor === 'url' || hasUrlencodeFilter(hole)),
  );
  if (encoded.length === 0) return draft;
  const isForPython = IS_FOR_PYTHON.test(draft.apply());
  return replaced(
    draft,
    encoded.flatMap((hole) => forItsReader(draft, hole, isForPython)),
  );
}
