import type { Edit } from '../escaping/hole.js';
import { type Addition, type Node, PENDING, type Refusal } from '../escaping/keys.js';
import type { SetLine } from './lines.js';

/** A path cannot be followed. `otherLine` is the line of `set` that stands in its way. */
export class CannotSet extends Error {
  constructor(
    readonly reason: Refusal,
    readonly at: number,
    readonly otherLine?: number,
  ) {
    super(reason);
  }
}

type Way = [node: Node, next: number];

const childrenOf = (node: Node, key: string): Node[] =>
  (node.entries ?? []).flatMap(([name, child]) => (name === key ? child : []));

const itemsOf = (node: Node): Node[] => (node.entries ?? []).map(([, child]) => child);

/** The texts under a selector's key, which may be an attribute or have dots. */
export function textsAt(node: Node, key: string): string[] {
  const own = [...childrenOf(node, key), ...childrenOf(node, `@${key}`)];
  const dot = key.indexOf('.');
  if (own.length === 0 && dot > 0) {
    return childrenOf(node, key.slice(0, dot)).flatMap((child) =>
      textsAt(child, key.slice(dot + 1)),
    );
  }
  const members = own.flatMap((child) => (child.kind === 'group' ? itemsOf(child) : child));
  return members.flatMap((member) => member.text?.() ?? []);
}

/** Follows one line's path through a document. */
export class PathFinder {
  constructor(private readonly line: SetLine) {}

  /** The nodes at the end of the path. */
  find(node: Node, index = 0): Node[] {
    const step = this.line.steps[index];
    if (node.kind === 'alias') throw new CannotSet('alias', node.at);
    if (node.kind === 'group' && !this.choosesItem(index)) {
      const found = itemsOf(node)
        .map((item) => this.find(item, index))
        .filter((some) => some.length > 0);
      if (found.length <= 1) return found.flat();
      throw new CannotSet('several-match', node.at);
    }
    if (!step) return [node];
    for (const ways of this.readings(node, index)) {
      const found = ways.flatMap(([child, next]) => this.find(child, next));
      if (found.length > 0) return found;
    }
    const merge = childrenOf(node, '<<')[0];
    if (
      merge &&
      !(this.line.adds && index === this.line.steps.length - 1) &&
      this.readings(node, index).length === 0
    ) {
      throw new CannotSet('alias', merge.at);
    }
    return [];
  }

  /** The edits that add what the document lacks of the path. */
  additions(node: Node, index = 0): Edit[] {
    const { steps } = this.line;
    const step = steps[index];
    if (!step) return [];
    const hasPath = (child: Node, next: number): boolean => this.find(child, next).length > 0;
    if (node.kind === 'group' && !this.choosesItem(index)) {
      const [only, other] = itemsOf(node);
      if (hasPath(node, index) || !only) return [];
      if (!other) return this.additions(only, index);
      throw new CannotSet('several-take', node.at);
    }
    if (node.kind === 'alias' || childrenOf(node, '<<').length > 0) this.find(node, index);
    const readings = this.readings(node, index);
    const ways = readings.find((some) => some.some((way) => hasPath(...way))) ?? readings[0];
    if (ways) return ways.flatMap((way) => this.additions(...way));
    // A selector that is not met chooses other documents. Only the last one may make its item.
    const selectors = steps.flatMap(({ kind }, at) =>
      kind === 'selector' && at >= index ? at : [],
    );
    const [first = index] = selectors;
    if (
      selectors.length > 1 ||
      first > index + 1 ||
      (step.kind === 'selector' && (index === 0 || node.kind === 'map'))
    ) {
      return [];
    }
    return [this.add(node, index)];
  }

  private add(node: Node, index: number): Edit {
    const addition = this.addition(node, index);
    const fits = node.kind === 'scalar' || Array.isArray(addition) === (node.kind === 'map');
    const edit = typeof addition !== 'string' && fits ? node.add?.(addition) : undefined;
    if (typeof edit === 'object') return edit;
    const through = node.kind === 'scalar' || node.kind === 'map' ? node.kind : 'list';
    throw new CannotSet(edit ?? `through-${through}`, node.at);
  }

  private addition(node: Node, index: number): Addition {
    const { steps, path } = this.line;
    const rest = steps.slice(index);
    if (node.isFlat && rest[0]) {
      return [
        {
          key:
            rest.length === 1 && rest[0].kind === 'quoted'
              ? rest[0].key
              : path.slice(rest[0].start),
          value: PENDING,
        },
      ];
    }
    return rest.reduceRight<Addition>((value, step, place) => {
      const isList = place === 0 && node.kind === 'list';
      if (step.kind === 'selector') {
        return {
          item: [{ key: step.key, value: step.value }, ...(Array.isArray(value) ? value : [])],
        };
      }
      if (step.kind !== 'index' && !(isList && /^\d+$/.test(step.key)))
        return [{ key: step.key, value }];
      if (Number(step.key) === (isList ? itemsOf(node).length : 0)) return { item: value };
      throw new CannotSet('gap', node.at);
    }, PENDING);
  }

  private choosesItem(index: number): boolean {
    const step = this.line.steps[index];
    return step !== undefined && (step.kind === 'selector' || /^\d+$/.test(step.key));
  }

  /** The ways on from a node. A key that holds dots takes several steps at once. */
  private readings(node: Node, index: number): Way[][] {
    const { steps, path } = this.line;
    const step = steps[index];
    if (!step || !node.entries) return [];
    if (step.kind === 'selector') {
      const chosen = (node.kind === 'map' ? [node] : itemsOf(node)).filter((item) =>
        textsAt(item, step.key).includes(step.value),
      );
      return chosen.length > 0 ? [chosen.map((item) => [item, index + 1])] : [];
    }
    const readings: Way[][] = [];
    for (let last = index, end; (end = steps[last]); last++) {
      if (last > index && (step.kind !== 'key' || (end.kind !== 'key' && end.kind !== 'index')))
        break;
      const children = childrenOf(
        node,
        last === index ? step.key : path.slice(step.start, end.end),
      );
      if (children.length > 0) readings.push(children.map((child) => [child, last + 1]));
    }
    return readings;
  }
}
