import { folderOf } from '../model/paths.js';
import type { Listing } from '../model/project.js';

export function emptyListing(): Listing {
  return { files: [], folders: [], pointers: [] };
}

/** Arranges sorted paths by folder. */
export function listFolders(files: string[], pointers: string[]): Map<string, Listing> {
  const listings = new Map<string, Listing>([['', emptyListing()]]);
  const listingOf = (folder: string): Listing => {
    let listing = listings.get(folder);
    if (!listing) {
      listing = emptyListing();
      listings.set(folder, listing);
      listingOf(folderOf(folder)).folders.push(folder);
    }
    return listing;
  };
  for (const path of files) listingOf(folderOf(path)).files.push(path);
  for (const path of pointers) listingOf(folderOf(path)).pointers.push(path);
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
