import type { Run } from '../../pipeline/run.js';
import type { Settings } from '../../options/settings.js';
import type { Changes } from '../../report/changes.js';
import { markdown } from '../../report/markdown.js';
import { warn } from '../log.js';
import type { Workspace } from '../workspace.js';
import { Api, NoReply, isRateLimit, statusOf } from './api.js';
import { ChangedTemplates } from './changed-templates.js';
import { ownLogin, post } from './post.js';
import { pullRequestOf } from './pull-request.js';

/** A comment holds 65,536 characters. */
const MOST_BYTES = 60_000;

function reason(error: unknown): string {
  if (error instanceof NoReply) return 'the request timed out with no reply from GitHub';
  const status = statusOf(error);
  if (status === undefined) return 'GitHub could not be reached, or its reply could not be read';
  if (isRateLimit(error)) return `GitHub's rate limit is reached (${status})`;
  if (status !== 403 && status !== 404) return `GitHub answered ${status}`;
  return `GitHub answered ${status}. The job needs the permission pull-requests: write, which the token of a fork or of Dependabot never has`;
}

/** Keeps the report as one comment on the pull request. Any trouble is only a warning. */
export async function keepComment(
  { key, token }: { key: string; token: string },
  result: Run,
  settings: Settings,
  workspace: Workspace,
): Promise<void> {
  try {
    // It reads the event file as it loads, and throws if that is broken.
    const github = await import('@actions/github').catch(() => undefined);
    if (!github) return warn('No comment was posted: the event of this run could not be read.');
    const pull = pullRequestOf(github.context);
    if (!pull) return warn('No comment was posted: this event has no pull request.');
    if (!token) return warn('No comment was posted: the input "token" is empty.');
    const api = new Api(github.getOctokit, token);
    const login = await ownLogin(api);
    let changes: Changes | undefined;
    try {
      const templates = new ChangedTemplates(api, pull, result, settings, workspace);
      if (pull.baseSha && result.started) changes = await templates.compare(pull.baseSha);
    } catch (error) {
      const caveat = `The templates could not be compared with the base: ${reason(error)}.`;
      changes = { started: [], stopped: [], caveat };
    }
    const text = markdown(result, { mostBytes: MOST_BYTES, urlOf: workspace.urlOf, changes });
    await post(api, pull, login, key, text);
    if (changes?.caveat) warn(changes.caveat);
  } catch (error) {
    warn(`No comment was posted: ${reason(error)}.`);
  }
}
