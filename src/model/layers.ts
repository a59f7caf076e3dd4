import type { Site } from '../api/index.js';

/** Architecture rules, in Deptrac's terms. */
export interface Layering {
  layers: Layer[];
  allowances: Allowance[];
  skips: Skip[];
  /** What to do about a dependency on something that is in no layer. */
  uncovered: 'ignore' | 'report' | 'fail';
}

export interface Layer {
  name: string;
  collectors: Collector[];
  site: Site;
}

export interface Collector {
  type: string;
  value?: string;
  /** What only private collectors take in may not be used from outside the layer. */
  private?: boolean;
  must?: Collector[];
  must_not?: Collector[];
}

/** One entry of `ruleset`. */
export interface Allowance {
  layer: string;
  /** As written, such as `Core` or `+Core`. */
  entry: string;
  /** The layers that the entry lets `layer` use. */
  grants: string[];
}

/** A violation to let stand. Each end is a path, an id, or a pattern of them. */
export interface Skip {
  depender: string;
  dependency: string;
  site: Site;
}
