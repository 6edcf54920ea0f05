import { lineStart } from '../../base/positions.js';
import type { DefaultText, Draft } from '../../escaping/draft.js';
import type { Edit, Hole, Site } from '../../escaping/hole.js';
import { type Replacement, editsVia, replaced } from '../../escaping/layers.js';
import { atLineEdge, skip } from '../../parsers/spans.js';
import { literalValue } from '../../template/sink.js';
import { mayEmbed, writeEmbedded } from './embedded.js';
import { ITEM, type KeyPath, isResource } from './key-path.js';
import { isExpanded, warnOfHalvedDollars } from './kubelet.js';
import type { YamlToken } from './lexer.js';
import { scalarsAlong } from './locate.js';
import { isBareValue, looksLikeCollection, quotesAround } from './plain.js';
import { forcesString, isTyped } from './types.js';
import { writeYaml } from './write.js';

// Where the Kubernetes API wants a string, and where it wants a number.

const STRING_MAPS = new Set(['labels', 'annotations', 'matchLabels', 'nodeSelector']);
const NUMBERS = new Set(['replicas', 'containerPort', 'port', 'targetPort', 'nodePort']);
const MAY_HOLD_STRINGS = new Set([...STRING_MAPS, 'selector', 'data', 'stringData']);

function wantsString(step: KeyPath): boolean {
  const { key, parent } = step;
  if (!parent) return false;
  if (key === ITEM || parent.key === ITEM) return isExpanded(step);
  const owner = parent.parent;
  switch (parent.key) {
    case 'metadata':
      return key === 'name' || key === 'namespace';
    case 'selector':
      return owner?.key === 'spec' && owner.parent?.kind === 'Service';
    case 'data':
    case 'stringData':
      return owner?.kind === 'ConfigMap' || owner?.kind === 'Secret';
    default:
      return STRING_MAPS.has(parent.key);
  }
}

const isInteger = (text: string): boolean => /^(?:0|[1-9]\d{0,9})$/.test(text);
const isNoString = (text: string): boolean =>
  text === '' || isTyped(text) || looksLikeCollection(text);

const ENTRY = /^( *)(- +)?([\w./-]+): +$/;
const SPACES = / */y;
const LONGEST_LOOK = 4000;

/** Tells most numbers, such as `replicas`, by their line and its parent's, with no need to read on. */
function surelyWantsNoString(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 200), offset);
  const own = before.slice(before.lastIndexOf('\n') + 1);
  const entry = ENTRY.exec(own);
  if (!entry) return false;
  const { 1: margin = '', 2: dash, 3: key } = entry;
  if (key === 'value' || key === 'name' || key === 'namespace') return false;
  if (dash || margin === '') return true;
  for (let end = offset - own.length - 1; end > 0 && offset - end < LONGEST_LOOK;) {
    const start = lineStart(text, end);
    const indent = skip(text, SPACES, start) - start;
    if (indent < margin.length && !/[\r\n#]/.test(text.charAt(start + indent))) {
      const line = text.slice(start + indent, end);
      if (line.startsWith('- ') && indent + 2 === margin.length) return true;
      const parent = /^(?:- )?([\w./-]+):/.exec(line)?.[1];
      return parent !== undefined && !MAY_HOLD_STRINGS.has(parent);
    }
    end = start - 1;
  }
  return false;
}

const TYPED_BEFORE = /(?:^\s*|[:-] +|[[,]\s*|["']:)([\w.+:-]*)$/;
const TYPED_AFTER = /([\w.+:-]*)(?:[ \t]*(?:[\r\n,\]}]|$)| +[#\dx])/y;

/** Whether the author's text around a stretch leaves room for a scalar that is no string. */
function mayBeTyped(text: string, start: number, end: number): boolean {
  if (surelyWantsNoString(text, start)) return false;
  const nearby = text.slice(Math.max(0, start - 80), start);
  const before = TYPED_BEFORE.exec(nearby.slice(nearby.lastIndexOf('\n') + 1))?.[1];
  TYPED_AFTER.lastIndex = end;
  const after = TYPED_AFTER.exec(text)?.[1];
  if (before === undefined || after === undefined) return false;
  return !forcesString(before) && !forcesString(after);
}

function mayChangeType({ text }: Draft, { text: value, mode, secret, offset }: Hole): boolean {
  if (mode === 'string') return secret && isInteger(value);
  if (/^[[{]|[\]}]$/.test(value)) return true;
  return /^[\w.+:~ -]*$/.test(value) && mayBeTyped(text, offset, offset + 1);
}

/** The defaults that could read as another type, in order. */
function doubtfulChoices({ text, choices }: Draft): DefaultText[] {
  return choices.filter(({ start, end }) => {
    const word = text.slice(start, end);
    return (
      /^[\w.+:-]*$/.test(word) &&
      !forcesString(word) &&
      word !== 'null' &&
      mayBeTyped(text, start, end)
    );
  });
}

/** Quotes or frees each scalar whose type the API fixes. `probe` has holes for the defaults too. */
function retype(probe: Draft, site: Site & YamlToken): Replacement[] {
  const { start, holes, step, flow } = site;
  if (!step || !isBareValue(probe, site)) return [];
  const text = probe.fill(site);
  if (!wantsString(step)) {
    if (NUMBERS.has(step.key) && isInteger(text)) for (const hole of holes) hole.mode = 'plain';
    return [];
  }
  // A reference alone on its line may stand for further entries.
  const isAlone = !flow && atLineEdge(probe.text, start, -1) && text === '';
  if (!isNoString(text) || isAlone || (flow && text === '')) return [];
  return quotesAround(probe, site);
}

/** The draft with quotes around the scalars that must be strings. */
function retyped(draft: Draft, always: boolean): Draft {
  if (!always && !(draft.text.includes('apiVersion') && draft.text.includes('kind'))) return draft;
  const choices = doubtfulChoices(draft);
  if (choices.length === 0 && !draft.holes.some((hole) => mayChangeType(draft, hole))) return draft;
  // For as long as it takes to find their place, the defaults are holes too.
  const standIns = choices.map(({ start, end, name, at }) => {
    return { start, end, by: literalValue(draft.text.slice(start, end), name, at) };
  });
  const probe = replaced(draft, standIns);
  const found = scalarsAlong(probe);
  if (!found && probe.holes[0]) {
    draft.escaper.warn('manifest-too-large', probe.holes[0], {});
  }
  if (!found || !(always || isResource(found.root))) return draft;
  const quoted = replaced(
    probe,
    found.sites.flatMap((site) => retype(probe, site)),
  );
  const defaults = choices.length > 0 ? quoted.holes.filter(({ reference }) => !reference) : [];
  return replaced(
    quoted,
    defaults.map(({ offset, text }) => ({ start: offset, end: offset + 1, by: text })),
  );
}

/** Kubernetes over YAML. Unless `always`, only for a document with `apiVersion` and `kind`. */
export function writeKubernetes(draft: Draft, always: boolean): Edit[] {
  warnOfHalvedDollars(draft, always);
  let next = retyped(draft, always);
  const found = mayEmbed(next) ? scalarsAlong(next) : undefined;
  if (found) {
    const blocks = found.sites.filter(({ kind }) => kind === 'block');
    const isOurs = always || isResource(found.root);
    next = replaced(
      next,
      blocks.flatMap((site) => writeEmbedded(next, site, isOurs)),
    );
  }
  return editsVia(draft, next, writeYaml);
}
