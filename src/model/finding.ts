import type { Finding, Level } from '../api/index.js';

export const LEVEL_RANK: Record<Level, number> = { note: 0, warning: 1, error: 2 };

/**
 * What a check reports. Candidates with the same `key` and state are one break, and become one finding.
 * A field that is added here stays private: the gate copies only those of a `Finding`.
 */
export interface Candidate extends Omit<Finding, 'id' | 'band' | 'anchor' | 'blocking' | 'suppress'> {
  /** Identifies the break within its rule, without line numbers. The finding's id is made from it. */
  key: string;
}
