import { digest } from '../model/digest.js';
import type { Storage } from '../model/storage.js';

/** The digest of what a key stood for and, for a computed key, the keys that were read to get there. */
export interface Trace {
  digest: string;
  reads?: string[];
}

/** By key, which is a name, a space and an argument. */
export type Traces = Map<string, Trace>;

/** The ways to look at a commit directly, each giving a digest of what it sees. */
export type Inputs = Record<string, (argument: string) => string>;

/** Results by digest. Two commits that give the same result share one object. */
export class ResultStore {
  private readonly loaded = new Map<string, { result: unknown }>();

  constructor(private readonly storage: Storage) {}

  get(id: string): { result: unknown } | undefined {
    if (!this.loaded.has(id)) {
      const json = this.storage.get(`result:${id}`);
      if (json !== undefined) this.loaded.set(id, JSON.parse(json) as { result: unknown });
    }
    return this.loaded.get(id);
  }

  put(result: unknown): string {
    const json = JSON.stringify({ result });
    const id = digest(json);
    if (!this.loaded.has(id)) {
      this.storage.set(`result:${id}`, json);
      this.loaded.set(id, JSON.parse(json) as { result: unknown });
    }
    return id;
  }
}

/**
 * Incremental computation. An earlier result is reused only when everything that it read is unchanged,
 * so it does not matter which commit the earlier traces came from: they can only save time.
 */
export class Memo {
  readonly traces: Traces = new Map();
  private readonly computations = new Map<string, (argument: string) => unknown>();
  /** What each computation in progress has read so far, innermost last. */
  private readonly running: Set<string>[] = [];

  constructor(
    private readonly inputs: Inputs,
    private readonly earlier: Traces,
    private readonly results: ResultStore,
  ) {}

  /** Notes that the computation in progress depends on an input. */
  observe(name: string, argument: string): void {
    const reads = this.running.at(-1);
    if (!reads) return;
    const key = `${name} ${argument}`;
    reads.add(key);
    this.currentDigest(key);
  }

  compute(name: string, argument: string, computation: (argument: string) => unknown): unknown {
    const key = `${name} ${argument}`;
    this.computations.set(name, computation);
    this.running.at(-1)?.add(key);
    const known = this.currentDigest(key);
    // The cache may have lost a result whose trace it kept.
    const found =
      (known && this.results.get(known)) || this.results.get(this.run(key, () => computation(argument)));
    return found?.result;
  }

  /** Undefined for an outdated computation that nobody has asked for yet. Its caller will run, and ask. */
  private currentDigest(key: string): string | undefined {
    const known = this.traces.get(key);
    if (known) return known.digest;
    const space = key.indexOf(' ');
    const [name, argument] = [key.slice(0, space), key.slice(space + 1)];
    const input = this.inputs[name];
    const trace = input ? { digest: input(argument) } : this.stillValid(key);
    if (trace) {
      this.traces.set(key, trace);
      return trace.digest;
    }
    const computation = this.computations.get(name);
    return computation && this.run(key, () => computation(argument));
  }

  private stillValid(key: string): Trace | undefined {
    const trace = this.earlier.get(key);
    const unchanged = (read: string): boolean => this.currentDigest(read) === this.earlier.get(read)?.digest;
    return trace?.reads?.every(unchanged) ? trace : undefined;
  }

  private run(key: string, computation: () => unknown): string {
    const reads = new Set<string>();
    this.running.push(reads);
    try {
      const id = this.results.put(computation());
      this.traces.set(key, { digest: id, reads: [...reads] });
      return id;
    } finally {
      this.running.pop();
    }
  }
}
