// Plugins are code, and some events give a stranger's pull request the repository's secrets.
import type { Clone } from './clone.js';
import type { Context } from './context.js';
import type { Revisions } from './revisions.js';

/** They name no change, but their workflows often check one out. Their own commit is the default branch's. */
const ON_BEHALF_OF_A_CHANGE = ['workflow_run', 'issue_comment'];

/** The commit whose plugins alone may run. Undefined where the head's may. */
export function trustedCommit(
  { eventName, sha }: Context,
  { base, head }: Revisions,
  configFrom: 'head' | 'base' | undefined,
  clone: Clone,
): string | undefined {
  if (ON_BEHALF_OF_A_CHANGE.includes(eventName)) return clone.require(sha);
  return eventName === 'pull_request_target' || configFrom === 'base' ? (base ?? head) : undefined;
}
