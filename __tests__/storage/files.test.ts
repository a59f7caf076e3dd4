import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { fileStorage } from '../../src/storage/files.js';

const folder = mkdtempSync(join(tmpdir(), 'stitchgate-files-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the last value is kept until its file is damaged', () => {
  const storage = fileStorage(join(folder, 'cache'));
  storage.set('report', 'first');
  storage.set('report', 'second ✓');
  expect([storage.get('report'), storage.get('other')]).toEqual(['second ✓', undefined]);
  truncateSync(join(folder, 'cache', 'report'), 23);
  expect(storage.get('report')).toBeUndefined();
});

test('a folder that cannot be made only misses', () => {
  writeFileSync(join(folder, 'taken'), '');
  const storage = fileStorage(join(folder, 'taken'));
  storage.set('report', 'value');
  expect(storage.get('report')).toBeUndefined();
});
