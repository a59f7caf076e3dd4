import type { Gap, Step } from '../api/index.js';
import type { Deployment, Opening, Supply } from './deployment.js';
import type { Doubt } from './doubt.js';
import type { CodeScope, CodeUsage, Read } from './read.js';

/** What a deployment was found to run. */
export interface Binding {
  /** Absent where none of the repository's source was found to run in it. */
  scope?: CodeScope;
  /** Why there is no scope: "image postgres is not built here". */
  unbound?: string;
  /** It has no scope because it is known to run none of the source, not for want of evidence. */
  runsNoSource?: boolean;
  doubts: Doubt[];
  /** Why this deployment is believed to run that code. */
  evidence: Step[];
  /** It pins a released image, which lags the source: a change to the code does not reach it. */
  released?: boolean;
  /** What the image itself sets, and what its start-up scripts export. */
  supplies: Supply[];
  openings: Opening[];
  /** Reads outside the program: commands, start-up scripts, templates and mounted configs. */
  reads: Read[];
  /** The long options that its programs are started with, without their values. */
  options?: string[];
}

/** A deployment together with the code that it runs: the unit of judgement. */
export interface Service {
  setId: string;
  deployment: Deployment;
  binding: Binding;
  usage: CodeUsage;
  /** What binding it and reading its code gave up on. */
  gaps?: Gap[];
}

/** Those that some file really deploys. */
export function realServices(services: Service[]): Service[] {
  return services.filter(({ deployment }) => !deployment.isHypothetical);
}
