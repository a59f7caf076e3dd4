import { createHash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { git, gitRecords } from './git.js';
import type { Repository } from './repository.js';

/** The files of a commit or of the work tree. */
export interface Tree {
  /** Absent for the work tree. */
  id?: string;
  /** The blob id of each regular file. */
  blobs: Map<string, string>;
  /** Entries that are never followed, since they may lead outside the repository. */
  pointers: Map<string, 'symlink' | 'submodule'>;
  /** Work-tree files that git has no blob for, by blob id: their bytes, or why they cannot be had. */
  unstored: Map<string, Buffer | string>;
}

export const TOO_LARGE = `larger than ${LIMITS.fileBytes / 1e6} MB`;

function emptyTree(id?: string): Tree {
  return { id, blobs: new Map(), pointers: new Map(), unstored: new Map() };
}

/** Adds a record of `ls-tree` or `ls-files --stage`, which differ only in where the object id stands. */
function addRecord(tree: Tree, record: string, idColumn: number): void {
  const tab = record.indexOf('\t');
  const columns = record.slice(0, tab).split(' ');
  const path = record.slice(tab + 1);
  if (columns[0] === '120000') tree.pointers.set(path, 'symlink');
  else if (columns[0] === '160000') tree.pointers.set(path, 'submodule');
  else tree.blobs.set(path, columns[idColumn] ?? '');
}

export function readCommitTree({ root }: Repository, commit: string): Tree {
  const tree = emptyTree(
    git(root, ['rev-parse', `${commit}^{tree}`])
      .toString()
      .trim(),
  );
  for (const record of gitRecords(root, ['ls-tree', '-r', '-z', '--full-tree', commit]))
    addRecord(tree, record, 2);
  return tree;
}

/** What the next commit would hold. */
export function readStagedTree({ root, bare }: Repository): Tree {
  if (bare) throw new UsageError('A bare repository has no work tree.', 'Name a commit with --head.');
  const tree = emptyTree();
  for (const record of gitRecords(root, ['ls-files', '--stage', '-z'])) addRecord(tree, record, 1);
  return tree;
}

/** The index, with modified and untracked files laid over it. Ignored files are left out. */
export function readWorkTree(repository: Repository): Tree {
  const tree = readStagedTree(repository);
  const differing = ['ls-files', '-z', '--modified', '--others', '--exclude-standard'];
  for (const path of new Set(gitRecords(repository.root, differing))) {
    tree.blobs.delete(path);
    const contents = readRegularFile(join(repository.root, path));
    if (contents === SYMLINK) tree.pointers.set(path, 'symlink');
    if (contents === SYMLINK || contents === undefined) continue;
    const blob = blobIdOf(Buffer.from(contents));
    tree.blobs.set(path, blob);
    tree.unstored.set(blob, contents);
  }
  return tree;
}

const SYMLINK = Symbol('symlink');

function readRegularFile(path: string): Buffer | string | typeof SYMLINK | undefined {
  try {
    const stats = lstatSync(path);
    if (!stats.isFile()) return stats.isSymbolicLink() ? SYMLINK : undefined;
    return stats.size > LIMITS.fileBytes ? TOO_LARGE : readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR'
      ? undefined
      : `could not be read (${code ?? 'unknown error'})`;
  }
}

/** The id that git would give it, so that facts cached now still serve once the file is committed. */
function blobIdOf(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

export function changedPaths(base: Tree, head: Tree): Set<string> {
  const changed = new Set<string>();
  for (const [path, blob] of head.blobs) if (base.blobs.get(path) !== blob) changed.add(path);
  for (const path of base.blobs.keys()) if (!head.blobs.has(path)) changed.add(path);
  return changed;
}
