import type { YAMLMap } from 'yaml';
import type { Range } from '../../base/positions.js';
import { MOST_WORDS, startsScript } from '../../formats/manifests/commands.js';
import { library } from '../../parsers/libraries.js';
import type { RenderState } from '../../template/render-state.js';
import { maskReferences } from '../../template/scanner.js';

// The places in a manifest, in YAML or in JSON, that tell what a name is for.

const SECRET_KIND = /\bkind["']?\s*:\s*["']?Secret\b/;
const COMMAND_OPTION = /[\s"',]-[a-z]{0,4}c[a-z]{0,4}[\s"',\]]|CMD-SHELL/;
const STARTS_SHELL = /^(?:\S*\/)?(?:ba)?sh +-[a-z]*c /;
const DOCUMENT_START = /^(?=---(?:\s|$))/m;
/** The parser is slow. In the documents past this, an assigned name counts as doubtful. */
const MOST_PARSED = 1024 * 1024;

/** Gives the nodes of interest in one mapping. */
type Picker = (map: YAMLMap) => unknown[];

function rangesIn(document: string, pick: Picker): Range[] {
  const { parseDocument, visit, isNode } = library('yaml');
  const ranges: Range[] = [];
  try {
    visit(parseDocument(document, { uniqueKeys: false, prettyErrors: false }), {
      Map(_, map) {
        for (const node of pick(map)) {
          if (isNode(node) && node.range) ranges.push({ start: node.range[0], end: node.range[1] });
        }
      },
    });
  } catch (error) {
    // The parser is recursive, and no manifest is thousands of levels deep.
    if (!(error instanceof RangeError)) throw error;
  }
  return ranges.sort((first, second) => first.start - second.start);
}

/** Parses only the documents that have `sign` and a reference. */
function places({ text, rules, scope }: RenderState, sign: RegExp, pick: Picker): Range[] {
  let [next, room] = [0, MOST_PARSED];
  return text.split(DOCUMENT_START).flatMap((document) => {
    const offset = next;
    next += document.length;
    if (document.length > room || !sign.test(document)) return [];
    const masked = maskReferences(document, rules.syntax, scope);
    if (masked === document) return [];
    room -= document.length;
    return rangesIn(masked, pick).map(({ start, end }) => ({
      start: offset + start,
      end: offset + end,
    }));
  });
}

/** The `data` and `stringData` of each Kubernetes Secret. */
export const secretData = (template: RenderState): Range[] =>
  places(template, SECRET_KIND, (map) =>
    map.get('kind') === 'Secret' ? [map.get('data', true), map.get('stringData', true)] : [],
  );

/** The script after `sh -c` in each command. A command that is one string counts as a whole. */
export const commandScripts = (template: RenderState): Range[] =>
  places(template, COMMAND_OPTION, (map) => {
    const { isScalar, isSeq } = library('yaml');
    const parts = ['entrypoint', 'command', 'args', 'test'].map((key) => map.get(key, true));
    const items = parts.flatMap((part) => (isSeq(part) ? part.items : [])).slice(0, MOST_WORDS);
    const words = items.map((item) => (isScalar(item) ? String(item.value) : ''));
    return [
      ...items.filter((_, index) => startsScript(words.slice(0, index))),
      ...parts.filter((part) => isScalar(part) && STARTS_SHELL.test(String(part.value))),
    ];
  });

/** Each string that is the value of a key, or an item of a list there. */
export const strings = (template: RenderState): Range[] =>
  places(template, /["\w]:[\s"[{]/, (map) => {
    const { isScalar, isSeq } = library('yaml');
    return map.items.flatMap(({ value }) => (isSeq(value) ? value.items : value)).filter(isScalar);
  });
