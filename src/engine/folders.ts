import { folderOf } from '../model/paths.js';

export interface Listing {
  files: string[];
  folders: string[];
}

/** Arranges sorted file paths by folder. */
export function listFolders(paths: string[]): Map<string, Listing> {
  const listings = new Map<string, Listing>([['', { files: [], folders: [] }]]);
  const listingOf = (folder: string): Listing => {
    let listing = listings.get(folder);
    if (!listing) {
      listing = { files: [], folders: [] };
      listings.set(folder, listing);
      listingOf(folderOf(folder)).folders.push(folder);
    }
    return listing;
  };
  for (const path of paths) listingOf(folderOf(path)).files.push(path);
  return listings;
}

/** The part of a sorted list of paths that lies below `folder`. */
export function below(paths: string[], folder: string): string[] {
  // '0' is the character after '/'.
  return folder === '' ? paths : paths.slice(firstFrom(paths, `${folder}/`), firstFrom(paths, `${folder}0`));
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
