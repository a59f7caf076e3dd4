// Which commits each event is about.
import { UsageError } from '../model/errors.js';
import type { Clone } from './clone.js';
import { isDefaultBranch, type Context, type MergeGroup, type PullRequest } from './context.js';

export interface Revisions {
  head: string;
  /** Absent for an audit of the head alone. */
  base?: string;
  /** The ref that code scanning files the results under. Absent where there is none that lasts. */
  ref?: string;
  /** Why a push is audited rather than compared. Nothing is known to be new then, so nothing blocks. */
  noBaseBecause?: string;
}

/** Why the event leaves nothing to judge. */
export function reasonToSkip({ payload }: Context): string | undefined {
  if (payload.pull_request?.state === 'closed') return 'the pull request is closed';
  return payload.deleted ? 'the push deleted its branch or tag' : undefined;
}

export function revisionsOf(context: Context, clone: Clone, chosenBase?: string): Revisions {
  const { pull_request: pullRequest } = context.payload;
  const subject = pullRequest ? pullRequestHead(pullRequest, context, clone) : eventHead(context, clone);
  const { head } = subject;
  if (chosenBase) return { ...subject, base: branchPoint(clone.require(chosenBase), head, clone) };
  if (pullRequest) return { ...subject, base: pullRequestBase(pullRequest, head, clone) };
  const { merge_group: group } = context.payload;
  if (group) return { ...subject, base: queueBase(group, head, clone) };
  return context.eventName === 'push' ? { ...subject, ...pushBase(context, head, clone) } : subject;
}

/** The test merge, whatever is checked out. Where there is none, as with conflicts, the branch itself. */
function pullRequestHead({ number, head }: PullRequest, context: Context, clone: Clone): Revisions {
  const ref = `refs/pull/${number}/merge`;
  const merge = context.ref === ref ? clone.find(context.sha) : clone.findOnRemote(ref);
  if (merge && clone.parentsOf(merge)[1] === head.sha) return { head: merge, ref };
  return { head: clone.require(head.sha), ref: `refs/pull/${number}/head` };
}

function pullRequestBase(pullRequest: PullRequest, head: string, clone: Clone): string {
  // The payload's base can lag behind the merge's first parent, which would blame others' commits on this change.
  const [mergedInto] = head === pullRequest.head.sha ? [] : clone.parentsOf(head);
  return mergedInto
    ? clone.require(mergedInto)
    : branchPoint(clone.require(pullRequest.base.sha), head, clone);
}

/** `base_sha` is the entry ahead in the queue. A break in that one merges with this one, if only the last must pass. */
function queueBase(group: MergeGroup, head: string, clone: Clone): string {
  const tip = group.base_ref?.startsWith('refs/heads/') ? clone.findOnRemote(group.base_ref) : undefined;
  const base = tip && clone.mergeBase(tip, head);
  // Where the queue has merged this entry already, the branch holds it, and there would be nothing to compare.
  return base && base !== head ? base : clone.require(group.base_sha);
}

/** An event that names no change is about whatever the workflow checked out. */
function eventHead({ eventName, sha, ref }: Context, clone: Clone): Revisions {
  const head = clone.require(eventName === 'push' || eventName === 'merge_group' ? sha : 'HEAD');
  // A merge queue's branches are gone before an upload is processed.
  const lasts = ref.startsWith('refs/') && !ref.startsWith('refs/heads/gh-readonly-queue/');
  return { head, ref: lasts && head === sha ? ref : undefined };
}

function pushBase(context: Context, head: string, clone: Clone): Pick<Revisions, 'base' | 'noBaseBecause'> {
  if (context.ref.startsWith('refs/tags/')) return { noBaseBecause: 'a tag is no change' };
  const base = forkPoint(context, head, clone) ?? previousTip(context, clone);
  return base ? { base } : { noBaseBecause: 'no earlier commit of this branch could be fetched' };
}

/** A branch is judged as a whole, or a second push would pass with the first one's break still in it. */
function forkPoint(context: Context, head: string, clone: Clone): string | undefined {
  const name = context.payload.repository?.default_branch;
  if (!name || isDefaultBranch(context)) return undefined;
  const tip = clone.findOnRemote(`refs/heads/${name}`);
  return tip && clone.mergeBase(tip, head);
}

/** A new branch has zeros here, and a force push a commit that may be gone. */
function previousTip({ payload: { before } }: Context, clone: Clone): string | undefined {
  return before && !/^0+$/.test(before) ? clone.find(before) : undefined;
}

function branchPoint(target: string, head: string, clone: Clone): string {
  const base = clone.mergeBase(target, head);
  if (base) return base;
  throw new UsageError(
    `No common ancestor of ${target.slice(0, 12)} and ${head.slice(0, 12)} was found.`,
    'Check out with `fetch-depth: 0`, or name another `base`.',
  );
}
