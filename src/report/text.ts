// Reads like a compiler's errors, but never quotes a line of source: it could hold a value.
import picocolors from 'picocolors';
import type { Band, Finding, FormatOptions, Impact, Notice, Report, Sided, Step } from '../api/index.js';
import { printable } from './printable.js';
import { effectOf, nameOf, radiiIn, type Dependent, type Radius } from './radius.js';
import {
  capped,
  furtherLocations,
  gapGroups,
  mainLocation,
  SHOWN,
  shownBands,
  shownFindings,
  shownSteps,
} from './selection.js';
import {
  adviceOf,
  affectedBy,
  doubtsOf,
  headline,
  offerOf,
  placeOf,
  ratingOf,
  roleOf,
  tally,
  toneOf,
} from './wording.js';

type Colors = ReturnType<typeof picocolors.createColors>;

const LEVEL_COLORS = { error: 'red', warning: 'yellow', note: 'cyan' } as const;
const VERDICT_COLORS = { block: 'red', warn: 'yellow', pass: 'green' } as const;
/** One long path must not push every note off the screen. */
const MAX_COLUMN = 70;

export function formatText(report: Report, { color = false, showLow }: FormatOptions = {}): string {
  const colors = picocolors.createColors(color);
  const told = new Set<string>();
  const paragraphs = [
    ...shownFindings(report).map((finding) => findingLines(finding, told, colors)),
    report.notices.map((notice) => noticeLine(notice, colors)),
    ...shownBands(showLow).map((band) => bandLines(band, radiiIn(band, report), colors)),
    gapLines(report, colors),
    [
      colors.bold(colors[VERDICT_COLORS[toneOf(report)]](`${headline(report)}.`)),
      ...tally(report, showLow).map(colors.dim),
    ],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

function findingLines(finding: Finding, told: Set<string>, colors: Colors): string[] {
  const { level, rule, message, snippet, suppress } = finding;
  const affected = affectedBy(finding);
  const aside = (label: string, text: string): string =>
    `   ${colors.blue('=')} ${colors.bold(`${label}:`)} ${text}`;
  const quoted = (line: string): string => `   ${colors.blue('|')} ${line}`.trimEnd();
  return [
    colors.bold(`${colors[LEVEL_COLORS[level]](`${level}[${printable(rule)}]`)}: ${printable(message)}`),
    `  ${colors.blue('-->')} ${printable(placeOf(mainLocation(finding)))}`,
    aside('help', printable(adviceOf(finding))),
    ...(snippet?.trimEnd().split('\n').map(printable).map(quoted) ?? []),
    ...finding.fixes.map((fix) => aside('fix', printable(offerOf(fix)))),
    ...(affected ? [aside('note', printable(affected))] : []),
    ...doubtsOf(finding).map((text) => aside('doubt', printable(text))),
    aside('evidence', printable(`${ratingOf(finding)}; id ${finding.id}`)),
    ...evidenceLines(finding, told, colors).map(quoted),
    ...(suppress ? [aside('if this is wrong', colors.dim(printable(suppress)))] : []),
  ];
}

/** Breaks in one deployment share most of their evidence. `told` holds the steps that are printed already. */
function evidenceLines(finding: Finding, told: Set<string>, colors: Colors): string[] {
  const keyOf = (step: Step & Sided): string => `${placeOf(step)} ${step.note}`;
  const steps = shownSteps(finding);
  const fresh = steps.filter((step) => !told.has(keyOf(step)));
  for (const step of fresh) told.add(keyOf(step));
  const repeated = steps.length - fresh.length;
  const further = furtherLocations(finding);
  const rows = [
    ...(repeated > 1 ? fresh : steps),
    ...further.slice(0, SHOWN.locations).map((at) => ({ ...at, note: roleOf(at, finding) })),
  ];
  const places = rows.map((row) => printable(placeOf(row)));
  const width = columnWidth(places);
  const lines = rows.map(({ note }, index) => {
    const place = places[index] === places[index - 1] ? '' : (places[index] ?? '');
    return `${colors.cyan(place.padEnd(width))}  ${printable(note)}`;
  });
  if (further.length > SHOWN.locations) lines.push(`and ${further.length - SHOWN.locations} more`);
  return repeated > 1 ? [...lines, colors.dim(`and ${repeated} steps that are shown above`)] : lines;
}

function noticeLine({ kind, message }: Notice, colors: Colors): string {
  const paint = kind === 'policy' || kind === 'store' ? colors.yellow : colors.cyan;
  return `${colors.bold(paint(`notice[${kind}]`))}: ${printable(message)}`;
}

function bandLines(band: Band, radii: Radius[], colors: Colors): string[] {
  if (radii.length === 0) return [];
  const changeLine = (impact: Impact): string =>
    `${printable(`\`${nameOf(impact)}\` ${effectOf(impact).join('')}`)}  ${colors.dim(printable(placeOf(impact)))}`;
  const dependentLine = ({ text, at }: Dependent): string => {
    const confidence = at.confidence < 1 ? `, ${at.confidence.toFixed(2)}` : '';
    return `${printable(text)}  ${colors.dim(printable(placeOf(at)) + confidence)}`;
  };
  const radiusLines = ({ changes, dependents }: Radius): string =>
    [
      capped(changes, SHOWN.alike, changeLine).join('\n  '),
      ...capped(dependents, SHOWN.downstream, dependentLine),
    ].join('\n    -> ');
  return [
    colors.bold(`Blast radius, ${band.toUpperCase()} confidence`),
    ...capped(radii, SHOWN.impacts, radiusLines).map((lines) => `  ${lines}`),
  ];
}

function gapLines(report: Report, colors: Colors): string[] {
  const lines = gapGroups(report).flatMap(({ remedy, gaps }) => [
    ...capped(gaps, SHOWN.files, ({ path, reason }) => printable(`${path}: ${reason}`)),
    ` ${colors.blue('=')} ${colors.bold('help:')} ${printable(remedy)}`,
  ]);
  return lines.length === 0 ? [] : [colors.bold('Not checked'), ...lines.map((line) => `  ${line}`)];
}

function columnWidth(cells: string[]): number {
  return Math.max(0, ...cells.map(({ length }) => length).filter((length) => length <= MAX_COLUMN));
}
