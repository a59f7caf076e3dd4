import type { Storage } from '../../api/index.js';
import { emptyBaseline, readBaseline, writeBaseline, type Baseline } from './baseline-format.js';

/** Baselines are large, so only this many are kept, in slots that are used in turn. */
const SLOTS = 4;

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
    const text = slot && this.storage.get(`baseline:${slot.number}`);
    // Another run may have taken the slot since it was listed, so only its own label is believed.
    if (!text?.startsWith(this.setup)) return { baseline: emptyBaseline(), exact: false };
    const end = text.indexOf('\n');
    return {
      baseline: readBaseline(text.slice(end + 1)),
      exact: text.slice(0, end) === this.labelOf(treeId),
    };
  }

  save(treeId: string, baseline: Baseline): void {
    const slots = this.slots();
    const number = ((slots[0]?.number ?? 0) + 1) % SLOTS;
    const newestFirst = [{ number, setup: this.setup, treeId }, ...slots].slice(0, SLOTS);
    this.storage.set(`baseline:${number}`, `${this.labelOf(treeId)}\n${writeBaseline(baseline)}`);
    this.storage.set('baselines', JSON.stringify(newestFirst));
  }

  private labelOf(treeId = ''): string {
    return `${this.setup} ${treeId}`;
  }

  private slots(): Slot[] {
    return JSON.parse(this.storage.get('baselines') ?? '[]') as Slot[];
  }
}
