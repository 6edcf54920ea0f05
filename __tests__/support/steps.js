import { runAction } from './runner.js';

export const PASSWORD = 'a$b: "c" #d';
export const MESSAGE = 'Fix "x"\n\nC:\\path';
export const KEY_STORE = Buffer.from(Array.from({ length: 700 }, (_, index) => (index * 37) % 256));

const CONTEXT = {
  'github.sha': '1234e56',
  'github.event.head_commit.message': MESSAGE,
  'secrets.DB_PASSWORD': PASSWORD,
  'secrets.KEY_STORE': KEY_STORE.toString('base64').replace(/.{76}/g, '$&\n'),
};

const withContext = (fields = {}) =>
  Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [
      name,
      String(value).replace(/\$\{\{ (\S+) \}\}/g, (_, key) => CONTEXT[key] ?? ''),
    ]),
  );

/** Runs a workflow's step on these files, and expects no warning. */
export async function runStep(step, files, more = {}) {
  const run = await runAction({
    files,
    inputs: withContext(step.with),
    env: { HOSTNAME: 'runner', ...withContext(step.env), ...more },
  });
  expect(run).toMatchObject({ status: 0, warnings: [], errors: [] });
  return run;
}
