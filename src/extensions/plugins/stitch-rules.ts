// Makes ordinary stitching rules of a plugin's.
import * as z from 'zod/mini';
import type { Edge, Graph, GraphNode, Plugin, SimpleRule, WholeGraphRule } from '../../api/index.js';
import type { StitchContext } from '../../judge/names/context.js';
import type { GraphRule, Pair } from '../../judge/names/rule.js';
import { scoreNames } from '../../judge/names/score.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Likeness } from '../learning/signals.js';
import { Guard } from './guard.js';
import { attributes, fraction, linksShape } from './shapes.js';

const verdict = z.boolean();

export function stitchRulesOf({ name, rules = [] }: Plugin): GraphRule[] {
  return rules.map((rule) => {
    const guard = new Guard(name, `the rule \`${rule.name}\``);
    return 'links' in rule ? adaptWholeGraphRule(rule, guard) : adaptSimpleRule(rule, guard);
  });
}

/** Enough for a full likeness to make a link by itself. */
const LIKENESS_WEIGHT = 4;

export function likenessesOf({ name: plugin, signals = [] }: Plugin): Likeness[] {
  return signals.map((signal) => {
    const { name, weight = LIKENESS_WEIGHT } = signal;
    const guard = new Guard(plugin, `the signal \`${name}\``);
    return {
      name,
      weight,
      of: (provider, variable) => guard.get(fraction, () => signal.likeness(provider, variable)),
    };
  });
}

function adaptSimpleRule(rule: SimpleRule, guard: Guard): GraphRule {
  const { name, sourceTypes, targetTypes, confidence } = rule;
  const passes = ({ source, target }: Pair): boolean =>
    source !== target && (!rule.filter || guard.get(verdict, () => rule.filter?.(source, target)));
  const confidenceOf = ({ source, target }: Pair, { vocabulary }: StitchContext): number => {
    if (typeof confidence === 'number') return confidence;
    const byName = scoreNames(source.name, target.name, vocabulary).final;
    return confidence ? guard.get(fraction, () => confidence(source, target, byName)) : byName;
  };
  const linksOf = (pair: Pair, context: StitchContext): Omit<Edge, 'rule'>[] => {
    const { source, target } = pair;
    const score = passes(pair) ? confidenceOf(pair, context) : 0;
    if (score === 0) return [];
    const metadata = rule.metadata && guard.get(attributes, () => rule.metadata?.(source, target));
    return [{ from: source.id, to: target.id, confidence: score, site: target.site, metadata }];
  };
  return {
    name,
    links(graph, context) {
      const sources = nodesOf(graph, sourceTypes);
      return nodesOf(graph, targetTypes).flatMap((target) =>
        sources.flatMap((source) => linksOf({ source, target }, context)),
      );
    },
    judge(pair, context) {
      if (!sourceTypes.includes(pair.source.type) || !targetTypes.includes(pair.target.type)) {
        return undefined;
      }
      return passes(pair) ? confidenceOf(pair, context) : `the filter of ${name} turns the pair down`;
    },
  };
}

function nodesOf(graph: Graph, types: string[]): GraphNode[] {
  return [...graph.nodes.values()].filter(({ type }) => types.includes(type));
}

function adaptWholeGraphRule(rule: WholeGraphRule, guard: Guard): GraphRule {
  return byLinks(rule.name, (graph) =>
    guard
      .get(linksShape, () => rule.links(graph))
      .map(({ from, to, confidence = 1, metadata }) => {
        const stranger = [from, to].find((id) => !graph.nodes.has(id));
        if (stranger !== undefined) throw guard.fault(`linked \`${stranger}\`, which is not in the graph`);
        return { from, to, confidence, metadata, site: graph.nodes.get(to)?.site };
      }),
  );
}

/** A rule that can be explained only by whether it proposes a pair. */
export function byLinks(name: string, propose: (graph: Graph) => Omit<Edge, 'rule'>[]): GraphRule {
  const links = rememberedBy(propose);
  return {
    name,
    links,
    judge: ({ source, target }, { graph }) =>
      links(graph).find(({ from, to }) => from === source.id && to === target.id)?.confidence,
  };
}
