import { tableRows } from '../support/documents.js';
import { fill } from '../support/engine.js';
import { read } from '../support/project.js';

const PAGE = read('docs/set.md');

const VARIABLES = Object.fromEntries([
  ...Array.from(PAGE.matchAll(/`([A-Z]+)=([^`]+)`[,.]/g), ([, name, value]) => [name, value]),
  ['EMPTY', ''],
]);
const LISTS = { allow: ['*'], secrets: ['PW'] };

test.each(tableRows(PAGE, 'Format'))(
  '%s: %s, %j with %s',
  (_, escape, before, set, after, note) => {
    const { text, errors, warnings, notices } = fill(before, VARIABLES, { escape, set, ...LISTS });
    expect(errors.length > 0 ? 'An error' : text).toBe(after);
    expect([warnings.length, notices.length]).toEqual(
      [/^A warning/, /^A notice/].map((level) => Number(level.test(note))),
    );
  },
);

test.each(tableRows(PAGE, 'Option'))('%s: under %s', (_, option, before, set, text) => {
  const onEmpty = option.replace('on-empty: ', '');
  expect(fill(before, VARIABLES, { escape: 'yaml', set, onEmpty })).toMatchObject({
    text,
    codes: [],
  });
});
