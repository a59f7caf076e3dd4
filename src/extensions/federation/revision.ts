// Which of two commits of a branch is the newer one.
import type { Revision } from '../../api/index.js';
import { git, gitLine, tryGit } from '../../source/git.js';
import type { Repository } from '../../source/repository.js';

/** More than can land while one job waits for a runner. */
const KEPT_ANCESTORS = 200;

export function revisionOf({ root }: Repository, commit: string): Revision {
  // A shallow clone hides a commit's parents from the log, but the commit itself still names them.
  const [header = ''] = git(root, ['cat-file', 'commit', commit]).toString().split('\n\n');
  const parents = [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
  const listed = gitLine(root, ['rev-list', '--skip=1', `--max-count=${KEPT_ANCESTORS}`, commit]) ?? '';
  return {
    commit,
    committedAt: Number(/^committer .* (\d+) [+-]\d+$/m.exec(header)?.[1] ?? 0),
    ancestors: [...new Set([...parents, ...listed.split('\n').filter(Boolean)])],
  };
}

/**
 * `tip` is the commit that the branch is at right now, where the caller can ask. It alone can tell a force push
 * to an older commit from a late job. History comes next, and dates, which clocks can skew, come last.
 */
export function isNewer(
  ours: Revision,
  stored: Revision,
  { repository, tip }: { repository: Repository; tip?: string },
): boolean {
  const descends = (child: Revision, { commit }: Revision): boolean =>
    child.ancestors.includes(commit) ||
    tryGit(repository.root, ['merge-base', '--is-ancestor', commit, child.commit], {
      // A partial clone would otherwise go to its remote for a commit that it lacks.
      env: { GIT_NO_LAZY_FETCH: '1' },
    }).ok;
  if (ours.commit === stored.commit || ours.commit === tip) return true;
  if (stored.commit === tip) return false;
  if (descends(ours, stored)) return true;
  if (tip !== undefined || descends(stored, ours)) return false;
  return ours.committedAt > stored.committedAt;
}
