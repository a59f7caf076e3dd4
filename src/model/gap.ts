import type { NodeId, Site } from '../api/index.js';

/** Something that the gate could not check. */
export interface Gap {
  /** Stable and kebab-case. */
  code: string;
  subject?: NodeId;
  site: Site;
  reason: string;
}
