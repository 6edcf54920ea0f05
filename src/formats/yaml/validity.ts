import type { Document } from 'yaml';
import { library } from '../../parsers/libraries.js';
import { TokenReader } from './lexer.js';

/** The parser takes a few hundred times a document's size in memory. */
const MOST_TO_PARSE = 2 * 1024 * 1024;

/** The lexer sees open quotes and brackets and stray text, but not wrong indentation. */
function firstSuspicion(text: string): number | undefined {
  const reader = new TokenReader(text);
  for (const { start } of reader.tokens()) if (reader.suspect) return start;
  return reader.suspect ? text.length : undefined;
}

/** The parser's own check for repeated keys takes quadratic time, and it has none for aliases. */
function firstBadNode(document: Document): number | undefined {
  const { visit, isAlias, isMap, isScalar } = library('yaml');
  const anchors = new Set<string>();
  let offset: number | undefined;
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) {
        if (!anchors.has(node.source)) offset ??= node.range?.[0];
        return;
      }
      if (node.anchor) anchors.add(node.anchor);
      if (!isMap(node)) return;
      const keys = new Set<unknown>();
      for (const { key } of node.items) {
        if (!isScalar(key) || key.value === '<<') continue;
        if (keys.has(key.value)) offset ??= key.range?.[0];
        keys.add(key.value);
      }
    },
  });
  return offset;
}

export function firstError(text: string, checkNodes = true): number | undefined {
  if (text.length > MOST_TO_PARSE) return firstSuspicion(text);
  const { Composer, Parser } = library('yaml');
  const composer = new Composer({ uniqueKeys: false, logLevel: 'silent' });
  const stackTraceLimit = Error.stackTraceLimit;
  // The composer makes an error for every fault, and their stacks would take most of the time.
  Error.stackTraceLimit = 0;
  try {
    for (const document of composer.compose(new Parser().parse(text))) {
      const offset =
        document.errors[0]?.pos[0] ?? (checkNodes ? firstBadNode(document) : undefined);
      if (offset !== undefined) return offset;
    }
    return undefined;
  } catch {
    // The parser is recursive, and gives up on collections that are thousands deep.
    return 0;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
