import type { Box } from './layout.js';

const DIRECTIONS = new Map<string, { axis: 'x' | 'y'; sign: number }>([
  ['ArrowLeft', { axis: 'x', sign: -1 }],
  ['ArrowRight', { axis: 'x', sign: 1 }],
  ['ArrowUp', { axis: 'y', sign: -1 }],
  ['ArrowDown', { axis: 'y', sign: 1 }],
]);

/** Up and down stay in a column. Left and right follow a link where there is one. */
export function boxTowards(key: string, start: Box, boxes: Box[]): Box | undefined {
  const direction = DIRECTIONS.get(key);
  if (!direction) return undefined;
  const { axis, sign } = direction;
  const ahead = boxes.filter(
    (box) => sign * (box[axis] - start[axis]) > 1 && (axis === 'x' || Math.abs(box.x - start.x) <= 1),
  );
  const linked = ahead.filter(({ node }) =>
    node.links.some(({ from, to }) => from === start.node || to === start.node),
  );
  const nearestFirst = (a: Box, b: Box): number =>
    Math.abs(a.x - start.x) - Math.abs(b.x - start.x) || Math.abs(a.y - start.y) - Math.abs(b.y - start.y);
  return (linked.length > 0 ? linked : ahead).sort(nearestFirst)[0] ?? start;
}
