// Reads like a compiler's errors, but never quotes a line of source: it could hold a value.
import picocolors from 'picocolors';
import type { Band } from '../model/band.js';
import { isDefined } from '../model/collections.js';
import type { Finding, Sided } from '../model/finding.js';
import type { FormatOptions, Impact, Notice, Reached, Report } from '../model/report.js';
import { formatSite, type Site } from '../model/site.js';
import { printable } from './printable.js';
import {
  capped,
  furtherLocations,
  impactsIn,
  mainLocation,
  SHOWN,
  shownBands,
  shownFindings,
  shownSkipped,
  shownSteps,
} from './selection.js';
import { affectedBy, confidenceOf, headline, hintOf, ROLES, tally } from './wording.js';

type Colors = ReturnType<typeof picocolors.createColors>;

const LEVEL_COLORS = { error: 'red', warning: 'yellow', note: 'cyan' } as const;
const VERDICT_COLORS = { block: 'red', warn: 'yellow', pass: 'green' } as const;
/** One long path must not push every note off the screen. */
const MAX_COLUMN = 60;

export function formatText(report: Report, { color = false, showLow }: FormatOptions = {}): string {
  const colors = picocolors.createColors(color);
  const paragraphs = [
    ...shownFindings(report).map((finding) => findingLines(finding, colors)),
    report.notices.map((notice) => noticeLine(notice, colors)),
    ...shownBands(showLow).map((band) => bandLines(band, impactsIn(band, report), colors)),
    skippedLines(report, colors),
    [
      colors.bold(colors[VERDICT_COLORS[report.verdict]](`${headline(report)}.`)),
      ...tally(report, showLow).map(colors.dim),
    ],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

function findingLines(finding: Finding, colors: Colors): string[] {
  const { level, rule, message, remedy, snippet, suppress } = finding;
  const aside = (label: string, text: string): string =>
    `   ${colors.blue('=')} ${colors.bold(`${label}:`)} ${printable(text)}`;
  const quoted = (line: string): string => `   ${colors.blue('|')} ${printable(line)}`.trimEnd();
  const steps = shownSteps(finding);
  const further = furtherLocations(finding);
  const width = columnWidth([...steps, ...further.slice(0, SHOWN.locations)]);
  const row = (site: Site & Sided, note: string): string => `${placeOf(site).padEnd(width)}  ${note}`;
  return [
    colors.bold(`${colors[LEVEL_COLORS[level]](`${level}[${printable(rule)}]`)}: ${printable(message)}`),
    `  ${colors.blue('-->')} ${placeOf(mainLocation(finding))}`,
    aside('help', remedy),
    ...(snippet?.trimEnd().split('\n').map(quoted) ?? []),
    ...[hintOf(finding), affectedBy(finding)].filter(isDefined).map((note) => aside('note', note)),
    aside('evidence', confidenceOf(finding)),
    ...steps.map((step) => quoted(row(step, step.note))),
    ...capped(further, SHOWN.locations, (location) => row(location, ROLES[location.role])).map(quoted),
    ...(suppress ? [aside('if this is wrong', suppress)] : []),
  ];
}

function noticeLine({ kind, message }: Notice, colors: Colors): string {
  const paint = kind === 'policy' || kind === 'store' ? colors.yellow : colors.cyan;
  return `${colors.bold(paint(`notice[${kind}]`))}: ${printable(message)}`;
}

function bandLines(band: Band, impacts: Impact[], colors: Colors): string[] {
  if (impacts.length === 0) return [];
  const reachedLine = (reached: Reached): string => {
    const confidence = reached.confidence < 1 ? `, ${reached.confidence.toFixed(2)}` : '';
    return `${printable(reached.id)}  ${colors.dim(placeOf(reached) + confidence)}`;
  };
  const impactLines = (impact: Impact): string =>
    [
      `${printable(impact.id)} ${impact.change}  ${colors.dim(placeOf(impact))}`,
      ...capped(impact.downstream, SHOWN.downstream, reachedLine).map((line) => `    -> ${line}`),
    ].join('\n');
  return [
    colors.bold(`Blast radius, ${band.toUpperCase()} confidence`),
    ...capped(impacts, SHOWN.impacts, impactLines).map((lines) => `  ${lines}`),
  ];
}

function skippedLines(report: Report, colors: Colors): string[] {
  const lines = capped(shownSkipped(report), SHOWN.files, ({ path, reason }) => `${path}: ${reason}`);
  if (lines.length === 0) return [];
  return [colors.bold('Not fully analysed'), ...lines.map((line) => `  ${printable(line)}`)];
}

function placeOf(site: Site & Sided): string {
  return printable(formatSite(site)) + (site.side === 'base' ? ' (base)' : '');
}

function columnWidth(sites: (Site & Sided)[]): number {
  return Math.min(MAX_COLUMN, Math.max(0, ...sites.map((site) => placeOf(site).length)));
}
