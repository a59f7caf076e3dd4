import type { Edge, NodeId } from '../../api/index.js';
import type { Linked } from '../../model/analysis.js';
import { groupBy, maxBy } from '../../model/collections.js';
import type { Config } from '../../model/config.js';
import { suppressionOfLink } from '../../model/suppressions.js';
import { StitchContext } from './context.js';
import { isRejected, statedLinks } from './declared.js';
import { matcherFor, thresholdFor, type Match } from './match.js';
import { isPairRule, type GraphRule, type PairRule, type StitchRule } from './rule.js';

/** The links that no file wires: inferred from names, declared in the config, or confirmed by a person. */
export function stitch(linked: Linked, config: Config, rules: StitchRule[]): Edge[] {
  const context = new StitchContext(linked, config);
  const stated = statedLinks(context);
  const provided = new Set(stated.map(({ to }) => to));
  const inferred = rules
    .flatMap((rule) =>
      isPairRule(rule) ? linksByName(rule, context, provided) : linksByGraph(rule, context),
    )
    .filter((link) => !suppressionOfLink(link, config));
  const revised = rules.reduce(
    (links, rule) => (isPairRule(rule) ? links : (rule.revise?.(links, context) ?? links)),
    [...stated, ...inferred],
  );
  const byPair = groupBy(revised, ({ from, to }) => `${from} ${to}`);
  return [...byPair.values()].map((links) => maxBy(links, ({ confidence }) => confidence));
}

function linkOf({ source, target, score }: Match, rule: string): Edge {
  return { from: source.id, to: target.id, rule, confidence: score.final, site: target.site, score };
}

/** What a person has given a provider needs no guess. */
function linksByName(rule: PairRule, context: StitchContext, provided: Set<NodeId>): Edge[] {
  const { config, nodes } = context;
  const targets = nodes.filter(({ id, type }) => rule.targetTypes.includes(type) && !provided.has(id));
  if (targets.length === 0) return [];
  const matchesOf = matcherFor(rule, context, ({ source, target }) =>
    isRejected(source.id, target.id, config.feedback),
  );
  return targets
    .flatMap(matchesOf)
    .filter(({ score, target }) => score.final >= thresholdFor(rule.name, target.site.path, config))
    .map((match) => linkOf(match, rule.name));
}

function linksByGraph(rule: GraphRule, context: StitchContext): Edge[] {
  if (rule.appliesTo?.(context.linked) === false) return [];
  const { config, graph } = context;
  const stands = ({ from, to, confidence }: Omit<Edge, 'rule'>): boolean => {
    const target = graph.nodes.get(to);
    if (!target || !graph.nodes.has(from) || isRejected(from, to, config.feedback)) return false;
    return confidence >= thresholdFor(rule.name, target.site.path, config);
  };
  return rule
    .links(graph, context)
    .filter(stands)
    .map((link) => ({ ...link, rule: rule.name }));
}
