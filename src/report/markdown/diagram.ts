// The chains from a change to its consumers, as a Mermaid diagram small enough for a comment.
import type { Report } from '../../api/index.js';
import { groupBy, isDefined, uniqueBy } from '../../model/collections.js';
import { captionOf, Drawing, type DrawnEdge, type DrawnNode } from '../graph/drawing.js';
import { mermaidText } from '../graph/mermaid-text.js';
import { clipStart } from '../printable.js';
import { shownBands, shownFindings } from '../selection.js';
import { counted } from '../wording.js';
import { folded } from './fit.js';

const MAX = { boxes: 20, arrows: 30, caption: 56 };
/** A diagram of more boxes than this is folded. */
const OPEN_BOXES = 8;
const AMBER = '#bf8700';
const RED = '#d1242f';

/** The same definition in several overlays or Compose sets has one caption, and so one box. */
const boxOf = (node: DrawnNode): string => captionOf(node).join('\n');
const arrowOf = ({ from, to }: DrawnEdge): string => `${boxOf(from)}\n${boxOf(to)}`;

export function diagramOf(report: Report, showLow?: boolean): string | undefined {
  if (report.mode === 'scan') return undefined;
  const chains = chainsOf(drawingOf(report, showLow));
  let edges: DrawnEdge[] = [];
  let drawn = 0;
  for (const chain of chains) {
    const more = uniqueBy([...edges, ...chain], arrowOf);
    if (more.length > MAX.arrows || boxesOf(more).length > MAX.boxes) continue;
    edges = more;
    drawn++;
  }
  if (drawn === 0) return undefined;
  const rest = drawn < chains.length ? [`_${counted(chains.length - drawn, 'more link')} not drawn._`] : [];
  const blocks = [['```mermaid', ...mermaidOf(edges), '```'].join('\n'), ...rest];
  const isLarge = boxesOf(edges).length > OPEN_BOXES;
  return isLarge ? folded('Diagram: from the change to its consumers', blocks) : blocks.join('\n\n');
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
  const nameOf = (node: DrawnNode): string => `n${boxes.findIndex((box) => boxOf(box) === boxOf(node))}`;
  const boxLine = (node: DrawnNode): string => {
    const [name, place] = captionOf(node).map((line) => mermaidText(clipStart(line, MAX.caption)));
    const lines = [node.state ? `${name ?? ''} #40;${node.state}#41;` : name, place].filter(Boolean);
    return `${nameOf(node)}["${lines.join('<br>')}"]${node.state ? ':::changed' : ''}`;
  };
  const arrowLine = ({ from, to, confidence, finding }: DrawnEdge): string => {
    const isLast = finding && !edges.some((next) => next.finding && boxOf(next.from) === boxOf(to));
    const label = [isLast ? 'breaks' : undefined, confidence < 1 ? confidence.toFixed(2) : undefined].filter(
      isDefined,
    );
    const shaft = (confidence < 1 ? '-.->' : '-->') + (label.length > 0 ? `|"${label.join(', ')}"|` : '');
    return `${nameOf(from)} ${shaft} ${nameOf(to)}`;
  };
  const red = edges.flatMap(({ finding }, index) => (finding ? [index] : []));
  const body = [
    ...boxes.map(boxLine),
    ...edges.map(arrowLine),
    `classDef changed stroke:${AMBER},stroke-width:3px`,
    ...(red.length > 0 ? [`linkStyle ${red.join()} stroke:${RED},stroke-width:2px`] : []),
  ];
  return ['flowchart LR', ...body.map((line) => `  ${line}`)];
}
