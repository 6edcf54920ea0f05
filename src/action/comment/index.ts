import type { Run } from '../../pipeline/run.js';
import type { CommentInputs } from '../inputs.js';
import { warn } from '../log.js';
import { Checkouts } from '../repository/checkouts.js';
import type { Workspace } from '../workspace.js';
import { Api } from './api.js';
import { type Compared, Comparison } from './comparison.js';
import { ownLogin, post } from './post.js';
import { type PullRequest, isCheckoutOf, pullRequestOf } from './pull-request.js';
import { Templates } from './templates.js';
import { commentText } from './text.js';
import { TO_READ, reason, toWrite } from './trouble.js';
import { Versions } from './versions.js';

const OTHER_CHECKOUT =
  "The checkout is not this pull request's, but the base or another commit, so the pull request's own templates were not checked.";

function notCompared(why: string, isTrouble: boolean): Compared {
  const caveats = [`The templates could not be compared with the base: ${why}.`];
  return { started: [], stopped: [], caveats, troubles: isTrouble ? caveats : [] };
}

async function compose(
  api: Api,
  pull: PullRequest,
  result: Run,
  workspace: Workspace,
): Promise<{ text: string; troubles: string[] }> {
  const checkouts = new Checkouts(workspace, pull.fork);
  const [baseSha, headSha] = [pull.base?.sha, pull.head?.sha];
  let templates: Templates | undefined;
  let changes: Compared;
  try {
    if (!result.started) changes = notCompared('the step read none', false);
    else if (!baseSha || !headSha) changes = notCompared('its commit is not known', true);
    else {
      const versions = new Versions(api, pull);
      const listed = await versions.changedFiles();
      const names = listed.map(({ filename }) => filename);
      templates = new Templates(result, workspace, checkouts, names);
      const comparison = new Comparison(versions, pull, result, templates, listed);
      changes = await comparison.between(baseSha, headSha);
    }
  } catch (error) {
    changes = notCompared(reason(error, TO_READ), true);
  }
  const read = (templates ?? new Templates(result, workspace, checkouts, [])).checkoutsRead();
  const gits = read.length > 0 ? read.map(({ git }) => git) : [undefined];
  const text = commentText(result, changes, {
    otherCheckout: gits.every((git) => isCheckoutOf(pull, git)) ? undefined : OTHER_CHECKOUT,
    urlOf: (file, line) => checkouts.urlOf(file, line),
  });
  return { text, troubles: changes.troubles };
}

/** Keeps the report as one comment on the pull request. Any trouble is only a warning. */
export async function keepComment(
  inputs: CommentInputs,
  result: Run,
  workspace: Workspace,
): Promise<void> {
  let pull: PullRequest | undefined;
  try {
    // It reads the event file as it loads, and throws if that is broken.
    const github = await import('@actions/github').catch(() => undefined);
    if (!github) return warn('No comment was posted: the event of this run could not be read.');
    if (!inputs.token) return warn('No comment was posted: the input "token" is empty.');
    const api = new Api(github.getOctokit, inputs.token);
    pull = await pullRequestOf(github.context, api);
    if (!pull) return warn('No comment was posted: this event has no pull request.');
    const login = await ownLogin(api);
    const { text, troubles } = await compose(api, pull, result, workspace);
    api.extendDeadline();
    await post(api, pull, login, inputs, text);
    for (const trouble of troubles) warn(trouble);
  } catch (error) {
    warn(`No comment was posted: ${reason(error, toWrite(pull))}.`);
  }
}
