import { plural } from '../../base/text.js';
import { HIDDEN, NUMBER, TERM, optional, phrase } from '../argument-types.js';
import { entry } from '../entry.js';

/** Why a request to GitHub failed. */
const FAILURE = {
  cause: phrase({
    'no-event': 'the event of this run could not be read',
    'no-token': 'the input "token" is empty',
    'no-pull-request': 'this event has no pull request',
    'no-templates': 'the step read none',
    'no-commit': 'its commit is not known',
    timeout: 'the request timed out with no reply from GitHub',
    'rate-limit': "GitHub's rate limit is reached",
    unreachable: 'GitHub could not be reached, or its reply could not be read',
    answer: 'GitHub answered',
  }),
  status: optional(NUMBER),
  advice: optional(
    phrase({
      read: 'The job needs the permissions contents: read and pull-requests: write',
      write:
        "Grant the job the permission pull-requests: write. Dependabot's token gets it in that way too, while a fork's cannot",
      fork: "On a fork's pull request the token never has the permission pull-requests: write. The job summary can show the same report",
    }),
  ),
};

function failure(args: { cause: string; status?: number; advice?: string }): string {
  const { cause, status, advice } = args;
  const code =
    status === undefined ? '' : cause.endsWith('answered') ? ` ${status}` : ` (${status})`;
  return `${cause}${code}.${advice ? ` ${advice}.` : ''}`;
}

export const ACTION_CODES = {
  'no-list': entry({
    level: 'warning',
    about:
      "On `pull_request_target` and `workflow_run` a template may be a fork's, and the step has no list to limit what it reads.",
    remedy: 'Set `allow` or `secrets`.',
    example: { text: 'a: 1', env: { GITHUB_EVENT_NAME: 'pull_request_target' } },
    args: { event: TERM },
    message: ({ event }) =>
      `On ${event} a template may come from a fork, and with no list it can read every variable of this step. Set allow or secrets.`,
    lists: { names: () => [] },
  }),
  'no-cleanup': entry({
    level: 'error',
    about: 'The step cannot ask the runner for its post step, so it writes no file.',
    remedy: "Check the runner's temporary folder.",
    example: 'The `GITHUB_STATE` file is read-only.',
    args: {},
    message: () =>
      "Cannot arrange the cleanup: the runner's GITHUB_STATE or GITHUB_ENV file cannot be written.",
  }),
};

/** These come after the verdict, and are in no report. */
export const LATE_CODES = {
  'no-journal': entry({
    level: 'warning',
    about:
      'At the end of the job, the journal that `cleanup` keeps in `RUNNER_TEMP` is gone. The rendered files stay.',
    remedy: 'Do not delete the `envfill-*` files in `RUNNER_TEMP` during the job.',
    example: 'A later step runs `rm -rf "$RUNNER_TEMP"/*`.',
    args: {},
    message: () =>
      'Nothing was cleaned up, as the journal in RUNNER_TEMP is gone. The rendered files may still hold secrets. Do not delete the envfill-* files there during the job.',
  }),
  'no-comment': entry({
    level: 'warning',
    about: 'The comment could not be posted.',
    remedy: 'Run the step on a pull request, with the permission `pull-requests: write`.',
    example: { text: 'a: 1', with: { comment: 'true' } },
    args: FAILURE,
    message: (args) => `No comment was posted: ${failure(args)}`,
  }),
  'not-compared': entry({
    level: 'warning',
    about: 'The comment was posted, without its comparison with the base.',
    remedy: 'Give the job the permission `contents: read`, or run it again.',
    example: 'GitHub does not list the changed files.',
    args: FAILURE,
    message: (args) => `The templates could not be compared with the base: ${failure(args)}`,
  }),
  'partly-compared': entry({
    level: 'warning',
    about: "The comment's comparison with the base is not complete.",
    remedy: 'Review the templates that it left out.',
    example: 'A pull request changes more than 100 templates.',
    args: {
      count: optional(NUMBER),
      gap: phrase({
        'many-files': 'GitHub lists only 3,000 of the changed files, so others were not compared.',
        'many-templates': 'Only {count} of the changed templates were compared with the base.',
        'no-merge-base':
          "GitHub did not give the merge base, so the templates were compared with the base's commit. A change may come from the base, and not from this pull request.",
        unread:
          '{templates} could not be compared, as GitHub did not give both versions. The job needs the permission contents: read.',
      }),
    },
    message: ({ gap, count = 0 }) =>
      gap
        .replace('{count}', String(count))
        .replace('{templates}', plural(count, 'changed template')),
  }),
  'runner-file': entry({
    level: 'warning',
    about: "The runner's file for the summary or the outputs cannot be written.",
    remedy: "Check the space and the permissions in the runner's temporary folder.",
    example: "The runner's disk is full.",
    args: {
      fact: phrase({
        summary: 'The job summary could not be written.',
        outputs: "The outputs could not be set: the runner's GITHUB_OUTPUT file cannot be written.",
      }),
    },
    message: ({ fact }) => fact,
  }),
  'output-cut': entry({
    level: 'warning',
    about: "An output would pass the runner's limit of 1 MB, so it has only its first entries.",
    remedy: 'Read the JSON report, which has all.',
    example: 'A run writes 50,000 files.',
    args: { output: TERM, kept: NUMBER, total: NUMBER },
    message: ({ output, kept, total }) =>
      `The output "${output}" has only the first ${kept} of ${total} entries, to fit the runner's limit. The JSON report has all.`,
  }),
  'secret-in-path': entry({
    level: 'warning',
    about: "A result's path holds a secret, so the output `files` cannot show it.",
    remedy: 'Keep secrets out of paths.',
    example: {
      text: 'password: ${PW}',
      with: { secrets: 'PW', output: 'Reef-Lamp-77/' },
      env: { PW: 'Reef-Lamp-77' },
    },
    args: {},
    message: () =>
      `A path holds a secret, so the output "files" has ${HIDDEN} in its place. Keep secrets out of paths, or take that name out of secrets.`,
  }),
  'late-signal': entry({
    level: 'warning',
    about: 'The job was cancelled after the files were written.',
    remedy: 'Run it again if you need the summary or the comment.',
    example: 'The job is cancelled while the comment is posted.',
    args: { signal: TERM },
    message: ({ signal }) =>
      `${signal} came after the files were written. The summary or the comment may be missing.`,
  }),
};
