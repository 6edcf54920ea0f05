import { createHash } from 'node:crypto';
import { type Api, NoReply, PAGE_SIZE, pages, statusOf } from './api.js';
import type { PullRequest } from './pull-request.js';

const withoutBot = (login: string | undefined): string | undefined =>
  login?.replace(/\[bot\]$/, '');

/** Who the token is. `GET /user` fails for a workflow's token, but GraphQL answers. */
export async function ownLogin(api: Api): Promise<string | undefined> {
  try {
    const { viewer } = await api.call((octokit, timed) =>
      octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }', timed()),
    );
    return withoutBot(viewer.login);
  } catch (error) {
    const status = statusOf(error);
    if (error instanceof NoReply || status === 429 || (status ?? 0) >= 500) throw error;
    return 'github-actions';
  }
}

/** Updates our comment for this key, or creates it. Anyone can paste a marker, so the author counts too. */
export async function post(
  api: Api,
  { repository, number }: PullRequest,
  login: string | undefined,
  key: string,
  text: string,
): Promise<void> {
  const marker = `<!-- envfill:${createHash('sha256').update(key).digest('hex').slice(0, 16)} -->`;
  const body = `${marker}\n${text}`;
  const issue = { ...repository, issue_number: number };
  // A retry looks again first, since a request that failed may still have made the comment.
  await api.call(async ({ rest: { issues } }, timed) => {
    const comments = pages((page) =>
      issues.listComments({ ...issue, page, per_page: PAGE_SIZE, ...timed() }),
    );
    for await (const comment of comments) {
      if (withoutBot(comment.user?.login) !== login || !comment.body?.startsWith(marker)) continue;
      await issues.updateComment({ ...repository, comment_id: comment.id, body, ...timed() });
      return;
    }
    await issues.createComment({ ...issue, body, ...timed() });
  });
}
