import { parse } from 'yaml';
import { read } from '../support/project.js';
import { runAction } from '../support/runner.js';

const cases = read('__tests__/fixtures/cases.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(cases)('$topic: $name', async ({ file, template, env, with: inputs, ...expected }) => {
  const run = await runAction({
    files: { [file]: template },
    inputs: { input: file, ...inputs },
    env,
  });
  const messages = (list) => list.map(({ message }) => message).join('\n');
  expect(run.status).toBe('error' in expected ? 1 : 0);
  if ('error' in expected) {
    expect(messages(run.errors)).toContain(expected.error);
    expect(run.read(file)).toBe(template);
  } else if ('text' in expected) expect(run.read(file)).toBe(expected.text);
  else expect(parse(run.read(file))).toEqual(expected.data);
  if (expected.warning) expect(messages(run.warnings)).toContain(expected.warning);
  if (expected.quiet) expect(run.warnings).toEqual([]);
});
