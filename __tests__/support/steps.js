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

/** Runs a workflow's step on these files, and expects no warning. */
export async function runStep(step, files, more = {}) {
  const env = Object.entries(step.env ?? {}).map(([name, value]) => [
    name,
    value.replace(/\$\{\{ (\S+) \}\}/, (_, key) => CONTEXT[key]),
  ]);
  const run = await runAction({
    files,
    inputs: step.with,
    env: { HOSTNAME: 'runner', ...Object.fromEntries(env), ...more },
  });
  expect(run).toMatchObject({ status: 0, warnings: [], errors: [] });
  return run;
}
