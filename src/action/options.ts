import { type Table, flag, keyword } from '../options/option.js';
import { PREVIEW } from '../options/table.js';

/** The inputs that the action has and the library does not. */
export const GITHUB_OPTIONS = {
  preview: PREVIEW,
  summary: keyword(
    'Seeing the result',
    ['auto', 'true', 'false'],
    'Write a job summary: `true`, `false` or `auto`. `auto` writes one for a dry run, a check, a preview or a failure.',
  ),
  comment: flag(
    'Seeing the result',
    'Post the report as a comment on the pull request, and keep it up to date. Needs the permission `pull-requests: write`.',
  ),
  'comment-key': {
    group: 'Seeing the result',
    type: 'text',
    description:
      'Gives this step its own comment, as in a matrix. Defaults to a key built from the workflow, the job, `input` and `working-directory`.',
  },
  token: {
    group: 'Seeing the result',
    type: 'text',
    description: 'The token that posts the comment.',
  },
  cleanup: flag(
    'Files',
    'Undo the step at the end of the job: remove the files that it created, and restore those that it replaced.',
  ),
} as const satisfies Table;

/** Defaults that only the runner can work out. */
export const RUNNER_DEFAULTS: Readonly<Record<string, string>> = { token: '${{ github.token }}' };
