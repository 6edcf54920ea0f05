import type { Range } from '../../base/positions.js';
import type { Edit } from '../../escaping/hole.js';
import {
  type Addition,
  type KeyNode,
  InvalidDocument,
  type Entry,
  type NewValue,
  type Refusal,
  type ValuePlace,
  chainOf,
  insideQuotes,
} from '../../escaping/keys.js';
import { type Span, after } from '../../parsers/spans.js';
import { ENTITY } from '../markup.js';
import { type PlistElement, dictEntries, isBoolean, plistPlace } from './property-list.js';
import { type XmlKind, firstXmlError, splitXml } from './split.js';

const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const decoded = (text: string): string =>
  text.replace(ENTITY, (entity) => {
    const name = entity.slice(1, -1);
    return name[0] === '#'
      ? String.fromCodePoint(Number(`0${name.slice(1)}`))
      : (CHARACTERS[name] ?? entity);
  });

class Element implements PlistElement {
  readonly kind = 'map';
  readonly entries: Entry[] = [];
  otherEntries: Entry[] | undefined;
  readonly children: Element[] = [];
  /** Its text, CDATA and comments. */
  readonly content: Span<XmlKind>[] = [];
  /** The `>` or `/>` of its start tag. */
  tagEnd: Range = { start: 0, end: 0 };
  /** Where its end tag starts, if it has one. */
  closeAt: number | undefined;
  private attributesEnd: number;
  private readonly groups = new Map<string, KeyNode>();

  constructor(
    private readonly source: string,
    readonly name: string,
    readonly at: number,
    readonly isInPlist: boolean,
  ) {
    this.attributesEnd = at + 1 + name.length;
  }

  get end(): number {
    return this.closeAt === undefined ? this.tagEnd.end : after(this.source, '>', this.closeAt);
  }

  addAttribute({ start, end }: Range): void {
    const { source } = this;
    const name = source.slice(this.attributesEnd, start).replace('=', '').trim();
    const place = insideQuotes({ start, end });
    const text = (): string => decoded(source.slice(place.start, place.end));
    this.entries.push([`@${name}`, { kind: 'scalar', at: start, text, placeFor: () => place }]);
    this.attributesEnd = end;
  }

  addChild(child: Element): void {
    // A boolean's name is its value, and changes when it is set.
    const name = child.isPlistBoolean ? 'boolean' : child.name;
    let group = this.groups.get(name);
    if (!group) {
      group = { kind: 'group', at: child.at, entries: [], placeFor: () => 'several-match' };
      this.groups.set(name, group);
      this.entries.push([name, group]);
    }
    group.entries?.push([String(group.entries.length), child]);
    this.children.push(child);
  }

  close(at: number): void {
    this.closeAt = at;
    if (this.isInPlist && this.name === 'dict') this.otherEntries = dictEntries(this);
  }

  text(): string {
    return this.wholeText().trim();
  }

  holds(text: string): boolean {
    return this.wholeText() === text;
  }

  private get isPlistBoolean(): boolean {
    return this.isInPlist && isBoolean(this.name);
  }

  private wholeText(): string {
    if (this.isPlistBoolean) return this.name;
    return this.content
      .filter(({ kind }) => kind !== 'comment')
      .map(({ kind, start, end }) =>
        (kind === 'text' ? decoded : String)(this.source.slice(start, end)),
      )
      .join('');
  }

  placeFor(value: NewValue): ValuePlace | Refusal {
    const { source, tagEnd, closeAt, content } = this;
    if (this.groups.size > 0) return 'elements';
    const inPlist = this.isInPlist ? plistPlace(this, value) : undefined;
    if (inPlist) return inPlist;
    if (closeAt === undefined) return { ...tagEnd, before: '>', after: `</${this.name}>` };
    const [head, tail] = [content[0], content.at(-1)];
    // A text with `]]>` in it takes several sections of CDATA.
    if (
      head?.kind === 'cdata' &&
      tail?.kind === 'cdata' &&
      (head === tail || this.holds(value.text))
    )
      return { start: head.start, end: tail.end };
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
  }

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

export function xmlKeys(text: string): KeyNode {
  const errorAt = firstXmlError(text);
  if (errorAt !== undefined) throw new InvalidDocument(errorAt);
  const root = new Element(text, '', 0, false);
  const open = [root];
  let inTag: Element | undefined;
  for (const span of splitXml(text)) {
    const { kind, start, end } = span;
    const parent = open.at(-1) ?? root;
    if (kind === 'open') {
      const name = text.slice(start + 1, end);
      const isInPlist = parent.isInPlist || (parent === root && name === 'plist');
      parent.addChild((inTag = new Element(text, name, start, isInPlist)));
    } else if (kind === 'attribute') inTag?.addAttribute(span);
    else if (kind === 'close') open.pop()?.close(start);
    else if (kind !== 'end') parent.content.push(span);
    else if (inTag) {
      inTag.tagEnd = { start, end };
      if (end - start === 1) open.push(inTag);
      inTag = undefined;
    }
  }
  return root;
}
