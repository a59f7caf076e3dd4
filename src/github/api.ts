import type { getOctokit } from '@actions/github';
import { messageOf } from '../model/errors.js';
import type { Context } from './context.js';
import { isThrottled, statusOf } from './retry.js';

export interface Api {
  octokit: ReturnType<typeof getOctokit>;
  repository: Context['repository'];
}

export async function connect(
  { apiUrl, repository }: Context,
  token: string,
  timeoutMs: number,
): Promise<Api> {
  // Loading it reads the environment and the event.
  const { getOctokit } = await import('@actions/github');
  const octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: 'stitchgate' });
  octokit.hook.before('request', (options) => {
    options.request = { ...options.request, signal: AbortSignal.timeout(timeoutMs) };
  });
  // A proxy's error page may echo the request, and error messages are logged.
  octokit.hook.error('request', (error) => {
    error.message = error.message.replaceAll(token, '***');
    throw error;
  });
  return { octokit, repository };
}

/** GitHub answers 404 for what a token may not see. */
export function isDenied(error: unknown): boolean {
  const status = statusOf(error);
  return (status === 403 || status === 404) && !isThrottled(error);
}

export function describeApiFailure(error: unknown): string {
  if (isThrottled(error)) return "GitHub's rate limit was reached";
  const status = statusOf(error);
  // Octokit appends a link to the documentation, and a proxy may answer with a whole page.
  const detail = messageOf(error)
    .replace(/ - https?:\/\/\S+$/, '')
    .slice(0, 200);
  return status ? `GitHub answered ${status} (${detail})` : `GitHub did not answer (${detail})`;
}
