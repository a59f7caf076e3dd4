import type { SignalName } from '../judge/names/weights.js';

/** The signal that each key of `strategy_weights` stands for. */
export const STRATEGIES: Record<string, SignalName> = {
  exact: 'exact_match',
  normalized: 'normalized_match',
  token_overlap: 'token_overlap_high',
  suffix: 'suffix_match',
  prefix: 'prefix_match',
  contains: 'contains',
};
