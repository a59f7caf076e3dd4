// Picks the providers of one consumer under one rule.
import type { GraphNode, Score } from '../../api/index.js';
import { compareText, lookup, maxBy } from '../../model/collections.js';
import type { Config } from '../../model/config.js';
import { overrideFor } from '../../model/overrides.js';
import type { StitchContext } from './context.js';
import { NameIndex } from './name-index.js';
import type { Pair, PairRule } from './rule.js';
import { areNear } from './scopes.js';
import { ambiguityPenalties, tokenOverlap, penalised, penalty, round, scoreNames } from './score.js';

/** Candidates this close to the best one match about as well. */
const ABOUT_AS_WELL = 0.05;

export interface Match extends Pair {
  score: Score;
}

/** The score from which a rule's match is a link, for a consumer in the file at `path`. */
export function thresholdFor(rule: string, path: string, config: Config): number {
  const { rules, minConfidence } = config.stitching;
  return overrideFor(path, 'linkConfidence', config) ?? lookup(rules, rule)?.minConfidence ?? minConfidence;
}

/** A pair's score on its own, before its rivals are known. */
export function scorePair(pair: Pair, rule: PairRule, context: StitchContext): Score {
  const { source, target } = pair;
  const near = areNear(source.site.path, target.site.path);
  const byName = scoreNames(source.name, target.name, context.vocabulary, near);
  const score = rule.confidence?.(pair, byName, context) ?? byName;
  const isDoubtful = context.scopes.of(source.site.path).isDoubtful(target.site.path);
  return isDoubtful ? penalised(score, [penalty('other_project', context.config.stitching)]) : score;
}

/**
 * Gives a consumer's best matches, best first, whether or not they reach the threshold.
 * `isRuledOut` takes a pair out before it can outrank another or make it ambiguous.
 */
export function matcherFor(
  rule: PairRule,
  context: StitchContext,
  isRuledOut: (pair: Pair) => boolean,
): (target: GraphNode) => Match[] {
  const providers = context.nodes.filter(({ type }) => rule.sourceTypes.includes(type));
  const index = new NameIndex(providers, context);
  const matchesAmong = (sources: GraphNode[], target: GraphNode): Match[] =>
    sources
      .map((source) => ({ source, target }))
      .filter((pair) => pair.source !== target && rule.refuse?.(pair, context) === undefined)
      .map((pair) => ({ ...pair, score: scorePair(pair, rule, context) }))
      .filter((match) => match.score.final > 0 && !isRuledOut(match));
  return (target) => {
    const whole = matchesAmong(index.withSameName(target), target);
    // A provider of the same name leaves no room for one that is merely like it.
    const isSettled = rule.wholeNames === true || whole.some(({ score }) => !hasContextPenalty(score));
    const partial = isSettled ? [] : matchesAmong(index.withSimilarName(target), target);
    return bestOf([...whole, ...partial], context);
  };
}

function hasContextPenalty({ penalties }: Score): boolean {
  return penalties.some(({ name }) => name === 'local_label' || name === 'other_project');
}

function bestOf(matches: Match[], { scopes, vocabulary, config }: StitchContext): Match[] {
  const top = maxBy(matches, ({ score }) => score.final)?.score.final ?? 0;
  const contenders = matches.filter(({ score }) => round(top - score.final) <= ABOUT_AS_WELL);
  // A project's own provider hides one of a project around it.
  const depthOf = ({ source }: Match): number => scopes.of(source.site.path).folder.length;
  const innermost = maxBy(contenders, depthOf);
  const best = contenders.filter((match) => innermost && depthOf(match) === depthOf(innermost));
  // One name in several environments is one candidate.
  const rivals = new Set(best.map(({ source }) => vocabulary.parse(source.name).normalized)).size;
  const ambiguity = ambiguityPenalties(rivals, config.stitching);
  const likeness = ({ source, target }: Match): number =>
    tokenOverlap(vocabulary.parse(source.name), vocabulary.parse(target.name));
  return best
    .map((match) => (ambiguity.length > 0 ? { ...match, score: penalised(match.score, ambiguity) } : match))
    .sort(
      (a, b) =>
        b.score.final - a.score.final || likeness(b) - likeness(a) || compareText(a.source.id, b.source.id),
    );
}
