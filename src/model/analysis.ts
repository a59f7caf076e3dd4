import type { Edge, Gap, Graph, Notice, Rule, Skipped } from '../api/index.js';
import type { Service } from './binding.js';
import type { Config } from './config.js';
import type { Demand, Offer } from './contract.js';
import type { DeploymentSet } from './deployment.js';
import type { Doubt } from './doubt.js';
import type { Candidate } from './finding.js';
import type { GivenFiles, Project } from './project.js';
import type { Import, Read } from './read.js';

/** Everything that the files of one commit wire together. What did not change is shared between commits. */
export interface Linked {
  project: Project;
  sets: DeploymentSet[];
  services: Service[];
  /** Reads in source files that no deployment is known to run. */
  looseReads: Read[];
  imports: Import[];
  skipped: Skipped[];
  /** What linking could not do, apart from what each service lists. */
  gaps: LinkGap[];
}

export interface LinkGap extends Gap {
  /** What gave up read a file that differs from the baseline, which for a change is its base. */
  isTouched?: boolean;
}

export interface Analysis extends Linked {
  config: Config;
  /** The links that were inferred from names, or declared in the config. */
  links: Edge[];
  /** Wiring and links together. */
  graph: Graph;
  /** The links that the same rules would give under other thresholds, feedback or suppressions. */
  linksUnder(config: Config): Edge[];
}

/** A changed file's text on each side. Undefined for a file that the change leaves alone. */
export type Versions = (path: string) => { base: string; head: string } | undefined;

/** What a check looks at. An audit of one commit is a comparison of that commit with itself. */
export interface Comparison {
  base: Analysis;
  head: Analysis;
  config: Config;
  changedPaths: ReadonlySet<string>;
  versions: Versions;
  /** What a set of the head was at base, even where its folder moved. */
  formerSet(set: DeploymentSet): DeploymentSet | undefined;
  formerService(service: Service): Service | undefined;
  /** The change has no say in how it is judged, so ignore comments that it adds do not count. */
  obeysBase?: boolean;
  /** What other repositories offer and demand under a shared contract. It is the same at both commits. */
  abroad?: (kind: string) => { offers: Offer[]; demands: Demand[] } | undefined;
  /** The head's services whose deployment or whose code is in another repository. */
  joined?: Service[];
}

export interface Check {
  rules: Rule[];
  doubts?: Doubt[];
  run(comparison: Comparison): Candidate[];
  /** What the report should say beside the findings. */
  notices?(comparison: Comparison): Notice[];
  /** The check to use in a run that was given files. */
  given?(files: GivenFiles): Promise<Check>;
}
