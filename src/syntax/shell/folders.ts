// Where a command's relative paths lead in the repository.
import { resolvePath } from '../../model/paths.js';
import { OWN_FOLDER } from './script.js';

/** Marks a path as being from the repository's root, whatever folder the command runs in. */
export const ROOT = '/:root:';

export function ownFolderVariable(folder: string): Record<string, string> {
  return { [OWN_FOLDER]: `${ROOT}/${folder}` };
}

/** Follows `path` from a folder that may be unknown. */
export function within(folder: string | undefined, path: string): string | undefined {
  if (path.startsWith(ROOT)) return resolvePath('', `.${path.slice(ROOT.length)}`);
  return folder === undefined ? undefined : resolvePath(folder, path);
}
