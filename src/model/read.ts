import type { Need, Site, Step } from '../api/index.js';
import type { Doubt } from './doubt.js';
import type { Value } from './value.js';

export const NEED_RANK: Record<Need, number> = { optional: 0, nullable: 1, required: 2 };

/** A place where code asks for an environment variable. */
export interface Read {
  name: string;
  need: Need;
  /** Where the name is given to the API or helper that reads it. */
  site: Site;
  /** Other variables that serve as well: aliases, or the other side of `A || B`. */
  alternatives?: string[];
  /** `caseless` ignores case; `relaxed` ignores case and separators. Exact where absent. */
  spelling?: 'caseless' | 'relaxed';
  /** A nullable value is parsed or dereferenced at once, so that its absence fails on the spot. */
  usedAtOnce?: boolean;
  /** The literal default of an optional read. */
  fallback?: Value;
  /** The read runs only in deployments that meet all of these. */
  onlyIf?: Condition[];
  /** The command-line options that guard it. Where a deployment passes them all, it surely runs. */
  sureWith?: string[];
  /** The command, script or template is part of the image, so it lags when the image does. */
  baked?: boolean;
  /** What else may serve it, unseen: "a build may inline it". It is then never missing, but can be lost. */
  elsewhere?: string;
  /** Where the reader had to guess. */
  doubts?: Doubt[];
  /** The helpers and constants that the read goes through. */
  via?: Step[];
}

/** A test of another variable (or of the same one) that guards a read. */
export interface Condition {
  name: string;
  /** `set`: has any non-empty value. `on`: is a true-like flag. A value: equals it. */
  is: 'set' | 'on' | Value;
  /** The variable is a list, and `is` may be any one of its items. */
  among?: boolean;
  negated?: boolean;
}

/** The code that a deployment runs. */
export interface CodeScope {
  /** Folders and files that are shipped. */
  paths: string[];
  /** Where execution starts. With none, all of `paths` counts. A symbol narrows it to what that reaches. */
  entries: { path: string; symbol?: string }[];
  /** What is there when it runs, where the rest of `paths` only went into a stage that built it. */
  placed?: string[];
}

export interface CodeUsage {
  reads: Read[];
  /** Every source file in reach. */
  files: string[];
  /** Variables that the code sets for itself, or loads from an env file that ships with it. */
  assigned: string[];
  /** Places where the code fills its environment from somewhere that cannot be seen. */
  openings: (Step & { prefix?: string; isCommon?: boolean })[];
}

export const NO_USAGE: CodeUsage = { reads: [], files: [], assigned: [], openings: [] };

export interface Import {
  site: Site;
  /** The imported file. */
  target: string;
}
