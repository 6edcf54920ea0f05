import { type Table, flag } from '../options/option.js';

/** The inputs that only make sense on GitHub. */
export const GITHUB_OPTIONS = {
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
      'Tells the comments of several steps apart. Without it, the workflow, the job and `input` do.',
  },
  token: { type: 'text', description: 'The token for the comment.' },
} as const satisfies Table;

/** Defaults that only the runner can work out. */
export const RUNNER_DEFAULTS: Readonly<Record<string, string>> = { token: '${{ github.token }}' };
