import { type ImageFault, type ImagePart, imageFault } from '../../base/image-reference.js';

// The grammars that a row in a table of fields may name.

/** Helm and kustomize join the parts as they are, so the tag `v2@sha256:…` works, as does the name `shop@sha256`. */
function partFault(text: string, part: ImagePart): ImageFault | undefined {
  if (part === 'name') return imageFault(text.replace(/@sha256$/, ''), part);
  return part === 'tag' && text.includes('@') && !text.includes('/')
    ? imageFault(`name:${text}`)
    : imageFault(text, part);
}

export type NameFault =
  | 'empty'
  | 'line-break'
  | 'space'
  | 'capitals'
  | 'slash'
  | 'underscore'
  | 'dot'
  | 'other-character'
  | 'long'
  | 'shape';

const CHARACTERS: [NameFault, RegExp][] = [
  ['line-break', /[\r\n]/],
  ['space', /\s/],
  ['capitals', /[A-Z]/],
  ['slash', /\//],
  ['underscore', /_/],
  ['dot', /\./],
];

export interface ImageGrammar {
  type: 'string';
  part: ImagePart;
}

export interface NameGrammar {
  type: 'string' | 'int-or-string';
  /** Matches each character that it cannot have. */
  refuses: RegExp;
  /** What it must look like, given the right characters. */
  shape: RegExp;
  longest: number;
}

const LABEL = '[a-z\\d](?:[a-z\\d-]*[a-z\\d])?';
const DOMAIN = `${LABEL}(?:\\.${LABEL})*`;

const name = (refuses: RegExp, shape: string, longest: number): NameGrammar => ({
  type: 'string',
  refuses: new RegExp(refuses, 'g'),
  shape: new RegExp(`^${shape}$`, 's'),
  longest,
});

const dnsLabel = (shape: string, longest = 63): NameGrammar => name(/[^a-z\d-]/, shape, longest);
const subdomain = (longest: number): NameGrammar => name(/[^a-z\d.-]/, DOMAIN, longest);

/** It has a letter, and no two hyphens in a row. */
const PORT_NAME = dnsLabel(`(?=.*[a-z])(?!.*--)${LABEL}`, 15);

export const NAME_GRAMMARS = {
  'dns-subdomain': subdomain(253),
  'dns-label': dnsLabel(LABEL),
  'service-name': dnsLabel(`(?=[a-z])${LABEL}`),
  'job-name': subdomain(63),
  'cron-job-name': subdomain(52),
  'path-segment': name(/[/%]/, '(?!\\.\\.?$).+', Infinity),
  'label-value': name(/[^\w.-]/, '[A-Za-z\\d](?:.*[A-Za-z\\d])?', 63),
  host: name(/[^a-z\d.*-]/, `(?!(?:\\d{1,3}\\.){3}\\d{1,3}$)(?:\\*\\.)?${DOMAIN}`, 253),
  'port-name': PORT_NAME,
  /** A port's number or its name. */
  port: { ...PORT_NAME, type: 'int-or-string' },
} satisfies Record<string, NameGrammar>;

export const GRAMMARS = {
  ...NAME_GRAMMARS,
  image: { type: 'string', part: 'reference' },
  'image-name': { type: 'string', part: 'name' },
  'image-tag': { type: 'string', part: 'tag' },
  'image-digest': { type: 'string', part: 'digest' },
  'port-number': { type: 'integer' },
} satisfies Record<string, NameGrammar | ImageGrammar | { type: 'integer' }>;

export type GrammarName = keyof typeof GRAMMARS;

/** The first thing that is wrong with an image, or with a part of one. */
export function imageFaults(text: string, { part }: ImageGrammar): ImageFault[] {
  const fault = partFault(text, part);
  return fault ? [fault] : [];
}

/** All that is wrong with a name. */
export function nameFaults(text: string, { refuses, shape, longest }: NameGrammar): NameFault[] {
  if (text === '') return ['empty'];
  const faults = new Set<NameFault>();
  for (const character of text.slice(0, 1000).match(refuses) ?? [])
    faults.add(CHARACTERS.find(([, kind]) => kind.test(character))?.[0] ?? 'other-character');
  if (text.length > longest) faults.add('long');
  return faults.size === 0 && !shape.test(text) ? ['shape'] : [...faults];
}
