import path from 'node:path';
import { WORKFLOWS } from '../support/documents.js';
import { ROOT, describeIf, folderWith, hasProgram } from '../support/project.js';
import { execute } from '../support/runner.js';

const run = (command, args, cwd = ROOT) =>
  execute(command, args, { cwd, env: { PATH: process.env.PATH, HOME: folderWith() } });

/** A workflow that puts a stranger's text into a script. Both linters must refuse it. */
const faulty = () =>
  folderWith({
    'faulty.yml':
      'on: issues\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: echo "${{ github.event.issue.title }}"\n',
  });

describeIf(hasProgram('actionlint', ['-version'], /\d/), 'actionlint', 'actionlint', () => {
  test('finds nothing in our workflows and in the examples', async () => {
    const names = WORKFLOWS.filter(([, text]) => /^jobs:/m.test(text)).map(([name]) => name);
    expect(new Set(names.map((name) => name.split('/')[0]))).toEqual(
      new Set(['.github', 'examples']),
    );
    expect(await run('actionlint', names)).toMatchObject({ stdout: '', stderr: '', status: 0 });
  });

  test('finds a fault', async () => {
    const { status, stdout } = await run('actionlint', ['faulty.yml'], faulty());
    expect([status, stdout]).toEqual([1, expect.stringContaining('untrusted')]);
  });
});

describeIf(hasProgram('zizmor', ['--version'], /zizmor/), 'zizmor', 'zizmor', () => {
  const OPTIONS = ['--offline', '--strict-collection', '--format', 'json'];
  async function findingsIn(...paths) {
    const { stdout } = await run('zizmor', [...OPTIONS, ...paths]);
    return JSON.parse(stdout).map(({ ident }) => ident);
  }

  test("finds nothing in our workflows and in Dependabot's settings", async () => {
    const workflows = WORKFLOWS.map(([name]) => name).filter((name) => name.startsWith('.github/'));
    expect(await findingsIn('.github/dependabot.yml', ...workflows)).toEqual([]);
  });

  test('finds a fault', async () => {
    expect(await findingsIn(path.join(faulty(), 'faulty.yml'))).toContain('template-injection');
  });
});
