import { UsageError } from '../model/errors.js';
import { tryGit } from '../source/git.js';
import { openRepository } from '../source/repository.js';

/** The top of the work tree that holds `repo`, for commands that write settings. */
export function workTreeOf(repo = '.'): string {
  const { root, bare } = openRepository(repo);
  if (bare) throw new UsageError(`${root} has no work tree.`, 'Run this in a clone with files checked out.');
  return root;
}

/** jnkn's own set-up adds its folder to `.gitignore`, and CI never sees what is written there. */
export function ignoredWarnings(root: string, path: string): string[] {
  if (!tryGit(root, ['check-ignore', '--quiet', '--', path]).ok) return [];
  return [`Git ignores ${path}, so CI will not see it. Commit it with \`git add --force ${path}\`.`];
}
