// The sentences that the formats share: plain text, with names in backticks.
import { isDefined } from '../model/collections.js';
import type { Finding, Level, Location } from '../model/finding.js';
import type { Score } from '../model/graph.js';
import type { Impact, Report, Verdict } from '../model/report.js';
import { capped, countAt, impactsIn, SHOWN, shownFindings, shownSkipped } from './selection.js';

const LEVELS: Level[] = ['error', 'warning', 'note'];

const VERDICTS: Record<Report['mode'], Record<Verdict, string>> = {
  check: { block: 'Blocked', warn: 'Passed', pass: 'Clear' },
  scan: { block: 'Failed', warn: 'Passed', pass: 'Clear' },
};

export const ROLES: Record<Location['role'], string> = {
  consumer: 'also needed here',
  provider: 'the providing side',
  replacement: 'the new name',
  deployment: 'an affected deployment',
};

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "Blocked: 1 error, 2 warnings". */
export function headline(report: Report): string {
  const counts = LEVELS.filter((level) => countAt(level, report) > 0).map((level) =>
    counted(countAt(level, report), level),
  );
  const nothing = report.mode === 'scan' ? 'no broken contract found' : 'no contract newly broken';
  return `${VERDICTS[report.mode][report.verdict]}: ${counts.join(', ') || nothing}`;
}

export function hintOf({ renamedTo, didYouMean }: Finding): string | undefined {
  if (renamedTo) return `It seems to have been renamed to \`${renamedTo}\`.`;
  return didYouMean ? `Did you mean \`${didYouMean}\`?` : undefined;
}

/** The message already names a single deployment. */
export function affectedBy({ deployments }: Finding): string | undefined {
  if (deployments.length < 2) return undefined;
  const labels = capped(deployments, SHOWN.locations, (label) => label);
  return `It affects ${deployments.length} deployments: ${labels.join(', ')}.`;
}

export function confidenceOf({ confidence, band, score }: Finding): string {
  const basis = score ? `, from a match of names: ${breakdownOf(score)}` : '';
  return `${band.toUpperCase()} confidence, ${confidence.toFixed(2)}${basis}`;
}

function breakdownOf({ signals, penalties, base }: Score): string {
  const names = signals.map(({ name }) => name).join(', ');
  const factors = penalties.map(({ name, multiplier }) => `${multiplier.toFixed(2)} (${name})`);
  return [`${base.toFixed(2)} (${names})`, ...factors].join(' × ');
}

/** What was looked at, and a count of everything that the report does not list. */
export function tally(report: Report, showLow = false): string[] {
  const { findings, suppressed, skipped, stats } = report;
  const existing = findings.length - shownFindings(report).length;
  const otherFiles = new Set(skipped.map(({ path }) => path));
  for (const { path } of shownSkipped(report)) otherFiles.delete(path);
  const low = showLow ? 0 : reachOf(impactsIn('low', report));
  const unless0 = (count: number, noun: string, rest: string): string | undefined =>
    count > 0 ? `${counted(count, noun)} ${rest}` : undefined;
  return [
    `Analysed ${counted(stats.files, 'file')} and ${counted(stats.deployments, 'deployment')} (${stats.bound} tied to code).`,
    unless0(existing, 'finding', 'from before this change not shown: `stitchgate scan` lists them.'),
    unless0(suppressed.length, 'finding', 'suppressed.'),
    unless0(otherFiles.size, 'other file', 'not fully analysed: `stitchgate scan` names them.'),
    unless0(low, 'LOW-confidence dependent', 'not shown: `--show-low` lists them.'),
  ].filter(isDefined);
}

function reachOf(impacts: Impact[]): number {
  return new Set(impacts.flatMap(({ downstream }) => downstream.map(({ id }) => id))).size;
}
