import type { Rule } from '../api/finding.js';
import { compareText, lookup, unique, uniqueBy } from '../model/collections.js';
import type { Config } from '../model/config.js';
import { confidenceOf, type Doubt, doubtIf } from '../model/doubt.js';
import type { Candidate } from '../model/finding.js';
import { overrideFor } from '../model/overrides.js';
import { TWO_GUESSES } from './doubts.js';

/** Gives a candidate the doubts and the level that the config asks for. Undefined where its rule is off. */
export function applyThresholds(candidate: Candidate, config: Config, rules: Rule[]): Candidate | undefined {
  const { gate } = config;
  const rule = lookup(gate.rules, candidate.rule);
  // A rule's weaker findings are below its level. To restate that level does not raise them.
  const isRestated = rules.some(({ id, level }) => id === candidate.rule && level === rule?.level);
  const level = isRestated ? candidate.level : (rule?.level ?? candidate.level);
  if (level === 'off') return undefined;
  const consumer = candidate.locations[0]?.path ?? '';
  const threshold =
    overrideFor(consumer, 'gateConfidence', config) ?? rule?.minConfidence ?? gate.minConfidence;
  const isOn = ({ code }: Doubt): boolean => !gate.doubtsOff.includes(code);
  const standing = withTheirSum(candidate.doubts.filter(isOn)).filter(isOn);
  standing.sort((a, b) => a.confidence - b.confidence || compareText(a.code, b.code));
  const doubts = uniqueBy(standing, ({ code }) => code);
  const isDemoted = level === 'error' && confidenceOf(doubts) < threshold;
  return { ...candidate, doubts, level: isDemoted ? 'warning' : level, demoted: isDemoted || undefined };
}

/** A doubt above this is a formality, such as another registry in an image's name. */
const GUESS = 0.9;

/** Two guesses that would each pass for proof are none together. */
function withTheirSum(doubts: Doubt[]): Doubt[] {
  const guesses = doubts.filter(({ confidence, isCorroborated }) => confidence < GUESS && !isCorroborated);
  const addUp =
    unique(guesses.map(({ code }) => code)).length > 1 && confidenceOf(doubts) > TWO_GUESSES.confidence;
  return [...doubts, ...doubtIf(addUp, TWO_GUESSES)];
}
