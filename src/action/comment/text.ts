import type { Run } from '../../pipeline/run.js';
import { Blanks, HIDDEN } from '../../report/blanks.js';
import type { ChangedName, Changes } from '../../report/changes.js';
import { type MarkdownOptions, markdown } from '../../report/markdown.js';
import { namesWith } from '../../report/report.js';
import { rewrite } from '../../report/rewrite.js';

/** A comment holds 65,536 characters. */
const MOST_BYTES = 60_000;

/** The runner masks nothing in a comment, so it shows less than any other view. */
export function commentText(
  result: Run,
  changes: Changes,
  { urlOf, otherCheckout }: Pick<MarkdownOptions, 'urlOf' | 'otherCheckout'>,
): string {
  const { report, variables } = result;
  const masks = new Blanks();
  for (const form of result.secretForms) masks.addWhole(form);
  const mayBePasted = report.unused.filter((entry) => {
    const { secret, value } = variables.lookup(entry);
    return secret && value === undefined;
  });
  const counted = new Set([...mayBePasted, ...namesWith(report, 'ignored')]);
  const inMessages = new Blanks();
  for (const entry of mayBePasted) inMessages.addWord(entry);
  const name = (text: string): string => (counted.has(text) ? HIDDEN : masks.clear(text));
  const outcome = rewrite(result, {
    path: masks.clear,
    name,
    message: ({ message }) => inMessages.clear(masks.clear(message)),
    default: () => undefined,
  });
  const clear = (change: ChangedName): ChangedName => ({
    ...change,
    name: masks.clear(change.name),
    files: change.files.map((file) => masks.clear(result.clearPath(file))),
  });
  return markdown(outcome, {
    mostBytes: MOST_BYTES,
    otherCheckout,
    changes: {
      ...changes,
      started: changes.started.map(clear),
      stopped: changes.stopped.map(clear),
    },
    urlOf: (file, line) => {
      const url = urlOf(file, line);
      const isClear = (text: string): boolean => masks.clear(text) === text;
      return url && isClear(url) && isClear(decodeURIComponent(url)) ? url : undefined;
    },
  });
}
