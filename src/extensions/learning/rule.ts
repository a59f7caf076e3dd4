// Puts what was learned to use: further links, doubts about unusual ones, and the decay of confirmations.
import type { Edge, GraphNode, Score, SourceFile } from '../../api/index.js';
import type { StitchContext } from '../../judge/names/context.js';
import { CONFIRMED_RULE, isAbout, isStated } from '../../judge/names/declared.js';
import { ANOMALY, LEARNED_RULE } from '../../judge/names/doubts.js';
import { thresholdFor } from '../../judge/names/match.js';
import type { GraphRule, Pair } from '../../judge/names/rule.js';
import { envVarToInfraRule, wiredOtherwise } from '../../judge/names/rules/env-var-to-infra.js';
import { round } from '../../judge/names/score.js';
import { lookup, maxBy } from '../../model/collections.js';
import type { Config } from '../../model/config.js';
import { rememberedBy } from '../../model/lazy.js';
import { readLearned } from './file.js';
import { confidenceFrom, DEFAULT_WEIGHTS, Reader, type Likeness, type Weights } from './signals.js';

/** A guess stays out of the HIGH band. */
const CEILING = 0.79;
const UNUSUAL = 0.7;
const MONTHLY_DECAY = 0.99;
const MONTH_MS = 30 * 24 * 3600 * 1000;

type Link = Omit<Edge, 'rule'>;

export function learnedRule(file: SourceFile, likenesses: Likeness[], { learning }: Config): GraphRule {
  const learned = readLearned(file);
  const given = Object.fromEntries(likenesses.map(({ name, weight }) => [name, weight]));
  const weights = { ...DEFAULT_WEIGHTS, ...given, ...learned.weights, ...learning.weights };
  const readerOf = rememberedBy(
    (context: StitchContext) =>
      new Reader(
        learned,
        context,
        likenesses.filter(({ name }) => weights[name] !== 0),
      ),
  );
  const linkFor = (pair: Pair, context: StitchContext): Link | undefined =>
    linkOf(pair, readerOf(context), weights);
  const bestFor = (target: GraphNode, context: StitchContext): Link[] => {
    const pairs = readerOf(context)
      .candidatesFor(target)
      .map((source) => ({ source, target }));
    const links = pairs
      .filter((pair) => !wiredOtherwise(pair, context))
      .flatMap((pair) => linkFor(pair, context) ?? []);
    const best = maxBy(links, oddsOf);
    return links.filter((link) => best && oddsOf(link) === oddsOf(best));
  };
  return {
    name: LEARNED_RULE,
    links: (_graph, context) => [...context.unwired.values()].flatMap(({ node }) => bestFor(node, context)),
    judge: (pair, context) =>
      context.unwired.has(pair.target.id) ? linkFor(pair, context)?.confidence : undefined,
    revise(links, context) {
      // What names or people have linked needs no further guess.
      const settled = new Set(
        links.filter((link) => link.rule !== LEARNED_RULE && link.confidence > CEILING).map(({ to }) => to),
      );
      const reader = readerOf(context);
      return links.flatMap((link) => {
        if (isStated(link)) return [decayed(link, context.config)];
        if (link.rule === LEARNED_RULE) return settled.has(link.to) ? [] : [link];
        return reconsidered(link, { reader, weights, isFitted: learned.weights !== undefined }, context);
      });
    },
  };
}

function oddsOf({ score }: Link): number {
  return score?.base ?? 0;
}

/** Undefined where only the names speak for it, which the other rules have weighed. */
function linkOf(pair: Pair, reader: Reader, weights: Weights): Link | undefined {
  const all = reader.signalsOf(pair);
  const heard = Object.entries(all).filter(([name]) => (lookup(weights, name) ?? 0) !== 0);
  if (!heard.some(([name]) => name !== 'name' && (lookup(weights, name) ?? 0) > 0)) return undefined;
  const base = round(confidenceFrom(all, weights));
  const score: Score = {
    signals: heard.map(([name, { strength }]) => ({
      name,
      weight: round(strength * (lookup(weights, name) ?? 0)),
    })),
    penalties: base > CEILING ? [{ name: 'unconfirmed', multiplier: round(CEILING / base) }] : [],
    base,
    final: Math.min(base, CEILING),
  };
  const metadata = Object.fromEntries(heard.map(([name, { evidence }]) => [name, evidence]));
  return {
    from: pair.source.id,
    to: pair.target.id,
    site: pair.target.site,
    confidence: score.final,
    score,
    metadata,
  };
}

function reconsidered(
  link: Edge,
  { reader, weights, isFitted }: { reader: Reader; weights: Weights; isFitted: boolean },
  context: StitchContext,
): Edge[] {
  const [source, target] = [context.graph.nodes.get(link.from), context.unwired.get(link.to)?.node];
  if (!source || !target || link.rule !== envVarToInfraRule.name) return [link];
  const pair = { source, target };
  const revised = isFitted ? refitted(link, confidenceFrom(reader.signalsOf(pair), weights)) : link;
  const anomaly = (weights.anomaly ?? 0) < 0 ? reader.anomalyIn(pair) : undefined;
  if (revised.confidence < thresholdFor(link.rule, target.site.path, context.config)) return [];
  return [anomaly === undefined ? revised : { ...lowered(revised, ANOMALY, UNUSUAL), metadata: { anomaly } }];
}

/** Weights that were fitted can lower a match of names, and never raise one to where it would block. */
function refitted(link: Edge, confidence: number): Edge {
  return confidence < link.confidence ? lowered(link, 'fitted', round(confidence / link.confidence)) : link;
}

function lowered(link: Edge, name: string, multiplier: number): Edge {
  const confidence = round(link.confidence * multiplier);
  const score = link.score && {
    ...link.score,
    penalties: [...link.score.penalties, { name, multiplier }],
    final: confidence,
  };
  return { ...link, confidence, score };
}

function decayed(link: Edge, { learning, feedback, today }: Config): Edge {
  const { date } = feedback.findLast((verdict) => isAbout(verdict, link)) ?? {};
  if (!learning.decay || link.rule !== CONFIRMED_RULE || date === undefined) return link;
  const months = Math.floor((Date.parse(today) - Date.parse(date)) / MONTH_MS);
  if (months <= 0) return link;
  return {
    ...link,
    confidence: round(MONTHLY_DECAY ** months),
    metadata: { decay: `it was confirmed on ${date}` },
  };
}
