import type { Parser } from '../model/project.js';
import type { Failure, Outcomes } from '../parse/parse-file.js';
import type { Tree } from '../source/tree.js';
import type { FactStore, ParseRequest } from './fact-store.js';

/** What is known of a file without loading its facts. */
export interface IndexedFile {
  blob: string;
  /** The parsers that gave facts or failed. Absent where none even matched. */
  parsers?: string[];
  failure?: Failure;
  incomplete?: string;
}

/** Holds the included files only. */
export type FileIndex = Map<string, IndexedFile>;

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
  const index: FileIndex = new Map();
  const requests: ParseRequest[] = [];
  for (const [path, blob] of tree.blobs) {
    const known = earlier.get(path);
    if (known?.blob === blob && !isUnreadable(known)) index.set(path, known);
    else if (includes(path)) {
      index.set(path, { blob });
      const matching = parsers.filter((parser) => parser.matches(path));
      if (matching.length > 0) requests.push({ path, blob, parsers: matching });
    }
  }
  facts.prefetch(requests);
  for (const request of requests) index.set(request.path, summarise(request.blob, facts.get(request)));
  return index;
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
