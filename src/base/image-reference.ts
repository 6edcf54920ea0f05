// References to container images, `name[:tag][@digest]`, in the grammar of distribution/reference.

export interface ImageParts {
  readonly name: string;
  readonly tag: string | undefined;
  readonly digest: string | undefined;
}

/** What a text is meant to be: a whole reference, or one of its parts. */
export type ImagePart = 'reference' | keyof ImageParts;

export type ImageFault =
  | 'line-break'
  | 'space'
  | 'empty-name'
  | 'capitals'
  | 'bad-name'
  | 'long-name'
  | 'empty-tag'
  | 'slash-in-tag'
  | 'bad-tag'
  | 'long-tag'
  | 'bad-digest';

const MAX_PATH_LENGTH = 255;
const MAX_TAG_LENGTH = 128;

/** A registry with a port or an IPv6 address, whose colons do not start the tag. */
const REGISTRY_WITH_COLON = /^(?:\[[^\]/]*\](?::\d+)?|[^/:]*:\d+)\//;
const REGISTRY = /^(?:\[[\da-f:]+\]|([^:]*))(?::\d+)?$/i;
const HOST_LABEL = /^[a-z\d](?:[a-z\d-]*[a-z\d])?$/i;
const PATH_STEP = /^[a-z\d]+(?:(?:[._]|__|-+)[a-z\d]+)*$/;
const DIGEST = /^(?:sha256:[\da-f]{64}|sha384:[\da-f]{96}|sha512:[\da-f]{128})$/;

function cutAt(text: string, mark: string, from = 0): [before: string, after: string | undefined] {
  const at = text.indexOf(mark, from);
  return at === -1 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

/** Splits any text, valid or not. The tag of `acme/shop:fix/cart` is `fix/cart`. */
export function splitImage(reference: string): ImageParts {
  const [tagged, digest] = cutAt(reference, '@');
  const [name, tag] = cutAt(tagged, ':', REGISTRY_WITH_COLON.exec(tagged)?.[0].length);
  return { name, tag, digest };
}

function isRegistry(text: string): boolean {
  const match = REGISTRY.exec(text);
  return match !== null && (match[1]?.split('.').every((label) => HOST_LABEL.test(label)) ?? true);
}

/**
 * Only a registry may have capitals, and it has a dot or a port. Docker also takes the `Acme` of
 * `Acme/shop` for a registry, and then fails to find that host. Here it counts as part of the path.
 */
function nameFault(name: string): ImageFault | undefined {
  const [first, rest] = cutAt(name, '/');
  const path = rest !== undefined && /[.:]/.test(first) && isRegistry(first) ? rest : name;
  if (path.length > MAX_PATH_LENGTH) return 'long-name';
  const steps = path.split('/');
  if (steps.includes('')) return 'empty-name';
  if (!steps.every((step) => PATH_STEP.test(step.toLowerCase()))) return 'bad-name';
  return path === path.toLowerCase() ? undefined : 'capitals';
}

function tagFault(tag: string): ImageFault | undefined {
  if (tag === '') return 'empty-tag';
  if (tag.includes('/')) return 'slash-in-tag';
  if (!/^\w[\w.-]*$/.test(tag)) return 'bad-tag';
  return tag.length > MAX_TAG_LENGTH ? 'long-tag' : undefined;
}

function digestFault(digest: string): ImageFault | undefined {
  return DIGEST.test(digest) ? undefined : 'bad-digest';
}

/** The first thing that is wrong with a reference or with one part of it. Nothing if it is valid. */
export function imageFault(text: string, part: ImagePart = 'reference'): ImageFault | undefined {
  if (/[\r\n]/.test(text)) return 'line-break';
  if (/\s/.test(text)) return 'space';
  if (part === 'name') return nameFault(text);
  if (part === 'tag') return tagFault(text);
  if (part === 'digest') return digestFault(text);
  const { name, tag, digest } = splitImage(text);
  return (
    nameFault(name) ??
    (tag === undefined ? undefined : tagFault(tag)) ??
    (digest === undefined ? undefined : digestFault(digest))
  );
}
