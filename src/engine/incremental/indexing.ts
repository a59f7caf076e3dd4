import type { HouseFunctions, Linker, Parser } from '../../model/project.js';
import type { BlobReader } from '../../source/blobs.js';
import { differences, type Changes } from '../../source/changes.js';
import type { Inclusion } from '../../source/inclusion.js';
import { followLinks, withoutFollowed } from '../../source/symlinks.js';
import type { FactStore, ParseRequest } from './fact-store.js';
import {
  entriesOf,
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
  includes: Inclusion;
  readBlobs: BlobReader;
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
export function indexChanges(index: FileIndex, changes: Changes, indexing: Indexing): IndexEdits {
  const { facts, includes } = indexing;
  const edits: IndexEdits = new Map();
  const requests: ParseRequest[] = [];
  const followed = withLinksFollowed(index, changes, indexing);
  const put = (path: string, blob: string, summary: Summary): void => {
    const link = followed.get(path)?.now?.link;
    edits.set(path, { blob, summary: link ? { ...summary, link } : summary });
  };
  for (const [path, { now }] of followed) {
    if (!now) edits.set(path, undefined);
    else if (now.pointer) put(path, '', { pointer: now.pointer });
    else if (!includes(path)) put(path, now.blob, EXCLUDED);
    else {
      const matching = parsersFor(path, indexing);
      if (matching.length > 0) requests.push({ path, blob: now.blob, parsers: matching });
      else put(path, now.blob, UNMATCHED);
    }
  }
  facts.summarise(requests, ({ path, blob }, summary) => {
    put(path, blob, summary);
  });
  return edits;
}

/** An edit to a file is also one to every link that leads to it. */
function withLinksFollowed(index: FileIndex, changes: Changes, { readBlobs }: Indexing): Changes {
  const hasLinks =
    [...changes.values()].some(({ now }) => now?.link) || index.summaries.some(({ link }) => link);
  if (changes.size === 0 || !hasLinks) return changes;
  const before = entriesOf(index);
  const stored = withoutFollowed(before);
  for (const [path, { now }] of changes) {
    if (now) stored.set(path, now);
    else stored.delete(path);
  }
  const now = followLinks(stored, readBlobs);
  // A retry is no difference, and is kept all the same.
  const given = [...changes.keys()].map((path) => [path, { now: now.get(path) }] as const);
  return new Map([...given, ...differences(before, now)]);
}

/** The files whose blobs the clone lacked, as changes: they may have been fetched since. */
export function retries(index: FileIndex): Changes {
  const missing = pathsWhere(index, (summary) => isMissing(summary) && !summary.link);
  return new Map(missing.map((path) => [path, { now: fileAt(index, path) }]));
}
