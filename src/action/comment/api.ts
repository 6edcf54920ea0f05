import type { getOctokit } from '@actions/github';
import { setTimeout as sleep } from 'node:timers/promises';

export type Octokit = ReturnType<typeof getOctokit>;

/** A request's options, which carry its time-out. */
export type Timed = () => { request: { signal: AbortSignal } };

const REQUEST_MS = 10_000;
const TOTAL_MS = 90_000;
const WAITS_MS = [500, 1500, 4000];
const LONGEST_WAIT_MS = 15_000;
export const PAGE_SIZE = 100;

interface Failure {
  status?: number;
  message?: string;
  response?: { headers?: Record<string, string | undefined> };
}

export class NoReply extends Error {}

export function statusOf(error: unknown): number | undefined {
  const failure = error as Failure;
  return failure.response ? failure.status : undefined;
}

export function isRateLimit(error: unknown): boolean {
  const { status, message = '', response } = error as Failure;
  const headers = response?.headers ?? {};
  const limited = headers['x-ratelimit-remaining'] === '0' || 'retry-after' in headers;
  return status === 429 || (status === 403 && (limited || /rate limit/i.test(message)));
}

/** How long GitHub asks us to wait, or undefined where trying again cannot help. */
function waitAfter(error: unknown): number | undefined {
  const { status, response } = error as Failure;
  if (!isRateLimit(error)) return status !== undefined && status >= 500 ? 0 : undefined;
  const { 'retry-after': seconds, 'x-ratelimit-reset': reset } = response?.headers ?? {};
  return (seconds ? Number(seconds) * 1000 : Number(reset) * 1000 - Date.now()) || 0;
}

/** GitHub's API, with time-outs and retries, which `@actions/github` does not have. */
export class Api {
  private readonly octokit: Octokit;
  private readonly deadline = Date.now() + TOTAL_MS;

  constructor(connect: typeof getOctokit, token: string) {
    const quiet = (): void => undefined;
    const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
    this.octokit = connect(token, { log });
  }

  /** Runs requests, and runs them again from the start after a passing fault. */
  async call<Result>(work: (octokit: Octokit, timed: Timed) => Promise<Result>): Promise<Result> {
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
        if (asked === undefined || usual === undefined || asked > LONGEST_WAIT_MS) throw error;
        await sleep(Math.max(asked, usual));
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
