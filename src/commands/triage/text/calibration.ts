import { counted } from '../../../report/wording.js';
import type { Calibration, RuleTally, Tally } from '../calibrate.js';
import { ruleThresholdsConfig } from '../options.js';
import { decimal, section, table } from './layout.js';

const HOW_TO_LABEL = 'Record verdicts with `stitchgate feedback confirm|reject A B`.';

export function calibrationLines(calibration: Calibration): string[] {
  const { labels, labelsNeeded, rules, signals, targetPrecision } = calibration;
  const unscored = `${counted(labels.unscored, 'verdict')} left out, on pairs that no rule proposes.`;
  const summary = [
    `${counted(labels.feedback, 'label')} from feedback and ${labels.suppressions} from suppressions.`,
    ...(labels.unscored > 0 ? [unscored] : []),
  ];
  if (rules.length === 0) {
    return [...summary, `Too few labels: a rule needs ${labelsNeeded}. ${HOW_TO_LABEL}`];
  }
  const thresholds = rules.flatMap(({ name, recommendation }) =>
    recommendation ? [{ rule: name, threshold: recommendation.threshold }] : [],
  );
  return [
    ...summary,
    ...section('By rule', tallyLines(rules)),
    ...section('By signal', tallyLines(signals)),
    ...section(
      `For a precision of ${decimal(targetPrecision)}`,
      rules.map((rule) => `${rule.name}: ${adviceOn(rule, labelsNeeded)}`),
    ),
    ...(thresholds.length > 0
      ? ['', '# For the config', ...ruleThresholdsConfig(thresholds).split('\n')]
      : []),
  ];
}

function tallyLines(tallies: Tally[]): string[] {
  if (tallies.length === 0) return [];
  const rows = tallies.map(({ name, right, wrong, precision }) => [
    name,
    `${right}`,
    `${wrong}`,
    decimal(precision),
  ]);
  return table([['', 'right', 'wrong', 'precision'], ...rows]);
}

function adviceOn({ outcome, recommendation, threshold }: RuleTally, labelsNeeded: number): string {
  if (outcome === 'too-few-labels') {
    return `too few labels: a threshold needs ${labelsNeeded} at or above it. ${HOW_TO_LABEL}`;
  }
  if (!recommendation) return 'no threshold reaches it, since even the best scores are often wrong.';
  const { precision, recall } = recommendation;
  return `use ${decimal(recommendation.threshold)} (now ${decimal(threshold)}), which gives ${decimal(precision)} and keeps ${Math.round(100 * recall)}% of the right links.`;
}
