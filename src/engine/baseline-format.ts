// A baseline as text: a header line, and then each distinct result on a line of its own, left unparsed.
import type { FileIndex, IndexedFile } from './file-index.js';
import type { Input } from './inputs.js';
import type { Result, Traces } from './memo.js';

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
  summaries: Omit<IndexedFile, 'blob'>[];
  traces: [key: string, result: number, inputs: Input[], queries: number[]][];
}

export function emptyBaseline(): Baseline {
  return { index: { files: new Map(), paths: [] }, traces: new Map() };
}

export function writeBaseline({ index: { paths, files }, traces }: Baseline): string {
  const [summaries, results, keys] = [numbering(), numbering(), numbering()];
  for (const key of traces.keys()) keys.of(key);
  const header: Header = {
    paths,
    blobs: paths.map((path) => files.get(path)?.blob ?? ''),
    summaryOf: paths.map((path) => summaries.of(JSON.stringify({ ...files.get(path), blob: undefined }))),
    summaries: summaries.all().map((json) => JSON.parse(json) as IndexedFile),
    traces: [...traces].map(([key, { result, inputs, queries }]) => [
      key,
      results.of(result.json),
      inputs,
      queries.map(keys.of),
    ]),
  };
  return [JSON.stringify(header), ...results.all()].join('\n');
}

export function readBaseline(text: string): Baseline {
  const [header = '', ...lines] = text.split('\n');
  const { paths, blobs, summaryOf, summaries, traces } = JSON.parse(header) as Header;
  const results = lines.map((json): Result => ({ json }));
  const baseline: Baseline = { index: { paths, files: new Map() }, traces: new Map() };
  paths.forEach((path, at) => {
    baseline.index.files.set(path, { blob: blobs[at] ?? '', ...summaries[summaryOf[at] ?? 0] });
  });
  const keyAt = (position: number): string => traces[position]?.[0] ?? '';
  for (const [key, position, inputs, queries] of traces) {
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
