// node act-github.js FILE act ARGUMENT...
// Runs act with a stand-in for GitHub's API, and adds each request to FILE. A test's own servers
// are out of reach in act's network namespace, so this one is started inside it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import http from 'node:http';
import { text } from 'node:stream/consumers';

const [file, command, ...args] = process.argv.slice(2);

/** A pull request with no changed file and no comment. */
function reply(method, path) {
  if (path === '/graphql') return [200, { data: { viewer: { login: 'github-actions' } } }];
  if (path.includes('/compare/')) return [200, { merge_base_commit: { sha: 'base' } }];
  if (!/\/(?:comments|files)$/.test(path)) return [404, { message: 'Not Found' }];
  return method === 'POST' ? [201, { id: 1 }] : [200, []];
}

const server = http.createServer(async (request, response) => {
  const { method, url } = request;
  appendFileSync(file, `${JSON.stringify({ method, url, body: await text(request) })}\n`);
  const [status, body] = reply(method, url.split('?')[0]);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const origin = `http://127.0.0.1:${server.address().port}`;
const urls = [`--env=GITHUB_API_URL=${origin}`, `--env=GITHUB_GRAPHQL_URL=${origin}/graphql`];
const [status] = await once(spawn(command, [...args, ...urls], { stdio: 'inherit' }), 'close');
process.exit(status ?? 1);
