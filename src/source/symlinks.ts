// Follows the symlinks that stay inside a tree, by their text in git's objects. The disk is never asked.
import { ancestorsOf, childOf, folderOf, isWithin, resolvePath } from '../model/paths.js';
import type { BlobReader } from './blobs.js';
import { symlinkEntry, type Entries } from './tree.js';

/** Links that lead to links, as many as Linux follows. */
const MAX_HOPS = 40;
/** Many links to one large folder multiply its files. The links past this stay pointers, and are reported. */
const MAX_COPIES = 20_000;

/** The tree as a checkout shows it: a link to a file has its contents, and a link to a folder has its files. */
export function followLinks(stored: Entries, readBlobs: BlobReader): Entries {
  const links = [...stored].flatMap(([path, { link }]) => (link ? [{ path, link: link.blob }] : []));
  const texts = readBlobs(links.map(({ link }) => link));
  const targets = new Map(
    links.map(({ path }, at) => {
      const read = texts[at];
      return [path, read && 'text' in read ? resolvePath(folderOf(path), read.text) : undefined];
    }),
  );
  const followed = new Map(stored);
  const folders: { path: string; link: string; target: string }[] = [];
  for (const { path, link } of links.sort((a, b) => (a.path < b.path ? -1 : 1))) {
    const target = realPath(path, targets);
    if (target === undefined) continue;
    const blob = stored.get(target)?.blob;
    if (blob) followed.set(path, { blob, link: { blob: link, target } });
    else if (!isWithin(path, target)) folders.push({ path, link, target });
  }
  const files = folders.length > 0 ? [...followed].filter(([, { blob }]) => blob) : [];
  let room = MAX_COPIES;
  for (const { path, link, target } of folders) {
    const inside = files.filter(([file]) => isWithin(file, target));
    if (inside.length === 0 || inside.length > room) continue;
    room -= inside.length;
    followed.delete(path);
    for (const [file, entry] of inside) {
      const copy = { ...entry, link: { blob: link, target: entry.link?.target ?? file, folder: path } };
      followed.set(childOf(path, file.slice(target.length + 1)), copy);
    }
  }
  return followed;
}

/** The tree as git stores it. */
export function withoutFollowed(entries: Entries): Entries {
  return new Map(
    [...entries].map(([path, entry]) =>
      entry.link ? [entry.link.folder ?? path, symlinkEntry(entry.link.blob)] : [path, entry],
    ),
  );
}

/** Undefined where a link on the way leads out of the tree, or round in a circle. */
function realPath(start: string, targets: Map<string, string | undefined>): string | undefined {
  let path: string | undefined = start;
  for (let hops = 0; hops < MAX_HOPS && path !== undefined; hops++) {
    const link: string | undefined = ancestorsOf(path).findLast((above) => targets.has(above));
    if (link === undefined) return path;
    const target = targets.get(link);
    path = target === undefined ? undefined : resolvePath(target, `.${path.slice(link.length)}`);
  }
  return undefined;
}
