import fs from 'node:fs';
import { parse } from 'yaml';
import { describeIf, folderWith, hasProgram, read } from '../support/project.js';
import { execute } from '../support/runner.js';

// The scripts of our own workflows, with stand-ins for the programs that they call.

/** Runs the last step of a job as the runner does. */
function runLastStep(workflow, job, programs, env) {
  const { run } = parse(read(`.github/workflows/${workflow}`)).jobs[job].steps.at(-1);
  const cwd = folderWith(programs);
  for (const name of Object.keys(programs)) fs.chmodSync(`${cwd}/${name}`, 0o755);
  const PATH = `${cwd}:${process.env.PATH}`;
  return execute('bash', ['-e', '-c', run], { cwd, env: { ...env, PATH } });
}

/** Lists RELEASES, knows only the tag v1, and prints each request that changes something. */
const GH = `#!/bin/sh
case "$*" in
  *--method*) echo "$*" ;;
  */releases*) [ -n "$RELEASES" ] && printf '%s\\n' $RELEASES ;;
  */ref/tags/v1) ;;
  *) exit 1 ;;
esac
`;

const release = (TAG, RELEASES) =>
  runLastStep(
    'release.yml',
    'major-tag',
    { gh: GH },
    {
      TAG,
      RELEASES,
      GITHUB_SHA: 'abc',
      GITHUB_REPOSITORY: 'acme/envfill',
      GITHUB_API_URL: 'http://127.0.0.1:1',
      GITHUB_GRAPHQL_URL: 'http://127.0.0.1:1/graphql',
    },
  );

describeIf(hasProgram('bash', ['--version'], /bash/), 'bash', 'our workflows', () => {
  const MOVES = /^api .*PATCH \S+\/tags\/v1 -f sha=abc .*\n$/;
  test.each([
    ['v1.3.0', 'v1.3.0 v1.2.0', MOVES],
    ['v1.3.0', 'v1.2.0', MOVES],
    ['v1.10.0', 'v1.9.0 v1.10.0', MOVES],
    ['v1.3.1', 'v2.0.0 v10.0.0 v1.4.0-rc.1 v1.3.1', MOVES],
    ['v2.0.0', 'v2.0.0 v1.3.0', /^api .*POST .*ref=refs\/tags\/v2 -f sha=abc\n$/],
    ['v1.2.1', 'v1.2.1 v1.3.0 v1.2.0', /^v1 stays, as v1.3.0 is newer.\n$/],
    ['v1.9.1', 'v1.9.1 v1.10.0', /^v1 stays, as v1.10.0 is newer.\n$/],
  ])('the major tag after a release of %s, among %s', async (tag, releases, printed) => {
    const stdout = expect.stringMatching(printed);
    expect(await release(tag, releases)).toMatchObject({ status: 0, stdout });
  });

  test('no tag moves if the releases cannot be listed', async () => {
    expect(await release('v1.3.0', '')).toMatchObject({ status: 1, stdout: '' });
  });

  test('the weekly run prints the seed that its checks get', async () => {
    const programs = { '.ci/run': '#!/bin/sh\necho "got $ENVFILL_SEED"\n' };
    const run = await runLastStep('weekly.yml', 'new-seed', programs, { GITHUB_RUN_NUMBER: '42' });
    expect(run.stdout).toMatch(/ENVFILL_SEED=42 .*\ngot 42\n$/);
  });
});
