import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { startGitHub } from '../support/github.js';
import { describeIf, folderWith, isPosix } from '../support/project.js';
import { Job } from '../support/runner.js';

const SAME = 'the same variables as its base';
const STARTS = 'starts referencing the secret 🔒 **`PW`';
const [OLD, NEW] = ['a: $TAG', 'a: $TAG $PW'];
const modified = (filename) => [{ filename, status: 'modified' }];
const addsSecret = (name) => ({
  changed: modified(name),
  contents: { base: { [name]: OLD }, head: { [name]: NEW } },
});

async function commentOn(job, server, inputs, env) {
  const github = await startGitHub(server);
  await job.step({
    inputs: { comment: 'true', check: 'true', allow: 'TAG', secrets: 'PW', ...inputs },
    env: { TAG: 'v1', PW: 'stand-in', ...github.env, ...env },
  });
  return github.comments[0].body;
}

test.each([
  [{ input: 'app/k8s/*' }, { 'app/.git/HEAD': '' }],
  [{ input: 'k8s/*', 'working-directory': 'app' }, { 'app/.git': 'gitdir: ../elsewhere' }],
  [{ input: 'app/k8s/*' }, {}],
])('finds a checkout under path: with %j and %j', async (inputs, git) => {
  const job = new Job({ 'app/k8s/a.yaml': NEW, ...git });
  const body = await commentOn(job, addsSecret('k8s/a.yaml'), inputs);
  expect(body).toContain(STARTS);
  expect(body).toContain('/blob/abc123/k8s/a.yaml');
});

test('compares the head with the merge base, whatever the base has gained or lost since', async () => {
  const contents = {
    fork: { 'a.yaml': 'a: $TAG $DROPPED' },
    base: { 'a.yaml': 'a: $TAG $GAINED' },
    head: { 'a.yaml': 'b: $TAG $DROPPED' },
  };
  const job = new Job({ 'a.yaml': 'b: $TAG $GAINED' });
  const server = { changed: modified('a.yaml'), contents, mergeBase: 'fork' };
  expect(await commentOn(job, server, { input: 'a.yaml' })).toContain(SAME);
});

test('a template that an earlier step filled is compared as it was pushed', async () => {
  const job = new Job({ 'a.yaml': NEW });
  await job.step({ inputs: { input: 'a.yaml' }, env: { TAG: 'v1', PW: 'x' } });
  const body = await commentOn(job, addsSecret('a.yaml'), { input: 'a.yaml' });
  expect(body.match(/^- (starts|stops).*?`\w+`/gm)).toEqual([`- ${STARTS}`]);
});

