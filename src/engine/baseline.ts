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
  setup: string;
  files: [path: string, file: IndexedFile][];
  traces: [key: string, digest: string, reads?: number[]][];
}

/** Baselines are large, so only this many are kept, in slots that are used in turn. */
const SLOTS = 8;

interface Slot {
  number: number;
  setup: string;
  treeId: string;
}

/** Baselines by tree id, for one build and one configuration, which `setup` identifies. */
export class BaselineStore {
  constructor(
    private readonly storage: Storage,
    private readonly setup: string,
  ) {}

  /** The baseline of this tree or, failing that, the last one saved, which is likely to be close. */
  load(treeId: string | undefined): { baseline: Baseline; exact: boolean } {
    const usable = this.slots().filter(({ setup }) => setup === this.setup);
    const slot = usable.find((candidate) => candidate.treeId === treeId) ?? usable[0];
    const json = slot && this.storage.get(`baseline:${slot.number}`);
    const stored = json === undefined ? undefined : (JSON.parse(json) as Stored);
    // In a shared store, another run may have taken the slot since.
    if (stored?.setup !== this.setup)
      return { baseline: { index: new Map(), traces: new Map() }, exact: false };
    return { baseline: unpack(stored), exact: slot?.treeId === treeId };
  }

  save(treeId: string, baseline: Baseline): void {
    const slots = this.slots();
    const number = ((slots[0]?.number ?? 0) + 1) % SLOTS;
    const newestFirst = [{ number, setup: this.setup, treeId }, ...slots].slice(0, SLOTS);
    this.storage.set(`baseline:${number}`, JSON.stringify(pack(baseline, this.setup)));
    this.storage.set('baselines', JSON.stringify(newestFirst));
  }

  private slots(): Slot[] {
    return JSON.parse(this.storage.get('baselines') ?? '[]') as Slot[];
  }
}

function pack({ index, traces }: Baseline, setup: string): Stored {
  const positions = new Map([...traces.keys()].map((key, position) => [key, position]));
  return {
    setup,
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
