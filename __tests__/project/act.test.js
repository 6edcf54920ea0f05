import fs from 'node:fs';
import path from 'node:path';
import { parse, stringify } from 'yaml';
import { ENVFILL, describeWithAct, runWorkflow, workflowOf } from '../support/act.js';
import { WORKFLOWS, codeBlocks } from '../support/documents.js';
import { ROOT, filesIn, read } from '../support/project.js';
import { runAction } from '../support/runner.js';
import { KEY_STORE, MESSAGE, PASSWORD } from '../support/steps.js';

// The action under a real runner. The other tests start it with a stand-in for one.

const PAYLOADS = {
  push: { head_commit: { message: MESSAGE } },
  pull_request: { pull_request: { number: 7, base: { sha: 'base' }, head: { sha: 'head' } } },
};
const SECRETS = { KEY_STORE: KEY_STORE.toString('base64') };

/** A value for each `secrets.NAME` or `vars.NAME` that a workflow reads. */
function valuesFor(text, context, valueOf) {
  const names = text.match(new RegExp(`(?<=\\$\\{\\{ *${context}\\.)\\w+`, 'g')) ?? [];
  return Object.fromEntries(names.map((name) => [name, valueOf(name)]));
}

const contextOf = (text) => ({
  secrets: valuesFor(text, 'secrets', (name) => SECRETS[name] ?? PASSWORD),
  vars: valuesFor(text, 'vars', () => '3'),
});

// The shell's own commands and the small tools run. Every other command is a deploy command.
const REAL = /^(?:echo|printf|test|cd|export|set|cat|cp|mkdir|date|git|grep|ls|base64|cut|tr)$/;

function commandsOf(steps) {
  const lines = steps.flatMap(({ run = '' }) => run.replaceAll('\\\n', '').split(/\n|&&|\|+/));
  const words = lines.map((line) => /^\s*((?:\.\/)?[a-z][\w-]*)(?:\s|$)/.exec(line)?.[1]);
  return [...new Set(words)].filter((word) => word && !REAL.test(word));
}

function expectQuietSuccess({ status, log }, secrets = {}) {
  expect([status, log]).toEqual([0, expect.stringMatching(/Success - Main .*envfill@/)]);
  expect(log).not.toMatch(/::(?:error|warning|notice)/);
  for (const secret of Object.values(secrets)) expect(log).not.toContain(secret);
}

