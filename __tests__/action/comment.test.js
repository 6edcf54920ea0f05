import { createHash } from 'node:crypto';
import http from 'node:http';
import net from 'node:net';
import { BOT, eventFile, listen, startGitHub } from '../support/github.js';
import { runAction } from '../support/runner.js';

const POST = 'POST /issues/7/comments';

function step(github, { files = { 'k8s/a.yaml': 'a: $TAG' }, inputs, env } = {}) {
  return runAction({
    files,
    inputs: { input: 'k8s/*.yaml', comment: 'true', 'dry-run': 'true', ...inputs },
    env: { TAG: 'v1', ...github.env, ...env },
  });
}

test('is created once, then updated in place; another key has its own', async () => {
  const github = await startGitHub();
  expect(await step(github)).toMatchObject({ status: 0, warnings: [] });
  await step(github, { files: { 'k8s/a.yaml': 'a: ${OTHER:-1}' } });
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('`OTHER`') }]);
  await step(github, { inputs: { 'comment-key': 'second --> step' } });
  await step(github, { env: { GITHUB_JOB: 'other' } });
  expect(github.comments).toHaveLength(3);
  expect(github.requests[0].authorization).toBe('token workflow-token');
});

test("is found on page 2, behind a copy of its marker in someone else's comment", async () => {
  const first = await startGitHub();
  await step(first);
  const body = `${first.comments[0].body.split('\n')[0]}\nold`;
  const comments = Array.from({ length: 120 }, (_, index) => ({
    id: index + 1,
    user: { login: 'reader', type: 'User' },
    body,
  }));
  comments[3].user = null;
  comments[4] = { id: 5, user: BOT, body: 'Another action says hello' };
  comments[110].user = BOT;
  const github = await startGitHub({ comments });
  await step(github);
  const writes = github.requests
    .map(({ route }) => route)
    .filter((route) => /^(PATCH|POST) \/issues/.test(route));
  expect(writes).toEqual(['PATCH /issues/comments/111']);
});

test('shows what the pull request starts and stops referencing, secrets first', async () => {
  const changed = [
    ...Array.from({ length: 100 }, (_, n) => ({ filename: `src/${n}.js`, status: 'modified' })),
    { filename: 'app/k8s/edit.yaml', status: 'modified' },
    { filename: 'app/k8s/new.yaml', status: 'added' },
    { filename: 'app/k8s/gone.yaml', status: 'removed' },
    { filename: 'app/k8s/moved.yaml', previous_filename: 'app/k8s/was.yaml', status: 'renamed' },
  ];
  const base = {
    'app/k8s/edit.yaml': Buffer.from('\ufeffa: $KEPT $DROPPED $SHARED # $IN_COMMENT', 'utf16le'),
    'app/k8s/gone.yaml': `a: $GONE\n#${'x'.repeat(1e6)}`,
    'app/k8s/was.yaml': 'a: $MOVED',
  };
  const files = {
    'app/k8s/edit.yaml': 'a: $KEPT $ADDED $host',
    'app/k8s/new.yaml': 'a: $PROD_DB_PASSWORD',
    'app/k8s/moved.yaml': 'a: $MOVED',
    'app/k8s/same.yaml': 'a: $SHARED',
  };
  const github = await startGitHub({ changed, contents: { base } });
  await step(github, { files, inputs: { 'working-directory': 'app', secrets: 'PROD_*' } });
  const lines = github.comments[0].body.match(/^- (starts|stops).*?`\w+`/gm);
  expect(lines).toEqual([
    '- starts referencing the secret 🔒 **`PROD_DB_PASSWORD`',
    '- starts referencing `ADDED`',
    '- stops referencing `DROPPED`',
    '- stops referencing `GONE`',
  ]);
});

test('on pull_request_target, where the checkout is the base, the head is fetched', async () => {
  const contents = { base: { 'k8s/a.yaml': 'a: $TAG' }, head: { 'k8s/a.yaml': 'a: $TAG $NEW' } };
  const github = await startGitHub({
    changed: [{ filename: 'k8s/a.yaml', status: 'modified' }],
    contents,
  });
  await step(github, { env: { GITHUB_EVENT_NAME: 'pull_request_target' } });
  expect(github.comments[0].body).toContain('starts referencing `NEW`');
});

