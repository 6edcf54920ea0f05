import { createHash } from 'node:crypto';
import { type Api, NoReply, PAGE_SIZE, isRateLimit, pages, statusOf } from './api.js';
import type { PullRequest } from './pull-request.js';

const withoutBot = (login: string | undefined): string | undefined =>
  login?.replace(/\[bot\]$/, '');

/** After a passing fault, a guess at the author could miss our comment and make a second one. */
function unlessPassing(error: unknown): undefined {
  const { status = 0 } = error as { status?: number };
  if (error instanceof NoReply || isRateLimit(error) || (statusOf(error) ?? status) >= 500)
    throw error;
  return undefined;
}

/** Who the token is. `GET /user` fails for a workflow's token, but GraphQL answers. */
export async function ownLogin(api: Api): Promise<string | undefined> {
  const login =
    (await api
      .call(async ({ graphql }, timed) => {
        const query = 'query { viewer { login } }';
        return (await graphql<{ viewer: { login: string } }>(query, timed())).viewer.login;
      })
      .catch(unlessPassing)) ??
    (await api
      .call(async ({ rest }, timed) => (await rest.users.getAuthenticated(timed())).data.login)
      .catch(unlessPassing));
  return withoutBot(login ?? 'github-actions');
}

const markerOf = (key: string): string =>
  `<!-- envfill:${createHash('sha256').update(key).digest('hex').slice(0, 16)} -->`;

/**
 * Updates our comment for the key, or takes over the one for the former key, or creates one. Anyone
 * can paste a marker, so the author counts too.
 */
export async function post(
  api: Api,
  { repository, number }: PullRequest,
  login: string | undefined,
  { key, formerKey }: { key: string; formerKey: string },
  text: string,
): Promise<void> {
  const [marker, formerMarker] = [markerOf(key), markerOf(formerKey)];
  const body = `${marker}\n${text}`;
  const issue = { ...repository, issue_number: number };
  // A retry looks again first, since a request that failed may still have made the comment.
  await api.call(async ({ rest: { issues } }, timed) => {
    const comments = pages((page) =>
      issues.listComments({ ...issue, page, per_page: PAGE_SIZE, ...timed() }),
    );
    let id: number | undefined;
    for await (const comment of comments) {
      if (withoutBot(comment.user?.login) !== login) continue;
      if (comment.body?.startsWith(formerMarker)) id ??= comment.id;
      if (!comment.body?.startsWith(marker)) continue;
      id = comment.id;
      break;
    }
    if (id === undefined) await issues.createComment({ ...issue, body, ...timed() });
    else await issues.updateComment({ ...repository, comment_id: id, body, ...timed() });
  });
}
