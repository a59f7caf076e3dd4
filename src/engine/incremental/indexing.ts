import type { HouseFunctions, Linker, Parser } from '../../model/project.js';
import type { Changes } from '../../source/changes.js';
import type { FactStore, ParseRequest } from './fact-store.js';
import {
  fileAt,
  isMissing,
  pathsWhere,
  type FileIndex,
  type IndexEdits,
  type Summary,
} from './file-index.js';

export interface Indexing {
  facts: FactStore;
  parsers: Parser[];
  includes: (path: string) => boolean;
  isReplaced?: (parser: Parser, path: string) => boolean;
  house?: HouseFunctions;
  linkers: Linker[];
}

/** The parsers that read a file up front. */
export function parsersFor(path: string, { parsers, isReplaced }: Indexing): Parser[] {
  return parsers.filter((parser) => parser.matches(path) && !isReplaced?.(parser, path));
}

const UNMATCHED: Summary = {};
const EXCLUDED: Summary = { excluded: true };

/** Parses the files that changed, and says how the index changes with them. */
export function indexChanges(changes: Changes, indexing: Indexing): IndexEdits {
  const { facts, includes } = indexing;
  const edits: IndexEdits = new Map();
  const requests: ParseRequest[] = [];
  for (const [path, { now }] of changes) {
    if (!now) edits.set(path, undefined);
    else if (now.pointer) edits.set(path, { blob: '', summary: { pointer: now.pointer } });
    else if (!includes(path)) edits.set(path, { blob: now.blob, summary: EXCLUDED });
    else {
      const matching = parsersFor(path, indexing);
      if (matching.length > 0) requests.push({ path, blob: now.blob, parsers: matching });
      else edits.set(path, { blob: now.blob, summary: UNMATCHED });
    }
  }
  facts.summarise(requests, ({ path, blob }, summary) => edits.set(path, { blob, summary }));
  return edits;
}

/** The files whose blobs the clone lacked, as changes: they may have been fetched since. */
export function retries(index: FileIndex): Changes {
  return new Map(pathsWhere(index, isMissing).map((path) => [path, { now: fileAt(index, path) }]));
}
