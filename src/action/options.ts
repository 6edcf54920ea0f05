import { type Table, flag } from '../options/option.js';

/** The inputs that only make sense on GitHub. */
export const GITHUB_OPTIONS = {
  cleanup: flag(
    'Undo the step at the end of the job: remove the files that it made, and bring back those that it replaced.',
  ),
  summary: {
    type: 'keyword',
    choices: ['auto', 'true', 'false'],
    default: 'auto',
    description:
      'Write a job summary: `true`, `false`, or `auto` for dry runs, checks and failures.',
  },
  comment: flag(
    'Keep the report as one comment on the pull request. Needs `pull-requests: write`.',
  ),
  'comment-key': {
    type: 'text',
    description:
      'Tells the comments of several steps apart. Without it, the workflow, the job, `input` and `working-directory` do.',
  },
  token: { type: 'text', description: 'The token for the comment.' },
} as const satisfies Table;

/** Defaults that only the runner can work out. */
export const RUNNER_DEFAULTS: Readonly<Record<string, string>> = { token: '${{ github.token }}' };
