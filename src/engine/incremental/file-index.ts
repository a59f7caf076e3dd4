import { MISSING_BLOB } from '../../source/blobs.js';
import type { Entries, Entry } from '../../source/tree.js';
import type { Failure } from '../threads/parse-file.js';
import { firstFrom } from './folders.js';

/** What is known of an entry of a tree without loading its facts. */
export interface Summary {
  pointer?: Entry['pointer'];
  link?: Entry['link'];
  excluded?: boolean;
  /** The parsers that gave facts or failed. Absent where none even matched. */
  parsers?: string[];
  failure?: Failure;
  incomplete?: string;
}

export interface IndexedFile {
  /** Empty for a pointer. */
  blob: string;
  summary: Summary;
}

/** The entries of a tree as columns, which load and copy many times faster than a map. */
export interface FileIndex {
  /** Sorted. */
  paths: string[];
  blobs: string[];
  summaries: Summary[];
}

/** What to put at each path. Undefined removes the file. */
export type IndexEdits = Map<string, IndexedFile | undefined>;

export function emptyIndex(): FileIndex {
  return { paths: [], blobs: [], summaries: [] };
}

export function fileAt({ paths, blobs, summaries }: FileIndex, path: string): IndexedFile | undefined {
  const at = firstFrom(paths, path);
  return paths[at] === path ? { blob: blobs[at] ?? '', summary: summaries[at] ?? {} } : undefined;
}

/** The clone lacked the file's blob, which may yet be fetched. */
export function isMissing({ failure }: Summary): boolean {
  return failure?.reason === MISSING_BLOB;
}

/** The paths whose summary passes a test, in order. */
export function pathsWhere({ paths, summaries }: FileIndex, test: (summary: Summary) => unknown): string[] {
  return paths.filter((_, at) => test(summaries[at] ?? {}));
}

export function entriesOf({ paths, blobs, summaries }: FileIndex): Entries {
  return new Map(
    paths.map((path, at) => {
      const { pointer, link } = summaries[at] ?? {};
      return [path, { blob: blobs[at] ?? '', pointer, link }];
    }),
  );
}

export function edited(index: FileIndex, edits: IndexEdits): FileIndex {
  if (edits.size === 0) return index;
  const result = emptyIndex();
  const add = (path = '', blob = '', summary: Summary = {}): void => {
    result.paths.push(path);
    result.blobs.push(blob);
    result.summaries.push(summary);
  };
  let at = 0;
  const copyUpTo = (end: number): void => {
    for (; at < end; at++) add(index.paths[at], index.blobs[at], index.summaries[at]);
  };
  for (const path of [...edits.keys()].sort()) {
    copyUpTo(firstFrom(index.paths, path));
    if (index.paths[at] === path) at++;
    const file = edits.get(path);
    if (file) add(path, file.blob, file.summary);
  }
  copyUpTo(index.paths.length);
  return result;
}
