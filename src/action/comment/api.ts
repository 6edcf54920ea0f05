import type { getOctokit } from '@actions/github';
import { setTimeout as sleep } from 'node:timers/promises';

export type Octokit = ReturnType<typeof getOctokit>;

/** A request's options, which carry its time-out. */
export type Timed = () => { request: { signal: AbortSignal } };

const REQUEST_MS = 10_000;
const TOTAL_MS = 90_000;
const WAITS_MS = [500, 1500, 4000];
/** What GitHub asks for after a rate limit that names no time. No longer wait is worth a job's time. */
const MINUTE_MS = 60_000;
export const PAGE_SIZE = 100;

type Headers = Record<string, string | undefined>;

/** A failed request, or GraphQL's reply with `errors`, which has no status. */
interface Failure {
  status?: number;
  message?: string;
  response?: { headers?: Headers };
  headers?: Headers;
  errors?: { type?: string }[];
}

export class NoReply extends Error {}

export function statusOf(error: unknown): number | undefined {
  const failure = error as Failure;
  return failure.response ? failure.status : undefined;
}

const headersOf = ({ headers, response }: Failure): Headers => headers ?? response?.headers ?? {};

export function isRateLimit(error: unknown): boolean {
  const { status, message = '', errors } = error as Failure;
  if (Array.isArray(errors)) return errors.some(({ type }) => type?.startsWith('RATE_LIMIT'));
  const headers = headersOf(error as Failure);
  const limited = headers['x-ratelimit-remaining'] === '0' || 'retry-after' in headers;
  return status === 429 || (status === 403 && (limited || /rate limit|abuse/i.test(message)));
}

/** How long GitHub asks us to send nothing, or undefined where trying again cannot help. */
function waitAfter(error: unknown): number | undefined {
  const isLimit = isRateLimit(error);
  if (!isLimit && ((error as Failure).status ?? 0) < 500) return undefined;
  const headers = headersOf(error as Failure);
  const after = headers['retry-after'] ?? '';
  const asked = /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
  if (!Number.isNaN(asked)) return asked;
  if (!isLimit) return 0;
  const isUsedUp = headers['x-ratelimit-remaining'] === '0';
  const reset = isUsedUp ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : 0;
  return Math.max(MINUTE_MS, reset || 0);
}

/** GitHub's API, with time-outs and retries, which `@actions/github` does not have. */
export class Api {
  private readonly octokit: Octokit;
  private deadline = Date.now() + TOTAL_MS;
  /** A wait that was too long to sit out. It holds for every later request too. */
  private ban: { until: number; error: unknown } | undefined;

  constructor(connect: typeof getOctokit, token: string) {
    const quiet = (): void => undefined;
    const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
    this.octokit = connect(token, { log });
  }

  /** Leaves time for the comment itself, however long the comparison took. */
  extendDeadline(): void {
    this.deadline = Math.max(this.deadline, Date.now() + 3 * REQUEST_MS);
  }

  /** Runs requests, and runs them again from the start after a temporary failure. */
  async call<Result>(work: (octokit: Octokit, timed: Timed) => Promise<Result>): Promise<Result> {
    if (this.ban && Date.now() < this.ban.until) throw this.ban.error;
    for (let attempt = 0; ; attempt++) {
      const signals: AbortSignal[] = [];
      const timed: Timed = () => {
        const left = Math.max(0, Math.min(REQUEST_MS, this.deadline - Date.now()));
        const signal = AbortSignal.timeout(left);
        signals.push(signal);
        return { request: { signal } };
      };
      try {
        return await work(this.octokit, timed);
      } catch (error) {
        if (signals.at(-1)?.aborted) throw new NoReply();
        const [asked, usual] = [waitAfter(error), WAITS_MS[attempt]];
        if (asked === undefined) throw error;
        const until = Date.now() + asked;
        if (usual === undefined || asked > MINUTE_MS || until >= this.deadline) {
          this.ban = { until, error };
          throw error;
        }
        // A timer may fire a moment early.
        await sleep(Math.max(asked + 50, usual));
      }
    }
  }
}

/** The items of a list, page by page. Each page gets its own time-out. */
export async function* pages<Item>(
  get: (page: number) => Promise<{ data: Item[]; headers: { link?: string } }>,
): AsyncGenerator<Item> {
  for (let page = 1; ; page++) {
    const { data, headers } = await get(page);
    yield* data;
    if (!headers.link?.includes('rel="next"')) return;
  }
}
