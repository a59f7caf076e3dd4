// The `config` input names a file in the checkout, which the pull request controls.
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { UsageError } from '../model/errors.js';
import { blobReader } from '../source/blobs.js';
import type { Repository } from '../source/repository.js';
import { settingsInTree } from '../source/settings.js';
import { readCommitTree } from '../source/tree.js';

export interface ConfigChoice {
  file: string;
  head: string;
  /** Given where the change's own edits to the file must not count. */
  trusted?: string;
  /** Where a copy may be written. */
  scratch: string;
}

/** The file to read the config from, or undefined where the trusted commit does not have it yet. */
export function configFileOf(repository: Repository, choice: ConfigChoice): string | undefined {
  const { file, head, trusted, scratch } = choice;
  const path = pathWithin(repository.root, file);
  if (path === undefined) return file;
  const copyFrom = (commit: string): string | undefined => {
    const tree = readCommitTree(repository, commit);
    const text = settingsInTree(tree, blobReader(repository, tree.unstored)).read(path);
    if (text === undefined) return undefined;
    const copy = join(scratch, path.replaceAll('/', '_'));
    writeFileSync(copy, text);
    return copy;
  };
  if (trusted) {
    const { blobs, pointers } = readCommitTree(repository, head);
    const copy = copyFrom(trusted);
    if (copy || blobs.has(path) || pointers.has(path)) return copy;
  }
  // A sparse checkout may have left it out.
  if (!existsSync(file)) return copyFrom(head) ?? file;
  // A link in the path could stand in for a file that the trusted commit never had.
  if (realpathSync(file) === join(realpathSync(repository.root), path)) return file;
  throw new UsageError(
    `The config file ${path} is reached through a link.`,
    'Name a regular file in `config`.',
  );
}

function pathWithin(root: string, file: string): string | undefined {
  const segments = relative(root, file).split(sep);
  return segments[0] === '..' || isAbsolute(relative(root, file)) ? undefined : segments.join('/');
}
