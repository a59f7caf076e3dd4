import { groupBy } from '../../model/collections.js';
import { printable, printableJson } from '../printable.js';
import { mermaidText } from './mermaid-text.js';
import type { Arrow, Picture } from './picture.js';

export const GRAPH_FORMATS = { mermaid: formatMermaid, dot: formatDot, json: printableJson };

export type GraphFormat = keyof typeof GRAPH_FORMATS;

/** Nodes are numbered, so that no text of the repository is ever an identifier. */
function formatMermaid(picture: Picture): string {
  const { nameOf, boxes } = layOut(picture);
  const quoted = (text: string): string => `"${mermaidText(text)}"`;
  const nodes = boxes.flatMap(({ layer, ids }, index) => {
    const lines = ids.map((id) => `${nameOf(id)}[${quoted(id)}]`);
    return layer === undefined ? lines : [`subgraph g${index}[${quoted(layer)}]`, ...indent(lines), 'end'];
  });
  const arrows = picture.edges.map((edge) => {
    const label = captionOf(edge);
    const shaft = `${isGuess(edge) ? '-.->' : '-->'}${label ? `|${quoted(label)}|` : ''}`;
    return `${nameOf(edge.depender)} ${shaft} ${nameOf(edge.dependency)}`;
  });
  const red = picture.edges.flatMap(({ violations }, index) => (violations ? [index] : []));
  const styles = red.length > 0 ? [`linkStyle ${red.join()} stroke:red`] : [];
  return ['flowchart LR', ...indent([...nodes, ...arrows, ...styles]), ''].join('\n');
}

function formatDot(picture: Picture): string {
  const { nameOf, boxes } = layOut(picture);
  const quoted = (text: string): string =>
    `"${printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
  const nodes = boxes.flatMap(({ layer, ids }, index) => {
    const lines = ids.map((id) => `${nameOf(id)} [label=${quoted(id)}];`);
    if (layer === undefined) return lines;
    return [`subgraph cluster_${index} {`, ...indent([`label=${quoted(layer)};`, ...lines]), '}'];
  });
  const arrows = picture.edges.map((edge) => {
    const label = captionOf(edge);
    const traits = [
      ...(label ? [`label=${quoted(label)}`] : []),
      ...(isGuess(edge) ? ['style=dashed'] : []),
      ...(edge.violations ? ['color=red'] : []),
    ];
    const suffix = traits.length > 0 ? ` [${traits.join(', ')}]` : '';
    return `${nameOf(edge.depender)} -> ${nameOf(edge.dependency)}${suffix};`;
  });
  const body = indent(['rankdir=LR;', 'node [shape=box];', ...nodes, ...arrows]);
  return ['digraph stitchgate {', ...body, '}', ''].join('\n');
}

interface Layout {
  nameOf: (id: string) => string;
  /** A node is drawn in its first layer. */
  boxes: { layer?: string; ids: string[] }[];
}

function layOut({ nodes }: Picture): Layout {
  const numbers = new Map(nodes.map(({ id }, index) => [id, index]));
  const byLayer = groupBy(nodes, ({ layers }) => layers?.[0]);
  return {
    nameOf: (id) => `n${numbers.get(id) ?? ''}`,
    boxes: [...byLayer].map(([layer, group]) => ({ layer, ids: group.map(({ id }) => id) })),
  };
}

function isGuess({ confidence = 1 }: Arrow): boolean {
  return confidence < 1;
}

function captionOf(edge: Arrow): string | undefined {
  const { count, violations, confidence } = edge;
  if (count !== undefined) return violations ? `${count}, ${violations} forbidden` : String(count);
  return isGuess(edge) ? confidence?.toFixed(2) : undefined;
}

function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
