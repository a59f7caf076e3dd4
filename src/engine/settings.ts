// Decides whose settings a run obeys.
import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { CheckOptions, SourceFile } from '../api/index.js';
import { SETTINGS_FOLDERS } from '../config/folder.js';
import { isWithin } from '../model/paths.js';
import type { SettingsSource } from '../model/settings.js';
import { defaultBranchCommit, findCommit, mergeBase, resolveCommit } from '../source/repository.js';
import { readTextFile, settingsInTree, settingsOnDisk } from '../source/settings.js';
import type { Subject } from '../source/subject.js';
import type { Tree } from '../source/tree.js';

export interface Settings {
  source: SettingsSource;
  /** The config file that the user named. */
  file?: SourceFile;
  isOfBase?: boolean;
}

/** The settings that go with the subject. Those on disk, committed or not, speak for the checked-out commit. */
export function headSettings(subject: Subject, config: string | undefined): Settings {
  const { repository, commit, tree, readBlobs } = subject;
  const inTree = settingsInTree(tree, SETTINGS_FOLDERS, readBlobs);
  const onDisk = repository.bare ? [] : [settingsOnDisk(repository.root)];
  const present = [inTree, ...onDisk].filter((source) =>
    SETTINGS_FOLDERS.some((folder) => source.hasFolder(folder)),
  );
  const isCheckedOut = (): boolean => commit === undefined || commit === findCommit(repository, 'HEAD');
  const source = (present.length > 1 && isCheckedOut() ? present[1] : present[0]) ?? inTree;
  if (config === undefined) return { source };
  const tracked = trackedPathOf(subject, tree, config);
  const committed =
    tracked === undefined || (existsSync(config) && isCheckedOut()) ? undefined : inTree.read(tracked);
  return { source, file: { path: config, text: committed ?? readTextFile(config) } };
}

/** The settings as they stood before the change, which therefore has no say in them. */
export function baseSettings(subject: Subject, base: Tree, config: string | undefined): Settings {
  const source = settingsInTree(base, SETTINGS_FOLDERS, subject.readBlobs);
  if (config === undefined) return { source, isOfBase: true };
  const tracked = trackedPathOf(subject, base, config);
  return {
    source,
    isOfBase: true,
    file: { path: config, text: tracked === undefined ? readTextFile(config) : (source.read(tracked) ?? '') },
  };
}

/** The repository path of a file that the user named, if either side of the change holds it. */
export function trackedPathOf(
  { repository, tree }: Subject,
  base: Tree,
  file: string | undefined,
): string | undefined {
  if (file === undefined) return undefined;
  const path = relative(repository.root, resolve(file)).split(sep).join('/');
  if (path === '' || isAbsolute(path) || isWithin(path, '..')) return undefined;
  return [tree, base].some((side) => side.within([path]).has(path)) ? path : undefined;
}

export function baseCommitOf({ repository, commit }: Subject, { base, exactBase }: CheckOptions): string {
  const target = base === undefined ? defaultBranchCommit(repository) : resolveCommit(repository, base);
  return exactBase ? target : mergeBase(repository, target, commit ?? resolveCommit(repository, 'HEAD'));
}