test('is posted when the step fails, and stays within the size of a comment', async () => {
  const github = await startGitHub();
  const files = {
    'k8s/a.yaml': Array.from({ length: 5000 }, (_, n) => `k${n}: $NAME_${n}\n`).join(''),
  };
  expect((await step(github, { files, inputs: { check: 'true' } })).status).toBe(1);
  expect(github.comments[0].body.length).toBeLessThan(65_536);
  expect(github.comments[0].body).toContain('Left out here');
});

test.each([
  ['429', () => [429, { message: 'Slow down' }, { 'retry-after': '1' }]],
  ['403 for a rate limit', () => [403, { message: 'Secondary limit' }, { 'retry-after': '0' }]],
  ['500', () => [500, { message: 'Server Error' }]],
  ['502 after the comment was made', (usual) => usual() && [502, {}]],
])('gets past one %s, with one comment', async (_, fault) => {
  let faults = 1;
  const github = await startGitHub({
    intercept: (route, usual) => (route === POST && faults-- > 0 ? fault(usual) : undefined),
  });
  expect(await step(github)).toMatchObject({ status: 0, warnings: [] });
  expect(github.comments).toHaveLength(1);
});

test.concurrent.each([
  ['403', [403, { message: 'Resource not accessible by integration' }], 1, /pull-requests: write/],
  ['a long rate limit', [429, {}, { 'retry-after': '3600' }], 1, /rate limit/],
  ['500', [500, {}], 4, /500/],
  ['no reply', 'silence', 1, /timed out/],
])('%s is a warning', async (_, answer, tries, message) => {
  const github = await startGitHub({ intercept: (route) => (route === POST ? answer : undefined) });
  expect(await step(github)).toMatchObject({
    status: 0,
    stderr: '',
    warnings: [{ message: expect.stringMatching(message) }],
  });
  expect(github.requests.filter(({ route }) => route === POST)).toHaveLength(tries);
});

test('is posted without the comparison where the base cannot be read', async () => {
  const github = await startGitHub({
    intercept: (route) => (route.includes('/pulls/') ? [403, {}] : undefined),
  });
  await step(github);
  expect(github.comments[0].body).toContain('could not be compared');
});

test.each([
  ['{"issue": {"number": 7}}', /no pull request/],
  ['{broken', /could not be read/],
])('the event %s is a warning, and nothing is sent', async (event, message) => {
  const github = await startGitHub();
  const run = await step(github, { env: { GITHUB_EVENT_PATH: eventFile(event) } });
  expect(run).toMatchObject({ status: 0, warnings: [{ message: expect.stringMatching(message) }] });
  expect(github.requests).toEqual([]);
});

const GRAPHQL = 'POST /api/graphql';
const RATE_LIMITED = { errors: [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }] };

test('steps that differ only in working-directory have a comment each', async () => {
  const github = await startGitHub();
  const files = { 'k8s/a.yaml': '$TAG', 'a/k8s/a.yaml': '$TAG', 'b/k8s/a.yaml': '$TAG' };
  for (const folder of ['', 'a', 'b', './a/']) {
    await step(github, { files, inputs: { 'working-directory': folder } });
  }
  expect(github.comments).toHaveLength(3);
});

test.each([
  [{ 'working-directory': 'a' }, 'CI\ndeploy\nk8s/*.yaml'],
  [{}, 'CI\ndeploy\nk8s/*.yaml'],
  [{ 'comment-key': 'mine' }, 'mine'],
])('with %j, takes over the comment of version 1.0', async (inputs, key) => {
  const hash = createHash('sha256').update(key).digest('hex').slice(0, 16);
  const comments = [{ id: 1, user: BOT, body: `<!-- envfill:${hash} -->\nold` }];
  const github = await startGitHub({ comments });
  const files = { 'k8s/a.yaml': '$TAG', 'a/k8s/a.yaml': '$TAG' };
  await step(github, { files, inputs });
  await step(github, { files, inputs });
  expect(comments).toMatchObject([{ body: expect.stringContaining('`TAG`') }]);
});

