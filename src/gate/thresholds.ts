import { minimatch } from 'minimatch';
import { lookup } from '../model/collections.js';
import type { Config } from '../model/config.js';
import type { Candidate } from '../model/finding.js';

/** Gives a candidate the level that the config asks for. Undefined where its rule is off. */
export function applyThresholds(candidate: Candidate, { gate, overrides }: Config): Candidate | undefined {
  const rule = lookup(gate.rules, candidate.rule);
  const level = rule?.level ?? candidate.level;
  if (level === 'off') return undefined;
  const consumer = candidate.locations[0]?.path ?? '';
  const forPath = overrides.findLast(
    ({ paths, gateConfidence }) =>
      gateConfidence !== undefined && paths.some((glob) => minimatch(consumer, glob, { dot: true })),
  );
  const threshold = forPath?.gateConfidence ?? rule?.minConfidence ?? gate.minConfidence;
  return { ...candidate, level: level === 'error' && candidate.confidence < threshold ? 'warning' : level };
}
