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
  const end = folder === '' ? paths.length : endOf(paths, folder);
  for (let at = folder === '' ? 0 : startOf(paths, folder); at < end;) {
    const path = paths[at] ?? '';
    const slash = path.indexOf('/', folder === '' ? 0 : folder.length + 1);
    if (slash === -1) leaves.push(path);
    else folders.push(path.slice(0, slash));
    at = slash === -1 ? at + 1 : endOf(paths, path.slice(0, slash));
  }
  return { leaves, folders: folders.sort() };
}

function startOf(paths: string[], folder: string): number {
  return firstFrom(paths, `${folder}/`);
}

/** `0` is the character after `/`. */
function endOf(paths: string[], folder: string): number {
  return firstFrom(paths, `${folder}0`);
}

function firstFrom(paths: string[], bound: string): number {
  let [low, high] = [0, paths.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((paths[middle] ?? '') < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
