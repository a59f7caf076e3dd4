// The page's entry point: the frame around the explorer, and the keys that work everywhere.
import type { PageData } from '../data.js';
import { button, html, pagedList, sentence } from './dom.js';
import { Explorer } from './explorer.js';

const ZOOM_STEP = 1.25;

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
const explorer = new Explorer(data);
const { canvas, sidebar, status, showAll, details } = explorer;

const TOOLS = [
  {
    key: '-',
    label: 'Zoom out',
    text: '−',
    act: () => {
      canvas.zoomBy(1 / ZOOM_STEP);
    },
  },
  {
    key: '+',
    label: 'Zoom in',
    text: '+',
    act: () => {
      canvas.zoomBy(ZOOM_STEP);
    },
  },
  {
    key: '0',
    label: 'Fit',
    text: 'Fit',
    act: () => {
      canvas.fit();
    },
  },
];

function header({ title, verdict, remarks }: PageData): HTMLElement {
  return html(
    'header',
    { class: verdict },
    button(
      { class: 'skip' },
      () => {
        canvas.focus();
      },
      'Skip to the graph',
    ),
    html(
      'h1',
      {},
      html('span', { class: 'muted' }, 'Stitchgate'),
      ' ',
      html('span', { class: 'verdict' }, title),
    ),
    html('div', { class: 'remarks muted' }, pagedList(remarks, sentence)),
    button({}, switchTheme, 'Light / dark'),
  );
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

function toolbar(): HTMLElement {
  const key = (kind: string, meaning: string): HTMLElement => html('span', { class: `key ${kind}` }, meaning);
  return html(
    'div',
    { class: 'toolbar' },
    status,
    showAll,
    html(
      'span',
      { class: 'legend muted' },
      key('wired', 'certain'),
      key('inferred', 'inferred'),
      key('broken', 'broken'),
    ),
    ...TOOLS.map(({ key, label, text, act }) =>
      button({ 'aria-label': label, title: `${label} (${key})` }, act, text),
    ),
  );
}

function onKey(event: KeyboardEvent): void {
  if (event.target === sidebar.search || event.altKey || event.ctrlKey || event.metaKey) return;
  TOOLS.find(({ key }) => key === event.key)?.act();
  if (event.key !== '/') return;
  event.preventDefault();
  sidebar.search.focus();
}

document.title = `Stitchgate · ${data.title}`;
document.body.append(header(data), sidebar.element, html('main', {}, toolbar(), canvas.element, details));
document.addEventListener('keydown', onKey);
explorer.start();
