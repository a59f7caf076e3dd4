// Takes one pair through the steps of stitching, to tell where it stops.
import type { Score } from '../../api/index.js';
import { isRejected, isStated } from '../../judge/names/declared.js';
import { matcherFor, scorePair, thresholdFor } from '../../judge/names/match.js';
import { isPairRule, type Pair, type PairRule } from '../../judge/names/rule.js';
import { isWholeNameMatch, scoreNames } from '../../judge/names/score.js';
import { whyWired } from '../../judge/names/variables.js';
import { maxBy, type NonEmpty } from '../../model/collections.js';
import { isInsideModule } from '../../model/graph.js';
import { isWithin } from '../../model/paths.js';
import { BELOW_THRESHOLD, rejectionOf, silencingOf, type Obstacle } from './obstacle.js';
import { assessByOwnRules } from './own-rules.js';
import type { Selection } from './selection.js';
import type { Workbench } from './workbench.js';

export interface Assessment extends Pair {
  /** Absent where no rule links things of these types. */
  rule?: string;
  score: Score;
  threshold: number;
  /** What stops the link, supposing that there is none. */
  obstacle: Obstacle;
}

/** Of all the pairs that the two stand for, either way round, assesses the one that comes nearest to a link. */
export function assess(a: Selection, b: Selection, bench: Workbench): Assessment {
  const pairs = pairsOf(a, b);
  const byNames = assessByNames(
    maxBy(pairs, (pair) => promiseOf(pair, bench)),
    bench,
  );
  const own = assessByOwnRules(pairs, bench);
  return own && (byNames.rule === undefined || own.score.final >= byNames.score.final) ? own : byNames;
}

function assessByNames(pair: Pair, bench: Workbench): Assessment {
  const { context, config } = bench;
  const { source, target } = pair;
  const rule = ruleFor(pair, bench);
  const threshold = thresholdFor(rule?.name ?? '', target.site.path, config);
  if (!rule) {
    const reason = `no rule links the types \`${source.type}\` and \`${target.type}\` by name`;
    const score = scoreNames(source.name, target.name, context.vocabulary);
    return { ...pair, score, threshold, obstacle: { kind: 'no-rule', reason } };
  }
  const isRuledOut = (other: Pair): boolean =>
    other.source.id !== source.id && isRejected(other.source.id, target.id, config.feedback);
  const best = matcherFor(rule, context, isRuledOut)(target);
  const score = best.find((match) => match.source.id === source.id)?.score ?? scorePair(pair, rule, context);
  const obstacle =
    obstacleBeforeScoring(pair, rule, bench) ??
    obstacleInScore({ ...pair, score, threshold }, rule, best[0], bench);
  return { ...pair, rule: rule.name, score, threshold, obstacle };
}

function pairsOf(a: Selection, b: Selection): NonEmpty<Pair> {
  const crossed = (sources: Selection, targets: Selection): Pair[] =>
    sources.nodes.flatMap((source) => targets.nodes.map((target) => ({ source, target })));
  const asGiven = { source: a.nodes[0], target: b.nodes[0] };
  return [asGiven, ...crossed(a, b), ...crossed(b, a)];
}

function ruleFor({ source, target }: Pair, { rules }: Workbench): PairRule | undefined {
  return rules
    .filter(isPairRule)
    .find(
      ({ sourceTypes, targetTypes }) =>
        sourceTypes.includes(source.type) && targetTypes.includes(target.type),
    );
}

/** Ranks pairs: mostly by their names, then by a clear way, then by scope. One with no rule is below 0. */
function promiseOf(pair: Pair, bench: Workbench): number {
  const { source, target } = pair;
  const rule = ruleFor(pair, bench);
  // Where no rule tells which one provides, a variable or a file is the likelier consumer.
  if (!rule) return ['env', 'file'].indexOf(target.type) / 10 - 1;
  const isClear = !obstacleBeforeScoring(pair, rule, bench);
  const { final } = scoreNames(source.name, target.name, bench.context.vocabulary);
  return 4 * final + Number(isInScope(pair, bench)) / 4 + Number(isClear) / 2;
}

function isInScope({ source, target }: Pair, { context, variables }: Workbench): boolean {
  const { path } = variables.get(target.id)?.node.site ?? target.site;
  return isWithin(path, context.scopes.of(source.site.path).folder);
}

function obstacleBeforeScoring(pair: Pair, rule: PairRule, bench: Workbench): Obstacle | undefined {
  const { source, target } = pair;
  const { config, context } = bench;
  const rejection = rejectionOf(pair, config);
  if (rejection) return rejection;
  const wiring = wiringOf(pair, bench);
  if (wiring) return { kind: 'already-wired', reason: wiring };
  const inner = [source, target].find(isInsideModule);
  if (inner) {
    return {
      kind: 'other-scope',
      reason: `\`${inner.name}\` is inside a module, where only its caller sees it`,
    };
  }
  const refusal = rule.refuse?.(pair, context);
  if (refusal) return { kind: 'filtered', reason: refusal };
  if (!isInScope(pair, bench)) {
    const { folder } = context.scopes.of(source.site.path);
    const reason = `${source.site.path} serves what is under ${folder}/, and ${target.site.path} is not`;
    return { kind: 'other-scope', reason };
  }
  return silencingOf(pair, rule.name, config);
}

function wiringOf(
  { target }: Pair,
  { analysis, config, variables, selector }: Workbench,
): string | undefined {
  const stated = analysis.graph.edgesTo(target.id).find(isStated);
  if (stated) return `\`${selector.shorten(stated.from)}\` was declared or confirmed as its provider`;
  if (target.type !== 'env') return undefined;
  const variable = variables.get(target.id);
  return variable ? whyWired(variable, config) : `${target.site.path} sets \`${target.name}\` itself`;
}

function obstacleInScore(
  { source, score, threshold }: Pick<Assessment, 'source' | 'score' | 'threshold'>,
  rule: PairRule,
  winner: Pair | undefined,
  { selector }: Workbench,
): Obstacle {
  if (score.final === 0) return { kind: 'below-threshold', reason: 'the names have too little in common' };
  if (rule.wholeNames && !isWholeNameMatch(score)) {
    return { kind: 'filtered', reason: `${rule.name} links only names that are the same once normalised` };
  }
  if (score.final < threshold) return BELOW_THRESHOLD;
  const reason =
    winner && winner.source.id !== source.id
      ? `\`${selector.shorten(winner.source.id)}\` is a better or nearer match`
      : 'too many other names share the same tokens';
  return { kind: 'outranked', reason };
}
