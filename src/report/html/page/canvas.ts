// The graph: drawing, highlighting, zooming, and moving about in it.
import { fill, html, svg } from './dom.js';
import { boxTowards } from './keys.js';
import { layOut, type Box, type Layout } from './layout.js';
import { nodesOf, type Item, type Link, type Subgraph, type Vertex } from './model.js';
import { arrowheads, linkShape, nodeShape } from './shapes.js';

export interface Actions {
  /** Shows its details, and brings it into the picture. */
  select: (item: Item) => void;
  /** Draws its neighbourhood alone. */
  centre: (item: Item) => void;
}

/** Fitting stops where the text would be too small to read. */
const ZOOM = { min: 0.2, readable: 0.8, max: 2.5 };

export class Canvas {
  private readonly picture = svg('svg', { role: 'group', 'aria-label': 'Nodes, from provider to consumer' });
  readonly element = html('div', { class: 'canvas', tabindex: -1 }, this.picture);
  private layout: Layout = layOut({ nodes: [], links: [] });
  private readonly shapes = new Map<Item, SVGGElement>();
  private scale = 1;
  /** What is under the pointer must stay there, for the second click of two. */
  private isClicking = false;

  constructor(private readonly actions: Actions) {
    this.element.addEventListener('pointermove', ({ buttons, pointerType, movementX, movementY }) => {
      if (buttons === 1 && pointerType === 'mouse') this.element.scrollBy(-movementX, -movementY);
    });
  }

  /** Draws `part` with `middle` in view, and counts on each node the links of `whole` that are left out. */
  draw(part: Subgraph, whole: Subgraph, middle: Vertex | undefined): void {
    const hadFocus = this.element.contains(document.activeElement);
    this.layout = layOut(part);
    const { width, height, boxes, routes } = this.layout;
    const undrawn = new Set<Link>(whole.links);
    for (const link of part.links) undrawn.delete(link);
    const byNode = new Map(boxes.map((box) => [box.node, box]));
    this.shapes.clear();
    for (const route of routes) this.add(route.link, linkShape(route, byNode));
    for (const box of boxes) {
      const shape = nodeShape(box, box.node.links.filter((link) => undrawn.has(link)).length);
      shape.addEventListener('keydown', (event) => {
        this.onKey(event, box);
      });
      this.add(box.node, shape);
    }
    this.picture.setAttribute('viewBox', `0 0 ${width} ${height}`);
    fill(this.picture, [arrowheads(), ...this.shapes.values()]);
    this.fit(ZOOM.readable);
    if (middle) this.reveal(middle, true);
    this.enterAt(middle, hadFocus);
  }

  has(item: Item): boolean {
    return (item.kind === 'link' ? [item] : nodesOf(item)).every((one) => this.shapes.has(one));
  }

  highlight(item: Item | undefined): void {
    const nodes = item ? nodesOf(item) : [];
    const chosen = new Set<Item>(item?.kind === 'link' ? [item] : nodes);
    for (const [one, shape] of this.shapes) shape.classList.toggle('selected', chosen.has(one));
    const first = nodes.find((node) => this.shapes.has(node));
    if (!first) return;
    this.enterAt(first, false);
    if (item?.kind !== 'link' && !this.isClicking) this.reveal(first, false);
  }

  focus(): void {
    this.element.querySelector<SVGGElement>('[tabindex="0"]')?.focus();
  }

  /** Not `scrollIntoView`, which would scroll the document too. */
  private reveal(node: Vertex, always: boolean): void {
    const box = this.shapes.get(node)?.getBoundingClientRect();
    const frame = this.element.getBoundingClientRect();
    if (!box) return;
    const isInside =
      box.left >= frame.left &&
      box.right <= frame.right &&
      box.top >= frame.top &&
      box.bottom <= frame.bottom;
    if (isInside && !always) return;
    this.element.scrollBy(
      (box.left + box.right - frame.left - frame.right) / 2,
      (box.top + box.bottom - frame.top - frame.bottom) / 2,
    );
  }

  zoomBy(factor: number): void {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.element;
    const before = this.scale;
    this.zoomTo(before * factor);
    const keepMiddle = (start: number, size: number): number =>
      ((start + size / 2) * this.scale) / before - size / 2;
    this.element.scrollTo(keepMiddle(scrollLeft, clientWidth), keepMiddle(scrollTop, clientHeight));
  }

  fit(least = ZOOM.min): void {
    const { clientWidth, clientHeight } = this.element;
    const { width, height } = this.layout;
    this.zoomTo(Math.max(least, Math.min(1, (clientWidth - 1) / width, (clientHeight - 1) / height)));
  }

  private zoomTo(scale: number): void {
    this.scale = Math.min(ZOOM.max, Math.max(ZOOM.min, scale));
    this.picture.setAttribute('width', String(this.layout.width * this.scale));
    this.picture.setAttribute('height', String(this.layout.height * this.scale));
  }

  private add(item: Vertex | Link, shape: SVGGElement): void {
    shape.addEventListener('click', () => {
      this.isClicking = true;
      this.actions.select(item);
      this.isClicking = false;
    });
    shape.addEventListener('dblclick', () => {
      this.actions.centre(item);
    });
    this.shapes.set(item, shape);
  }

  /** The graph is one stop for the Tab key, and this is the node that it stops at. */
  private enterAt(node: Vertex | undefined, takeFocus: boolean): void {
    for (const [item, shape] of this.shapes) {
      if (item.kind === 'node') shape.setAttribute('tabindex', item === node ? '0' : '-1');
      if (item === node && takeFocus) shape.focus();
    }
  }

  private onKey(event: KeyboardEvent, box: Box): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const next = boxTowards(event.key, box, this.layout.boxes);
    if (next) this.enterAt(next.node, true);
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    else if (event.shiftKey) this.actions.centre(box.node);
    else this.actions.select(box.node);
    event.preventDefault();
  }
}
