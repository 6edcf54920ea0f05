import type { ArgsOf } from '../../diagnostics/diagnostic.js';
import { NoReply, isRateLimit, statusOf } from './api.js';
import type { PullRequest } from './pull-request.js';

export type Failure = ArgsOf<'no-comment'>;

/** Why a request failed. `advice` is given where the token lacks a permission. */
export function failureOf(error: unknown, advice: Failure['advice']): Failure {
  if (error instanceof NoReply) return { cause: 'timeout' };
  const status = statusOf(error);
  if (isRateLimit(error)) return { cause: 'rate-limit', status };
  if (status === undefined) return { cause: 'unreachable' };
  return { cause: 'answer', status, advice: status === 403 || status === 404 ? advice : undefined };
}

/** What to tell a user whose token may not write a comment. */
export function adviceToWrite(pull: PullRequest | undefined): Failure['advice'] {
  const event = process.env.GITHUB_EVENT_NAME ?? '';
  return pull?.fork && event.startsWith('pull_request') && event !== 'pull_request_target'
    ? 'fork'
    : 'write';
}
