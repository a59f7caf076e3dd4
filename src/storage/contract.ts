// What every storage has to do, as tests for any framework to run.
import { strictEqual } from 'node:assert';
import { randomUUID } from 'node:crypto';
import type { ContractTest, Storage } from '../api/index.js';

type Entries = [key: string, value: string][];

const CASES: Record<string, Entries> = {
  'a value': [['key', 'value']],
  'the last value of a key': [
    ['key', 'a first and longer value'],
    ['key', 'second'],
  ],
  'an empty value': [['key', '']],
  'keys that differ only in case or punctuation': ['a', 'A', 'a:b', 'a/b', 'a_b', 'a%', "a'", '../a'].map(
    (key) => [key, `value of ${key}`],
  ),
  'any text': [['größe 界', 'größe 界 😀 "quoted" \\ \r\n\ttrailing ']],
  'a value of megabytes': [['key', '0123456789'.repeat(500_000)]],
  'many entries': Array.from({ length: 1000 }, (_, index) => [`key${index}`, `value${index}`]),
};

/** `open` is called several times, never before the last store is closed, and has to reach the same data. */
export function storageContract(open: () => Storage | Promise<Storage>): ContractTest[] {
  const using = async (work: (storage: Storage) => void): Promise<void> => {
    const storage = await open();
    try {
      work(storage);
    } finally {
      await storage.close();
    }
  };
  const misses = (storage: Storage): void => {
    for (const key of [randomUUID(), 'constructor', '__proto__']) strictEqual(storage.get(key), undefined);
  };
  return [
    { name: 'gives undefined for a key that was never set', run: () => using(misses) },
    ...Object.entries(CASES).map(([name, entries]) => ({
      name: `keeps ${name}, at once and after closing`,
      async run() {
        const prefix = `${randomUUID()}:`;
        const holdsAll = (storage: Storage): void => {
          for (const [key, value] of new Map(entries)) {
            strictEqual(
              storage.get(prefix + key) === value,
              true,
              `"${key}" does not have the value that was set`,
            );
          }
        };
        await using((storage) => {
          for (const [key, value] of entries) storage.set(prefix + key, value);
          holdsAll(storage);
        });
        await using(holdsAll);
      },
    })),
  ];
}
