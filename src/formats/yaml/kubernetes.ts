import { lineStart } from '../../base/positions.js';
import type { Choice, Draft } from '../../escaping/draft.js';
import type { Edit, Hole, Site } from '../../escaping/hole.js';
import { type Replacement, replaced } from '../../escaping/layers.js';
import { atLineEdge, skip } from '../../parsers/spans.js';
import { authorsValue } from '../../template/sink.js';
import { mayEmbed, writeEmbedded } from './embedded.js';
import type { Piece } from './lexer.js';
import { scalarsAlong } from './locate.js';
import { isKey } from './plain.js';
import { ITEM, type Step } from './trail.js';
import { forcesString, isTyped } from './types.js';
import { writeYaml } from './write.js';

// Where the Kubernetes API wants a string, and where it wants a number.

const STRING_LISTS = new Set(['args', 'command']);
const STRING_MAPS = new Set(['labels', 'annotations', 'matchLabels', 'nodeSelector']);
const NUMBERS = new Set(['replicas', 'containerPort', 'port', 'targetPort', 'nodePort']);
const MAY_HOLD_STRINGS = new Set([...STRING_MAPS, 'selector', 'data', 'stringData']);

function wantsString({ key, parent }: Step): boolean {
  if (!parent) return false;
  if (key === ITEM) return STRING_LISTS.has(parent.key);
  const owner = parent.parent;
  switch (parent.key) {
    case ITEM:
      return key === 'value' && owner?.key === 'env';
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

export const mayBeResource = (text: string): boolean =>
  text.includes('apiVersion') && text.includes('kind');

const isInteger = (text: string): boolean => /^(?:0|[1-9]\d{0,9})$/.test(text);
const isNoString = (text: string): boolean =>
  text === '' || isTyped(text) || /^\[.*\]$|^\{.*\}$/s.test(text);

const ENTRY = /^( *)(- +)?([\w./-]+): +$/;
const SPACES = / */y;
const LONGEST_LOOK = 4000;

/** Tells most numbers, such as `replicas`, by their line and its parent's, with no need to read on. */
function surelyWantsNoString(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 200), offset);
  const own = before.slice(before.lastIndexOf('\n') + 1);
  const [, margin, dash, key = ''] = ENTRY.exec(own) ?? [];
  if (margin === undefined || key === 'value' || key === 'name' || key === 'namespace')
    return false;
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

function mayChangeType({ text }: Draft, hole: Hole): boolean {
  if (hole.mode === 'string') return hole.secret && isInteger(hole.text);
  if (!/^[\w.+:~ -]*$|^[[{]|[\]}]$/.test(hole.text)) return false;
  return !surelyWantsNoString(text, hole.offset);
}

/** The defaults that could read as another type, in order. */
function doubtfulChoices({ text, choices }: Draft): Choice[] {
  return choices.filter(({ start, end }) => {
    const word = text.slice(start, end);
    return (
      /^[\w.+:-]*$/.test(word) &&
      !forcesString(word) &&
      word !== 'null' &&
      !surelyWantsNoString(text, start)
    );
  });
}

/** Quotes or frees each scalar whose type the API fixes. `probe` has holes for the defaults too. */
function retype(probe: Draft, site: Site & Piece): Replacement[] {
  const { start, end, holes, step, flow } = site;
  if (!step || site.kind !== 'plain' || site.tag || isKey(probe, site)) return [];
  const text = probe.fill(site);
  if (!wantsString(step)) {
    if (NUMBERS.has(step.key) && isInteger(text)) for (const hole of holes) hole.mode = 'plain';
    return [];
  }
  // A reference alone on its line may stand for further entries.
  const isAlone = !flow && atLineEdge(probe.text, start, -1) && text === '';
  const isOwnLine = !flow && site.previous === 'scalar';
  if (!isNoString(text) || isAlone || isOwnLine || (flow && text === '')) return [];
  if (/["\\\n]/.test(probe.text.slice(start, end))) return [];
  return [start, end].map((at) => ({ start: at, end: at, by: '"' }));
}

/** Kubernetes over YAML. Unless `always`, only for a document with `apiVersion` and `kind`. */
export function writeKubernetes(draft: Draft, always: boolean): Edit[] {
  const isCandidate = always || mayBeResource(draft.text);
  const choices = isCandidate ? doubtfulChoices(draft) : [];
  const mayRetype =
    isCandidate && (choices.length > 0 || draft.holes.some((hole) => mayChangeType(draft, hole)));
  if (!mayRetype && !mayEmbed(draft)) return writeYaml(draft);

  const standIns = choices.map(({ start, end, name, at }) => ({
    start,
    end,
    by: authorsValue(draft.text.slice(start, end), name, at),
  }));
  const probe = replaced(draft, standIns);
  const found = scalarsAlong(probe);
  if (!found) {
    const reason =
      'stands in a document too large to look for the strings of Kubernetes. Split it with ---.';
    if (mayRetype && probe.holes[0]) draft.judge.warn(probe.holes[0], reason);
    return writeYaml(draft);
  }
  const { sites, root } = found;
  const isResource = always || (root.kind !== undefined && root.apiVersion !== undefined);
  const changes = sites.flatMap((site) => {
    if (site.kind === 'block') return writeEmbedded(probe, site, isResource);
    return isResource ? retype(probe, site) : [];
  });
  // The defaults are the author's text again.
  const next = replaced(probe, changes);
  const isStandIn = new Set(standIns.map(({ by }) => by.at));
  const texts = next.holes.filter(({ at, reference }) => !reference && isStandIn.has(at));
  const final = replaced(
    next,
    texts.map(({ offset, text }) => ({ start: offset, end: offset + 1, by: text })),
  );
  return [{ start: 0, end: draft.text.length, text: final.apply(writeYaml(final)) }];
}
