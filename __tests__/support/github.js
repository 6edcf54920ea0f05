import http from 'node:http';
import path from 'node:path';
import { folderWith } from './project.js';

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

export async function listen(server) {
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

export const BOT = { login: 'github-actions[bot]', type: 'Bot' };

/**
 * A loopback server with the documented replies of GitHub Enterprise Server, for pull request 7 of
 * acme/shop. `contents` maps a commit to its files, with `{ target }` for a symbolic link. `intercept` may give `[status, body, headers]`
 * in place of the usual reply, or 'silence'.
 */
export async function startGitHub({
  comments = [],
  changed = [],
  contents = {},
  mergeBase = 'base',
  pull: more,
  intercept,
} = {}) {
  const requests = [];
  const pull = { number: 7, base: { sha: 'base' }, head: { sha: 'head' }, ...more };

  function page(url, items) {
    const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
    const number = Number(url.searchParams.get('page') ?? 1);
    url.searchParams.set('page', number + 1);
    const headers = number * size < items.length ? { link: `<${url}>; rel="next"` } : {};
    return [200, items.slice((number - 1) * size, number * size), headers];
  }

  function reply(route, url, body) {
    if (route === 'POST /api/graphql')
      return [200, { data: { viewer: { login: 'github-actions' } } }];
    if (route === 'GET /issues/7/comments') return page(url, comments);
    if (route === 'GET /pulls/7') return [200, pull];
    if (route === 'GET /pulls')
      return [200, url.searchParams.get('head') === 'fan:fix' ? [pull] : []];
    if (route === `GET /compare/${pull.base.sha}...${pull.head.sha}`)
      return [200, { merge_base_commit: { sha: mergeBase } }];
    if (route === 'GET /pulls/7/files') return page(url, changed);
    if (route === 'POST /issues/7/comments') {
      comments.push({ id: comments.length + 1, user: BOT, body: body.body });
      return [201, comments.at(-1)];
    }
    const comment = comments.find(({ id }) => route === `PATCH /issues/comments/${id}`);
    if (comment) return [200, Object.assign(comment, body)];
    const [, sha] = /^GET \/git\/blobs\/(.*)/.exec(route) ?? [];
    const [ref, name] = sha?.split(':') ?? [
      url.searchParams.get('ref'),
      route.replace('GET /contents/', ''),
    ];
    const file = contents[ref]?.[name];
    if (file === undefined) return [404, { message: 'Not Found' }];
    if (file.target) return [200, { type: 'symlink', ...file }];
    if (!sha && file.length > 1e6)
      return [200, { type: 'file', encoding: 'none', content: '', sha: `${ref}:${name}` }];
    return [
      200,
      { type: 'file', encoding: 'base64', content: Buffer.from(file).toString('base64') },
    ];
  }

  const origin = await listen(
    http.createServer(async (request, response) => {
      const text = Buffer.concat(await request.toArray()).toString();
      const url = new URL(request.url, origin);
      const route = `${request.method} ${decodeURIComponent(url.pathname).replace('/api/v3/repos/acme/shop', '')}`;
      requests.push({ route, text, at: Date.now(), authorization: request.headers.authorization });
      const usual = () => reply(route, url, text && JSON.parse(text));
      const answer = intercept?.(route, usual) ?? usual();
      if (answer === 'silence') return;
      const [status, body, headers] = answer;
      response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
      response.end(JSON.stringify(body));
    }),
  );

  const env = {
    GITHUB_API_URL: `${origin}/api/v3`,
    GITHUB_GRAPHQL_URL: `${origin}/api/graphql`,
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: eventFile(JSON.stringify({ pull_request: pull })),
  };
  return { origin, env, comments, requests, pull };
}

export const eventFile = (text) => path.join(folderWith({ 'event.json': text }), 'event.json');
