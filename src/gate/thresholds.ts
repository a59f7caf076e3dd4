import { compareText, lookup, uniqueBy } from '../model/collections.js';
import type { Config } from '../model/config.js';
import { confidenceOf } from '../model/doubt.js';
import type { Candidate } from '../model/finding.js';
import { overrideFor } from '../model/overrides.js';

/** Gives a candidate the doubts and the level that the config asks for. Undefined where its rule is off. */
export function applyThresholds(candidate: Candidate, config: Config): Candidate | undefined {
  const { gate } = config;
  const rule = lookup(gate.rules, candidate.rule);
  const level = rule?.level ?? candidate.level;
  if (level === 'off') return undefined;
  const consumer = candidate.locations[0]?.path ?? '';
  const threshold =
    overrideFor(consumer, 'gateConfidence', config) ?? rule?.minConfidence ?? gate.minConfidence;
  const standing = candidate.doubts.filter(({ code }) => !gate.doubtsOff.includes(code));
  standing.sort((a, b) => a.confidence - b.confidence || compareText(a.code, b.code));
  const doubts = uniqueBy(standing, ({ code }) => code);
  const isDemoted = level === 'error' && confidenceOf(doubts) < threshold;
  return { ...candidate, doubts, level: isDemoted ? 'warning' : level, demoted: isDemoted || undefined };
}
