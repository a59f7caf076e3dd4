import type { Graph, GraphNode, Impact, NodeId, Reached } from '../api/index.js';
import type { Comparison } from '../model/analysis.js';
import { bandOf } from '../model/band.js';
import { compareText, groupBy, isDefined, maxBy, unique } from '../model/collections.js';
import type { Contract } from '../model/contract.js';
import { withoutScope } from '../model/graph.js';
import { formatSite } from '../model/site.js';
import { idShortener, walk, type Visit } from '../model/traversal.js';
import { Effects } from './effect.js';
import { ownersAmong, type Owners } from './owners.js';
import { withServed } from './served.js';

type Shorten = (id: NodeId) => string;

const GRAVITY = { delete: 2, replace: 1, update: 0 };

/** For each thing that the change alters or removes, worst first, what lies downstream of it. */
export function blastRadius(comparison: Comparison, contracts: Contract[]): Impact[] {
  const [base, head] = [
    withServed(comparison.base, contracts, comparison.changedPaths),
    withServed(comparison.head, contracts, comparison.changedPaths),
  ];
  const shorten = idShortener(base.graph, head.graph);
  const owners = ownersAmong(head.services);
  const effects = new Effects({ ...comparison, base, head });
  const altered = alteredNodes({ ...comparison, base, head });
  const replaced = effects.replaced().flatMap((id) => head.graph.nodes.get(id) ?? []);
  const [changed, removed] = [unique([...altered.changed, ...replaced]), altered.removed];
  // A parent's altered member says more than the parent does.
  const parents = new Set([...changed, ...removed].map(({ parent }) => parent));
  const impactsOf = (nodes: GraphNode[], graph: Graph, change: Impact['change']): Impact[] => {
    // One definition is a node in each set that uses it.
    const definitions = groupBy(
      withoutEchoes(nodes, graph).filter(({ id }) => !parents.has(id)),
      ({ id, site }) => `${withoutScope(id)} ${formatSite(site)}`,
    );
    return [...definitions.values()].flatMap((twins): Impact[] => {
      const each = twins.map((node) =>
        change === 'removed' ? effects.ofRemoved(node) : effects.ofChanged(node),
      );
      const effect = maxBy(each.filter(isDefined), (one) => GRAVITY[one.effect]);
      if (!effect) return [];
      const visits = walk(
        graph,
        twins.map(({ id }) => id),
        { usesOnly: true },
      );
      return [
        {
          id: twins.length > 1 ? withoutScope(twins[0].id) : shorten(twins[0].id),
          type: twins[0].type,
          change,
          ...effect,
          ...twins[0].site,
          side: change === 'removed' ? 'base' : undefined,
          downstream: reachedBy(visits, head.graph, shorten, owners),
        },
      ];
    });
  };
  return [...impactsOf(removed, base.graph, 'removed'), ...impactsOf(changed, head.graph, 'changed')]
    .filter(({ downstream }) => downstream.length > 0)
    .sort(
      (a, b) =>
        GRAVITY[b.effect] - GRAVITY[a.effect] ||
        b.downstream.length - a.downstream.length ||
        compareText(a.id, b.id),
    );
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

/** Leaves out what `graph` does not have. */
export function reachedBy(visits: Visit[], graph: Graph, shorten: Shorten, owners: Owners): Reached[] {
  const ownerOf = owners(visits);
  return visits.flatMap((visit) => {
    const node = graph.nodes.get(visit.id);
    return node ? [{ ...reachedOf(visit, node, shorten), service: ownerOf(visit.id) }] : [];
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
    doubts: edge.doubts,
  };
}
