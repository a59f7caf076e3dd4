import { resolve } from 'node:path';
import { UsageError } from '../model/errors.js';
import { gitLine, tryGit } from './git.js';

export interface Repository {
  /** The top of the work tree, or the git folder of a bare repository. */
  root: string;
  /** Shared by all work trees of the repository. */
  gitFolder: string;
  bare: boolean;
}

export function openRepository(folder: string): Repository {
  const found = tryGit(folder, ['rev-parse', '--is-bare-repository', '--git-common-dir', '--show-cdup']);
  const [bare, gitFolder, up = ''] = found.stdout.toString().split('\n');
  if (!found.ok || !gitFolder) {
    throw new UsageError(
      `${resolve(folder)} is not a git repository (${found.stderr.replace(/^fatal: /, '')}).`,
      'Run Stitchgate inside a clone, or name one with --repo.',
    );
  }
  return { root: resolve(folder, up), gitFolder: resolve(folder, gitFolder), bare: bare === 'true' };
}

export function findCommit({ root }: Repository, ref: string): string | undefined {
  return gitLine(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

export function resolveCommit(repository: Repository, ref: string): string {
  const commit = findCommit(repository, ref);
  if (commit) return commit;
  throw new UsageError(
    `"${ref}" is not a commit in this repository.`,
    'Check the spelling, or fetch it first with `git fetch origin <ref>`.',
  );
}

const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk'];

export function defaultBranchCommit(repository: Repository): string {
  for (const ref of DEFAULT_BRANCHES) {
    const commit = findCommit(repository, ref);
    if (commit) return commit;
  }
  throw new UsageError(
    `The default branch was not found (tried ${DEFAULT_BRANCHES.join(', ')}).`,
    'Name the branch to compare with: --base <ref>.',
  );
}

export function mergeBase({ root }: Repository, base: string, head: string): string {
  const commit = base === head ? base : gitLine(root, ['merge-base', base, head]);
  if (commit) return commit;
  throw new UsageError(
    `${base.slice(0, 12)} and ${head.slice(0, 12)} have no common ancestor in this clone.`,
    'If the clone is shallow, deepen it with `git fetch --unshallow`. Otherwise choose another --base.',
  );
}
