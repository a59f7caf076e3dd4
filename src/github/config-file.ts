// The `config` input names a file in the checkout, which the pull request controls.
import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { UsageError } from '../model/errors.js';

/** A link could lead outside the repository, or to a file whose edits nothing would call out. */
export function refuseLinkedConfig(root: string, file: string): void {
  const path = relative(root, file);
  const isOutside = isAbsolute(path) || path.split(sep)[0] === '..';
  if (isOutside || !existsSync(file) || realpathSync(file) === join(realpathSync(root), path)) return;
  throw new UsageError(
    `The config file ${path} is reached through a link.`,
    'Name a regular file in `config`.',
  );
}
