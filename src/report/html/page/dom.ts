// Builds elements. Text only ever becomes a text node or an attribute's value, never markup.
import type { Place } from '../data.js';

export type Child = Node | string | undefined | false;
type Attributes = Record<string, string | number | undefined>;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function filled<Made extends Element>(element: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  fill(element, children);
  return element;
}

export function fill(element: Element, children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== undefined && child !== false));
}

export function button(attributes: Attributes, act: () => void, ...children: Child[]): HTMLButtonElement {
  const element = html('button', { type: 'button', ...attributes }, ...children);
  element.addEventListener('click', act);
  return element;
}

/** A sentence with names in backticks. */
export function sentence(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? html('code', {}, part) : part));
}

export function placeLink({ text, url }: Place): HTMLElement {
  const isWeb = url !== undefined && /^https?:\/\//.test(url);
  return isWeb
    ? html('a', { class: 'place', href: url, rel: 'noreferrer' }, text)
    : html('span', { class: 'place' }, text);
}

const PAGE_SIZE = 50;

/** A list that grows on request, so that ten thousand items cost no more than fifty. */
export function pagedList<Item>(items: Item[], render: (item: Item) => Child[]): HTMLElement {
  const list = html('ul');
  const grow = (): void => {
    const shown = list.childElementCount;
    list.append(...items.slice(shown, shown + PAGE_SIZE).map((item) => html('li', {}, ...render(item))));
    more.hidden = list.childElementCount === items.length;
    more.textContent = `Show more (${count(items.length - list.childElementCount)} left)`;
    if (shown > 0) list.children[shown]?.querySelector('button')?.focus();
  };
  const more = button({ class: 'plain more' }, grow);
  grow();
  return html('div', {}, list, more);
}

export function count(number: number): string {
  return number.toLocaleString('en');
}
