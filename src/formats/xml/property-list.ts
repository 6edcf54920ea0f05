import type { Entry, KeyNode, NewValue, Refusal, ValuePlace } from '../../escaping/keys.js';

// In Apple's property lists, a value is the element behind its `<key>`.

export interface PlistElement extends KeyNode {
  readonly name: string;
  readonly children: PlistElement[];
  /** Behind its last `>`. */
  readonly end: number;
  text(): string;
}

export const isBoolean = (name: string): boolean => name === 'true' || name === 'false';

function valueOf(element: PlistElement): KeyNode {
  if (element.name !== 'array') return element;
  return {
    kind: 'list',
    at: element.at,
    entries: element.children.map((child, index) => [String(index), valueOf(child)]),
    otherEntries: element.entries,
    placeFor: () => 'elements',
    add: () => 'xml-element',
  };
}

/** The values of a `<dict>` by their keys. */
export function dictEntries({ children }: PlistElement): Entry[] {
  return children.flatMap((child, index): Entry[] => {
    const value = children[index + 1];
    return child.name === 'key' && value ? [[child.text(), valueOf(value)]] : [];
  });
}

const TAKES: Record<string, RegExp> = {
  integer: /^\s*[-+]?(?:\d+|0x[\da-f]+)\s*$/i,
  real: /^\s*[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|nan|inf(?:inity)?)\s*$/i,
};

/** What a later step fills: `$(A)`, `${A}`, `#{A}#`, `{{ a }}`, `$A`, `@A@`, `%A%`, `__A__` or `A_B`. */
const LATER_PLACEHOLDER =
  /^(?:\$\([^()]+\)|[$#]?\{[^{}]+\}#?|\$?\{\{[^{}]+\}\}|\$[A-Za-z_]\w*|([@%]{1,2}|__)[\w.-]+\1|[A-Z][A-Z\d]*_[A-Z\d_]+)$/;

/** The place of a boolean, or why an element cannot take a text. Undefined for any other text. */
export function plistPlace(
  { name, at, end }: PlistElement,
  { text, isRaw }: NewValue,
): ValuePlace | Refusal | undefined {
  if (isBoolean(name))
    return isBoolean(text) ? { start: at, end, before: '<', after: '/>' } : 'plist-type';
  if (isRaw) return undefined;
  if (name === 'dict' || name === 'array') return text === '' ? undefined : 'elements';
  return TAKES[name]?.test(text) === false && !LATER_PLACEHOLDER.test(text)
    ? 'plist-type'
    : undefined;
}
