import type { Level, SourceFile } from '../api/index.js';
import type { Layering } from './layers.js';

/** The configuration with every default filled in and every alias resolved. */
export interface Config {
  include: string[];
  exclude: string[];
  gate: {
    minConfidence: number;
    failOn: 'error' | 'warning' | 'never';
    rules: Record<string, { level?: Level | 'off'; minConfidence?: number }>;
    /** The codes of the doubts that are turned off. */
    doubtsOff: string[];
    unchecked: 'report' | 'fail';
  };
  /** Globs of variable names that something outside the repository sets. */
  providedExternally: string[];
  deployments: { match: string; code?: string[]; ignore?: boolean }[];
  links: { from: string; to: string }[];
  conventions: Convention[];
  envFunctions: EnvFunction[];
  layering: Layering;
  stitching: Stitching;
  /** Thresholds for part of the repository. Of those that match a consumer's path, the last one wins. */
  overrides: { paths: string[]; gateConfidence?: number; linkConfidence?: number }[];
  suppressions: Suppression[];
  feedback: Feedback[];
  learning: {
    /** What `stitchgate learn` wrote. */
    file?: SourceFile;
    /** By signal, only what the user set. */
    weights: Record<string, number>;
    decay: boolean;
  };
  federation: Federation;
  /** The day of the run, as YYYY-MM-DD, for expiring suppressions. */
  today: string;
}

/** Links the paths that fit `to` to those that fit `from` with the same text in their placeholders. */
export interface Convention {
  from: string;
  to: string;
  /** The placeholders, such as `{name}`, that both have. */
  shared: string[];
  confidence: number;
}

/** A team's own function that reads a variable. Positions start at 0. */
export interface EnvFunction {
  name: string;
  nameAt: number;
  fallbackAt?: number;
  /** What it does without the variable or a default. It returns nothing otherwise. */
  unset?: 'raises' | 'tolerates';
}

/** The other repositories that a change is judged against. */
export interface Federation {
  /** What this repository is called in snapshots and in the store, where the config says. */
  name?: string;
  /** Each has a `path` or a `snapshot`, relative to this repository's root. */
  repos: { name: string; path?: string; snapshot?: string }[];
  store: {
    /** The config has a `store` section, so a run without the store's URL counts as not reaching it. */
    expected: boolean;
    onUnreachable: 'fail' | 'warn';
    timeoutMs: number;
  };
}

export interface Stitching {
  minConfidence: number;
  minTokenOverlap: number;
  minTokenLength: number;
  /** These two are added to the built-in lists. */
  stopWords: string[];
  commonTokens: string[];
  /** These two hold only what the user set, by signal or penalty name. */
  signalWeights: Record<string, number>;
  penaltyMultipliers: Record<string, number>;
  rules: Record<string, { minConfidence: number }>;
}

export interface Suppression {
  id: string;
  /** The two patterns match a link's ends in either order. */
  sourcePattern: string;
  targetPattern: string;
  reason: string;
  /** A finding's rule id or a stitching rule's name. */
  rule?: string;
  /** The last day on which it applies, as YYYY-MM-DD. */
  expires?: string;
}

/** A person's verdict on a link, with how it was scored when they gave it. */
export interface Feedback {
  source: string;
  target: string;
  verdict: 'confirmed' | 'rejected';
  rule?: string;
  score?: number;
  signals?: string[];
  /** When it was given, as YYYY-MM-DD. */
  date?: string;
}
