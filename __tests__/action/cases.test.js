import { parse } from 'yaml';
import { filesIn, read } from '../support/project.js';
import { runAction } from '../support/runner.js';

const cases = read('__tests__/fixtures/cases.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(cases)('$topic: $name', async ({ file, template, env, with: inputs, ...expected }) => {
  const exists = template !== null;
  const files = { ...(exists && { [file]: template }), ...expected.files };
  const run = await runAction({
    files,
    inputs: { ...(exists && { input: file }), ...inputs },
    env,
  });
  const messages = (list) => list.map(({ message }) => message).join('\n');
  expect([run.status, messages(run.errors)]).toEqual(
    'error' in expected ? [1, expect.stringContaining(expected.error)] : [0, ''],
  );
  if ('error' in expected) expect(filesIn(run.workspace)).toEqual(files);
  else if ('text' in expected) expect(run.read(file)).toBe(expected.text);
  else if ('text_in' in expected) expect(expected.text_in).toContain(run.read(file));
  else expect(parse(run.read(file))).toEqual(expected.data);
  if (expected.warning) expect(messages(run.warnings)).toContain(expected.warning);
  if (expected.quiet) expect(run.warnings).toEqual([]);
  if (expected.avoid) expect(run.log).not.toContain(expected.avoid);
});
