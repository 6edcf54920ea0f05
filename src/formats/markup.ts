// What XML, HTML and JSX share.

export const ENTITY = /&(?:[A-Za-z][A-Za-z\d]{1,31}|#\d{1,7}|#[xX][\dA-Fa-f]{1,6});/g;

const NAMED: Record<string, string> = { '&': 'amp', '<': 'lt', '"': 'quot', "'": 'apos' };

export function asEntities(text: string, special: RegExp): string {
  return text.replace(special, (char) => `&${NAMED[char] ?? `#${char.charCodeAt(0)}`};`);
}

const TAG =
  /<(\/?)([A-Za-z][\w:.-]*)(?:\s+[\w:.-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'))?){0,64}\s*(\/?)>|<!--[^<>]*-->/g;

/** Whether a value has tags, and each that it opens is closed. `isEmpty` tells those that need not be. */
export function markupIn(value: string, isEmpty?: RegExp): 'markup' | undefined {
  const open: string[] = [];
  let isBalanced = true;
  const rest = value.replace(TAG, (_, slash: string, name: string | undefined, closed: string) => {
    if (slash) isBalanced &&= open.pop() === name;
    else if (name !== undefined && !closed && !isEmpty?.test(name)) open.push(name);
    return '';
  });
  const isWellFormed = isBalanced && open.length === 0 && !rest.includes('<');
  return isWellFormed && rest !== value ? 'markup' : undefined;
}
