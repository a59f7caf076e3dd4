import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { Link, Subgraph, Vertex } from './model.js';

export type { Point };

export interface Box extends Point {
  node: Vertex;
  width: number;
  lines: string[];
}

export interface Layout {
  width: number;
  height: number;
  /** `x` and `y` are the centre. */
  boxes: Box[];
  routes: { link: Link; points: Point[] }[];
}

export const BOX = { height: 44, padding: 12 };
/** The captions are set in a monospace font, so their widths are known without measuring. */
const NAME = { characters: 34, width: 7.3 };
const PLACE = { characters: 40, width: 6.1 };

export function layOut({ nodes, links }: Subgraph): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  const frame: GraphLabel = { rankdir: 'LR', nodesep: 20, ranksep: 64, edgesep: 8, marginx: 24, marginy: 24 };
  graph.setGraph(frame);
  // Nodes go by number, since a name such as `constructor` is a poor key.
  const keyOf = (node: Vertex): string => `n${nodes.indexOf(node)}`;
  const boxes = nodes.map(boxOf);
  for (const { node, width } of boxes) graph.setNode(keyOf(node), { width, height: BOX.height });
  for (const { from, to } of links) graph.setEdge(keyOf(from), keyOf(to), {});
  if (nodes.length > 0) layout(graph);
  const placed = boxes.map((box): Box => {
    const { x = 0, y = 0 } = graph.node(keyOf(box.node));
    return { ...box, x, y };
  });
  return {
    width: frame.width ?? 0,
    height: frame.height ?? 0,
    // One width for a column keeps links from passing behind its wider boxes.
    boxes: placed.map((box) => ({
      ...box,
      width: Math.max(...placed.filter(({ x }) => x === box.x).map(({ width }) => width)),
    })),
    routes: links.map((link) => ({
      link,
      points: graph.edge(keyOf(link.from), keyOf(link.to)).points ?? [],
    })),
  };
}

function boxOf(node: Vertex): Omit<Box, 'x' | 'y'> {
  const name = shortened(node.caption[0], NAME.characters);
  const place = shortened(node.caption[1], PLACE.characters);
  const text = Math.max(columnsOf(name) * NAME.width, columnsOf(place) * PLACE.width, 72);
  return { node, lines: [name, place], width: Math.ceil(text) + 2 * BOX.padding };
}

/** Scripts of East Asia and emoji take two columns, and come from a font that may be wider still. */
function columnsOf(text: string): number {
  return Array.from(text).reduce(
    (sum, character) => sum + (character >= '\u1100' && character !== '…' ? 2.2 : 1),
    0,
  );
}

/** Cuts from the middle: ids and paths tend to differ at their ends. */
function shortened(text: string, length: number): string {
  const characters = Array.from(text);
  if (characters.length <= length) return text;
  const head = Math.floor(length / 3);
  return `${characters.slice(0, head).join('')}…${characters.slice(head + 1 - length).join('')}`;
}
