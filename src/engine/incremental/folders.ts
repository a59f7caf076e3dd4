// A sorted list of paths, seen as folders. What lies below a folder is one stretch of the list.

/** The paths at any depth below `folder`. */
export function below(paths: string[], folder: string): string[] {
  return folder === '' ? paths : paths.slice(startOf(paths, folder), endOf(paths, folder));
}

export function holdsAnything(paths: string[], folder: string): boolean {
  return folder === '' || (paths[startOf(paths, folder)]?.startsWith(`${folder}/`) ?? false);
}

/** What lies directly inside `folder`. */
export function childrenOf(paths: string[], folder: string): { leaves: string[]; folders: string[] } {
  const [leaves, folders]: [string[], string[]] = [[], []];
  const end = endOf(paths, folder);
  for (let at = startOf(paths, folder); at < end;) {
    const path = paths[at] ?? '';
    const slash = path.indexOf('/', folder === '' ? 0 : folder.length + 1);
    if (slash === -1) leaves.push(path);
    else folders.push(path.slice(0, slash));
    at = slash === -1 ? at + 1 : endOf(paths, path.slice(0, slash));
  }
  return { leaves, folders: folders.sort() };
}

function startOf(paths: string[], folder: string): number {
  return folder === '' ? 0 : firstFrom(paths, `${folder}/`);
}

/** `0` is the character after `/`. */
function endOf(paths: string[], folder: string): number {
  return folder === '' ? paths.length : firstFrom(paths, `${folder}0`);
}

/** The position of the first path that does not sort before `bound`. */
export function firstFrom(paths: string[], bound: string): number {
  let low = 0;
  let high = paths.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((paths[middle] ?? '') < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
