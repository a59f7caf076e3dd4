// Links that no file wires, which stood at base and whose provider the change took away.
import type { Edge, GraphNode } from '../../api/index.js';
import { definesTheSame } from '../../judge/graph.js';
import { StitchContext } from '../../judge/names/context.js';
import { hasStatedLinks, isStated } from '../../judge/names/declared.js';
import { isInsideModule } from '../../judge/names/scopes.js';
import { variablesOf, type Variable } from '../../judge/names/variables.js';
import { guessRename } from '../../judge/rename.js';
import type { Check, Comparison } from '../../model/analysis.js';
import { groupBy } from '../../model/collections.js';
import type { Candidate } from '../../model/finding.js';
import { envId, fileId, withoutScope } from '../../model/graph.js';
import { isWithin } from '../../model/paths.js';
import { withoutGateSuppressions } from '../../model/suppressions.js';
import { LINK_PROVIDER_REMOVED, lostDependency, lostVariable, type LostLink } from './findings.js';

export const lostLinksCheck: Check = {
  rules: [LINK_PROVIDER_REMOVED],
  run(comparison) {
    const { base, head, changedPaths } = comparison;
    if (changedPaths.size === 0) return [];
    // Only a stated link can have a provider that no set or service defines, such as a file.
    if (!hasStatedLinks(comparison.config) && definesTheSame(base, head)) return [];
    const orphaned = linksAtBase(comparison).filter(({ from }) => !head.graph.nodes.has(from));
    if (orphaned.length === 0) return [];
    const change: Change = {
      ...comparison,
      before: new StitchContext(base, comparison.config),
      now: new StitchContext(head, comparison.config),
      variables: new Map(variablesOf(head).map((variable) => [variable.node.id, variable])),
      newcomers: groupBy(
        [...head.graph.nodes.values()].filter(({ id }) => !base.graph.nodes.has(id)),
        ({ type }) => type,
      ),
    };
    return orphaned.flatMap((link) => judge(link, change));
  },
};

interface Change extends Comparison {
  before: StitchContext;
  now: StitchContext;
  /** What code reads at head, by id. */
  variables: Map<string, Variable>;
  /** The nodes that the change brought, by type. */
  newcomers: Map<string, GraphNode[]>;
}

function linksAtBase({ base, config }: Comparison): Edge[] {
  const forLinks = withoutGateSuppressions(config);
  return forLinks === config ? base.links : base.linksUnder(forLinks);
}

function judge(link: Edge, change: Change): Candidate[] {
  const [provider, consumer] = [link.from, link.to].map((id) => change.base.graph.nodes.get(id));
  // A guess between two pieces of infrastructure is too thin to report as a break.
  if (!provider || !consumer || !(isStated(link) || consumer.type === 'env')) return [];
  if (movedTwinsOf(provider, change).length > 0) return [];
  const lost: LostLink = { link, provider, replacement: replacementOf(provider, change) };
  return successorsOf(consumer, lost, change)
    .filter((successor) => !hasProviderAsGood(successor, link, change))
    .flatMap((successor) => {
      const variable = change.variables.get(successor.id);
      if (!variable) return isStated(link) ? [lostDependency(lost, successor)] : [];
      return isStated(link) || stillNeedsGuess(variable, change) ? lostVariable(lost, variable) : [];
    });
}

/** The same thing, in a place where it was not before. */
function movedTwinsOf({ id, type }: GraphNode, { newcomers }: Change): GraphNode[] {
  return (newcomers.get(type) ?? []).filter((node) => withoutScope(node.id) === withoutScope(id));
}

/** The consumer as it stands at head, wherever it has moved. */
function successorsOf(consumer: GraphNode, { link, provider }: LostLink, change: Change): GraphNode[] {
  const same = change.head.graph.nodes.get(consumer.id);
  if (same) return [same];
  const { folder } = change.before.scopes.of(provider.site.path);
  return movedTwinsOf(consumer, change).filter(({ id, site }) => {
    const { path } = change.variables.get(id)?.node.site ?? site;
    return isStated(link) || isWithin(path, folder);
  });
}

function hasProviderAsGood({ id }: GraphNode, lost: Edge, { base, head }: Change): boolean {
  return head.graph.edgesTo(id).some((link) => {
    if (!isStated(lost)) return link.confidence >= lost.confidence;
    // Two stated links to one consumer are two dependencies: neither stands in for the other.
    return isStated(link) && !base.graph.nodes.has(link.from);
  });
}

function stillNeedsGuess(variable: Variable, { head, now }: Change): boolean {
  const { node, reads, service } = variable;
  const owner = service?.deployment.id ?? fileId(node.site.path);
  const hasProvider = (name: string): boolean => head.graph.edgesTo(envId(name, owner)).length > 0;
  if (reads.every(({ alternatives = [] }) => alternatives.some(hasProvider))) return false;
  return now.unwired.has(node.id) && now.likelySuppliesOf(variable).length === 0;
}

function replacementOf(provider: GraphNode, { newcomers, before }: Change): GraphNode | undefined {
  const { folder } = before.scopes.of(provider.site.path);
  const rivals = (newcomers.get(provider.type) ?? []).filter(
    (node) => isWithin(node.site.path, folder) && !isInsideModule(node),
  );
  return guessRename(provider, rivals);
}
