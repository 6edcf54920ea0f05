import { NoReply, isRateLimit, statusOf } from './api.js';
import type { PullRequest } from './pull-request.js';

/** Why a request failed. `advice` follows where the token lacks a right. */
export function reason(error: unknown, advice: string): string {
  if (error instanceof NoReply) return 'the request timed out with no reply from GitHub';
  const status = statusOf(error);
  if (isRateLimit(error)) return `GitHub's rate limit is reached${status ? ` (${status})` : ''}`;
  if (status === undefined) return 'GitHub could not be reached, or its reply could not be read';
  if (status !== 403 && status !== 404) return `GitHub answered ${status}`;
  return `GitHub answered ${status}. ${advice}`;
}

export const TO_READ = 'The job needs the permissions contents: read and pull-requests: write';

export function toWrite(pull: PullRequest | undefined): string {
  const event = process.env.GITHUB_EVENT_NAME ?? '';
  if (pull?.fork && event.startsWith('pull_request') && event !== 'pull_request_target') {
    return "On a fork's pull request the token never has the permission pull-requests: write. The job summary can show the same report";
  }
  return "Grant the job the permission pull-requests: write. Dependabot's token gets it in that way too, while a fork's cannot";
}
