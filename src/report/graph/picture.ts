import type { Graph, GraphNode, NodeId, Score, Site } from '../../api/index.js';
import { compareText, uniqueBy } from '../../model/collections.js';

/** A graph to draw, exactly as the JSON format prints it. An arrow leads to what its tail depends on. */
export interface Picture {
  schemaVersion: 1;
  nodes: { id: string; type: string; path?: string; line?: number; layers?: string[] }[];
  edges: Arrow[];
}

export interface Arrow {
  depender: string;
  dependency: string;
  /** Between nodes. */
  rule?: string;
  confidence?: number;
  site?: Site;
  score?: Score;
  doubts?: string[];
  passive?: boolean;
  /** Between layers: how many dependencies it stands for, and how many of them break the rules. */
  count?: number;
  violations?: number;
}

interface Framing {
  includes?: (node: GraphNode) => boolean;
  shorten?: (id: NodeId) => string;
  layersOf?: (node: GraphNode) => string[];
}

/** Some or all of a graph's nodes, and the most confident edge between any two of them. */
export function pictureOf(graph: Graph, framing: Framing = {}): Picture {
  const { includes = () => true, shorten = (id: NodeId) => id, layersOf } = framing;
  const nodes = [...graph.nodes.values()].filter(includes).sort((a, b) => compareText(a.id, b.id));
  const drawn = new Set(nodes.map(({ id }) => id));
  const edges = graph.edges
    .filter(({ from, to }) => drawn.has(from) && drawn.has(to))
    .sort((a, b) => compareText(a.to, b.to) || compareText(a.from, b.from) || b.confidence - a.confidence);
  return {
    schemaVersion: 1,
    nodes: nodes.map((node) => ({
      id: shorten(node.id),
      type: node.type,
      ...node.site,
      layers: layersOf?.(node),
    })),
    edges: uniqueBy(edges, ({ from, to }) => `${from} ${to}`).map(({ from, to, ...rest }) => ({
      depender: shorten(to),
      dependency: shorten(from),
      ...rest,
    })),
  };
}
