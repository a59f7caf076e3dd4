import { join } from 'node:path';
import { loadConfig } from '../config/load.js';
import type { Config } from '../model/config.js';
import type { Notice } from '../model/report.js';
import type { Storage } from '../model/storage.js';
import { startTreeSitter } from '../parse/syntax/tree-sitter.js';
import type { Repository } from '../source/repository.js';
import type { Subject } from '../source/subject.js';
import { memoryStorage } from '../storage/memory.js';
import { Analyser } from './analyser.js';
import type { RunOptions } from './options.js';
import { BUILT_IN, type Registry } from './registry.js';
import type { Settings } from './settings.js';

export interface Session {
  config: Config;
  registry: Registry;
  analyser: Analyser;
  notices: Notice[];
}

/** Loads the config, opens the cache, does the work, and closes the cache whatever happens. */
export async function inSession<Result>(
  subject: Subject,
  { source, file }: Settings,
  options: RunOptions,
  work: (session: Session) => Result,
): Promise<Result> {
  const { overrides, today } = options;
  const ruleIds = BUILT_IN.rules.map(({ id }) => id);
  const { config: given, notices } = await loadConfig(source, { file, overrides, ruleIds, today });
  const { config, registry } =
    given.layering.layers.length > 0
      ? (await import('./extensions.js')).extend(given, source, options)
      : { config: given, registry: BUILT_IN };
  await startTreeSitter();
  const storage = await openStorage(subject.repository, options);
  try {
    const analyser = new Analyser(config, registry, storage, subject.readBlobs);
    return work({ config, registry, analyser, notices });
  } finally {
    if (storage !== options.cache) await storage.close();
  }
}

async function openStorage(
  { gitFolder }: Repository,
  { cache = true, cacheDir }: RunOptions,
): Promise<Storage> {
  if (typeof cache === 'object') return cache;
  if (!cache) return memoryStorage();
  const { sqliteStorage } = await import('../storage/sqlite.js');
  return sqliteStorage(cacheDir ?? join(gitFolder, 'stitchgate'));
}
