// The pieces that the commands' text is made of. Each gives lines.
import type { Score, Sided, Step } from '../../../api/index.js';
import { bandOf } from '../../../model/band.js';
import { formatSite } from '../../../model/site.js';

export function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A blank line, a heading and its lines, or nothing where there are no lines. */
export function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', heading, ...indented(lines)] : [];
}

export function table(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** Two decimals, or three where the third matters. */
export function decimal(value: number): string {
  return value.toFixed(3).replace(/0$/, '');
}

export function banded(confidence: number): string {
  return `${decimal(confidence)} ${bandOf(confidence).toUpperCase()}`;
}

export function scoreLines({ signals, penalties, base, final }: Score): string[] {
  const signalRows = signals.map(({ name, weight }) => ['signal', name, decimal(weight)]);
  const penaltyRows = penalties.map(({ name, multiplier }) => ['penalty', name, `× ${decimal(multiplier)}`]);
  return table([
    ...(signalRows.length > 0 ? signalRows : [['signal', 'none']]),
    ['base', '', decimal(base)],
    ...(penaltyRows.length > 0 ? penaltyRows : [['penalty', 'none']]),
    ['final', '', banded(final)],
  ]);
}

export function chainLines(chain: (Step & Sided)[]): string[] {
  return table(chain.map((step) => [formatSite(step) + (step.side ? ' (before)' : ''), step.note]));
}
