import { parse } from 'yaml';
import { PAGES, WORKFLOWS, codeBlocks } from '../support/documents.js';
import { ROOT, read } from '../support/project.js';
import { ACTION, execute } from '../support/runner.js';

/** What GitHub's parser finds wrong with each `[name, content]`. */
async function errorsIn(...files) {
  const stdin = JSON.stringify(files.map(([name, content]) => ({ name, content })));
  const script = `${ROOT}/__tests__/support/parse-workflow.js`;
  return JSON.parse((await execute(process.execPath, [script], { stdin })).stdout);
}

const asWorkflow = (steps) =>
  `on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${steps.replace(/^/gm, '      ')}`;

const inDocs = PAGES.flatMap(([name, page]) =>
  codeBlocks(page, 'yaml')
    .filter((block) => block.includes('uses:'))
    .map((block) => [name, /^- /m.test(block) ? asWorkflow(block) : block]),
);
const workflows = [...WORKFLOWS, ...inDocs];
const errors = await errorsIn(...workflows);

test.each(workflows.map((file, index) => [...file, errors[index]]))(
  "%s passes GitHub's parser, and uses only inputs that exist",
  (_, content, found) => {
    expect(found).toEqual([]);
    const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps);
    const inputs = steps
      .filter(({ uses }) => /envfill@|^\.\/$/.test(uses))
      .flatMap((step) => Object.keys(step.with));
    expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(inputs));
  },
);

test("action.yml passes GitHub's parser, and fits the Marketplace", async () => {
  expect(await errorsIn(['action.yml', read('action.yml')])).toEqual([[]]);
  expect(ACTION.description.length).toBeLessThan(125);
});

test('the parser does find faults', async () => {
  const found = await errorsIn(
    ['workflow.yml', asWorkflow('- use: nothing')],
    ['action.yml', read('action.yml').replace('github.token', 'secrets.TOKEN')],
  );
  expect(found.map((messages) => messages.length > 0)).toEqual([true, true]);
});
