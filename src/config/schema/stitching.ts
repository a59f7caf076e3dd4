// The keys that tune how names are matched. They are spelled as jnkn spells them.
import * as z from 'zod/mini';
import type { PenaltyName, SignalName } from '../../judge/names/weights.js';
import { STRATEGIES } from '../strategies.js';
import { count, flag, fraction, numberBetween, oneOf, optional, section, table, texts } from './values.js';

export const STITCHING_RULES = {
  EnvVarToInfraRule: 'Outputs, resources and config keys to environment variables.',
  InfraToInfraRule: 'Infrastructure to infrastructure.',
  ConfigMapToEnvRule: 'ConfigMap keys to environment variables.',
  CodeToEnvRule: 'Environment variables to the code that reads them.',
  K8sToSecretRule: 'Secrets to the workloads that use them.',
  LearnedRule: 'Providers to environment variables, by what `stitchgate learn` found.',
  DbtRefRule: 'dbt models to the models that refer to them.',
  ConventionRule: 'The paths that `conventions` ties together.',
  TableToCodeRule: 'dbt models and Terraform tables to the code that reads them.',
  TableToSourceRule: 'Terraform tables and datasets, and dbt models, to dbt sources.',
};

const SIGNALS: Record<SignalName, string> = {
  exact_match: 'The same string.',
  normalized_match: 'The same but for case and separators.',
  token_overlap_high: 'Three or more shared tokens.',
  token_overlap_medium: 'Two shared tokens.',
  suffix_match: 'One name ends with the other.',
  prefix_match: 'One name starts with the other.',
  contains: 'One name lies inside the other.',
  single_token: 'One shared token.',
  proximity: 'Added to a partial match of two files near each other.',
};

const PENALTIES: Record<PenaltyName, string> = {
  short_token: 'Every shared token is under four characters.',
  common_token: 'Every shared token is common.',
  low_value_token: 'Every shared token is low-value or common.',
  ambiguity: 'More than two candidates match about as well.',
  other_project: 'The provider may be meant for other code than this consumer.',
  local_label: 'One end is a label that only its own files use.',
  not_exported: 'The provider is not something that its Terraform root shows to others.',
};

const STRATEGY_WEIGHTS = Object.fromEntries(
  Object.entries(STRATEGIES).map(([strategy, signal]) => [strategy, `Stands for ${signal}.`]),
);

const threshold = optional('A match of names below this is no link.', fraction);

const rule = section({ min_confidence: threshold });

const stitching = section({
  min_confidence: threshold,
  min_token_overlap: optional('How many tokens two names must share for an overlap to count.', count),
  min_token_length: optional('Shorter tokens do not count.', count),
  stop_words: optional('Tokens that never count, besides the built-in ones.', texts),
  strategy_weights: optional('Other names for confidence.signal_weights.', table(STRATEGY_WEIGHTS, fraction)),
  rules: optional(
    "Thresholds by stitching rule: one of these, or a plugin's.",
    z.catchall(table(STITCHING_RULES, rule), rule),
  ),
});

const confidence = section({
  min_threshold: optional('Another name for stitching.min_confidence.', fraction),
  signal_weights: optional('The score that each kind of match starts from.', table(SIGNALS, fraction)),
  penalty_multipliers: optional('What each weakness multiplies a score by.', table(PENALTIES, fraction)),
  common_tokens: optional('Tokens that say little, besides the built-in ones.', texts),
});

const learning = section({
  weights: optional(
    'By signal, what it adds to the log-odds of a link. 0 turns it off.',
    z.record(z.string(), numberBetween(-50, 50, 'Write a number, such as 0 or 2.5.')),
  ),
  decay: optional('Whether a confirmation loses 1% a month.', flag),
});

export const stitchingKeys = {
  learning: optional('How what `stitchgate learn` wrote is used.', learning),
  preset: optional(
    'Defaults for stitching.min_confidence and stitching.min_token_overlap.',
    oneOf('conservative', 'balanced', 'exploratory'),
  ),
  stitching: optional('How links are inferred from names.', stitching),
  confidence: optional('How inferred links are scored.', confidence),
};
