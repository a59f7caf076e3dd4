import type { Parser } from '../model/project.js';
import type { Failure, Outcomes } from '../parse/parse-file.js';
import type { Tree } from '../source/tree.js';
import type { FactStore, ParseRequest } from './fact-store.js';

/** What is known of an entry of a tree without loading its facts. */
export interface IndexedFile {
  /** Empty for a pointer. */
  blob: string;
  pointer?: 'symlink' | 'submodule';
  excluded?: boolean;
  /** The parsers that gave facts or failed. Absent where none even matched. */
  parsers?: string[];
  failure?: Failure;
  incomplete?: string;
}

export interface FileIndex {
  files: Map<string, IndexedFile>;
  /** Sorted. */
  paths: string[];
}

export interface Indexing {
  facts: FactStore;
  parsers: Parser[];
  includes: (path: string) => boolean;
}

/** Parses the files of `tree` that `earlier` does not already describe. */
export function indexFiles(
  tree: Tree,
  earlier: FileIndex,
  { facts, parsers, includes }: Indexing,
): FileIndex {
  const files = new Map<string, IndexedFile>();
  const requests: ParseRequest[] = [];
  for (const [path, blob] of tree.blobs) {
    const known = earlier.files.get(path);
    if (known?.blob === blob && !isUnreadable(known)) files.set(path, known);
    else if (includes(path)) {
      files.set(path, { blob });
      const matching = parsers.filter((parser) => parser.matches(path));
      if (matching.length > 0) requests.push({ path, blob, parsers: matching });
    } else files.set(path, { blob, excluded: true });
  }
  for (const [path, pointer] of tree.pointers) files.set(path, { blob: '', pointer });
  facts.prefetch(requests);
  for (const request of requests) files.set(request.path, summarise(request.blob, facts.get(request)));
  return { files, paths: [...files.keys()].sort() };
}

export function isUnreadable({ failure }: IndexedFile): boolean {
  return failure !== undefined && failure.line === undefined;
}

function summarise(blob: string, outcomes: Outcomes): IndexedFile {
  const file: IndexedFile = { blob, parsers: Object.keys(outcomes) };
  for (const outcome of Object.values(outcomes)) {
    if ('failure' in outcome) file.failure ??= outcome.failure;
    else if (outcome.facts.incomplete) file.incomplete ??= outcome.facts.incomplete;
  }
  return file;
}
