// Repository paths use `/`, have no leading or trailing slash, and the root folder is ''.
import { posix } from 'node:path';
import { maxBy } from './collections.js';

/** No file system holds a longer one. */
const MAX_PATH_LENGTH = 4096;

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The extension with its dot, or '' where there is none. */
export function extensionOf(path: string): string {
  return posix.extname(path);
}

export function childOf(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

/** Follows `relative` from `folder`. Undefined where it is absolute, leads out of the repository or is too long. */
export function resolvePath(folder: string, relative: string): string | undefined {
  if (posix.isAbsolute(relative) || relative.length > MAX_PATH_LENGTH) return undefined;
  const path = posix.join(folder, relative).replace(/\/$/, '');
  if (path === '..' || path.startsWith('../')) return undefined;
  return path === '.' ? '' : path;
}

/** Whether `path` is `folder` or lies anywhere below it. */
export function isWithin(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** `folder` and each folder above it, nearest first, ending with the root. */
export function ancestorsOf(folder: string): string[] {
  const folders = [folder];
  for (let at = folder; at !== ''; at = folderOf(at)) folders.push(folderOf(at));
  return folders;
}

/** How many leading folders two paths have in common. */
export function sharedDepth(a: string, b: string): number {
  const [left, right] = [a.split('/'), b.split('/')];
  const differs = left.findIndex((segment, index) => segment !== right[index]);
  return differs === -1 ? left.length : differs;
}

/** Those that share the most leading folders with `folder`: unrelated projects in one repository repeat names. */
export function nearest<Item>(items: Item[], folder: string, pathOf: (item: Item) => string): Item[] {
  const depthOf = (item: Item): number => (folder === '' ? 0 : sharedDepth(pathOf(item), folder));
  const best = maxBy(items, depthOf);
  return best === undefined ? [] : items.filter((item) => depthOf(item) === depthOf(best));
}
