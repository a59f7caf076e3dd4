import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../model/errors.js';
import { lazy } from '../model/lazy.js';
import { LIMITS } from '../model/limits.js';
import { isWithin } from '../model/paths.js';
import { git, gitRecords } from './git.js';
import { isReachedByLink } from './links.js';
import type { Repository } from './repository.js';

export interface Entry {
  /** Empty for a pointer. */
  blob: string;
  /** What it leads to is unknown. A symlink is one until it has been followed. */
  pointer?: 'symlink' | 'submodule';
  link?: Link;
}

export interface Link {
  /** Holds the symlink's text. */
  blob: string;
  /** Once it is followed, the file whose contents the entry has. */
  target?: string;
  /** The symlink's path, where it leads to a folder and the entry is one of its files. */
  folder?: string;
}

export type Entries = Map<string, Entry>;

/** By blob id: the bytes, or why they cannot be had. */
export type Blobs = Map<string, Buffer | string>;

/** The files of a commit or of the work tree. A commit is listed only on demand: a warm check needs no list. */
export interface Tree {
  /** Absent for the work tree. */
  id?: string;
  entries(): Entries;
  /** The entries at or below some paths. */
  within(paths: string[]): Entries;
  /** Work-tree files that git has no blob for. */
  unstored: Blobs;
}

export const TOO_LARGE = `larger than ${LIMITS.fileBytes / 1e6} MB`;

export function symlinkEntry(blob: string): Entry {
  return { blob: '', pointer: 'symlink', link: { blob } };
}

/** Undefined for the mode that git gives to what is not there. */
export function entryOf(mode: string, blob: string): Entry | undefined {
  if (mode === '120000') return symlinkEntry(blob);
  if (mode === '160000') return { blob: '', pointer: 'submodule' };
  return mode === '000000' ? undefined : { blob };
}

/** Reads the records of `ls-tree` or `ls-files --stage`, which differ only in where the object id stands. */
function entriesOf(records: string[], idColumn: number): Entries {
  const entries: Entries = new Map();
  for (const record of records) {
    const tab = record.indexOf('\t');
    const columns = record.slice(0, tab).split(' ');
    const entry = entryOf(columns[0] ?? '', columns[idColumn] ?? '');
    if (entry) entries.set(record.slice(tab + 1), entry);
  }
  return entries;
}

export function readCommitTree({ root }: Repository, commit: string): Tree {
  const listing = ['--literal-pathspecs', 'ls-tree', '-r', '-z', '--full-tree', commit, '--'];
  const list = (paths: string[]): Entries => entriesOf(gitRecords(root, [...listing, ...paths]), 2);
  return {
    id: git(root, ['rev-parse', `${commit}^{tree}`])
      .toString()
      .trim(),
    entries: lazy(() => list([])),
    within: list,
    unstored: new Map(),
  };
}

/** What the next commit would hold. */
export function readStagedTree({ root, bare }: Repository): Tree {
  if (bare) throw new UsageError('A bare repository has no work tree.', 'Name a commit with --head.');
  return treeOf(entriesOf(gitRecords(root, ['ls-files', '--stage', '-z']), 1));
}

/** A tree that is listed in memory. */
export function treeOf(entries: Entries): Tree {
  return {
    entries: () => entries,
    within: (paths) => new Map([...entries].filter(([path]) => paths.some((one) => isWithin(path, one)))),
    unstored: new Map(),
  };
}

/** The index, with modified and untracked files laid over it. Ignored files are left out. */
export function readWorkTree(repository: Repository): Tree {
  const tree = readStagedTree(repository);
  const entries = tree.entries();
  const differing = ['ls-files', '-z', '--modified', '--others', '--exclude-standard'];
  for (const path of new Set(gitRecords(repository.root, differing))) {
    const contents = readFromDisk(repository.root, path);
    if (contents !== undefined) {
      // A file that cannot be read goes by the id of the reason.
      const blob = blobIdOf(Buffer.from(contents.bytes));
      entries.set(path, contents.isLink ? symlinkEntry(blob) : { blob });
      tree.unstored.set(blob, contents.bytes);
    } else if (entries.get(path)?.pointer !== 'submodule') entries.delete(path);
  }
  return tree;
}

/** Undefined for a file that is gone, as it is once its folder has been replaced with a link. */
function readFromDisk(root: string, path: string): { bytes: Buffer | string; isLink?: boolean } | undefined {
  const file = join(root, path);
  try {
    if (isReachedByLink(root, dirname(file))) return undefined;
    const stats = lstatSync(file);
    if (stats.isSymbolicLink()) return { bytes: readlinkSync(file, 'buffer'), isLink: true };
    if (!stats.isFile()) return undefined;
    return { bytes: stats.size > LIMITS.fileBytes ? TOO_LARGE : readFileSync(file) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR'
      ? undefined
      : { bytes: `could not be read (${code ?? 'unknown error'})` };
  }
}

/** The id that git would give it, so that facts cached now still serve once the file is committed. */
export function blobIdOf(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
