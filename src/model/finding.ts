import type { Finding, Level } from '../api/index.js';
import type { Doubt } from './doubt.js';

export const LEVEL_RANK: Record<Level, number> = { note: 0, warning: 1, error: 2 };

/**
 * What a check reports. Candidates with the same `key` and state are one break, and become one finding.
 * A field that is added here stays private: the gate copies only those of a `Finding`.
 */
export interface Candidate extends Omit<
  Finding,
  'id' | 'confidence' | 'doubts' | 'band' | 'anchor' | 'blocking' | 'suppress' | 'suppression' | 'fixes'
> {
  /** Identifies the break within its rule, without line numbers. The finding's id is made from it. */
  key: string;
  /** Those of everything that it rests on. The gate works out the confidence from them. */
  doubts: Doubt[];
  /** It is about a required demand that could not be verified, which is also a gap. */
  isUnverified?: boolean;
}
