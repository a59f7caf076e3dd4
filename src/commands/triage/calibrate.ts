// `calibrate`: how often each rule and signal was right, and the threshold that would reach a precision.
import { round } from '../../judge/names/score.js';
import type { Analysis } from '../../model/analysis.js';
import { compareText, groupBy, lookup, unique } from '../../model/collections.js';
import type { Config } from '../../model/config.js';
import { labelsOf, type Label } from './labels.js';

const MIN_LABELS = 10;
const MAX_LABELS_NEEDED = 100;

export interface Tally {
  name: string;
  right: number;
  wrong: number;
  precision: number;
}

export interface RuleTally extends Tally {
  threshold: number;
  outcome: 'recommended' | 'too-few-labels' | 'out-of-reach';
  /** The lowest threshold that reaches the target, with the precision there and the share of right links kept. */
  recommendation?: { threshold: number; precision: number; recall: number };
}

export interface Calibration {
  targetPrecision: number;
  /** A threshold is recommended only with this many labels at or above it. */
  labelsNeeded: number;
  labels: { feedback: number; suppressions: number; unscored: number };
  rules: RuleTally[];
  signals: Tally[];
}

export function calibrate(analysis: Analysis, config: Config, targetPrecision: number): Calibration {
  const { labels, unscored } = labelsOf(analysis, config);
  // With fewer, one mistake in that many links could not have shown.
  const toSeeOneMistake = Math.ceil(round(1 / (1 - targetPrecision)));
  const labelsNeeded = Math.min(Math.max(toSeeOneMistake, MIN_LABELS), MAX_LABELS_NEEDED);
  const fromFeedback = labels.filter(({ origin }) => origin === 'feedback').length;
  const rules = [...groupBy(labels, ({ rule }) => rule)].map(([rule, own]): RuleTally => {
    const threshold = lookup(config.stitching.rules, rule)?.minConfidence ?? config.stitching.minConfidence;
    return { ...tallyOf(rule, own), threshold, ...recommend(own, targetPrecision, labelsNeeded) };
  });
  const signals = unique(labels.flatMap((label) => label.signals)).map((signal) =>
    tallyOf(
      signal,
      labels.filter((label) => label.signals.includes(signal)),
    ),
  );
  const byName = (a: Tally, b: Tally): number => compareText(a.name, b.name);
  return {
    targetPrecision,
    labelsNeeded,
    labels: { feedback: fromFeedback, suppressions: labels.length - fromFeedback, unscored },
    rules: rules.sort(byName),
    signals: signals.sort(byName),
  };
}

function countRight(labels: Label[]): number {
  return labels.filter(({ isRight }) => isRight).length;
}

function tallyOf(name: string, labels: Label[]): Tally {
  const right = countRight(labels);
  return { name, right, wrong: labels.length - right, precision: round(right / labels.length) };
}

function recommend(
  labels: Label[],
  target: number,
  needed: number,
): Pick<RuleTally, 'outcome' | 'recommendation'> {
  const lowest = unique(labels.map(({ score }) => score))
    .sort((a, b) => a - b)
    .map((threshold) => ({ threshold, kept: labels.filter(({ score }) => score >= threshold) }))
    .find(({ kept }) => countRight(kept) > 0 && countRight(kept) / kept.length >= target);
  if ((lowest?.kept ?? labels).length < needed) return { outcome: 'too-few-labels' };
  if (!lowest) return { outcome: 'out-of-reach' };
  const right = countRight(lowest.kept);
  return {
    outcome: 'recommended',
    recommendation: {
      threshold: lowest.threshold,
      precision: round(right / lowest.kept.length),
      recall: round(right / countRight(labels)),
    },
  };
}
