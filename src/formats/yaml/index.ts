import { type Range, lineEnd } from '../../base/positions.js';
import type { Format } from '../../escaping/format.js';
import { commentTest } from '../../escaping/sites.js';
import { scriptsIn } from './embedded.js';
import { isInert } from './harmless.js';
import { writeKubernetes } from './kubernetes.js';
import { Reader } from './lexer.js';
import { firstError } from './validity.js';

/** `---` at the start of a line begins a document, whatever comes before it. */
function* documents(text: string): Generator<Range> {
  let start = 0;
  for (let at = text.indexOf('\n---'); at !== -1; at = text.indexOf('\n---', at + 1)) {
    if (/\S/.test(text.charAt(at + 4))) continue;
    // A directive belongs to the document that follows it.
    if (text[text.lastIndexOf('\n', at - 1) + 1] === '%') continue;
    yield { start, end: at + 1 };
    start = at + 1;
  }
  yield { start, end: text.length };
}

/** Only a reference with a `#` before it on its line is worth the lexer's time. */
function comments(text: string, masked: () => string): ((offset: number) => boolean) | undefined {
  let hash = text.indexOf('#');
  if (hash === -1) return undefined;
  let hashLineEnd = -1;
  let exact: ((offset: number) => boolean) | undefined;
  return (offset) => {
    while (hashLineEnd <= offset && hash !== -1 && hash < offset) {
      if (!/\S/.test(text.charAt(hash - 1))) hashLineEnd = lineEnd(text, hash);
      hash = text.indexOf('#', Math.max(hash + 1, hashLineEnd));
    }
    if (hashLineEnd <= offset) return false;
    exact ??= commentTest(new Reader(masked()).pieces());
    return exact(offset);
  };
}

const startsWithKey = (text: string): boolean =>
  /^\w+:(?:\s|$)/.test(/^(?!#|---).*\S/m.exec(text)?.[0] ?? '');

export const yaml: Format<'yaml'> = {
  name: 'yaml',
  sureExtensions: ['yaml', 'yml'],
  // A manifest on standard input, or with a name such as `deployment.tpl`.
  recognises: ({ extension }, text) =>
    extension === '' && /^apiVersion: /m.test(text) && /^kind: /m.test(text) && startsWithKey(text),
  scripts: scriptsIn,
  needsLineFeeds: true,
  documents,
  isInert,
  comments,
  write: (draft) => writeKubernetes(draft, false),
  writesChoices: true,
  firstError,
};

export const kubernetes: Format<'kubernetes', 'yaml'> = {
  ...yaml,
  name: 'kubernetes',
  family: yaml,
  sureExtensions: [],
  recognises: () => false,
  write: (draft) => writeKubernetes(draft, true),
};
