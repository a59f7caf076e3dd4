import type { Graph, GraphNode, Impact, NodeId, Reached } from '../api/index.js';
import type { Comparison } from '../model/analysis.js';
import { bandOf } from '../model/band.js';
import { compareText, groupBy, type NonEmpty } from '../model/collections.js';
import type { Contract } from '../model/contract.js';
import { withoutScope } from '../model/graph.js';
import { formatSite } from '../model/site.js';
import { idShortener, walk, type Visit } from '../model/traversal.js';
import { withServed } from './served.js';

type Shorten = (id: NodeId) => string;

/** For each thing that the change alters or removes, what lies downstream of it. */
export function blastRadius(comparison: Comparison, contracts: Contract[]): Impact[] {
  const [base, head] = [
    withServed(comparison.base, contracts, comparison.changedPaths),
    withServed(comparison.head, contracts, comparison.changedPaths),
  ];
  const shorten = idShortener(base.graph, head.graph);
  const { changed, removed } = alteredNodes({ ...comparison, base, head });
  // A parent's altered member says more than the parent does.
  const parents = new Set([...changed, ...removed].map(({ parent }) => parent));
  const impactsOf = (nodes: GraphNode[], graph: Graph, change: Impact['change']): Impact[] => {
    // One definition is a node in each set that uses it.
    const definitions = groupBy(
      withoutEchoes(nodes, graph).filter(({ id }) => !parents.has(id)),
      ({ id, site }) => `${withoutScope(id)} ${formatSite(site)}`,
    );
    return [...definitions.values()].map((twins) => ({
      id: twins.length > 1 ? withoutScope(twins[0].id) : shorten(twins[0].id),
      type: twins[0].type,
      change,
      ...twins[0].site,
      side: change === 'removed' ? 'base' : undefined,
      downstream: downstreamOf(twins, graph, head.graph, shorten),
    }));
  };
  return [...impactsOf(removed, base.graph, 'removed'), ...impactsOf(changed, head.graph, 'changed')]
    .filter(({ downstream }) => downstream.length > 0)
    .sort((a, b) => b.downstream.length - a.downstream.length || compareText(a.id, b.id));
}

function alteredNodes({ base, head, changedPaths }: Comparison): {
  changed: GraphNode[];
  removed: GraphNode[];
} {
  const inChangedFiles = ({ nodes }: Graph): GraphNode[] =>
    [...nodes.values()].filter(({ digest, site }) => digest !== undefined && changedPaths.has(site.path));
  const contentsOf = ({ id, digest = '' }: GraphNode): string => `${withoutScope(id)} ${digest}`;
  const now = inChangedFiles(head.graph);
  const movedHere = new Set(now.filter(({ id }) => !base.graph.nodes.has(id)).map(contentsOf));
  return {
    changed: now.filter(({ id, digest }) => (base.graph.nodes.get(id)?.digest ?? digest) !== digest),
    removed: inChangedFiles(base.graph).filter(
      (node) => head.graph.nodes.get(node.id)?.digest === undefined && !movedHere.has(contentsOf(node)),
    ),
  };
}

/** Leaves out a variable that only mirrors an altered key. */
function withoutEchoes(nodes: GraphNode[], graph: Graph): GraphNode[] {
  const ids = new Set(nodes.map(({ id }) => id));
  const mirrors = ({ id, type }: GraphNode): boolean =>
    type === 'env' && graph.edgesTo(id).some(({ from }) => ids.has(from));
  return nodes.filter((node) => !mirrors(node));
}

function downstreamOf(
  origins: NonEmpty<GraphNode>,
  graph: Graph,
  headGraph: Graph,
  shorten: Shorten,
): Reached[] {
  return walk(
    graph,
    origins.map(({ id }) => id),
  ).flatMap((visit) => {
    const node = headGraph.nodes.get(visit.id);
    return node ? [reachedOf(visit, node, shorten)] : [];
  });
}

export function reachedOf(
  { id, confidence, depth, edge }: Visit,
  node: GraphNode,
  shorten: Shorten,
): Reached {
  const site = node.type === 'file' && edge.site?.path === node.site.path ? edge.site : node.site;
  return {
    id: shorten(id),
    type: node.type,
    ...site,
    confidence,
    band: bandOf(confidence),
    depth,
    from: shorten(edge.from === id ? edge.to : edge.from),
    rule: edge.rule,
    score: edge.score,
  };
}
