import type { Plugin } from './plugin.js';
import type { SharedStore, Storage } from './storage.js';

export interface RunOptions {
  /** Any folder of the repository. The default is the current one. */
  repo?: string;
  /** The commit to look at. The default is the work tree, with untracked files and without ignored ones. */
  head?: string;
  /** Look at the index instead of the work tree. */
  staged?: boolean;
  /** A config file to use instead of the repository's. */
  config?: string;
  overrides?: Overrides;
  /** A dbt manifest.json, which tells real schemas and what installed packages define. */
  manifest?: string;
  /** The default is `stitchgate` inside the git folder. */
  cacheDir?: string;
  /** `false` turns the cache off. A storage takes the place of the default one, and is left open. */
  cache?: boolean | Storage;
  /** Plugins to add to those that the config lists, or `false` to run none at all. */
  plugins?: boolean | Plugin[];
  /** A trusted commit. Which plugins run, their options and their code all come from it alone. */
  pluginsFrom?: string;
  /** Disregard the layer baseline. */
  withoutBaseline?: boolean;
  /** Takes the place of the PostgreSQL store that the environment names, and is left open. */
  sharedStore?: SharedStore;
  onProgress?: ProgressListener;
  /** YYYY-MM-DD, for expiring suppressions. The default is today, in UTC. */
  today?: string;
}

export interface CheckOptions extends RunOptions {
  /** What the change is to be merged into. The default is the default branch. */
  base?: string;
  /** Compare with `base` itself rather than with the merge base, which a shallow clone does not have. */
  exactBase?: boolean;
  /** `base` ignores what the change does to the config and suppressions. */
  configFrom?: 'head' | 'base';
  /** A file that holds the output of `terraform show -json` for a plan. */
  plan?: string;
}

/** What flags and Action inputs may set over the file. */
export interface Overrides {
  minConfidence?: number;
  linkConfidence?: number;
  failOn?: 'error' | 'warning' | 'never';
  uncovered?: 'ignore' | 'report' | 'fail';
}

/** How far the slow part of a run has come. */
export type Progress = { stage: 'parsing'; done: number; total: number } | { stage: 'linking' };

export type ProgressListener = (progress: Progress) => void;

export interface ExportOptions extends RunOptions {
  /** What to call the repository, whatever its config and its origin say. */
  name?: string;
}

export interface PublishOptions extends ExportOptions {
  /** Replace what is stored even where it looks newer, as after a force push to an older commit. */
  force?: boolean;
  /** Asks the remote which commit the default branch is at now. */
  currentTip?: () => string | undefined;
}

export interface Published {
  repo: string;
  commit: string;
  parts: number;
  /** The newer commit that the store holds, where this one was therefore not published. */
  keptCommit?: string;
}
