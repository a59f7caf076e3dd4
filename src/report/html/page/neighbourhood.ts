// Chooses what to draw. However large the graph, the layout only ever sees a screenful or two.
import type { Link, Subgraph, Vertex } from './model.js';

const MAX = { nodes: 40, links: 120 };
/** So that one hub does not use up all the room. */
const MAX_FAN = 7;
/** A neighbourhood stops growing at about one screenful. */
const SCREENFUL = 20;

export function fitsWhole({ nodes, links }: Subgraph): boolean {
  return nodes.length <= MAX.nodes && links.length <= MAX.links;
}

/** What the centre depends on and what depends on it, nearest first, unless it is to be `alone`. */
export function neighbourhood(graph: Subgraph, centre: Vertex[], alone: boolean): Subgraph {
  const visible = new Set<Vertex | Link>([...graph.nodes, ...graph.links]);
  const nodes = new Set(centre.filter((node) => visible.has(node)).slice(0, MAX.nodes));
  const links = new Set<Link>();
  const room = alone ? nodes.size : Math.min(MAX.nodes, nodes.size + SCREENFUL);
  const queue = [...nodes].flatMap((node) => [
    { node, towards: 'from' as const },
    { node, towards: 'to' as const },
  ]);
  for (const { node, towards } of queue) {
    const onward = node.links
      .filter((link) => visible.has(link) && !nodes.has(link[towards]))
      .sort(byUrgency)
      .slice(0, Math.min(MAX_FAN, room - nodes.size));
    for (const link of onward) {
      links.add(link);
      nodes.add(link[towards]);
      queue.push({ node: link[towards], towards });
    }
  }
  const across = graph.links.filter(({ from, to }) => nodes.has(from) && nodes.has(to)).sort(byUrgency);
  return { nodes: [...nodes], links: [...new Set([...links, ...across])].slice(0, MAX.links) };
}

/** Where to start when nothing is chosen: a change, or else the node with the most links. */
export function landmarkOf({ nodes }: Subgraph): Vertex[] {
  const changed = nodes.find(({ state }) => state);
  return changed ? [changed] : nodes.toSorted((a, b) => b.links.length - a.links.length).slice(0, 1);
}

function byUrgency(a: Link, b: Link): number {
  return Number(b.broken ?? false) - Number(a.broken ?? false) || b.confidence - a.confidence;
}
