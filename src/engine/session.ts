import { join } from 'node:path';
import { loadConfig, SETTINGS_FOLDERS, type SettingsSource } from '../config/load.js';
import type { Config } from '../model/config.js';
import type { Notice } from '../model/report.js';
import type { Storage } from '../model/storage.js';
import { startTreeSitter } from '../parse/syntax/tree-sitter.js';
import { blobReader, type BlobReader } from '../source/blobs.js';
import { findCommit, openRepository, resolveCommit, type Repository } from '../source/repository.js';
import { readTextFile, settingsInTree, settingsOnDisk } from '../source/settings.js';
import { readCommitTree, readStagedTree, readWorkTree, type Tree } from '../source/tree.js';
import { memoryStorage } from '../storage/memory.js';
import { Analyser } from './analyser.js';
import type { RunOptions } from './options.js';
import { BUILT_IN, type Registry } from './registry.js';

/** The repository and the state of it that a run looks at. */
export interface Subject {
  repository: Repository;
  /** Absent for the work tree or the index. */
  commit?: string;
  tree: Tree;
  readBlobs: BlobReader;
}

export interface Session {
  config: Config;
  registry: Registry;
  analyser: Analyser;
  notices: Notice[];
}

export function openSubject({ repo = '.', head, staged }: RunOptions): Subject {
  const repository = openRepository(repo);
  const commit = head === undefined ? undefined : resolveCommit(repository, head);
  const readUncommitted = staged ? readStagedTree : readWorkTree;
  const tree = commit ? readCommitTree(repository, commit) : readUncommitted(repository);
  return { repository, commit, tree, readBlobs: blobReader(repository, tree.unstored) };
}

/** The settings that go with the subject. Those on disk, committed or not, speak for the checked-out commit. */
export function settingsOf({ repository, commit, tree, readBlobs }: Subject): SettingsSource {
  const inTree = settingsInTree(tree, readBlobs);
  if (repository.bare) return inTree;
  const onDisk = settingsOnDisk(repository.root);
  const isCheckedOut = commit === undefined || commit === findCommit(repository, 'HEAD');
  const sources = isCheckedOut ? [onDisk, inTree] : [inTree, onDisk];
  return sources.find((source) => SETTINGS_FOLDERS.some((folder) => source.hasFolder(folder))) ?? inTree;
}

/** Loads the config, opens the cache, does the work, and closes the cache whatever happens. */
export async function inSession<Result>(
  { subject, settings }: { subject: Subject; settings: SettingsSource },
  options: RunOptions,
  work: (session: Session) => Result,
): Promise<Result> {
  const registry = BUILT_IN;
  const file =
    options.config === undefined ? undefined : { path: options.config, text: readTextFile(options.config) };
  const ruleIds = registry.rules.map(({ id }) => id);
  const { config, notices } = await loadConfig(settings, { file, overrides: options.overrides, ruleIds });
  await startTreeSitter();
  const storage = await openStorage(subject.repository, options);
  try {
    return work({
      config,
      registry,
      notices,
      analyser: new Analyser(config, registry, storage, subject.readBlobs),
    });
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
