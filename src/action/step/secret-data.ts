import type { Range } from '../../base/positions.js';
import { library } from '../../parsers/libraries.js';
import type { RenderState } from '../../template/render-state.js';
import { maskReferences } from '../../template/scanner.js';

const SECRET_KIND = /\bkind["']?\s*:\s*["']?Secret\b/;
const DOCUMENT_START = /^(?=---(?:\s|$))/m;
/** Kubernetes takes no Secret of more than 1 MiB. */
const LONGEST_DOCUMENT = 2 * 1024 * 1024;

function dataIn(text: string): Range[] {
  const { parseDocument, visit, isNode } = library('yaml');
  const ranges: Range[] = [];
  try {
    visit(parseDocument(text, { uniqueKeys: false, prettyErrors: false }), {
      Map(_, map) {
        if (map.get('kind') !== 'Secret') return undefined;
        for (const node of [map.get('data', true), map.get('stringData', true)]) {
          if (isNode(node) && node.range) ranges.push({ start: node.range[0], end: node.range[1] });
        }
        return visit.SKIP;
      },
    });
  } catch (error) {
    // The parser is recursive, and no Secret is thousands of levels deep.
    if (!(error instanceof RangeError)) throw error;
  }
  return ranges.sort((first, second) => first.start - second.start);
}

/** Where a template has the `data` or `stringData` of a Kubernetes Secret, in YAML or in JSON. */
export function secretData({ text, rules, scope }: RenderState): Range[] {
  if (!SECRET_KIND.test(text)) return [];
  let next = 0;
  return text.split(DOCUMENT_START).flatMap((document) => {
    const offset = next;
    next += document.length;
    if (document.length > LONGEST_DOCUMENT || !SECRET_KIND.test(document)) return [];
    return dataIn(maskReferences(document, rules.syntax, scope)).map(({ start, end }) => ({
      start: offset + start,
      end: offset + end,
    }));
  });
}
