import { HIDDEN } from '../../diagnostics/argument-types.js';
import type { Run } from '../../pipeline/run.js';
import type { ChangedName, Changes } from '../../report/changes.js';
import { HiddenTexts } from '../../report/hidden-texts.js';
import { type MarkdownOptions, markdown } from '../../report/markdown.js';
import { redact } from '../../report/redact.js';
import { namesWith } from '../../report/report.js';

/** A comment holds 65,536 characters. */
const MOST_BYTES = 60_000;

/** The runner masks nothing in a comment, so it shows less than any other view. */
export function commentText(
  result: Run,
  changes: Changes,
  { urlOf, otherCheckout }: Pick<MarkdownOptions, 'urlOf' | 'otherCheckout'>,
): string {
  const { report, variables, redactor } = result;
  const masks = new HiddenTexts();
  for (const form of result.secretForms) masks.addWhole(form);
  const mayBePasted = report.unused.filter((entry) => {
    const { secret, value } = variables.lookup(entry);
    return secret && value === undefined;
  });
  const counted = new Set([...mayBePasted, ...namesWith(report, 'ignored')]);
  const outcome = redact(result.unredacted, {
    name: (name, file) => (counted.has(name) ? HIDDEN : masks.clear(redactor.name(name, file))),
    path: (path) => masks.clear(redactor.path(path)),
    quote: (text, file) => masks.clear(redactor.quote(text, file)),
    showsDefault: () => false,
  });
  const clear = (change: ChangedName): ChangedName => ({
    ...change,
    name: masks.clear(change.name),
    files: change.files.map((file) => masks.clear(redactor.path(file))),
  });
  return markdown(outcome, {
    mostBytes: MOST_BYTES,
    otherCheckout,
    isExcluded: (name) => variables.lookup(name).excluded,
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
