import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/message.js';
import type { Run } from '../../pipeline/run.js';
import type { CommentInputs } from '../inputs.js';
import { loadGitHub } from '../load-github.js';
import type { Warn } from '../log.js';
import { Checkouts } from '../repository/checkouts.js';
import type { Workspace } from '../workspace.js';
import { Api } from './api.js';
import { type Compared, Comparison } from './comparison.js';
import { type Failure, adviceToWrite, failureOf } from './failure.js';
import { ownLogin, post } from './post.js';
import { type PullRequest, isCheckoutOf, pullRequestOf } from './pull-request.js';
import { Templates } from './templates.js';
import { commentText } from './text.js';
import { Versions } from './versions.js';

const OTHER_CHECKOUT =
  "The checkout is not this pull request's, but the base or another commit, so the pull request's own templates were not checked.";

function notCompared(why: Failure, warns: boolean): Compared {
  const warning = diagnostic('not-compared', why);
  return {
    started: [],
    stopped: [],
    caveats: [messageOf(warning)],
    warnings: warns ? [warning] : [],
  };
}

async function compose(
  api: Api,
  pull: PullRequest,
  result: Run,
  workspace: Workspace,
): Promise<{ text: string; warnings: Diagnostic[] }> {
  const checkouts = new Checkouts(workspace, pull.fork);
  const [baseSha, headSha] = [pull.base?.sha, pull.head?.sha];
  let templates: Templates | undefined;
  let changes: Compared;
  try {
    if (!result.started) changes = notCompared({ cause: 'no-templates' }, false);
    else if (!baseSha || !headSha) changes = notCompared({ cause: 'no-commit' }, true);
    else {
      const versions = new Versions(api, pull);
      const listed = await versions.changedFiles();
      const names = listed.map(({ filename }) => filename);
      templates = new Templates(result, workspace, checkouts, names);
      const comparison = new Comparison(versions, pull, result, templates, listed);
      changes = await comparison.between(baseSha, headSha);
    }
  } catch (error) {
    changes = notCompared(failureOf(error, 'read'), true);
  }
  const read = (templates ?? new Templates(result, workspace, checkouts, [])).checkoutsRead();
  const gits = read.length > 0 ? read.map(({ git }) => git) : [undefined];
  const text = commentText(result, changes, {
    otherCheckout: gits.every((git) => isCheckoutOf(pull, git)) ? undefined : OTHER_CHECKOUT,
    urlOf: (file, line) => checkouts.urlOf(file, line),
  });
  return { text, warnings: changes.warnings };
}

/** Keeps the report as one comment on the pull request. Any failure is only a warning. */
export async function keepComment(
  inputs: CommentInputs,
  result: Run,
  workspace: Workspace,
  warn: Warn,
): Promise<void> {
  const giveUp = (why: Failure): void => warn(diagnostic('no-comment', why));
  let pull: PullRequest | undefined;
  try {
    // It reads the event file as it loads, and throws if that is broken.
    const github = await loadGitHub().catch(() => undefined);
    if (!github) return giveUp({ cause: 'no-event' });
    if (!inputs.token) return giveUp({ cause: 'no-token' });
    const api = new Api(github.getOctokit, inputs.token);
    pull = await pullRequestOf(github.context, api);
    if (!pull) return giveUp({ cause: 'no-pull-request' });
    const login = await ownLogin(api);
    const { text, warnings } = await compose(api, pull, result, workspace);
    api.extendDeadline();
    await post(api, pull, login, inputs, text);
    for (const warning of warnings) warn(warning);
  } catch (error) {
    giveUp(failureOf(error, adviceToWrite(pull)));
  }
}
