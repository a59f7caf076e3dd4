// Which cache a run uses.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE_FILE, type Storage } from '../model/storage.js';
import type { Repository } from '../source/repository.js';
import { memoryStorage } from '../storage/memory.js';
import type { RunOptions } from './options.js';
import type { Registry } from './registry.js';

/** Opens the cache, does the work, and closes the cache whatever happens. */
export async function withCache<Result>(
  repository: Repository,
  options: RunOptions & Pick<Registry, 'openStorage'>,
  work: (storage: Storage) => Result | Promise<Result>,
): Promise<Result> {
  const { cache = true, openStorage = openDefault } = options;
  if (typeof cache === 'object') return work(cache);
  const storage = cache ? await openStorage(folderOf(repository, options)) : memoryStorage();
  try {
    return await work(storage);
  } finally {
    await storage.close();
  }
}

/** Whether an earlier run may have left something in the caller's storage, or in the default one. */
export function mayBeWarm(repository: Repository, options: RunOptions): boolean {
  const { cache = true } = options;
  return typeof cache === 'object' || (cache && existsSync(join(folderOf(repository, options), CACHE_FILE)));
}

function folderOf({ gitFolder }: Repository, { cacheDir }: RunOptions): string {
  return cacheDir ?? join(gitFolder, 'stitchgate');
}

async function openDefault(folder: string): Promise<Storage> {
  const { sqliteStorage } = await import('../storage/sqlite.js');
  return sqliteStorage(folder);
}
