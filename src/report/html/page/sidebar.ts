// Search, filters, and the lists of findings and nodes.
import type { Actions } from './canvas.js';
import { button, count, fill, html, pagedList, sentence, type Child } from './dom.js';
import { search, type Filters, type Finding, type Item, type Model, type Vertex } from './model.js';

const BANDS = ['high', 'medium', 'low'];

export class Sidebar {
  readonly search = html('input', {
    type: 'search',
    placeholder: 'Search names and files  /',
    'aria-label': 'Search',
  });
  readonly element: HTMLElement;
  private readonly lists = html('div', { class: 'lists' });
  private readonly entries = new Map<Item, HTMLElement>();
  private model: Model = { nodes: [], links: [], findings: [] };
  private selected?: Item;

  constructor(
    filters: Filters,
    private readonly actions: Actions,
    onFilter: () => void,
  ) {
    const reset = (): void => {
      this.search.value = '';
      for (const box of controls.querySelectorAll<HTMLInputElement>('[type=checkbox]')) {
        if (box.checked !== box.defaultChecked) box.click();
      }
      this.list(this.model);
    };
    const controls = html(
      'div',
      { class: 'controls' },
      this.search,
      checkboxes('Band', BANDS, filters.bands, onFilter),
      checkboxes('Domain', [...filters.domains].sort(), filters.domains, onFilter),
      button({ class: 'plain' }, reset, 'Reset filters'),
    );
    this.element = html('nav', { 'aria-label': 'Findings and nodes' }, controls, this.lists);
    this.search.addEventListener('input', () => {
      this.list(this.model);
    });
    this.search.addEventListener('keydown', ({ key }) => {
      if (key === 'Enter') this.lists.querySelector('button')?.click();
    });
    this.element.addEventListener('keydown', (event) => {
      this.onArrow(event);
    });
  }

  /** Up and down move between the search and its results. */
  private onArrow(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    const stops = [this.search, ...this.lists.querySelectorAll<HTMLElement>('button:not([hidden])')];
    const at = stops.findIndex((stop) => stop === event.target);
    if (at === -1) return;
    stops[at + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
    event.preventDefault();
  }

  list(model: Model): void {
    this.model = model;
    this.entries.clear();
    const nodes = search(model.nodes, this.search.value);
    const sections = [
      this.section('Findings', search(model.findings, this.search.value)),
      this.section('Changes', nodes.filter(isChanged)),
      this.section(
        'Nodes',
        nodes.filter((node) => !isChanged(node)),
      ),
    ];
    fill(this.lists, sections.some(Boolean) ? sections : [html('p', { class: 'muted' }, 'Nothing to list.')]);
  }

  highlight(item: Item | undefined): void {
    this.selected = item;
    for (const [one, entry] of this.entries) entry.setAttribute('aria-current', String(one === item));
  }

  private section(title: string, items: (Vertex | Finding)[]): Child {
    if (items.length === 0) return undefined;
    const heading = html('h2', {}, title, ' ', html('span', { class: 'muted' }, count(items.length)));
    return html(
      'section',
      { 'aria-label': title },
      heading,
      pagedList(items, (item) => [this.entry(item)]),
    );
  }

  private entry(item: Vertex | Finding): HTMLElement {
    const select = (): void => {
      this.actions.select(item);
    };
    const entry = button(
      { class: 'entry', 'aria-current': String(item === this.selected) },
      select,
      ...summaryOf(item),
    );
    this.entries.set(item, entry);
    return entry;
  }
}

function isChanged({ state }: Vertex): boolean {
  return state === 'changed' || state === 'removed';
}

function summaryOf(item: Vertex | Finding): Child[] {
  if (item.kind === 'node') {
    return [
      html('span', { class: 'name' }, item.caption[0]),
      html('span', { class: 'place' }, [item.type, item.caption[1]].filter(Boolean).join(' · ')),
    ];
  }
  return [
    html(
      'span',
      { class: 'name' },
      html('span', { class: `badge ${item.level}` }, item.level),
      ' ',
      item.name,
    ),
    html('span', { class: 'message' }, ...sentence(item.message)),
    html('span', { class: 'place' }, item.place.text),
  ];
}

/** Keeps `ticked` up to date. */
function checkboxes(title: string, names: string[], ticked: Set<string>, onChange: () => void): HTMLElement {
  const checkbox = (name: string): HTMLElement => {
    const input = html('input', { type: 'checkbox' });
    input.defaultChecked = ticked.has(name);
    input.addEventListener('change', () => {
      if (input.checked) ticked.add(name);
      else ticked.delete(name);
      onChange();
    });
    return html('label', {}, input, name);
  };
  return html(
    'div',
    { class: 'filter', role: 'group', 'aria-label': title },
    html('span', { class: 'muted' }, title),
    html('div', {}, ...names.map(checkbox)),
  );
}
