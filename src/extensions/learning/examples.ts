// The pairs of a provider and a variable that are known to belong together, or not to.
import type { GraphNode } from '../../api/index.js';
import type { StitchContext } from '../../judge/names/context.js';
import { CONFIRMED_RULE } from '../../judge/names/declared.js';
import type { Pair } from '../../judge/names/rule.js';
import { envVarToInfraRule } from '../../judge/names/rules/env-var-to-infra.js';
import { variablesOf } from '../../judge/names/variables.js';
import type { Analysis } from '../../model/analysis.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { rememberedBy } from '../../model/lazy.js';
import { isWithin } from '../../model/paths.js';

/** A variable, where code reads it, with all that is known to provide it. */
export interface Example {
  target: GraphNode;
  sources: GraphNode[];
}

/** How many locals and inputs a value may pass through on its way from its provider. */
const MAX_HOPS = 6;

export const providersIn = rememberedBy(({ nodes }: StitchContext) => nodes.filter(isProvider));

function isProvider({ type }: GraphNode): boolean {
  return envVarToInfraRule.sourceTypes.includes(type);
}

export function isInScope({ source, target }: Pair, { scopes }: StitchContext): boolean {
  return isWithin(target.site.path, scopes.of(source.site.path).folder);
}

/** What the files wire, and what people have confirmed. One read counts once, however many deployments run it. */
export function examplesOf(analysis: Analysis, context: StitchContext): Example[] {
  const { graph, links } = analysis;
  const guesses = new Set(links.filter(({ rule }) => rule !== CONFIRMED_RULE));
  const providers = new Set(providersIn(context).map(({ id }) => id));
  const nearest = (ids: string[], hops: number): GraphNode[] => {
    const edges = ids.flatMap((id) => graph.edgesTo(id)).filter((edge) => !guesses.has(edge));
    const nodes = uniqueBy(edges, ({ from }) => from).flatMap(({ from }) => graph.nodes.get(from) ?? []);
    const found = nodes.filter(({ id }) => providers.has(id));
    const further = nodes
      .filter(({ type }) => type !== 'deployment' && type !== 'resource')
      .map(({ id }) => id);
    return found.length > 0 || hops === 0 || further.length === 0 ? found : nearest(further, hops - 1);
  };
  const byRead = groupBy(variablesOf(analysis), ({ node }) => `${node.name} ${node.site.path}`);
  return [...byRead.values()].flatMap((variables) => {
    const target = variables[0].node;
    const sources = nearest(
      variables.map(({ node }) => node.id),
      MAX_HOPS,
    ).filter((source) => isInScope({ source, target }, context));
    return sources.length > 0 ? [{ target, sources }] : [];
  });
}
