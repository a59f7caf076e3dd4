import type { Band, Finding, Rule } from './finding.js';
import type { Score } from './graph.js';
import type { Sided, Site, Skipped } from './site.js';

export type Verdict = 'pass' | 'warn' | 'block';

/** The result of a run, exactly as the JSON format prints it. */
export interface Report {
  schemaVersion: 1;
  /** `check` judges a change; `scan` audits one commit, and all its findings are `existing`. */
  mode: 'check' | 'scan';
  verdict: Verdict;
  /** Commit ids. `head` is absent for the work tree, `base` for a scan. */
  commits: { base?: string; head?: string };
  /** Most important first. */
  findings: Finding[];
  /** Findings that a suppression or an inline comment silenced. They play no part in the verdict. */
  suppressed: (Finding & { reason: string })[];
  blastRadius: Impact[];
  /** `changed` marks files that this change touches. */
  skipped: (Skipped & { changed?: boolean })[];
  coverage: Coverage;
  notices: Notice[];
  /** The rules that the findings name. */
  rules: Rule[];
  stats: { files: number; parsed: number; cached: number; deployments: number; bound: number };
}

/** What could not be judged: of the change in a check, and of the whole repository in a scan. */
export interface Coverage {
  /** True exactly when `unchecked` is empty. */
  complete: boolean;
  unchecked: Gap[];
}

/** Something that was not checked. It is no finding, and fails a run only under `gate.unchecked: fail`. */
export interface Gap {
  path: string;
  /** Stable and kebab-case. A later release may add codes. */
  code: string;
  reason: string;
  remedy: string;
}

/** Something about the run that is no finding. A `policy` or `store` notice must reach the pull request's readers. */
export interface Notice {
  /** @open A later release may add kinds. */
  kind: 'config' | 'suppression' | 'policy' | 'store' | 'plan' | 'snapshot';
  message: string;
}

/** A thing that the change altered, and what lies downstream of it. */
export interface Impact extends Site, Sided {
  id: string;
  type: string;
  change: 'changed' | 'removed';
  /** What applying the change does to it. `replace` is known only of what holds data. */
  effect: 'update' | 'replace' | 'delete';
  /** The names of what changed, those that force a replacement first. Empty where it is a single value. */
  attributes: string[];
  /** By falling confidence, then by distance. */
  downstream: Reached[];
}

export interface Reached extends Site, Sided {
  id: string;
  type: string;
  /** That of the weakest link on the best path to it. */
  confidence: number;
  band: Band;
  depth: number;
  /** The id of the node before it on that path, and the rule of the edge between them. */
  from: string;
  rule: string;
  score?: Score;
  /** Those of that edge. */
  doubts?: string[];
  /** The deployment that it is, that it belongs to, or that runs it. */
  service?: ReachedService;
}

export interface ReachedService {
  /** Such as "Deployment api". It is the same in every environment. */
  name: string;
  /** The overlay, root or files that deploy it. */
  environment?: string;
  /** It runs a ready-made tool, such as a proxy or a collector, and no code of the repository. */
  sidecar?: boolean;
}

export interface FormatOptions {
  showLow?: boolean;
  color?: boolean;
  /** Turns a line into a URL, where the repository has a web view. */
  linkTo?: (site: Site & Sided) => string;
  /** Tells apart several runs on one pull request. */
  category?: string;
}

export interface Formatter {
  name: string;
  format(report: Report, options: FormatOptions): string;
}
