// When to ask GitHub again, and how long to wait first.
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../model/errors.js';

/** What Octokit's errors carry. A request that got no answer has no response. */
interface Failure {
  response?: { status: number; headers: Record<string, string | undefined> };
}

const ATTEMPTS = 3;
/** The most that one operation may spend waiting. A required check must not sit out an hour's rate limit. */
const MAX_WAIT_MS = 90_000;
const FIRST_BACKOFF_MS = 1000;
/** What GitHub asks for where it throttles without saying for how long. */
const THROTTLE_BACKOFF_MS = 60_000;

export interface Clock {
  now(): number;
  sleep(ms: number): Promise<unknown>;
}

/** Runs the whole operation again, so one that looks before it writes never writes twice. */
export async function withRetries<Result>(
  operation: () => Promise<Result>,
  clock: Clock = { now: Date.now, sleep },
): Promise<Result> {
  let waited = 0;
  for (let attempt = 1; ; attempt++) {
    try {
      return await operation();
    } catch (error) {
      const wait = waitAfter(error, attempt, clock.now());
      if (wait === undefined || attempt === ATTEMPTS || waited + wait > MAX_WAIT_MS) throw error;
      waited += wait;
      await clock.sleep(wait);
    }
  }
}

export function statusOf(error: unknown): number | undefined {
  return (error as Failure).response?.status;
}

export function isThrottled(error: unknown): boolean {
  const { status, headers = {} } = (error as Failure).response ?? {};
  const saysSo = 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0';
  return status === 429 || (status === 403 && (saysSo || /rate limit/i.test(messageOf(error))));
}

/** Undefined where asking again would not help. */
function waitAfter(error: unknown, attempt: number, now: number): number | undefined {
  const { status = 500, headers = {} } = (error as Failure).response ?? {};
  const throttled = isThrottled(error);
  if (!throttled && status < 500) return undefined;
  const asked = 1000 * Number(headers['retry-after']);
  if (asked >= 0) return asked;
  const untilReset = 1000 * Number(headers['x-ratelimit-reset']) - now;
  if (headers['x-ratelimit-remaining'] === '0' && !Number.isNaN(untilReset)) {
    return Math.max(untilReset, FIRST_BACKOFF_MS);
  }
  return (throttled ? THROTTLE_BACKOFF_MS : FIRST_BACKOFF_MS) * 2 ** (attempt - 1);
}
