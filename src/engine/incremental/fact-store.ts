import type { ProgressListener, Storage } from '../../api/index.js';
import { BUILD_ID } from '../../bundle/build.js';
import { digest } from '../../model/digest.js';
import type { Hooks } from '../../model/hooks.js';
import type { Parser } from '../../model/project.js';
import type { BlobReader } from '../../source/blobs.js';
import type { Contents } from '../../source/decode.js';
import { BUILT_IN } from '../registry.js';
import type { Outcomes } from '../threads/parse-file.js';
import { parsedOf, runJob, type Job, type Parsed } from '../threads/parse-job.js';
import { ParsePool } from '../threads/parse-pool.js';
import type { Summary } from './file-index.js';

export interface ParseRequest {
  path: string;
  blob: string;
  parsers: Parser[];
}

type Receiver = (request: ParseRequest, summary: Summary) => void;

/** How many files are read at once. Two batches are in memory as text at any time. */
const BATCH_SIZE = 400;

/** Facts by blob id, path and parser: from memory, else from the cache, else parsed now. */
export class FactStore {
  /** The blobs that this run had to parse up front. */
  readonly parsedBlobs = new Set<string>();
  /** Outcomes stay JSON until they are first asked for. So a cold run also sees exactly what a warm one will. */
  private readonly held = new Map<string, string | Outcomes>();

  constructor(
    private readonly storage: Storage,
    private readonly readBlobs: BlobReader,
    private readonly hooks: Hooks,
    private readonly onProgress?: ProgressListener,
  ) {}

  get(request: ParseRequest): Outcomes {
    const key = keyOf(request);
    const known = this.known(key) ?? this.parseRead(request, this.readBlobs([request.blob])[0]).json;
    const outcomes = typeof known === 'string' ? (JSON.parse(known) as Outcomes) : known;
    this.held.set(key, outcomes);
    return outcomes;
  }

  /** Reads in one go the files that `get` would otherwise read one at a time. */
  prefetch(requests: ParseRequest[]): void {
    const unknown = requests.filter((request) => this.known(keyOf(request)) === undefined);
    const contents = this.readBlobs(unknown.map(({ blob }) => blob));
    unknown.forEach((request, at) => this.parseRead(request, contents[at]));
  }

  /** Tells how each file fares with its parsers, and parses in bulk those that the cache does not know. */
  summarise(requests: ParseRequest[], receive: Receiver): void {
    const unknown: ParseRequest[] = [];
    for (const request of requests) {
      const json = this.storage.get(storageKeyOf(keyOf(request)));
      if (json === undefined) unknown.push(request);
      else receive(request, parsedOf(JSON.parse(json) as Outcomes, json).summary);
    }
    const pool = new ParsePool(unknown.length, new Set(BUILT_IN.parsers));
    try {
      this.parseAll(unknown, pool, receive);
    } finally {
      pool.stop();
    }
  }

  /** Each batch is started before the one before it is finished, so that the threads never run dry. */
  private parseAll(requests: ParseRequest[], pool: ParsePool, receive: Receiver): void {
    let finishPrevious: (() => void) | undefined;
    for (let start = 0; start < requests.length; start += BATCH_SIZE) {
      const finish = this.startBatch(requests.slice(start, start + BATCH_SIZE), pool, receive);
      finishPrevious?.();
      finishPrevious = finish;
      this.onProgress?.({ stage: 'parsing', done: start, total: requests.length });
    }
    finishPrevious?.();
  }

  private startBatch(requests: ParseRequest[], pool: ParsePool, receive: Receiver): () => void {
    const jobs: (Job & ParseRequest)[] = [];
    const contents = this.readBlobs(requests.map(({ blob }) => blob));
    requests.forEach((request, at) => {
      const read = contents[at] ?? { text: '' };
      if ('text' in read) jobs.push({ ...request, text: read.text });
      else receive(request, this.unreadable(request, read.unreadable).summary);
    });
    const finish = pool.start(jobs);
    return () => {
      for (const [job, parsed] of finish()) {
        this.parsedBlobs.add(job.blob);
        receive(job, this.keep(job, parsed).summary);
      }
    };
  }

  private known(key: string): string | Outcomes | undefined {
    const known = this.held.get(key) ?? this.storage.get(storageKeyOf(key));
    if (known !== undefined) this.held.set(key, known);
    return known;
  }

  private parseRead(request: ParseRequest, read: Contents = { text: '' }): Parsed {
    if ('unreadable' in read) return this.unreadable(request, read.unreadable);
    return this.keep(request, runJob({ ...request, text: read.text }));
  }

  /** Not stored: a blob that this clone lacks may be there next time. */
  private unreadable(request: ParseRequest, reason: string): Parsed {
    const outcome = { failure: { reason } };
    const parsed = parsedOf(Object.fromEntries(request.parsers.map(({ name }) => [name, outcome])));
    this.held.set(keyOf(request), parsed.json);
    return parsed;
  }

  private keep(request: ParseRequest, parsed: Parsed): Parsed {
    const isStored = !request.parsers.some((parser) => parser.mayHoldSecrets);
    const byProducts = Object.entries(parsed.byProducts ?? {});
    const entries = byProducts.map(([name, json]) => [keyOf(request, [{ name }]), json] as const);
    for (const [key, json] of [[keyOf(request), parsed.json] as const, ...entries]) {
      this.held.set(key, json);
      if (isStored) this.storage.set(storageKeyOf(key), json);
    }
    this.hooks.fileParsed?.({ path: request.path, parsers: request.parsers.map(({ name }) => name) });
    return parsed;
  }
}

function keyOf(request: ParseRequest, parsers: Pick<Parser, 'name' | 'version'>[] = request.parsers): string {
  return `${request.blob} ${parsers.map(({ name, version = '' }) => name + version).join()} ${request.path}`;
}

function storageKeyOf(key: string): string {
  return `facts:${digest(BUILD_ID + key)}`;
}