describeWithAct('under act', () => {
  test("the README's first step writes what it writes under the stand-in", async () => {
    const readme = read('README.md');
    const text = codeBlocks(readme, 'yaml').find((block) => block.includes(ENVFILL));
    const step = parse(text).find(({ uses }) => uses === ENVFILL);
    const files = filesIn(`${ROOT}/examples/kubernetes`);
    const context = contextOf(text);
    const run = await runWorkflow({
      workflow: workflowOf([step, { run: 'deploy' }]),
      files,
      stubs: ['deploy'],
      ...context,
    });
    expectQuietSuccess(run, context.secrets);

    const values = { ...context, github: { sha: run.sha } };
    const evaluate = (fields = {}) =>
      JSON.parse(JSON.stringify(fields), (_, value) =>
        typeof value === 'string'
          ? value.replace(/\$\{\{ *(\w+)\.(\w+) *\}\}/g, (_, from, name) => values[from][name])
          : value,
      );
    const standIn = await runAction({
      files,
      inputs: evaluate(step.with),
      env: evaluate(step.env),
    });
    expect(run.calls[0].files).toEqual(filesIn(standIn.workspace));
    expect(Object.values(run.calls[0].files).join('')).toContain(JSON.stringify(PASSWORD));
  });

  const examples = WORKFLOWS.filter(
    ([name, text]) => name.startsWith('examples/') && /^jobs:/m.test(text),
  );

  test.each(examples)('%s', async (name, text) => {
    const { on, jobs } = parse(text);
    const steps = Object.values(jobs).flatMap((job) => job.steps);
    const inputs = steps.filter(({ uses }) => uses === ENVFILL).map((step) => step.with);
    const [event] = typeof on === 'string' ? [on] : Array.isArray(on) ? on : Object.keys(on);
    const [context, stubs] = [contextOf(text), commandsOf(steps)];
    const files = filesIn(path.join(ROOT, path.dirname(name)));
    const run = await runWorkflow({
      // The runner starts an action with `node`, so that one cannot be replaced by name.
      workflow: text.replace(/(?<=run: |^ +)node(?= )/gm, 'node-program'),
      files,
      event,
      payload: PAYLOADS[event],
      stubs: stubs.map((command) => (command === 'node' ? 'node-program' : command)),
      ...context,
    });
    expectQuietSuccess(run, context.secrets);
    expect(new Set(run.calls.map(({ command }) => command)).size).toBe(stubs.length);

    const changed = (now) =>
      Object.keys(now).filter((file) => now[file] !== files[file] && !stubs.includes(`./${file}`));
    const writers = inputs.filter((input) => !input.check && !input['dry-run']);
    const deployed = run.calls.at(-1)?.files ?? run.files;
    expect(changed(deployed).length > 0).toBe(writers.length > 0);
    expect(changed(run.files).length > 0).toBe(writers.some((input) => !input.cleanup));
    const posts = run.requests.filter(({ method }) => method === 'POST').map(({ url }) => url);
    expect(posts).toEqual(
      inputs.flatMap((input) =>
        input.comment ? ['/graphql', '/repos/acme/shop/issues/7/comments'] : [],
      ),
    );
  });

  const FILES = { 'app.yaml': 'tag: ${TAG}\npassword: ${PW}\n', 'key.tmpl': '${PW|base64}' };
  const INPUTS = { input: 'app.yaml\nkey.tmpl => out/key', allow: 'TAG', secrets: 'PW' };
  const OUTPUTS = ['files', 'variables', 'missing', 'replacements'];

  /** A step of the workflow that runs the action, and the files that it needs. */
  const WAYS = {
    'as a step': (step) => ({ step, files: FILES }),
    'inside a composite action': (step) => {
      const outputs = OUTPUTS.map((name) => [
        name,
        { value: `\${{ steps.fill.outputs.${name} }}` },
      ]);
      const action = stringify({
        name: 'Wrapper',
        description: 'Runs envfill.',
        outputs: Object.fromEntries(outputs),
        runs: { using: 'composite', steps: [step] },
      });
      return {
        step: { id: 'fill', uses: './wrapper' },
        files: { ...FILES, 'wrapper/action.yml': action },
      };
    },
  };

  describe.each(Object.entries(WAYS))('%s', (_, wrap) => {
    // The runner does not know this secret, so only the action's own masks can hide it.
    const PW = 'reef: lamp #1234';
    const ENCODED = Buffer.from(PW).toString('base64');

    async function runWith(inputs, after) {
      const given = { ...INPUTS, 'env-files': 'values.json', ...inputs };
      const { step, files } = wrap({ id: 'fill', uses: ENVFILL, with: given });
      const before = { ...files, 'values.json': JSON.stringify({ PW, TAG: 'v2' }) };
      const workflow = workflowOf([step, ...after]);
      return { before, ...(await runWorkflow({ workflow, files: before, stubs: ['deploy'] })) };
    }

    test('later steps get the outputs and the files, and show no secret', async () => {
      const outputs = OUTPUTS.map((name) => `'\${{ steps.fill.outputs.${name} }}'`);
      const run = await runWith({}, [
        { run: `deploy ${outputs.join(' ')}` },
        { run: 'cat app.yaml; echo "key: $(cat out/key)"' },
      ]);
      expectQuietSuccess(run, [PW, ENCODED]);
      expect(run.calls[0].args).toEqual(['["app.yaml","out/key"]', '["PW","TAG"]', '[]', '3']);
      expect(run.log).toMatch(/\| password: "\*\*\*"\n.*\| key: \*\*\*\n/);
      expect(run.files).toEqual({
        ...run.before,
        'app.yaml': `tag: v2\npassword: "${PW}"\n`,
        'out/key': ENCODED,
      });
    });

    test('a missing variable fails the job, and changes no file', async () => {
      const run = await runWith({ 'env-files': '', variables: 'PW=stand-in' }, [
        { run: 'deploy anyway' },
        { if: 'failure()', run: "deploy nothing '${{ steps.fill.outputs.missing }}'" },
      ]);
      expect([run.status, run.log]).toEqual([
        1,
        expect.stringMatching(/::error file=app\.yaml.*TAG/),
      ]);
      expect(run.calls.map(({ args }) => args)).toEqual([['nothing', '["TAG"]']]);
      expect(run.files).toEqual(run.before);
    });

    test.each([0, 1])(
      'cleanup undoes the step, after a step that exits with %i',
      async (status) => {
        const run = await runWith({ cleanup: true }, [{ run: `deploy; exit ${status}` }]);
        expect([run.status, run.log]).toEqual([
          status,
          expect.stringMatching(/Success - Post .*envfill@/),
        ]);
        expect(run.calls[0].files).toMatchObject({
          'app.yaml': expect.stringContaining(PW),
          'out/key': ENCODED,
        });
        expect(run.files).toEqual(run.before);
        expect(fs.existsSync(`${run.workspace}/out`)).toBe(false);
      },
    );
  });
});
