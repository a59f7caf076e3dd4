// The defaults of the confidence model. `confidence:` in the config overrides any of them by name.

export const SIGNAL_WEIGHTS = {
  exact_match: 1,
  normalized_match: 0.9,
  token_overlap_high: 0.8,
  suffix_match: 0.7,
  prefix_match: 0.7,
  token_overlap_medium: 0.6,
  contains: 0.4,
  single_token: 0.2,
  /** Never a match by itself: its weight is added to a partial match of two files near each other. */
  proximity: 0.04,
};

export const PENALTY_MULTIPLIERS = {
  short_token: 0.5,
  common_token: 0.7,
  low_value_token: 0.6,
  ambiguity: 0.8,
  /** The provider may be meant for other code than this consumer. */
  other_project: 0.7,
  /** One end is a label that only its own files use, such as a resource's. */
  local_label: 0.75,
  /** The provider is not something that its Terraform root shows to others. */
  not_exported: 0.5,
};

export type SignalName = keyof typeof SIGNAL_WEIGHTS;
export type PenaltyName = keyof typeof PENALTY_MULTIPLIERS;