test('on pull_request_target it does not say that a check of the base passed', async () => {
  const env = { GITHUB_EVENT_NAME: 'pull_request_target' };
  const body = await commentOn(
    new Job({ 'a.yaml': OLD }),
    addsSecret('a.yaml'),
    { input: '*' },
    env,
  );
  expect(body).toMatch(/not this pull request's[^]*starts referencing the secret/);
  expect(body).not.toMatch(/passed|✅/);
});

test.each([
  ['the old version is not given', { changed: modified('a.yaml') }, {}],
  ['the event names no base', { pull: { base: {} } }, {}],
  ['the step did not start', {}, { 'on-missing': 'explode' }],
  ['the template is outside the workspace', {}, { input: `${folderWith({ a: OLD })}/a` }],
])('says that it could not compare, where %s', async (_, server, inputs) => {
  const body = await commentOn(new Job({ 'a.yaml': OLD }), server, { input: 'a.yaml', ...inputs });
  expect(body).toContain('could not be compared');
  expect(body).not.toMatch(/the same variables|starts referencing|✅/);
});

test.each([
  [422, {}],
  [403, {}],
  [200, { files: [] }],
])(
  "with %i %j for the merge base, it compares with the base's commit and says so",
  async (...reply) => {
    const intercept = (route) => (route.includes('/compare/') ? reply : undefined);
    const server = { ...addsSecret('a.yaml'), intercept };
    const body = await commentOn(new Job({ 'a.yaml': NEW }), server, { input: 'a.yaml' });
    expect(body).toContain(STARTS);
    expect(body).toMatch(/did not give the merge base.*compared with the base.*commit/);
  },
);

test.each([
  [{ input: 'app/k8s/*' }, 'acme/shop', 'k8s/a.yaml'],
  [{ input: 'a.yaml', 'working-directory': 'app/k8s' }, 'acme/shop', 'k8s/a.yaml'],
  [{ input: 'app/k8s/*' }, 'acme/charts', 'app/k8s/a.yaml'],
])(
  'with %j in a checkout of %s under path:, an annotation is on %s',
  async (inputs, from, file) => {
    const config = `[remote "origin"]\n\turl = https://git.example/${from}\n`;
    const run = await new Job({ 'app/k8s/a.yaml': OLD, 'app/.git/config': config }).step({
      inputs,
    });
    expect(run.errors).toMatchObject([{ file, line: '1' }]);
  },
);

describeIf(isPosix, 'symbolic links', 'links', () => {
  function linked(links) {
    const job = new Job({ 'shared/a.yaml': NEW, 'k8s/keep': '' });
    for (const [name, target] of Object.entries(links))
      fs.symlinkSync(target, `${job.workspace}/${name}`);
    return job;
  }

  test.each([
    [{ 'k8s/a.yaml': '../shared/a.yaml' }, { input: 'k8s/*.yaml' }],
    [{ 'k8s/in': '../shared' }, { input: 'k8s/**/*.yaml' }],
    [{ current: 'shared' }, { input: '*.yaml', 'working-directory': 'current' }],
  ])('a change behind %j is seen', async (links, inputs) => {
    expect(await commentOn(linked(links), addsSecret('shared/a.yaml'), inputs)).toContain(STARTS);
  });

  test('a link that is turned to another file is seen', async () => {
    const files = { 'shared/a.yaml': NEW, 'shared/b.yaml': OLD };
    const to = (name) => ({ ...files, 'k8s/a.yaml': { target: `../shared/${name}` } });
    const server = {
      changed: modified('k8s/a.yaml'),
      contents: { base: to('b.yaml'), head: to('a.yaml') },
    };
    const job = linked({ 'k8s/a.yaml': '../shared/a.yaml' });
    expect(await commentOn(job, server, { input: 'k8s/*.yaml' })).toContain(STARTS);
  });

  test('a linked folder that changes is not vouched for', async () => {
    const job = linked({ 'k8s/in': '../shared' });
    const body = await commentOn(job, { changed: modified('k8s/in') }, { input: 'k8s/**/*.yaml' });
    expect(body).toContain('could not be compared');
  });
});

describeIf(spawnSync('git', ['--version']).status === 0, 'git', 'a real checkout', () => {
  function checkedOut(remote = 'acme/shop') {
    const job = new Job({ 'app/a.yaml': OLD });
    const options = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
    const git = (...args) =>
      execFileSync('git', [...options.flatMap((option) => ['-c', option]), ...args], {
        cwd: `${job.workspace}/app`,
        encoding: 'utf8',
      }).trim();
    git('init', '-q', '-b', 'main');
    git('remote', 'add', 'origin', `https://git.example/${remote}.git`);
    git('add', '.');
    git('commit', '-qm', 'test');
    return { job, git, sha: git('rev-parse', 'HEAD') };
  }
  const OTHER = 'f'.repeat(40);

  test.each([
    ['pull_request_target', 'head', /✅[^]*Check passed/],
    ['pull_request', 'head', /✅[^]*Check passed/],
    ['pull_request', 'base', /not this pull request's/],
    ['pull_request', 'neither', /not this pull request's/],
  ])('on %s, of the %s', async (event, side, expected) => {
    const { job, git, sha } = checkedOut();
    git('pack-refs', '--all');
    const pull = { base: { sha: OTHER }, head: { sha: OTHER }, [side]: { sha } };
    const body = await commentOn(
      job,
      { pull },
      { input: 'app/*.yaml' },
      { GITHUB_EVENT_NAME: event },
    );
    expect(body).toMatch(expected);
    expect(body).toContain(SAME);
  });

  test('a generated template is not vouched for', async () => {
    const { job } = checkedOut();
    fs.writeFileSync(`${job.workspace}/app/.yaml`, NEW);
    expect(await commentOn(job, {}, { input: 'app/*.yaml' })).toContain(
      '1 template could not be compared',
    );
  });

  test("another repository's file is not taken for ours", async () => {
    const body = await commentOn(checkedOut('acme/charts').job, addsSecret('a.yaml'), {
      input: 'app/a.yaml',
    });
    expect(body).toContain('1 template could not be compared');
    expect(body).not.toContain('/blob/');
  });
});
