// Which cache a run uses.
import { join } from 'node:path';
import type { RunOptions, Storage } from '../api/index.js';
import type { Repository } from '../source/repository.js';
import { fileStorage } from '../storage/files.js';
import { memoryStorage } from '../storage/memory.js';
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

/** Where the standing report is kept: in the caller's storage, or else in plain files beside the cache. */
export function quickStorage(repository: Repository, options: RunOptions): Storage {
  return typeof options.cache === 'object' ? options.cache : fileStorage(folderOf(repository, options));
}

function folderOf({ gitFolder }: Repository, { cacheDir }: RunOptions): string {
  return cacheDir ?? join(gitFolder, 'stitchgate');
}

async function openDefault(folder: string): Promise<Storage> {
  const { sqliteStorage } = await import('../storage/sqlite.js');
  return sqliteStorage(folder);
}
