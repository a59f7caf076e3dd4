import type { NodeId, Site } from '../api/index.js';
import type { Doubt } from './doubt.js';

/** A reason why the tool that applies a deployment set would refuse it. A linker lists only those that it is sure of. */
export interface Refusal {
  rule: string;
  /** The bare name of what is at fault. */
  name: string;
  site: Site;
  /** One sentence that names the cause. It holds no value and no line number, since it also identifies the fault. */
  message: string;
  remedy: string;
  /** The node or file that is lacking. Where the base had it, the change took it away. */
  target?: NodeId;
  /** Further lines that take part, such as the first of two declarations. */
  related?: Site[];
  doubts?: Doubt[];
  outside?: Outside;
  /** It is only a guess, unless the change takes this text out of the same file. */
  replaces?: string;
}

/** Something that the repository does not hold could mend the fault. */
export interface Outside {
  /** What that would be: `values`, `files`. A set that already did not work without some is plainly given them. */
  source: string;
  /** The files show that it is meant to be given, as Helm's `required` does. */
  isAsked: boolean;
}
