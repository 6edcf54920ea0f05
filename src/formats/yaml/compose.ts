import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import { type Edit, holeFor } from '../../escaping/hole.js';
import { asValues, writeOver } from '../../escaping/layers.js';
import type { Spelling } from '../../escaping/spelling.js';
import { yaml } from './index.js';

// Compose interpolates every value of its file once the YAML is read, and takes `$$` for one dollar.

const hasLoneDollar = (value: string): boolean => value.replaceAll('$$', '').includes('$');

const DOLLARS: Spelling = {
  escape: (value, { escapedFor }) =>
    escapedFor === 'compose' ? value : value.split('$').join('$$'),
  asIs: (value) => (hasLoneDollar(value) ? 'references' : 'escaped'),
};

function write(draft: Draft): Edit[] {
  const holes = draft.holes.filter(({ text }) => text.includes('$'));
  // The YAML around a value is judged afresh.
  const copies = holes.map((hole) => holeFor(hole, hole.offset));
  const edits = draft.before(draft.judge.layer('compose')).place(copies, DOLLARS);
  return writeOver(draft, asValues(draft, edits), (next) => yaml.write(next));
}

export const compose: Format<'compose', 'yaml'> = {
  ...yaml,
  name: 'compose',
  family: yaml,
  knownAs: [],
  recognises: ({ name }) => /^(?:docker-)?compose[._-]/.test(name),
  doublesDollars: true,
  writesChoices: false,
  write,
};
