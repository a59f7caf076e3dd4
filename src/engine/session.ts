import { join } from 'node:path';
import type { Report } from '../model/report.js';
import type { Storage } from '../model/storage.js';
import { startTreeSitter } from '../parse/syntax/tree-sitter.js';
import type { Repository } from '../source/repository.js';
import { readTextFile } from '../source/settings.js';
import type { Subject } from '../source/subject.js';
import { memoryStorage } from '../storage/memory.js';
import { Analyser } from './analyser.js';
import type { CheckOptions, RunOptions } from './options.js';
import type { Registry } from './registry.js';
import type { Settings } from './settings.js';
import { setUp, type Setup } from './setup.js';

export interface Session extends Setup {
  analyser: Analyser;
}

/** `what-if` is a second run for comparison, which no hook hears of. */
export type Purpose = Report['mode'] | 'inspect' | 'what-if';

/** Loads the config, opens the cache, does the work, and closes the cache whatever happens. */
export async function inSession<Result>(
  subject: Subject,
  settings: Settings,
  options: CheckOptions & { purpose: Purpose },
  work: (session: Session) => Result | Promise<Result>,
): Promise<Result> {
  const { purpose } = options;
  const setup = await withManifest(await setUp(subject, settings, options), options.manifest);
  const registry = purpose === 'what-if' ? { ...setup.registry, hooks: {} } : setup.registry;
  if (purpose !== 'what-if')
    await registry.hooks.scanStart?.({ root: subject.repository.root, mode: purpose });
  await startTreeSitter();
  const storage = await openStorage(subject.repository, options, registry);
  try {
    const analyser = new Analyser(setup.config, registry, storage, subject.readBlobs);
    return await work({ ...setup, registry, analyser });
  } finally {
    if (storage !== options.cache) await storage.close();
  }
}

async function withManifest(setup: Setup, path: string | undefined): Promise<Setup> {
  if (path === undefined) return setup;
  const { parseManifest } = await import('../parse/dbt/manifest.js');
  const manifest = parseManifest({ path, text: readTextFile(path) });
  return { ...setup, config: { ...setup.config, manifest } };
}

async function openStorage(
  { gitFolder }: Repository,
  { cache = true, cacheDir = join(gitFolder, 'stitchgate') }: RunOptions,
  registry: Registry,
): Promise<Storage> {
  if (typeof cache === 'object') return cache;
  if (!cache) return memoryStorage();
  if (registry.openStorage) return registry.openStorage(cacheDir);
  const { sqliteStorage } = await import('../storage/sqlite.js');
  return sqliteStorage(cacheDir);
}
