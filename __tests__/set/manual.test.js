import { tableRows } from '../support/documents.js';
import { fill } from '../support/engine.js';
import { read } from '../support/project.js';

const PAGE = read('docs/set.md');

const [LEGEND] = /^In the tables.*/m.exec(PAGE);
const VARIABLES = Object.fromEntries(
  Array.from(LEGEND.matchAll(/`([A-Z]+)=([^`]+)`/g), ([, name, value]) => [name, value]),
);

function expectRow(before, options, after, note) {
  const lists = { allow: ['*'], secrets: ['PW'] };
  const { text, errors, warnings, notices } = fill(before, VARIABLES, { ...options, ...lists });
  expect(errors.length > 0 ? 'An error' : text).toBe(after);
  expect([warnings.length, notices.length]).toEqual([0, Number(note.startsWith('A notice'))]);
}

test.each(tableRows(PAGE, 'Before'))('%s: %j with %j', (_, before, images, after, note) => {
  expectRow(before, { escape: 'yaml', images }, after, note);
});

test.each(tableRows(PAGE, 'Format'))(
  '%s: %s, %j with %s',
  (_, escape, before, set, after, note) => {
    expectRow(before, { escape, set }, after, note);
  },
);
