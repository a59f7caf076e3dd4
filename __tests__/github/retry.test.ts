import { expect, test } from '@jest/globals';
import { withRetries } from '../../src/github/retry.js';

const NOW = 1_700_000_000_000;
const exhausted = (seconds: number) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': `${NOW / 1000 + seconds}`,
});

test.each([
  ['no answer', undefined, [1000, 2000]],
  ['a server error', { status: 502, headers: {} }, [1000, 2000]],
  ['a refusal', { status: 403, headers: {} }, []],
  ['a bad request', { status: 422, headers: {} }, []],
  ['retry-after', { status: 403, headers: { 'retry-after': '7' } }, [7000, 7000]],
  ['a limit that resets soon', { status: 403, headers: exhausted(30) }, [30_000, 30_000]],
  ['a limit that resets late', { status: 429, headers: exhausted(600) }, []],
  ['throttling without a time', { status: 429, headers: {} }, [60_000]],
])('the waits after %s', async (_, response, expected) => {
  const failure = Object.assign(new Error('failed'), { response });
  const waits: number[] = [];
  const clock = { now: () => NOW, sleep: async (ms: number) => waits.push(ms) };
  await expect(withRetries(() => Promise.reject(failure), clock)).rejects.toBe(failure);
  expect(waits).toEqual(expected);
});
