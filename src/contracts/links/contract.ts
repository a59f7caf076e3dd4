// Links that no file wires, which stood at base and whose provider the change took away.
import type { Edge, GraphNode } from '../../api/index.js';
import { definesTheSame } from '../../judge/graph.js';
import { StitchContext } from '../../judge/names/context.js';
import { hasStatedLinks, isStated } from '../../judge/names/declared.js';
import { variablesOf, type Variable } from '../../judge/names/variables.js';
import { guessRename } from '../../judge/rename.js';
import type { Analysis, Comparison } from '../../model/analysis.js';
import { groupBy } from '../../model/collections.js';
import type { Contract, Demand, Loss, Offer, Paired } from '../../model/contract.js';
import type { Candidate } from '../../model/finding.js';
import { envId, fileId, isInsideModule, withoutScope } from '../../model/graph.js';
import { rememberedBy } from '../../model/lazy.js';
import { isWithin } from '../../model/paths.js';
import { withoutGateSuppressions } from '../../model/suppressions.js';
import { LINK_PROVIDER_REMOVED, lostDependency, lostVariable, type LostLink } from './findings.js';

/** The links of one commit that lead to the consumers at stake. */
interface Wiring {
  edges: Edge[];
  consumers: GraphNode[];
  context: StitchContext;
}

interface Consumer extends Demand {
  node: GraphNode;
}

interface Link extends Offer {
  edge: Edge;
}

export const links: Contract<Wiring, Consumer, Link> = {
  kind: 'links',
  rules: [LINK_PROVIDER_REMOVED],
  units: linksAtStake,
  offers: ({ edges }, { graph }) =>
    edges.flatMap((edge) => {
      const provider = graph.nodes.get(edge.from);
      return provider ? [{ ...provider, keys: [withoutScope(edge.to)], edge }] : [];
    }),
  demands: ({ consumers }) =>
    consumers.map((node) => {
      const { id, name, site } = node;
      return { keys: [withoutScope(id)], identity: id, name, need: 'required', site, consumer: id, node };
    }),
  // A consumer that the commit does not have is one that has moved since.
  match: ({ node }, offers, _wiring, { graph }) =>
    graph.nodes.has(node.id) ? offers.filter(({ edge }) => edge.to === node.id) : offers,
  succeeds({ edge }, { edge: lost }, { comparison }) {
    if (!isStated(lost)) return edge.confidence >= lost.confidence;
    // Two stated links to one consumer are two dependencies: neither stands in for the other.
    return isStated(edge) && !comparison.base.graph.nodes.has(edge.from);
  },
  lost: lostLink,
};

/** Only a link whose provider is gone can be lost, and most changes leave none. They then need no graph. */
function linksAtStake({ base, head, config, changedPaths }: Comparison): Paired<Wiring>[] {
  if (changedPaths.size === 0) return [];
  // Only a stated link can have a provider that no set or service defines, such as a file.
  if (!hasStatedLinks(config) && definesTheSame(base, head)) return [];
  const forLinks = withoutGateSuppressions(config);
  const orphaned = (forLinks === config ? base.links : base.linksUnder(forLinks)).filter(
    // A guess between two pieces of infrastructure is too thin to report as a break.
    (link) =>
      !head.graph.nodes.has(link.from) && (isStated(link) || base.graph.nodes.get(link.to)?.type === 'env'),
  );
  if (orphaned.length === 0) return [];
  const targets = new Set(orphaned.map(({ to }) => withoutScope(to)));
  const consumers = [...head.graph.nodes.values()].filter(({ id }) => targets.has(withoutScope(id)));
  const edges = consumers.flatMap(({ id }) => head.graph.edgesTo(id));
  return [
    {
      before: { edges: orphaned, consumers: [], context: new StitchContext(base, config) },
      now: { edges, consumers, context: new StitchContext(head, config) },
    },
  ];
}

function lostLink({
  demand: { node },
  lost,
  before,
  now,
  comparison,
}: Loss<Wiring, Consumer, Link>): Candidate[] {
  const { base, head } = comparison;
  const { edge: link } = lost;
  const provider = base.graph.nodes.get(link.from);
  const newcomers = newcomersOf(comparison).get(provider?.type) ?? [];
  if (!provider || newcomers.some(({ id }) => withoutScope(id) === withoutScope(provider.id))) return [];

  const variable = variablesById(head).get(node.id);
  const { folder } = before.context.scopes.of(provider.site.path);
  const isInReach = isStated(link) || isWithin((variable?.node ?? node).site.path, folder);
  const isSuccessor = link.to === node.id || (!head.graph.nodes.has(link.to) && isInReach);
  if (!isSuccessor) return [];

  const rivals = newcomers.filter((other) => isWithin(other.site.path, folder) && !isInsideModule(other));
  const loss: LostLink = { link, provider, replacement: guessRename(provider, rivals) };
  if (!variable) return isStated(link) ? [lostDependency(loss, node)] : [];
  return isStated(link) || stillNeedsGuess(variable, head, now.context) ? lostVariable(loss, variable) : [];
}

/** The nodes that the change brought, by type. */
const newcomersOf = rememberedBy(({ base, head }: Comparison) =>
  groupBy<GraphNode, string | undefined>(
    [...head.graph.nodes.values()].filter(({ id }) => !base.graph.nodes.has(id)),
    ({ type }) => type,
  ),
);

const variablesById = rememberedBy(
  (analysis: Analysis) => new Map(variablesOf(analysis).map((variable) => [variable.node.id, variable])),
);

function stillNeedsGuess(variable: Variable, head: Analysis, now: StitchContext): boolean {
  const { node, reads, service } = variable;
  const owner = service?.deployment.id ?? fileId(node.site.path);
  const hasProvider = (name: string): boolean => head.graph.edgesTo(envId(name, owner)).length > 0;
  if (reads.every(({ alternatives = [] }) => alternatives.some(hasProvider))) return false;
  return now.unwired.has(node.id) && now.likelySuppliesOf(variable).length === 0;
}
