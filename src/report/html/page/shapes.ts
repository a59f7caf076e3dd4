// The SVG of a node and of a link.
import { svg } from './dom.js';
import { BOX, type Box, type Layout, type Point } from './layout.js';
import type { Link, Vertex } from './model.js';

export function arrowheads(): SVGElement {
  const marker = (id: string): SVGElement =>
    svg(
      'marker',
      {
        id,
        viewBox: '0 0 8 8',
        refX: 8,
        refY: 4,
        markerWidth: 8,
        markerHeight: 8,
        markerUnits: 'userSpaceOnUse',
        orient: 'auto',
      },
      svg('path', { d: 'M0 0L8 4L0 8z' }),
    );
  return svg('defs', {}, marker('arrow'), marker('arrow-broken'));
}

/** `undrawn` counts its links that are not in the picture. */
export function nodeShape({ node, x, y, width, lines: [name, place] }: Box, undrawn: number): SVGGElement {
  const label = [node.id, node.state, isBroken(node) && 'broken', undrawn > 0 && `${undrawn} more links`];
  return svg(
    'g',
    {
      class: ['node', node.state, isBroken(node) && 'broken'].filter(Boolean).join(' '),
      transform: `translate(${x - width / 2} ${y - BOX.height / 2})`,
      role: 'button',
      tabindex: -1,
      'aria-label': label.filter(Boolean).join(', '),
    },
    svg('title', {}, node.id),
    svg('rect', { class: 'ring', x: -4, y: -4, width: width + 8, height: BOX.height + 8, rx: 10 }),
    svg('rect', { class: 'box', width, height: BOX.height, rx: 6 }),
    svg('text', { class: 'name', x: BOX.padding, y: place ? 19 : 26 }, name),
    svg('text', { class: 'where', x: BOX.padding, y: 34 }, place),
    tag(node.state ?? (isBroken(node) ? 'broken' : undefined), { x: 8, y: -5 }, 'start'),
    tag(undrawn > 0 ? `+${undrawn}` : undefined, { x: width - 4, y: -5 }, 'end'),
  );
}

function isBroken(node: Vertex): boolean {
  return node.links.some(({ broken, to }) => broken && to === node);
}

function tag(text: string | undefined, { x, y }: Point, anchor: string): SVGElement | undefined {
  return text === undefined
    ? undefined
    : svg('text', { class: `tag ${anchor}`, x, y, 'text-anchor': anchor }, text);
}

export function linkShape({ link, points }: Layout['routes'][number], boxes: Map<Vertex, Box>): SVGGElement {
  const route = routeOf(link, points, boxes);
  const d = curveThrough(route);
  const middle = middleOf(route);
  return svg(
    'g',
    { class: ['link', link.confidence < 1 && 'inferred', link.broken && 'broken'].filter(Boolean).join(' ') },
    svg('title', {}, `${link.from.id} → ${link.to.id}`),
    svg('path', { class: 'target', d }),
    svg('path', { class: 'line', d }),
    link.confidence < 1 && tag(link.confidence.toFixed(2), { x: middle.x, y: middle.y - 5 }, 'middle'),
  );
}

/** From the side of one box to the side of the other, where the layout would aim at their centres. */
function routeOf({ from, to }: Link, points: Point[], boxes: Map<Vertex, Box>): Point[] {
  const [tail, head] = [boxes.get(from), boxes.get(to)];
  if (!tail || !head) return points;
  const side = Math.sign(head.x - tail.x) / 2;
  const start = { x: tail.x + side * tail.width, y: tail.y };
  const end = { x: head.x - side * head.width, y: head.y };
  return [start, ...(points.length > 3 ? points.slice(1, -1) : []), end];
}

function middleOf(route: Point[]): Point {
  const half = (route.length - 1) / 2;
  const [a = { x: 0, y: 0 }, b = a] = route.slice(Math.floor(half), Math.ceil(half) + 1);
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** Level at each point, so that it leaves and meets the boxes squarely. */
function curveThrough(points: Point[]): string {
  const segments = points.map(({ x, y }, index) => {
    const previous = points[index - 1];
    if (!previous) return `M${x} ${y}`;
    const half = (previous.x + x) / 2;
    return `C${half} ${previous.y} ${half} ${y} ${x} ${y}`;
  });
  return segments.join('');
}
