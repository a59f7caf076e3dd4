// What the runner says about this run.
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as z from 'zod/mini';
import { messageOf, UsageError } from '../model/errors.js';

/** Ids from the payload become arguments of git. */
const commitId = z.string().check(z.regex(/^[0-9a-f]{40,64}$/));

const PULL_REQUEST = z.object({
  number: z.number(),
  state: z.optional(z.string()),
  base: z.object({ sha: commitId }),
  head: z.object({ sha: commitId }),
});

const MERGE_GROUP = z.object({ base_sha: commitId, base_ref: z.optional(z.string()) });

const PAYLOAD = z.object({
  pull_request: z.optional(PULL_REQUEST),
  merge_group: z.optional(MERGE_GROUP),
  before: z.optional(commitId),
  deleted: z.optional(z.boolean()),
  repository: z.optional(z.object({ default_branch: z.optional(z.string()) })),
});

export type PullRequest = z.infer<typeof PULL_REQUEST>;

export type MergeGroup = z.infer<typeof MERGE_GROUP>;

export interface Context {
  eventName: string;
  payload: z.infer<typeof PAYLOAD>;
  sha: string;
  ref: string;
  repository: { owner: string; repo: string };
  serverUrl: string;
  apiUrl: string;
  workspace: string;
  temp: string;
}

export function readContext(): Context {
  const [owner = '', repo = ''] = required('GITHUB_REPOSITORY').split('/');
  return {
    eventName: required('GITHUB_EVENT_NAME'),
    payload: readPayload(required('GITHUB_EVENT_PATH')),
    sha: required('GITHUB_SHA'),
    ref: process.env.GITHUB_REF ?? '',
    repository: { owner, repo },
    serverUrl: (process.env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, ''),
    apiUrl: (process.env.GITHUB_API_URL ?? 'https://api.github.com').replace(/\/$/, ''),
    workspace: process.env.GITHUB_WORKSPACE ?? process.cwd(),
    temp: process.env.RUNNER_TEMP ?? tmpdir(),
  };
}

/** Whether the run is about the default branch itself. A scheduled run always is. */
export function isDefaultBranch({ eventName, payload, ref }: Context): boolean {
  if (payload.pull_request) return false;
  return eventName === 'schedule' || ref === `refs/heads/${payload.repository?.default_branch ?? ''}`;
}

function required(name: string): string {
  const value = process.env[name];
  if (value) return value;
  throw new UsageError(
    `${name} is not set, so this is not a GitHub Actions run.`,
    'Anywhere else, use `stitchgate check`.',
  );
}

function readPayload(path: string): Context['payload'] {
  try {
    return PAYLOAD.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch (error) {
    throw new UsageError(
      `The event in ${path} cannot be read: ${messageOf(error).replace(/\s+/g, ' ')}`,
      'Check that no earlier step changes that file.',
    );
  }
}
