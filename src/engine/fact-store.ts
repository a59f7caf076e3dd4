import { BUILD_ID } from '../bundle/build.js';
import { digest } from '../model/digest.js';
import type { Hooks } from '../model/hooks.js';
import type { Parser } from '../model/project.js';
import type { Storage } from '../model/storage.js';
import { parseFile, type Outcomes } from '../parse/parse-file.js';
import type { BlobReader } from '../source/blobs.js';
import type { Contents } from '../source/decode.js';

export interface ParseRequest {
  path: string;
  blob: string;
  parsers: Parser[];
}

/** How many files are held in memory as text at once. */
const BATCH_SIZE = 1000;

/** Facts by blob id, path and parser: from memory, else from the cache, else parsed now. */
export class FactStore {
  /** The blobs that this run had to parse. */
  readonly parsedBlobs = new Set<string>();
  private readonly loaded = new Map<string, Outcomes>();

  constructor(
    private readonly storage: Storage,
    private readonly readBlobs: BlobReader,
    private readonly hooks: Hooks,
  ) {}

  get(request: ParseRequest): Outcomes {
    if (!this.isAtHand(request)) this.parseBatch([request]);
    return this.loaded.get(keyOf(request)) ?? {};
  }

  /** Parses in bulk what `get` would otherwise parse one file at a time. */
  prefetch(requests: ParseRequest[]): void {
    const missing = requests.filter((request) => !this.isAtHand(request));
    for (let start = 0; start < missing.length; start += BATCH_SIZE) {
      this.parseBatch(missing.slice(start, start + BATCH_SIZE));
    }
  }

  private isAtHand(request: ParseRequest): boolean {
    const key = keyOf(request);
    if (this.loaded.has(key)) return true;
    const stored = this.storage.get(storageKeyOf(key));
    if (stored !== undefined) this.loaded.set(key, JSON.parse(stored) as Outcomes);
    return stored !== undefined;
  }

  private parseBatch(requests: ParseRequest[]): void {
    const contents = this.readBlobs(requests.map(({ blob }) => blob));
    requests.forEach((request, index) => {
      this.parse(request, contents[index] ?? { text: '' });
    });
  }

  private parse(request: ParseRequest, contents: Contents): void {
    const { path, blob, parsers } = request;
    const key = keyOf(request);
    if ('unreadable' in contents) {
      // Not stored: a blob that this clone lacks may be there next time.
      const outcome = { failure: { reason: contents.unreadable } };
      this.loaded.set(key, Object.fromEntries(parsers.map(({ name }) => [name, outcome])));
      return;
    }
    const json = JSON.stringify(parseFile(parsers, { path, text: contents.text }));
    this.storage.set(storageKeyOf(key), json);
    // Read back, so that a cold run sees exactly what a warm one will.
    this.loaded.set(key, JSON.parse(json) as Outcomes);
    this.parsedBlobs.add(blob);
    this.hooks.fileParsed?.({ path, parsers: parsers.map(({ name }) => name) });
  }
}

function keyOf({ path, blob, parsers }: ParseRequest): string {
  return `${blob} ${parsers.map(({ name, version = '' }) => name + version).join()} ${path}`;
}

function storageKeyOf(key: string): string {
  return `facts:${digest(BUILD_ID + key)}`;
}
