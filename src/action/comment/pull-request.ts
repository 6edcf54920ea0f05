import type * as github from '@actions/github';

export interface PullRequest {
  repository: { owner: string; repo: string };
  number: number;
  baseSha: string | undefined;
  /** Set where the checkout is the base, so that the head has to be fetched too. */
  headSha: string | undefined;
}

export function pullRequestOf(context: typeof github.context): PullRequest | undefined {
  const pull = context.payload.pull_request as
    { number: number; base?: { sha?: string }; head?: { sha?: string } } | undefined;
  if (!pull) return undefined;
  return {
    repository: context.repo,
    number: pull.number,
    baseSha: pull.base?.sha,
    headSha: context.eventName === 'pull_request_target' ? pull.head?.sha : undefined,
  };
}
