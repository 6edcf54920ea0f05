import { startGitHub } from '../support/github.js';
import { runAction } from '../support/runner.js';

const files = {
  'a.yaml': 'tag: ${TAG}\npassword: ${PW}\ntheirs: ${THEIRS}\nother: ${OTHER:-x}\n',
  'b.txt': 'plain $host',
};
const inputs = { input: '*', allow: 'TAG !THEIRS', secrets: 'PW' };

test("a real run's log has the dry run's table and the files, in one group", async () => {
  const env = { TAG: 'value-1', PW: 'value-2' };
  const [dry, real] = await Promise.all(
    ['true', 'false'].map((dryRun) =>
      runAction({ files, inputs: { ...inputs, 'dry-run': dryRun }, env }),
    ),
  );
  const table = dry.log.split(/\r?\n/).slice(0, 5);
  expect(table[4]).toMatch(/^THEIRS +excluded +a.yaml:3:9$/);
  expect(real.log.split(/\r?\n/).slice(0, 9)).toEqual([
    '::group::Variables and files',
    ...table,
    'Wrote a.yaml',
    'Unchanged: b.txt',
    '::endgroup::',
  ]);
  expect(real.log).not.toMatch(/value-|host/);
});

test("a real run's log lists only the first files", async () => {
  const many = Object.fromEntries(Array.from({ length: 205 }, (_, index) => [index, '$A']));
  const { log } = await runAction({ files: many, inputs: { input: '*' }, env: { A: '1' } });
  expect(log.match(/^Wrote /gm)).toHaveLength(200);
  expect(log).toContain('Left out here: 5 more files');
});

test('the comment keeps its lists apart, and does not repeat itself', async () => {
  const github = await startGitHub({ changed: [{ filename: 'a.yaml', status: 'added' }] });
  const env = { TAG: 'v1', THEIRS: 'set', ...github.env };
  await runAction({ files, inputs: { ...inputs, check: 'true', comment: 'true' }, env });
  const { body } = github.comments[0];
  // As missing, as a change, and in the table of secrets.
  expect(body.match(/\bPW\b/g)).toHaveLength(3);
  expect(body).toMatch(/^\*\*Missing:\*\* `PW`.*\n\n/m);
  expect(body).toContain('| `THEIRS` | excluded | no |');
  expect(body).not.toContain('Set but not listed');
  expect(body).toMatch(/1 notice<.*\n\n- ℹ️ .*OTHER.*`unfilled`/);
});
