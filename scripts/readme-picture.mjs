// Draws docs/images/check.svg from what the demo prints, colours included. Build first.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const COLUMNS = 118;
const CELL = { width: 7.8, height: 18 };
const MARGIN = 20;
const HANGING_INDENT = ' '.repeat(5);

const COLORS = { 31: '#ff7b72', 32: '#56d364', 33: '#e3b341', 34: '#79c0ff', 36: '#76d7e0', 39: undefined };
const WEIGHTS = { 1: { bold: true }, 2: { dim: true }, 22: { bold: false, dim: false } };

/** Each character of a line, with the SVG attributes that the escape codes before it ask for. */
function cellsOf(line) {
  const style = {};
  return `m${line}`.split('\u001b[').flatMap((piece) => {
    const end = piece.indexOf('m');
    const code = piece.slice(0, end);
    Object.assign(style, code in COLORS ? { color: COLORS[code] } : WEIGHTS[code]);
    const fill = style.dim ? '#919ba8' : style.color;
    const attributes = (fill ? ` fill="${fill}"` : '') + (style.bold ? ' font-weight="bold"' : '');
    return [...piece.slice(end + 1)].map((character) => ({ character, attributes }));
  });
}

function wrapped(cells) {
  if (cells.length <= COLUMNS) return [cells];
  const space = cells.slice(0, COLUMNS + 1).findLastIndex(({ character }) => character === ' ');
  const cut = space > HANGING_INDENT.length ? space + 1 : COLUMNS;
  return [cells.slice(0, cut), ...wrapped([...cellsOf(HANGING_INDENT), ...cells.slice(cut)])];
}

function textOf(cells, row) {
  const runs = [];
  for (const { character, attributes } of cells) {
    if (runs.at(-1)?.attributes !== attributes) runs.push({ attributes, text: '' });
    runs.at(-1).text += character.replace(/[&<>]/, (special) => `&#${special.charCodeAt(0)};`);
  }
  const spans = runs.map(({ attributes, text }) => `<tspan${attributes}>${text}</tspan>`);
  return `<text x="${MARGIN}" y="${MARGIN + (row + 0.75) * CELL.height}" xml:space="preserve">${spans.join('')}</text>`;
}

// The CLI colours only what goes to a terminal, so its pipe is made to say that it is one.
const asTerminal = encodeURIComponent(
  'Object.assign(process.stdout, { isTTY: true, hasColors: () => true })',
);
const env = { ...process.env, NODE_OPTIONS: `--import=data:text/javascript,${asTerminal}` };
const demo = execFileSync(process.execPath, ['examples/demo.mjs'], { env, encoding: 'utf8' });
const session = demo.slice(demo.indexOf('$ stitchgate check'), demo.lastIndexOf('\n\n'));
const rows = session.split('\n').map(cellsOf).flatMap(wrapped);
const width = Math.ceil(COLUMNS * CELL.width) + 2 * MARGIN;
const height = rows.length * CELL.height + 2 * MARGIN;
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
  '<title>stitchgate check blocks a change that renames two things that code still reads</title>',
  '<rect width="100%" height="100%" rx="8" fill="#14181f"/>',
  `<g fill="#e4e9f0" font-size="13" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace">`,
  ...rows.map(textOf),
  '</g>',
  '</svg>',
];
writeFileSync('docs/images/check.svg', `${svg.join('\n')}\n`);
