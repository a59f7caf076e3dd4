import type { Gap } from '../../api/index.js';
import { collectGaps, reportGaps } from '../../model/gap.js';
import type { Input } from './inputs.js';

interface Answer {
  value: unknown;
  /** Its own, and those of the queries that it asked. */
  gaps?: Gap[];
}

/** A result as JSON. It is parsed when first needed, and only once, so commits share the object. */
export interface Result {
  json: string;
  parsed?: Answer;
}

/** A result, and everything that went into it. */
export interface Trace {
  result: Result;
  inputs: Input[];
  /** The keys of the queries that it asked, in order. */
  queries: string[];
}

export type Traces = Map<string, Trace>;

/**
 * Incremental computation. An earlier result is reused only when nothing that it read has changed, so it
 * does not matter which commit the earlier traces came from: they can only save time.
 */
export class Memo {
  readonly traces: Traces;
  /** What was looked at outside any computation. */
  readonly looseInputs = new Set<Input>();
  private readonly outdated = new Set<string>();
  /** What each computation in progress has read so far, innermost last. */
  private readonly running: { inputs: Set<Input>; queries: Set<string> }[] = [];

  constructor(
    private readonly earlier: Traces,
    private readonly touched: ReadonlySet<Input>,
    /** Finds what a key stands for, where it can. */
    private readonly computationOf: (key: string) => (() => unknown) | undefined,
  ) {
    // Where nothing was touched, there is nothing to verify.
    this.traces = new Map(touched.size === 0 ? earlier : []);
  }

  observe(input: Input): void {
    (this.running.at(-1)?.inputs ?? this.looseInputs).add(input);
  }

  compute(key: string, computation: () => unknown): unknown {
    this.running.at(-1)?.queries.add(key);
    const { result } = this.current(key) ?? this.run(key, computation);
    // Even a fresh result is read back from its JSON, so that a cold run sees exactly what a warm one will.
    const { value, gaps } = answerOf(result);
    if (gaps) reportGaps(gaps);
    return value;
  }

  /** Does some work, and tells whether a query that it asked had to run again, or one that gave up below it. */
  watch<Value>(work: () => Value): { value: Value; isTouched: () => boolean } {
    const reads = { inputs: this.looseInputs, queries: new Set<string>() };
    this.running.push(reads);
    try {
      return { value: work(), isTouched: () => [...reads.queries].some((key) => this.ranAgain(key)) };
    } finally {
      this.running.pop();
    }
  }

  /** A query that gave up can miss a change, and so give its parent no cause to run. */
  private ranAgain(key: string): boolean {
    const gaveUp = (child: string): boolean => {
      const result = this.traces.get(child)?.result;
      return result !== undefined && answerOf(result).gaps !== undefined;
    };
    const children = this.traces.get(key)?.queries ?? [];
    return this.outdated.has(key) || children.some((child) => gaveUp(child) && this.ranAgain(child));
  }

  private current(key: string): Trace | undefined {
    const known = this.traces.get(key);
    if (known || this.outdated.has(key)) return known;
    const trace = this.earlier.get(key);
    if (trace && this.stillHolds(trace)) this.traces.set(key, trace);
    else this.outdated.add(key);
    return this.traces.get(key);
  }

  /**
   * A query that runs again and gives the same result outdates nothing. Going in order, and stopping at the
   * first difference, runs only what the parent would itself have asked.
   */
  private stillHolds({ inputs, queries }: Trace): boolean {
    return (
      !inputs.some((input) => this.touched.has(input)) &&
      queries.every((key) => {
        const former = this.earlier.get(key);
        return former !== undefined && (this.current(key) ?? this.rerun(key))?.result === former.result;
      })
    );
  }

  /** A failure only outdates the parent, which will meet it again and may have its own way to handle it. */
  private rerun(key: string): Trace | undefined {
    try {
      const computation = this.computationOf(key);
      return computation && this.run(key, computation);
    } catch {
      return undefined;
    }
  }

  private run(key: string, computation: () => unknown): Trace {
    const reads = { inputs: new Set<Input>(), queries: new Set<string>() };
    this.running.push(reads);
    try {
      const { value, gaps } = collectGaps(computation);
      const json = asciiJson({ value, gaps: gaps.length > 0 ? gaps : undefined } satisfies Answer);
      const former = this.earlier.get(key)?.result;
      const result = former?.json === json ? former : { json };
      const trace = { result, inputs: [...reads.inputs], queries: [...reads.queries] };
      this.traces.set(key, trace);
      return trace;
    } finally {
      this.running.pop();
    }
  }
}

function answerOf(result: Result): Answer {
  return (result.parsed ??= JSON.parse(result.json) as Answer);
}

/** One character beyond ASCII would make a whole baseline twice as large in memory, and far slower to decode. */
export function asciiJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[\u0080-\uffff]/g, escape);
}
