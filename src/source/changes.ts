import { gitRecords } from './git.js';
import type { Repository } from './repository.js';
import { entryOf, type Entries, type Entry, type Tree } from './tree.js';

/** What differs between two trees, by path. */
export type Changes = Map<string, { before?: Entry; now?: Entry }>;

export function changesBetween({ root }: Repository, base: Tree, head: Tree): Changes {
  if (!base.id || !head.id) return differences(base.entries(), head.entries());
  // Git skips the folders that are the same on both sides, so this costs as much as the change is large.
  const flags = ['-r', '-z', '--no-renames', '--ignore-submodules=none'];
  const records = gitRecords(root, ['diff-tree', ...flags, base.id, head.id]);
  const changes: Changes = new Map();
  for (let at = 0; at < records.length; at += 2) {
    const [oldMode = '', mode = '', oldBlob = '', blob = ''] = records[at]?.slice(1).split(' ') ?? [];
    const [before, now] = [entryOf(oldMode, oldBlob), entryOf(mode, blob)];
    if (!isSame(before, now)) changes.set(records[at + 1] ?? '', { before, now });
  }
  return changes;
}

export function differences(base: Entries, head: Entries): Changes {
  const changes: Changes = new Map();
  head.forEach((now, path) => {
    const before = base.get(path);
    if (!isSame(before, now)) changes.set(path, { before, now });
  });
  base.forEach((before, path) => {
    if (!head.has(path)) changes.set(path, { before });
  });
  return changes;
}

function isSame(before: Entry | undefined, now: Entry | undefined): boolean {
  return (
    before?.blob === now?.blob &&
    before?.pointer === now?.pointer &&
    JSON.stringify(before?.link) === JSON.stringify(now?.link)
  );
}

/** The files and symlinks that were added, edited or removed. */
export function changedFiles(changes: Changes): Set<string> {
  const isFile = (entry: Entry | undefined): boolean => entry !== undefined && entry.pointer !== 'submodule';
  return new Set(
    [...changes].filter(([, { before, now }]) => isFile(before) || isFile(now)).map(([path]) => path),
  );
}
