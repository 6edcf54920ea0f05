import { jest } from '@jest/globals';
import { parse } from 'yaml';
import { PAGES, WORKFLOWS, codeBlocks } from '../support/documents.js';
import { read } from '../support/project.js';
import { ACTION } from '../support/runner.js';

// The parser imports its schemas without `with { type: 'json' }`, of which jest warns.
const { warn } = console;
const spy = jest.spyOn(console, 'warn').mockImplementation((text, ...rest) => {
  if (!/importing JSON.*workflow-parser/s.test(text)) warn(text, ...rest);
});
const { NoOperationTraceWriter, convertWorkflowTemplate, parseWorkflow } =
  await import('@actions/workflow-parser');
const { parseAction } = await import('@actions/workflow-parser/actions/action-parser');
spy.mockRestore();

const trace = new NoOperationTraceWriter();
const messages = ({ errors }) => errors.getErrors().map(({ message }) => message);

async function errorsIn(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, trace);
  if (value) await convertWorkflowTemplate(context, value);
  return messages(context);
}

const asWorkflow = (steps) =>
  `on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${steps.replace(/^/gm, '      ')}`;

const inDocs = PAGES.flatMap(([name, page]) =>
  codeBlocks(page, 'yaml')
    .filter((block) => block.includes('uses:'))
    .map((block) => [name, block.startsWith('- ') ? asWorkflow(block) : block]),
);

test.each([...WORKFLOWS, ...inDocs])(
  "%s passes GitHub's parser, and uses only inputs that exist",
  async (_, content) => {
    expect(await errorsIn(content)).toEqual([]);
    const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps);
    const inputs = steps
      .filter(({ uses }) => /envfill@|^\.\/$/.test(uses))
      .flatMap((step) => Object.keys(step.with));
    expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(inputs));
  },
);

test("action.yml passes GitHub's parser, and fits the Marketplace", () => {
  expect(
    messages(parseAction({ name: 'action.yml', content: read('action.yml') }, trace).context),
  ).toEqual([]);
  expect(ACTION.description.length).toBeLessThan(125);
});

test('the parser does find faults', async () => {
  expect(await errorsIn(asWorkflow('- use: nothing'))).not.toEqual([]);
  const content = read('action.yml').replace('github.token', 'secrets.TOKEN');
  expect(messages(parseAction({ name: 'action.yml', content }, trace).context)).not.toEqual([]);
});
