import type { CheckOptions, Report } from '../api/index.js';
import type { GivenFiles } from '../model/project.js';
import type { Subject } from '../source/subject.js';
import { startTreeSitter } from '../syntax/tree-sitter.js';
import { Analyser } from './analyser.js';
import { withCache } from './cache.js';
import { readGiven } from './change.js';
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
  options: CheckOptions & { purpose: Purpose; given?: GivenFiles },
  work: (session: Session) => Result | Promise<Result>,
): Promise<Result> {
  const { purpose, onProgress, manifest, given = readGiven({ manifest }) } = options;
  const setup = await withGiven(await setUp(subject, settings, options), given);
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

async function withGiven(setup: Setup, files: GivenFiles): Promise<Setup> {
  if (Object.keys(files).length === 0) return setup;
  const { registry } = setup;
  const checks = await Promise.all(registry.checks.map(async (one) => one.given?.(files) ?? one));
  const linkers = await Promise.all(registry.linkers.map(async (one) => one.given?.(files) ?? one));
  return { ...setup, registry: { ...registry, checks, linkers } };
}
