import type { CheckOptions, Report } from '../api/index.js';
import { readTextFile } from '../source/settings.js';
import type { Subject } from '../source/subject.js';
import { startTreeSitter } from '../syntax/tree-sitter.js';
import { Analyser } from './analyser.js';
import { withCache } from './cache.js';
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
  const { purpose, onProgress } = options;
  const setup = await withManifest(await setUp(subject, settings, options), options.manifest);
  const registry = purpose === 'what-if' ? { ...setup.registry, hooks: {} } : setup.registry;
  if (purpose !== 'what-if') {
    await registry.hooks.scanStart?.({ root: subject.repository.root, mode: purpose });
  }
  await startTreeSitter();
  return withCache(subject.repository, { ...options, openStorage: registry.openStorage }, (storage) => {
    const analyser = new Analyser(setup.config, registry, {
      storage,
      readBlobs: subject.readBlobs,
      onProgress,
    });
    return work({ ...setup, registry, analyser });
  });
}

async function withManifest(setup: Setup, path: string | undefined): Promise<Setup> {
  if (path === undefined) return setup;
  const { parseManifest } = await import('../formats/dbt/parse/manifest.js');
  const manifest = parseManifest({ path, text: readTextFile(path) });
  return { ...setup, config: { ...setup.config, manifest } };
}
