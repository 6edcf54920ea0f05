import type { Range } from '../../base/positions.js';
import type { Edit } from '../../escaping/hole.js';
import {
  type Addition,
  type Node,
  NotValid,
  type Refusal,
  chainOf,
  inQuotes,
} from '../../escaping/keys.js';
import type { Span } from '../../parsers/spans.js';
import { ENTITY } from '../markup.js';
import { type XmlKind, firstXmlError, splitXml } from './split.js';

const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const decoded = (text: string): string =>
  text.replace(ENTITY, (entity) => {
    const name = entity.slice(1, -1);
    return name[0] === '#'
      ? String.fromCodePoint(Number(`0${name.slice(1)}`))
      : (CHARACTERS[name] ?? entity);
  });

class Element implements Node {
  readonly kind = 'map';
  readonly entries: [string, Node][] = [];
  /** Its text, CDATA and comments. */
  readonly content: Span<XmlKind>[] = [];
  /** The `>` or `/>` of its start tag. */
  tagEnd: Range = { start: 0, end: 0 };
  closeAt: number | undefined;
  private attributesEnd: number;
  private readonly groups = new Map<string, Node>();

  constructor(
    private readonly source: string,
    readonly name: string,
    readonly at: number,
  ) {
    this.attributesEnd = at + 1 + name.length;
  }

  addAttribute({ start, end }: Range): void {
    const { source } = this;
    const name = source.slice(this.attributesEnd, start).replace('=', '').trim();
    const slot = inQuotes({ start, end });
    const text = (): string => decoded(source.slice(slot.start, slot.end));
    this.entries.push([`@${name}`, { kind: 'scalar', at: start, text, slot: () => slot }]);
    this.attributesEnd = end;
  }

  addChild(child: Element): void {
    let group = this.groups.get(child.name);
    if (!group) {
      group = { kind: 'group', at: child.at, entries: [], slot: (value) => child.slot(value) };
      this.groups.set(child.name, group);
      this.entries.push([child.name, group]);
    }
    group.entries?.push([String(group.entries.length), child]);
  }

  readonly text = (): string =>
    this.content
      .filter(({ kind }) => kind !== 'comment')
      .map(({ kind, start, end }) =>
        (kind === 'text' ? decoded : String)(this.source.slice(start, end)),
      )
      .join('')
      .trim();

  readonly slot: Node['slot'] = () => {
    const { source, tagEnd, closeAt, content } = this;
    if (this.groups.size > 0) return 'elements';
    if (closeAt === undefined) return { ...tagEnd, before: '>', after: `</${this.name}>` };
    const [only, other] = content;
    if (only && !other && only.kind === 'cdata') return only;
    const comments = content.filter(({ kind }) => kind === 'comment');
    const first = content.find(
      ({ kind, start, end }) => kind !== 'comment' && source.slice(start, end).trim(),
    );
    const spell = (isBefore: boolean): string =>
      comments
        .filter(({ start }) => start < (first?.start ?? Infinity) === isBefore)
        .map(({ start, end }) => source.slice(start, end))
        .join('');
    return { start: tagEnd.end, end: closeAt, before: spell(true), after: spell(false) };
  };

  add(addition: Addition): Edit | Refusal {
    const [key = '', ...rest] = chainOf(addition) ?? [];
    if (!this.name || rest.length > 0 || !/^@[A-Za-z_][\w.:-]*$/.test(key)) {
      return 'xml-element';
    }
    const at = this.attributesEnd;
    const quote = this.source[at - 1] === "'" ? "'" : '"';
    return { start: at, end: at, text: ` ${key.slice(1)}=${quote}${quote}` };
  }
}

export function xmlKeys(text: string): Node {
  const errorAt = firstXmlError(text);
  if (errorAt !== undefined) throw new NotValid(errorAt);
  const root = new Element(text, '', 0);
  const open = [root];
  let inTag: Element | undefined;
  for (const span of splitXml(text)) {
    const { kind, start, end } = span;
    const parent = open.at(-1) ?? root;
    if (kind === 'open')
      parent.addChild((inTag = new Element(text, text.slice(start + 1, end), start)));
    else if (kind === 'attribute') inTag?.addAttribute(span);
    else if (kind === 'close') (open.pop() ?? root).closeAt = start;
    else if (kind !== 'end') parent.content.push(span);
    else if (inTag) {
      inTag.tagEnd = { start, end };
      if (end - start === 1) open.push(inTag);
      inTag = undefined;
    }
  }
  return root;
}
