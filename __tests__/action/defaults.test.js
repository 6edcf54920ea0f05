import { commentText } from '../../src/action/comment/text.js';
import { RunRedactor } from '../../src/pipeline/secrecy/redactor.js';
import { HiddenTexts } from '../../src/report/hidden-texts.js';
import { SHOW_WHOLE_REPORT, redact } from '../../src/report/redact.js';
import { SecretForms } from '../../src/pipeline/secrecy/forms.js';
import { markdown } from '../../src/report/markdown.js';
import { tableLines } from '../../src/report/table.js';

const row = (name, more) => ({
  name,
  status: 'optional',
  source: null,
  secret: false,
  required: false,
  locations: [{ file: `${name}.txt`, line: 1, column: 1 }],
  ...more,
});

function found(...variables) {
  const files = variables.map(({ name }) => ({
    input: `${name}.txt`,
    output: 'o',
    format: 'none',
    status: 'planned',
  }));
  const facts = { mode: 'dry-run', failed: false, replacements: 0, namesByFile: new Map() };
  return { files, variables, unused: [], diagnostics: [], ...facts };
}

const outcomeOf = (...variables) => redact(found(...variables), SHOW_WHOLE_REPORT);

const FOUND = found(row('A', { default: 'in|fo' }), row('B', { default: '' }), row('C'));
const OUTCOME = redact(FOUND, SHOW_WHOLE_REPORT);
const urlOf = () => undefined;

test('the table and the summary have a column for defaults, if there are any', () => {
  const views = (outcome) =>
    `${tableLines(outcome.report).join('\n')}\n${markdown(outcome, { mostBytes: 1e5, urlOf })}`;
  expect(views(OUTCOME)).toMatch(
    /Required +Default +Source.*\nA +optional +in\|fo .*\nB +optional +\(empty\)/,
  );
  expect(views(OUTCOME)).toContain('| `A` | optional | no | <code>in&#124;fo</code> |');
  expect(views(outcomeOf(row('C')))).not.toContain('Default');
});

test('the comment has none', () => {
  const changes = { started: [], stopped: [], caveats: [] };
  const run = {
    ...OUTCOME,
    unredacted: FOUND,
    redactor: SHOW_WHOLE_REPORT,
    secretForms: new Set(),
  };
  const text = commentText(run, changes, { urlOf });
  expect(text).toContain('`A`');
  expect(text).not.toMatch(/Default|in&#124;fo/);
});

test('a default is left out in a filled file, and where it holds a secret', () => {
  const outcome = found(
    ...['one', 'x-hush-x', 'three'].map((text, n) => row(`V${n}`, { default: text })),
  );
  const forms = new SecretForms(() => false, undefined);
  forms.add('hush');
  const variables = { lookup: () => ({ value: undefined, spelledOut: true }) };
  const earlier = { filled: (file) => file === 'V2.txt', hasSecretPath: () => false };
  const { report } = redact(
    outcome,
    new RunRedactor(outcome, variables, forms, new HiddenTexts(), earlier),
  );
  expect(report.variables.map((variable) => variable.default)).toEqual([
    'one',
    undefined,
    undefined,
  ]);
});