test.each([
  ['issue_comment', () => ({ issue: { number: 7, pull_request: {} } })],
  ['workflow_run', (pull) => ({ workflow_run: { pull_requests: [pull] } })],
  [
    'workflow_run',
    () => ({
      workflow_run: {
        pull_requests: [],
        head_branch: 'fix',
        head_repository: { full_name: 'fan/shop' },
      },
    }),
  ],
])('is posted on %s (%#)', async (name, event) => {
  const github = await startGitHub({
    changed: [{ filename: 'k8s/b.yaml', status: 'added' }],
    contents: { head: { 'k8s/b.yaml': 'b: $NEW' } },
  });
  const path = eventFile(JSON.stringify(event(github.pull)));
  const env = { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path };
  expect((await step(github, { inputs: { allow: 'TAG' }, env })).warnings).toEqual([]);
  expect(github.comments[0].body).toMatch(/not this pull request[^]*starts referencing `NEW`/);
});

test('after RATE_LIMITED it waits, asks again who it is, and makes no second comment', async () => {
  let limits = 0;
  const github = await startGitHub({
    intercept: (route) => {
      if (route !== GRAPHQL) return undefined;
      if (limits-- > 0) return [200, RATE_LIMITED, { 'retry-after': '1' }];
      return [200, { data: { viewer: { login: 'our-app' } } }];
    },
  });
  await step(github);
  github.comments[0].user = { login: 'our-app[bot]' };
  [limits, github.requests.length] = [1, 0];
  expect((await step(github)).warnings).toEqual([]);
  expect(github.comments).toHaveLength(1);
  expect(github.requests[1].at - github.requests[0].at).toBeGreaterThanOrEqual(1000);
});

test('where GraphQL refuses a personal token, its comment is still found', async () => {
  const replies = { [GRAPHQL]: [403, {}], 'GET /api/v3/user': [200, { login: 'ada' }] };
  const github = await startGitHub({ intercept: (route) => replies[route] });
  await step(github);
  github.comments[0].user = { login: 'ada' };
  await step(github);
  expect(github.comments).toHaveLength(1);
});

test.each([
  [GRAPHQL, [200, RATE_LIMITED, { 'retry-after': '600' }]],
  ['GET /pulls/7/files', [429, {}, { 'retry-after': '600' }]],
  [
    'GET /pulls/7/files',
    [403, {}, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '9999999999' }],
  ],
])('nothing is sent after a long rate limit on %s (%#)', async (limited, answer) => {
  const github = await startGitHub({
    intercept: (route) => (route === limited ? answer : undefined),
  });
  expect((await step(github)).warnings).toMatchObject([
    { message: expect.stringMatching(/rate limit/) },
  ]);
  expect(github.requests.at(-1).route).toBe(limited);
});

test.each([
  ['acme/shop', /Grant the job.*Dependabot's token gets it/],
  ['fan/shop', /fork's pull request the token never has/],
])('the advice after a 403 suits a branch of %s', async (name, advice) => {
  const github = await startGitHub({
    pull: { head: { sha: 'head', repo: { full_name: name } } },
    intercept: (route) => (route === POST ? [403, {}] : undefined),
  });
  expect((await step(github)).warnings[0].message).toMatch(advice);
});

test('goes through a proxy', async () => {
  const github = await startGitHub();
  const { port } = new URL(github.origin);
  const tunnels = [];
  // The toolkit never sends a loopback address to a proxy, so the server goes by a .localhost name.
  const proxy = http.createServer().on('connect', (request, client) => {
    tunnels.push(request.url);
    const server = net.connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    client
      .on('error', () => {})
      .pipe(server.on('error', () => {}))
      .pipe(client);
  });
  const env = {
    http_proxy: await listen(proxy),
    GITHUB_API_URL: `http://github.localhost:${port}/api/v3`,
    GITHUB_GRAPHQL_URL: `http://github.localhost:${port}/api/graphql`,
  };
  expect((await step(github, { env })).warnings).toEqual([]);
  expect(tunnels).toContain(`github.localhost:${port}`);
  expect(github.comments).toHaveLength(1);
});
