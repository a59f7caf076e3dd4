import type { Edge, Graph, NodeId } from '../api/index.js';
import { compareText } from './collections.js';
import { withoutScope } from './graph.js';
import { lazy } from './lazy.js';

/** How a walk got to a node: `edge` is the last one on its most confident path. */
export interface Visit {
  id: NodeId;
  confidence: number;
  depth: number;
  edge: Edge;
}

export interface WalkOptions {
  upstream?: boolean;
  maxDepth?: number;
  /** Leave out the edges that only order or label. */
  usesOnly?: boolean;
}

/** Everything reachable from `starts`, most confident first. A path's confidence is its weakest link's. */
export function walk(
  graph: Graph,
  starts: NodeId[],
  { upstream, maxDepth = Infinity, usesOnly }: WalkOptions = {},
): Visit[] {
  const best = new Map<NodeId, Visit>();
  const origins = new Set(starts);
  let frontier = starts.map((id) => ({ id, confidence: 1 }));
  for (let depth = 1; depth <= maxDepth && frontier.length > 0; depth++) {
    const improved = new Map<NodeId, Visit>();
    const steps = frontier.flatMap((from) =>
      (upstream ? graph.edgesTo(from.id) : graph.edgesFrom(from.id))
        .filter(({ passive }) => !(usesOnly && passive))
        .map((edge) => ({ from, edge })),
    );
    for (const { from, edge } of steps) {
      const id = upstream ? edge.from : edge.to;
      const confidence = Math.min(from.confidence, edge.confidence);
      // A node is visited again only by a better path, so cycles end.
      if (origins.has(id) || confidence <= (best.get(id)?.confidence ?? -1)) continue;
      const visit = { id, confidence, depth, edge };
      best.set(id, visit);
      improved.set(id, visit);
    }
    frontier = [...improved.values()];
  }
  return [...best.values()].sort(
    (a, b) => b.confidence - a.confidence || a.depth - b.depth || compareText(a.id, b.id),
  );
}

/** Gives each id as users see it: without its scope, unless that would make it ambiguous. */
export function idShortener(...graphs: Graph[]): (id: NodeId) => string {
  const owners = lazy(() => soleOwners(graphs));
  return (id) => (owners().get(withoutScope(id)) === id ? withoutScope(id) : id);
}

/** For each id without its scope, the one node that has it, or null where several do. */
function soleOwners(graphs: Graph[]): Map<string, NodeId | null> {
  const owners = new Map<string, NodeId | null>();
  for (const graph of graphs) {
    for (const id of graph.nodes.keys()) {
      const bare = withoutScope(id);
      const owner = owners.get(bare);
      owners.set(bare, owner === undefined || owner === id ? id : null);
    }
  }
  return owners;
}
