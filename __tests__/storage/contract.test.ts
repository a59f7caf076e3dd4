import { describe, expect, test } from '@jest/globals';
import { memoryStorage, storageContract } from '../../src/index.js';
import { sqliteStorage } from '../../src/storage/sqlite.js';
import { tempFolder } from '../support/repository.js';

const [memory, folder] = [memoryStorage(), tempFolder()];

describe.each([
  ['memory', () => memory],
  ['SQLite', () => sqliteStorage(folder)],
])('the %s storage', (_, open) => {
  test.each(storageContract(open))('$name', ({ run }) => expect(run()).resolves.toBeUndefined());
});

test.each([
  ['forgets on closing', () => memoryStorage()],
  ['cuts long values', () => ({ ...memory, set: (key, value) => memory.set(key, value.slice(0, 65_535)) })],
  ['takes empty for absent', () => ({ ...memory, get: (key) => memory.get(key) || undefined })],
])('a storage that %s breaks the contract', async (_, open) => {
  await expect(Promise.all(storageContract(open).map(({ run }) => run()))).rejects.toThrow(
    'does not have the value',
  );
});
