// Threads that parse beside the main one. Nothing ever waits for them: a thread that is slow to start, or
// that dies, only leaves more of the work to the main thread.
import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { SourceFile } from '../../api/index.js';
import { IS_BUNDLED } from '../../bundle/build.js';
import type { Parser } from '../../model/project.js';
import { runJob, type Job, type Parsed } from './parse-job.js';

/** A thread has its own start-up, grammars and compiled code to pay for. Fewer files do not repay that. */
const FILES_PER_THREAD = 1000;
/** Each costs memory, while reading, storing and linking stay on the main thread. */
const MAX_THREADS = 3;
/** As on the main thread, so that a deeply nested file fares the same on either. */
const STACK_MEGABYTES = 1.15;

/** What a thread is sent. It knows the built-in parsers by name, and gets no job that needs another. */
export interface Batch {
  number: number;
  jobs: ((SourceFile & { parsers: string[] }) | undefined)[];
  /** The position of the first job that no thread has claimed. */
  next: Int32Array;
}

export interface Reply {
  job: string;
  parsed: Parsed;
}

/** Claims the jobs of a batch one at a time, in a race with the other threads. */
export function* claims({ jobs, next }: Batch): Generator<number> {
  for (let at = Atomics.add(next, 0, 1); at < jobs.length; at = Atomics.add(next, 0, 1)) yield at;
}

export function jobId(batch: Batch, at: number): string {
  return `${batch.number} ${at}`;
}

export class ParsePool {
  private readonly threads: { worker: Worker; port: MessagePort }[];
  private readonly results = new Map<string, Parsed>();
  private batches = 0;

  constructor(
    fileCount: number,
    private readonly builtIn: ReadonlySet<Parser>,
  ) {
    const wanted = Math.min(fileCount / FILES_PER_THREAD, availableParallelism() - 1, MAX_THREADS);
    // The threads' script exists only in the bundle.
    this.threads = Array.from({ length: IS_BUNDLED ? Math.floor(wanted) : 0 }, startThread);
  }

  /** Sets the threads to work. Calling the result joins them, and gives each job with its outcome. */
  start<One extends Job>(jobs: One[]): () => [One, Parsed][] {
    const batch: Batch = {
      number: this.batches++,
      jobs: jobs.map(({ path, text, parsers }) =>
        parsers.every((parser) => this.builtIn.has(parser))
          ? { path, text, parsers: parsers.map(({ name }) => name) }
          : undefined,
      ),
      next: new Int32Array(new SharedArrayBuffer(4)),
    };
    for (const { port } of this.threads) port.postMessage(batch);
    return () => {
      for (const at of claims(batch)) {
        const job = jobs[at];
        if (job) this.results.set(jobId(batch, at), runJob(job));
      }
      return jobs.map((job, at) => [job, this.take(jobId(batch, at)) ?? runJob(job)]);
    };
  }

  stop(): void {
    for (const { worker } of this.threads) void worker.terminate();
  }

  private take(job: string): Parsed | undefined {
    if (!this.results.has(job)) for (const { port } of this.threads) this.receive(port);
    const parsed = this.results.get(job);
    this.results.delete(job);
    return parsed;
  }

  private receive(port: MessagePort): void {
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
      const { job, parsed } = next.message as Reply;
      this.results.set(job, parsed);
    }
  }
}

function startThread(): { worker: Worker; port: MessagePort } {
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(new URL('parse-thread.js', import.meta.url), {
    workerData: port2,
    transferList: [port2],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
  worker.on('error', () => undefined).unref();
  return { worker, port: port1 };
}
