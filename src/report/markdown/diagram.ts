// The chains from a change to its consumers, as a Mermaid diagram small enough for a comment.
import type { Report } from '../../api/index.js';
import { groupBy, isDefined, uniqueBy } from '../../model/collections.js';
import { isFileId } from '../../model/graph.js';
import { fileNameOf, folderOf } from '../../model/paths.js';
import { Drawing, type DrawnEdge, type DrawnNode } from '../graph/drawing.js';
import { mermaidText } from '../graph/mermaid-text.js';
import { clipStart } from '../printable.js';
import { nameOf } from '../radius.js';
import { shownBands, shownFindings } from '../selection.js';
import { counted } from '../wording.js';

/** Mermaid shrinks a diagram to the comment's width, where `across` boxes side by side can still be read. */
const MAX = { boxes: 10, arrows: 14, across: 3, caption: 28 };
const AMBER = '#bf8700';
const RED = '#d1242f';

/** The same definition in several overlays or Compose sets has one caption, and so one box. */
const boxOf = (node: DrawnNode): string => captionOf(node).join('\n');
const arrowOf = ({ from, to }: DrawnEdge): string => `${boxOf(from)}\n${boxOf(to)}`;

function captionOf(node: DrawnNode): [name: string, place: string] {
  const name = nameOf(node);
  return isFileId(node.id) ? [fileNameOf(name), folderOf(name)] : [name, node.site?.path ?? ''];
}

/** There is one only where a change travels through something, which the lists do not show. */
export function diagramOf(report: Report, showLow?: boolean): string | undefined {
  if (report.mode === 'scan') return undefined;
  const chains = chainsOf(drawingOf(report, showLow));
  let edges: DrawnEdge[] = [];
  let drawn = 0;
  for (const chain of chains.slice(0, 10 * MAX.arrows)) {
    const more = uniqueBy([...edges, ...chain], arrowOf);
    if (more.length > MAX.arrows || boxesOf(more).length > MAX.boxes || !directionOf(more)) continue;
    edges = more;
    drawn++;
  }
  if (ranksOf(edges).length < 3) return undefined;
  const rest = drawn < chains.length ? [`_${counted(chains.length - drawn, 'more link')} not drawn._`] : [];
  return [['```mermaid', ...mermaidOf(edges), '```'].join('\n'), ...rest].join('\n\n');
}

/** Undefined where it would be too wide either way. */
function directionOf(edges: DrawnEdge[]): 'LR' | 'TD' | undefined {
  const ranks = ranksOf(edges);
  if (ranks.length <= MAX.across) return 'LR';
  return ranks.every((boxes) => boxes <= MAX.across) ? 'TD' : undefined;
}

/** How many boxes lie at each distance from the start, by the longest way. */
function ranksOf(edges: DrawnEdge[]): number[] {
  const depths = new Map(boxesOf(edges).map((node) => [boxOf(node), 0]));
  const arrows = edges.map(({ from, to }) => [boxOf(from), boxOf(to)] as const);
  for (let round = 0; round < depths.size; round++) {
    for (const [from, to] of arrows.filter(([tail, head]) => tail !== head)) {
      depths.set(to, Math.max(depths.get(to) ?? 0, (depths.get(from) ?? 0) + 1));
    }
  }
  return [...groupBy([...depths.values()], (depth) => depth).values()].map(({ length }) => length);
}

function drawingOf(report: Report, showLow?: boolean): Drawing {
  const drawing = new Drawing();
  const bands = shownBands(showLow);
  for (const impact of report.blastRadius) {
    drawing.addImpact({
      ...impact,
      downstream: impact.downstream.filter(({ band }) => bands.includes(band)),
    });
  }
  for (const finding of shownFindings(report)) drawing.addFinding(finding);
  return drawing;
}

/** For each broken link, or else for each link, the shortest way to it from a change. */
function chainsOf({ nodes, edges }: Drawing): DrawnEdge[][] {
  const outgoing = groupBy(edges, ({ from }) => from);
  const ways = new Map<DrawnNode, DrawnEdge | undefined>(
    nodes.filter(({ state }) => state).map((node) => [node, undefined]),
  );
  // A Map visits what is added on the way, which makes this a breadth-first search.
  for (const node of ways.keys()) {
    for (const edge of outgoing.get(node) ?? []) if (!ways.has(edge.to)) ways.set(edge.to, edge);
  }
  const chainTo = (last: DrawnEdge): DrawnEdge[] => {
    const chain = [last];
    for (let edge = ways.get(last.from); edge && chain.length <= MAX.boxes; edge = ways.get(edge.from)) {
      chain.unshift(edge);
    }
    return chain;
  };
  const broken = edges.filter(({ finding }) => finding);
  const ends = (broken.length > 0 ? broken : edges).filter(({ from, to }) => boxOf(from) !== boxOf(to));
  const urgencyOf = ({ finding, to }: DrawnEdge): number => Number(finding?.blocking ?? to.type === 'file');
  return uniqueBy(ends, arrowOf)
    .sort((a, b) => urgencyOf(b) - urgencyOf(a))
    .map(chainTo);
}

function boxesOf(edges: DrawnEdge[]): DrawnNode[] {
  return uniqueBy(
    edges.flatMap(({ from, to }) => [from, to]),
    boxOf,
  );
}

function mermaidOf(edges: DrawnEdge[]): string[] {
  const boxes = boxesOf(edges);
  const keyOf = (node: DrawnNode): string => `n${boxes.findIndex((box) => boxOf(box) === boxOf(node))}`;
  const boxLine = (node: DrawnNode): string => {
    const [name, place] = captionOf(node).map((line) => mermaidText(clipStart(line, MAX.caption)));
    const lines = [node.state ? `${name ?? ''} #40;${node.state}#41;` : name, place].filter(Boolean);
    return `${keyOf(node)}["${lines.join('<br>')}"]${node.state ? ':::changed' : ''}`;
  };
  const arrowLine = ({ from, to, confidence, finding }: DrawnEdge): string => {
    const isLast = finding && !edges.some((next) => next.finding && boxOf(next.from) === boxOf(to));
    const label = [isLast ? 'breaks' : undefined, confidence < 1 ? confidence.toFixed(2) : undefined].filter(
      isDefined,
    );
    const shaft = (confidence < 1 ? '-.->' : '-->') + (label.length > 0 ? `|"${label.join(', ')}"|` : '');
    return `${keyOf(from)} ${shaft} ${keyOf(to)}`;
  };
  const red = edges.flatMap(({ finding }, index) => (finding ? [index] : []));
  const body = [
    ...boxes.map(boxLine),
    ...edges.map(arrowLine),
    `classDef changed stroke:${AMBER},stroke-width:3px`,
    ...(red.length > 0 ? [`linkStyle ${red.join()} stroke:${RED},stroke-width:2px`] : []),
  ];
  return [`flowchart ${directionOf(edges) ?? 'TD'}`, ...body.map((line) => `  ${line}`)];
}
