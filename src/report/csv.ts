import type { Finding, Report } from '../api/index.js';
import { printable } from './printable.js';

const COLUMNS: Record<string, (finding: Finding) => string | number | boolean> = {
  id: ({ id }) => id,
  rule: ({ rule }) => rule,
  level: ({ level }) => level,
  state: ({ state }) => state,
  blocking: ({ blocking }) => blocking,
  confidence: ({ confidence }) => confidence,
  name: ({ name }) => name,
  path: ({ anchor }) => anchor.path,
  line: ({ anchor }) => anchor.line,
  message: ({ message }) => message,
  remedy: ({ remedy }) => remedy,
};

/** Where a spreadsheet would see a formula start. Some split cells at a semicolon or a tab, quoted or not. */
const FORMULA_START = /(?<=^|[;\t])(?=(?:[^\S\t]|")*[=+\-@＝＋－＠])/g;

export function formatCsv({ findings }: Report): string {
  const rows = findings.map((finding) => Object.values(COLUMNS).map((valueOf) => cellOf(valueOf(finding))));
  return [Object.keys(COLUMNS), ...rows].map((row) => `${row.join(',')}\n`).join('');
}

function cellOf(value: string | number | boolean): string {
  if (typeof value !== 'string') return String(value);
  return `"${printable(value).replace(FORMULA_START, "'").replaceAll('"', '""')}"`;
}
