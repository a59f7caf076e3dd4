// Holds what is selected, filtered and centred, and keeps the three panels in step with it.
import type { PageData } from '../data.js';
import { Canvas, type Actions } from './canvas.js';
import { detailsOf } from './details.js';
import { button, count, fill, html } from './dom.js';
import { filtered, modelOf, nodesOf, type Filters, type Item, type Model, type Vertex } from './model.js';
import { fitsWhole, landmarkOf, neighbourhood } from './neighbourhood.js';
import { Sidebar } from './sidebar.js';

interface View {
  /** With nothing in the middle, everything is drawn if it can be. */
  middle: Vertex[];
  alone?: boolean;
}

export class Explorer implements Actions {
  readonly canvas: Canvas;
  readonly sidebar: Sidebar;
  readonly status = html('span', { role: 'status' });
  readonly details = html('section', {
    class: 'details',
    'aria-label': 'Details',
    'aria-live': 'polite',
    tabindex: 0,
  });
  readonly showAll = button(
    {},
    () => {
      this.draw({ middle: [] });
    },
    'Show all',
  );
  private readonly model: Model;
  private readonly filters: Filters;
  private visible: Model;
  private view: View = { middle: [] };
  private selected?: Item;
  /** Where each entry of the browser's history was, by the number that it holds. */
  private readonly visits: { view: View; selected?: Item }[] = [];

  constructor(data: PageData) {
    this.model = this.visible = modelOf(data);
    this.filters = {
      // No finding starts hidden.
      bands: new Set([...data.bands, ...data.findings.map(({ band }) => band)]),
      domains: new Set(data.nodes.map(({ domain }) => domain)),
    };
    this.canvas = new Canvas(this);
    this.sidebar = new Sidebar(this.filters, this, () => {
      this.applyFilters();
    });
  }

  /** Call once the panels are in the document, where they have a size. */
  start(): void {
    this.applyFilters();
    const [first] = this.visible.findings;
    if (first) this.show(first);
    history.replaceState(this.visit(), '');
    addEventListener('popstate', ({ state }) => {
      const visit = this.visits[Number(state)];
      if (!visit) return;
      this.selected = visit.selected;
      this.draw(visit.view);
    });
  }

  readonly select = (item: Item): void => {
    const isNew = item !== this.selected;
    this.show(item);
    if (isNew) history.pushState(this.visit(), '');
  };

  private visit(): number {
    return this.visits.push({ view: this.view, selected: this.selected }) - 1;
  }

  private show(item: Item): void {
    this.selected = item;
    const isLarge = !fitsWhole(this.visible);
    // In a large graph, a finding is clearest with nothing around it.
    if (isLarge && item.kind === 'finding') this.draw({ middle: item.nodes, alone: true });
    else if (this.canvas.has(item)) this.showSelected();
    else this.draw({ middle: isLarge ? nodesOf(item) : [] });
  }

  readonly centre = (item: Item): void => {
    this.selected = item;
    this.draw({ middle: nodesOf(item) });
    history.pushState(this.visit(), '');
  };

  private applyFilters(): void {
    this.visible = filtered(this.model, this.filters);
    this.sidebar.list(this.visible);
    this.draw(this.view);
  }

  private draw(view: View): void {
    const { visible } = this;
    this.view = view;
    const nodes = new Set(visible.nodes);
    const middle = view.middle.filter((node) => nodes.has(node));
    const isWhole = middle.length === 0 && fitsWhole(visible);
    const around = middle.length > 0 ? middle : landmarkOf(visible);
    const part = isWhole ? visible : neighbourhood(visible, around, !!view.alone && middle.length > 0);
    this.canvas.draw(part, this.model, around[0]);
    this.showAll.hidden = isWhole || !fitsWhole(visible);
    const scope = isWhole ? '' : `, around ${around[0]?.caption[0] ?? ''}`;
    const total = this.model.nodes.length;
    const hidden = this.model.links.length - visible.links.length;
    const filtering = hidden > 0 ? `; filters hide ${count(hidden)} of the links` : '';
    this.status.textContent =
      total === 0
        ? 'Nothing to draw.'
        : `${count(part.nodes.length)} of ${count(total)} nodes${scope}${filtering}`;
    this.showSelected();
  }

  private showSelected(): void {
    const hadFocus = this.details.contains(document.activeElement);
    fill(this.details, detailsOf(this.selected, this, this.visible));
    this.details.scrollTo(0, 0);
    if (hadFocus) this.details.focus();
    this.canvas.highlight(this.selected);
    this.sidebar.highlight(this.selected);
  }
}
