import type * as github from '@actions/github';
import type { GitFolder } from '../repository/git-folder.js';
import type { Api } from './api.js';

interface Side {
  sha?: string;
  ref?: string;
  repo?: { id?: number; full_name?: string } | null;
}

/** A pull request as events and the API give it. */
interface Pull {
  number: number;
  base?: Side;
  head?: Side;
  merge_commit_sha?: string | null;
}

interface WorkflowRun {
  head_sha?: string;
  head_branch?: string;
  head_repository?: { full_name?: string } | null;
  pull_requests?: (Pull | null)[];
}

export interface PullRequest extends Pull {
  repository: { owner: string; repo: string };
  /** `owner/name`, where the head is in another repository. */
  fork: string | undefined;
}

type Context = typeof github.context;

/** On these events, `GITHUB_SHA` and the default checkout are the pull request's merge commit. */
const OWN_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];
const isOwnEvent = (): boolean => OWN_EVENTS.includes(process.env.GITHUB_EVENT_NAME ?? '');

const forkOf = (name: string | undefined): string | undefined =>
  name === process.env.GITHUB_REPOSITORY ? undefined : name;

async function pullOfRun(run: WorkflowRun, context: Context, api: Api): Promise<Pull | undefined> {
  const ownId = context.payload.repository?.id as number | undefined;
  // The list also has other repositories' pull requests from this branch, and never a fork's.
  let pulls = (run.pull_requests ?? []).filter(
    (pull): pull is Pull => pull !== null && (!ownId || (pull.base?.repo?.id ?? ownId) === ownId),
  );
  const fork = forkOf(run.head_repository?.full_name);
  if (fork) {
    const head = `${fork.split('/')[0]}:${run.head_branch}`;
    const { data } = await api.call(({ rest }, timed) =>
      rest.pulls.list({ ...context.repo, head, ...timed() }),
    );
    pulls = data;
  }
  return pulls.find(({ head }) => head?.sha === run.head_sha) ?? pulls[0];
}

export async function pullRequestOf(context: Context, api: Api): Promise<PullRequest | undefined> {
  const { issue } = context.payload;
  const run = context.payload.workflow_run as WorkflowRun | undefined;
  let pull: Pull | undefined = context.payload.pull_request;
  if (!pull && run) pull = await pullOfRun(run, context, api);
  if (!pull && issue?.pull_request) {
    const { number } = issue;
    // Without its commits the comment can still be posted, and says that it compared nothing.
    pull = await api
      .call(({ rest }, timed) =>
        rest.pulls.get({ ...context.repo, pull_number: number, ...timed() }),
      )
      .then(
        ({ data }): Pull => ({ ...data, number }),
        () => ({ number }),
      );
  }
  return pull && { ...pull, repository: context.repo, fork: forkOf(pull.head?.repo?.full_name) };
}

/** Whether a checkout has the pull request's files. Without git's word, the event has to tell. */
export function isCheckoutOf(pull: PullRequest, git: GitFolder | undefined): boolean {
  const commit = git?.commit;
  if (!git || commit === undefined) return isOwnEvent();
  const { number, head, base, fork } = pull;
  const own = [
    head?.sha,
    pull.merge_commit_sha,
    isOwnEvent() ? process.env.GITHUB_SHA : undefined,
    ...['merge', 'head'].map((name) => git.commitOf(`refs/remotes/pull/${number}/${name}`)),
  ];
  if (own.includes(commit)) return true;
  if (git.branch !== undefined && git.branch === head?.ref && !fork) return true;
  // An event that gives no commit of this kind cannot speak against the checkout.
  return isOwnEvent() && commit !== base?.sha && commit.length !== head?.sha?.length;
}
