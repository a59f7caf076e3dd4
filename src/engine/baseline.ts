import type { Storage } from '../model/storage.js';
import type { FileIndex, IndexedFile } from './file-index.js';
import type { Traces } from './memo.js';

/** All that a later run needs in order to reuse the work done on one commit. */
export interface Baseline {
  index: FileIndex;
  traces: Traces;
}

/** A trace refers to what it read by position, which keeps the long keys from repeating. */
interface Stored {
  files: [path: string, file: IndexedFile][];
  traces: [key: string, digest: string, reads?: number[]][];
}

export function emptyBaseline(): Baseline {
  return { index: new Map(), traces: new Map() };
}

/** Baselines by tree id, for one build and one configuration, which `setup` identifies. */
export class BaselineStore {
  constructor(
    private readonly storage: Storage,
    private readonly setup: string,
  ) {}

  /** The baseline of this tree or, failing that, the last one saved, which is likely to be close. */
  load(treeId: string | undefined): { baseline: Baseline; exact: boolean } {
    const exact = treeId && this.storage.get(this.keyOf(treeId));
    const json = exact ?? this.storage.get(this.keyOf(this.storage.get(this.keyOf('latest')) ?? ''));
    return { baseline: json ? unpack(JSON.parse(json) as Stored) : emptyBaseline(), exact: Boolean(exact) };
  }

  save(treeId: string, baseline: Baseline): void {
    this.storage.set(this.keyOf(treeId), JSON.stringify(pack(baseline)));
    this.storage.set(this.keyOf('latest'), treeId);
  }

  private keyOf(treeId: string): string {
    return `baseline:${this.setup}:${treeId}`;
  }
}

function pack({ index, traces }: Baseline): Stored {
  const positions = new Map([...traces.keys()].map((key, position) => [key, position]));
  return {
    files: [...index],
    traces: [...traces].map(([key, { digest, reads }]) =>
      reads ? [key, digest, reads.map((read) => positions.get(read) ?? -1)] : [key, digest],
    ),
  };
}

function unpack({ files, traces }: Stored): Baseline {
  const keyAt = (position: number): string => traces[position]?.[0] ?? '';
  return {
    index: new Map(files),
    traces: new Map(traces.map(([key, digest, reads]) => [key, { digest, reads: reads?.map(keyAt) }])),
  };
}
