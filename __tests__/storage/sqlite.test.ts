import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { sqliteStorage } from '../../src/storage/sqlite.js';
import { tempFolder } from '../support/repository.js';

const ENTRIES = { short: 'größe', long: 'long value '.repeat(5000) };

async function fill(folder: string, entries: Record<string, string> = ENTRIES) {
  const storage = sqliteStorage(folder);
  for (const [key, value] of Object.entries(entries)) storage.set(key, value);
  await storage.close();
  return join(folder, 'cache.sqlite');
}

async function contentsOf(folder: string) {
  const storage = sqliteStorage(folder);
  const contents = { short: storage.get('short'), long: storage.get('long') };
  await storage.close();
  return contents;
}

test('what one run stores, the next finds, and only the database is left behind', async () => {
  const folder = tempFolder();
  await fill(folder);
  expect(await contentsOf(folder)).toEqual(ENTRIES);
  expect(readdirSync(folder)).toEqual(['cache.sqlite']);
});

test.each<[string, (file: string) => void]>([
  ['truncated', (file) => truncateSync(file, 5000)],
  ['garbage', (file) => writeFileSync(file, 'not a database '.repeat(999))],
  [
    'altered in place',
    (file) => writeFileSync(file, readFileSync(file, 'latin1').replace('gr\xc3', 'XX\xc3'), 'latin1'),
  ],
])('a file that is %s misses, and heals', async (_, damage) => {
  const folder = tempFolder();
  damage(await fill(folder));
  expect((await contentsOf(folder)).short).toBeUndefined();
  await fill(folder);
  expect(await contentsOf(folder)).toEqual(ENTRIES);
});

test('the locks of a killed run are taken over', async () => {
  const folder = tempFolder();
  const file = await fill(folder, { short: ENTRIES.short });
  writeFileSync(`${file}.owner`, `${spawnSync('git', ['--version']).pid} ${hostname()}`);
  mkdirSync(`${file}.lock`);
  await fill(folder, { long: ENTRIES.long });
  expect(await contentsOf(folder)).toEqual(ENTRIES);
});

test('a second run at the same time reads the cache and leaves it to the first', async () => {
  const folder = tempFolder();
  await fill(folder);
  const [first, second] = [sqliteStorage(folder), sqliteStorage(folder)];
  expect(second.get('short')).toBe(ENTRIES.short);
  first.set('short', 'first');
  second.set('short', 'second');
  await first.close();
  await second.close();
  expect((await contentsOf(folder)).short).toBe('first');
});

test('a folder that cannot be made is no failure', async () => {
  const file = await fill(tempFolder());
  await fill(join(file, 'below-a-file'));
  expect(await contentsOf(join(file, 'below-a-file'))).toEqual({});
});

test('a cache that has outgrown its repository starts afresh', async () => {
  const folder = tempFolder();
  const file = await fill(folder);
  await fill(folder, { history: randomBytes(34_000_000).toString('base64') });
  expect(existsSync(file)).toBe(false);
});
