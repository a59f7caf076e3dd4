// How well two names match. docs/confidence.md describes the model.
import type { Score } from '../../api/index.js';
import { jaccard } from '../../model/collections.js';
import type { Stitching } from '../../model/config.js';
import type { Name, Vocabulary } from './vocabulary.js';
import { PENALTY_MULTIPLIERS, SIGNAL_WEIGHTS, type PenaltyName, type SignalName } from './weights.js';

const FURTHER_SIGNAL_BONUS = 0.02;
const MAX_BONUS = 0.1;
const SHORT_TOKEN_LENGTH = 4;
/** Just under the gate's default threshold, so that a partial match never blocks on its own. */
const PARTIAL_MATCH_CEILING = 0.79;
const CEILING_PENALTY = 'partial_match';

const WHOLE_NAME_SIGNALS: ReadonlySet<string> = new Set<SignalName>(['exact_match', 'normalized_match']);

type Penalty = Score['penalties'][number];

/** `near` says that the two names are written in files near each other. */
export function scoreNames(a: string, b: string, vocabulary: Vocabulary, near = false): Score {
  const { settings } = vocabulary;
  const [left, right] = [vocabulary.parse(a), vocabulary.parse(b)];
  const shared = sharedTokens(left, right);
  const signalOf = (name: SignalName): Score['signals'][number] => ({
    name,
    weight: settings.signalWeights[name] ?? SIGNAL_WEIGHTS[name],
  });
  if (isSameName(left, right)) {
    const signal = signalOf(a === b ? 'exact_match' : 'normalized_match');
    // `DBHOST` is no more telling than the `db_host` that it matches.
    const { significant } = left.tokens.length >= right.tokens.length ? left : right;
    const penalties = weakTokenPenalties([...significant], vocabulary);
    return scoreOf([signal], signal.weight, penalties);
  }
  const signals = partialSignals(left, right, shared.length, settings)
    .map(signalOf)
    .sort((one, other) => other.weight - one.weight);
  if (!signals[0]) return scoreOf([], 0, []);
  const context = near ? [signalOf('proximity')] : [];
  const bonus = FURTHER_SIGNAL_BONUS * (signals.length - 1) + (context[0]?.weight ?? 0);
  const allShort = shared.every((token) => token.length < SHORT_TOKEN_LENGTH);
  return scoreOf([...signals, ...context], Math.min(signals[0].weight + Math.min(bonus, MAX_BONUS), 1), [
    ...weakTokenPenalties(shared, vocabulary),
    ...(allShort ? [penalty('short_token', settings)] : []),
  ]);
}

export function penalty(name: PenaltyName, { penaltyMultipliers }: Stitching): Penalty {
  return { name, multiplier: penaltyMultipliers[name] ?? PENALTY_MULTIPLIERS[name] };
}

/** For each of `rivals` candidates that match about as well. Two are no ambiguity. */
export function ambiguityPenalties(rivals: number, settings: Stitching): Penalty[] {
  if (rivals <= 2) return [];
  const { name, multiplier } = penalty('ambiguity', settings);
  return [{ name, multiplier: round(multiplier ** (1 + 0.2 * (rivals - 2))) }];
}

export function penalised({ signals, base, penalties }: Score, further: Penalty[]): Score {
  return scoreOf(signals, base, [...penalties.filter(({ name }) => name !== CEILING_PENALTY), ...further]);
}

export function isWholeNameMatch({ signals }: Pick<Score, 'signals'>): boolean {
  return signals.some(({ name }) => WHOLE_NAME_SIGNALS.has(name));
}

export function isSameName(a: Name, b: Name): boolean {
  return a.text === b.text || (a.normalized === b.normalized && a.normalized !== '');
}

export function sharedTokens(a: Name, b: Name): string[] {
  return [...a.significant].filter((token) => b.significant.has(token));
}

export function tokenOverlap(a: Name, b: Name): number {
  return jaccard(a.significant, b.significant);
}

export function round(value: number): number {
  return Math.round(value * 1000) / 1000;
}

function scoreOf(signals: Score['signals'], base: number, penalties: Penalty[]): Score {
  const final = round(penalties.reduce((product, { multiplier }) => product * multiplier, base));
  if (final <= PARTIAL_MATCH_CEILING || isWholeNameMatch({ signals })) {
    return { signals, penalties, base: round(base), final };
  }
  const ceiling = { name: CEILING_PENALTY, multiplier: round(PARTIAL_MATCH_CEILING / final) };
  return { signals, penalties: [...penalties, ceiling], base: round(base), final: PARTIAL_MATCH_CEILING };
}

function partialSignals(a: Name, b: Name, shared: number, { minTokenOverlap }: Stitching): SignalName[] {
  // Letters in common, as in `host` and `ghost`, mean nothing without a word in common.
  if (shared === 0) return [];
  const [short, long] = a.normalized.length <= b.normalized.length ? [a, b] : [b, a];
  const standsAt = (start: number): boolean =>
    short.tokens.every((token, index) => long.tokens[start + index] === token);
  const overlaps = shared >= minTokenOverlap;
  const tests: [SignalName, boolean][] = [
    ['token_overlap_high', overlaps && shared >= 3],
    ['suffix_match', standsAt(long.tokens.length - short.tokens.length)],
    ['prefix_match', standsAt(0)],
    ['token_overlap_medium', overlaps && shared === 2],
    ['contains', long.normalized.includes(short.normalized)],
    ['single_token', overlaps && shared === 1],
  ];
  return tests.filter(([, holds]) => holds).map(([name]) => name);
}

function weakTokenPenalties(shared: string[], vocabulary: Vocabulary): Penalty[] {
  const telling = shared.filter((token) => !vocabulary.isCommon(token));
  if (telling.length === 0) return [penalty('common_token', vocabulary.settings)];
  const allLowValue = telling.every((token) => vocabulary.isLowValue(token));
  return allLowValue ? [penalty('low_value_token', vocabulary.settings)] : [];
}
