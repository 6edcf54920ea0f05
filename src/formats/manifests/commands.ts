import type { Range } from '../../base/positions.js';
import type { Draft } from '../../escaping/draft.js';
import type { Replacement } from '../../escaping/hole.js';
import { ITEM, type KeyPath } from '../yaml/key-path.js';
import type { Scalar } from '../yaml/locate.js';
import type { Manifest } from './manifest.js';

// The commands of containers and of Compose's services.

const SHELL = /^(?:\S*\/)?(?:ba|da|a|k|z)?sh$/;
/** A script is among the first words of a command. */
export const MOST_WORDS = 16;

/** The list that comes before each other one in the same command. */
const COMES_AFTER: Record<string, string> = { args: 'command', command: 'entrypoint' };

/** The words of the command that an item is in, up to that item. */
function wordsBefore(draft: Draft, site: Scalar, list: KeyPath): string[] {
  const lists = list.parent?.commands ?? {};
  const own = (lists[list.key] ?? []).slice(0, MOST_WORDS);
  const index = own.findIndex(({ start }) => start === site.start);
  if (index === -1) return [];
  const earlier: Range[] = lists[COMES_AFTER[list.key] ?? '']?.slice(-MOST_WORDS) ?? [];
  return [...earlier, ...own.slice(0, index)].map(({ start, end }) =>
    draft.filled(start, end).replace(/^["']|["']$/g, ''),
  );
}

/** Whether a scalar is the script after `sh -c`, `bash -o pipefail -ec` or Compose's `CMD-SHELL`. */
export function isShellScript(draft: Draft, manifest: Manifest, site: Scalar): boolean {
  const list = site.path?.key === ITEM ? site.path.parent : undefined;
  if (!list?.parent?.commands || !(manifest.isResource || manifest.format === 'compose'))
    return false;
  return startsScript(wordsBefore(draft, site, list));
}

/** Whether the next word of a command is a script. */
export function startsScript(words: readonly string[]): boolean {
  if (words.length === 1 && words[0] === 'CMD-SHELL') return true;
  const shell = words.findIndex((word) => SHELL.test(word));
  const options = words
    .slice(shell + 1)
    .join(' ')
    .replace(/(?<=[-+]\w*o) [a-z]+/g, '')
    .split(' ');
  return (
    shell !== -1 &&
    options.every((word) => /^[-+]/.test(word)) &&
    options.some((word) => /^-[a-z]*c[a-z]*$/.test(word))
  );
}

/** The kubelet expands `$(NAME)` in these, and so takes `$$` for one dollar. */
function isExpandedByKubelet({ key, parent }: KeyPath): boolean {
  if (key === ITEM) return parent?.key === 'args' || parent?.key === 'command';
  return key === 'value' && parent?.key === ITEM && parent.parent?.key === 'env';
}

/** Doubling the dollars would be no correction: the secret may have been stored that way. */
export function checkKubeletDollars(
  draft: Draft,
  { path, holes }: Scalar,
  rewritten: readonly Replacement[],
): void {
  if (!path || !isExpandedByKubelet(path)) return;
  for (const hole of holes) {
    const { secret, escapedFor, offset } = hole;
    if (!secret || escapedFor === 'compose') continue;
    const inScript = rewritten.find(({ start }) => start === offset)?.by;
    if ((typeof inScript === 'object' ? inScript : hole).text.includes('$$'))
      draft.escaper.warn('kubelet-dollars', hole, {});
  }
}
