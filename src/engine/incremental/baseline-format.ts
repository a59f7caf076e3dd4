// A baseline as text: a header line, and then each distinct result on a line of its own, left unparsed.
import { emptyIndex, type FileIndex, type Summary } from './file-index.js';
import type { Input } from './inputs.js';
import { asciiJson, type Result, type Traces } from './memo.js';

/** All that a later run needs in order to reuse the work done on one commit. */
export interface Baseline {
  index: FileIndex;
  traces: Traces;
}

/** Whatever repeats is written once, and referred to by its position. */
interface Header {
  paths: string[];
  blobs: string[];
  summaryOf: number[];
  summaries: Summary[];
  traces: { key: string; result: number; inputs: Input[]; queries: number[] }[];
}

export function emptyBaseline(): Baseline {
  return { index: emptyIndex(), traces: new Map() };
}

export function writeBaseline({ index, traces }: Baseline): string {
  const [summaries, results, keys] = [numbering(), numbering(), numbering()];
  for (const key of traces.keys()) keys.of(key);
  const header: Header = {
    paths: index.paths,
    blobs: index.blobs,
    summaryOf: index.summaries.map((summary) => summaries.of(JSON.stringify(summary))),
    summaries: summaries.all().map((json) => JSON.parse(json) as Summary),
    traces: [...traces].map(([key, { result, inputs, queries }]) => ({
      key,
      result: results.of(result.json),
      inputs,
      queries: queries.map(keys.of),
    })),
  };
  return [asciiJson(header), ...results.all()].join('\n');
}

export function readBaseline(text: string): Baseline {
  const lines = text.split('\n');
  const { paths, blobs, summaryOf, summaries, traces } = JSON.parse(lines.shift() ?? '') as Header;
  const results = lines.map((json): Result => ({ json }));
  const index = { paths, blobs, summaries: summaryOf.map((position) => summaries[position] ?? {}) };
  const baseline: Baseline = { index, traces: new Map() };
  const keyAt = (position: number): string => traces[position]?.key ?? '';
  for (const { key, result: position, inputs, queries } of traces) {
    const result = results[position];
    if (result) baseline.traces.set(key, { result, inputs, queries: queries.map(keyAt) });
  }
  return baseline;
}

function numbering(): { of: (text: string) => number; all: () => string[] } {
  const positions = new Map<string, number>();
  return {
    of(text) {
      const position = positions.get(text) ?? positions.size;
      positions.set(text, position);
      return position;
    },
    all: () => [...positions.keys()],
  };
}
