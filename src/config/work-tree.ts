import { UsageError } from '../model/errors.js';
import { openRepository } from '../source/repository.js';

/** The top of the work tree that holds `repo`, for commands that write settings. */
export function workTreeOf(repo = '.'): string {
  const { root, bare } = openRepository(repo);
  if (bare) throw new UsageError(`${root} has no work tree.`, 'Run this in a clone with files checked out.');
  return root;
}
