// The sentences that the formats share: plain text, with names in backticks.
import type {
  Finding,
  Fix,
  FormatOptions,
  Gap,
  Impact,
  Level,
  Location,
  Report,
  Score,
  Sided,
  Site,
  Verdict,
} from '../api/index.js';
import { groupBy, isDefined } from '../model/collections.js';
import { fileNameOf } from '../model/paths.js';
import { formatSite } from '../model/site.js';
import { capped, countAt, impactsIn, mainLocation, SHOWN, shownFindings } from './selection.js';

const LEVELS: Level[] = ['error', 'warning', 'note'];

/** A path of more characters than this is not given twice in a finding's first lines. */
export const LONG_PATH = 24;

const VERDICTS: Record<Report['mode'], Record<Verdict, string>> = {
  check: { block: 'Blocked', warn: 'Passed', pass: 'Clear' },
  scan: { block: 'Failed', warn: 'Passed', pass: 'Clear' },
};

const ROLES: Record<Location['role'], string> = {
  consumer: 'also needed here',
  provider: 'the providing side',
  replacement: 'the new name',
  deployment: 'an affected deployment',
};

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "a, b and 3 more". */
export function firstOf(items: string[], limit: number): string {
  const more = items.length > limit ? ` and ${items.length - limit} more` : '';
  return items.slice(0, limit).join(', ') + more;
}

/** Such as "Blocked: 1 error, 2 warnings". */
export function headline(report: Report): string {
  const counts = LEVELS.filter((level) => countAt(level, report) > 0).map((level) =>
    counted(countAt(level, report), level),
  );
  const { mode, verdict, coverage } = report;
  const nothing = mode === 'scan' ? 'no broken contract found' : 'no contract newly broken';
  if (coverage.complete) return `${VERDICTS[mode][verdict]}: ${counts.join(', ') || nothing}`;
  if (counts.length > 0 && verdict !== 'pass') {
    return `${VERDICTS[mode][verdict]}: ${counts.join(', ')}; not fully checked`;
  }
  const lead = verdict === 'block' ? 'Blocked, as not fully checked' : 'Not fully checked';
  return `${lead}: ${nothing} in what was checked`;
}

/** What colours the headline. Green is only for what was understood. */
export function toneOf({ verdict, coverage }: Report): Verdict {
  return verdict === 'pass' && !coverage.complete ? 'warn' : verdict;
}

export function describeGap({ path, reason, remedy }: Gap): string {
  return `Not checked: \`${path}\`: ${reason}. ${remedy}`;
}

export function hintOf({ renamedTo, didYouMean }: Finding): string | undefined {
  if (renamedTo) return `It seems to have been renamed to \`${renamedTo}\`.`;
  return didYouMean ? `Did you mean \`${didYouMean}\`?` : undefined;
}

/** The remedy, and the hint unless the remedy has given it. */
export function adviceOf(finding: Finding): string {
  const { remedy, renamedTo, didYouMean } = finding;
  const isGiven = remedy.includes(`\`${renamedTo ?? didYouMean ?? ''}\``);
  const brief = withFileNameFor(mainLocation(finding).path, remedy);
  return [brief, isGiven ? undefined : hintOf(finding)].filter(isDefined).join(' ');
}

export function offerOf({ title, safe }: Fix): string {
  return `\`stitchgate fix${safe ? '' : ' --unsafe'}\` will ${title.charAt(0).toLowerCase()}${title.slice(1)}.`;
}

/** Cuts a long path to its file name, where no other path in the text could be taken for it. */
function withFileNameFor(path: string, text: string): string {
  const name = fileNameOf(path);
  const parts = text.split(` ${path}`);
  const isClear = parts.slice(1).every((after) => /^[,.]?( |$)/.test(after)) && !parts.join().includes(name);
  return path.length > LONG_PATH && isClear ? parts.join(` ${name}`) : text;
}

/** The message already names a single deployment. One that many overlays deploy is named once. */
export function affectedBy({ deployments }: Finding): string | undefined {
  if (deployments.length < 2) return undefined;
  const byName = groupBy(deployments, (label) => label.replace(/ \([^()]*\)$/, ''));
  const labels = capped([...byName], SHOWN.downstream, ([name, variants]) =>
    variants.length > 2 ? `${name} (${variants.length} variants)` : variants.join(', '),
  );
  return `It affects ${deployments.length} deployments: ${labels.join(', ')}.`;
}

/** What a location has to do with its finding. */
export function roleOf({ role, side }: Location, { renamedTo, name }: Finding): string {
  if (role === 'replacement' && renamedTo) return `seems to be renamed to \`${renamedTo}\` here`;
  return role === 'provider' && side === 'base' ? `\`${name}\` also came from here` : ROLES[role];
}

export function placeOf(site: Site & Sided): string {
  return formatSite(site) + (site.side === 'base' ? ' (base)' : '');
}

/** Only this repository's web view is known. */
export function urlOf(site: Site & Sided, { linkTo }: FormatOptions): string | undefined {
  return site.repo === undefined ? linkTo?.(site) : undefined;
}

export function commitsOf({ commits: { base, head } }: Report): string | undefined {
  const against = base ? `, against \`${base.slice(0, 7)}\`` : '';
  return head && `Commit \`${head.slice(0, 7)}\`${against}.`;
}

export function doubtsOf({ doubts }: Finding): string[] {
  return doubts.map(({ code, message }) => `${message} (\`${code}\`)`);
}

export function ratingOf({ confidence, band, score }: Finding): string {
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
  for (const { path } of report.coverage.unchecked) otherFiles.delete(path);
  const low = showLow ? 0 : reachOf(impactsIn('low', report));
  const ifAny = (count: number, noun: string, rest: string): string | undefined =>
    count > 0 ? `${counted(count, noun)} ${rest}` : undefined;
  return [
    `Analysed ${counted(stats.files, 'file')} and ${counted(stats.deployments, 'deployment')} (${stats.bound} tied to code).`,
    ifAny(existing, 'finding', 'from before this change not shown: `stitchgate scan` lists them.'),
    ifAny(suppressed.length, 'finding', 'suppressed.'),
    ifAny(otherFiles.size, 'other file', 'not fully analysed: `stitchgate scan` names them.'),
    ifAny(low, 'LOW-confidence dependent', 'not shown: `--show-low` lists them.'),
  ].filter(isDefined);
}

function reachOf(impacts: Impact[]): number {
  return new Set(impacts.flatMap(({ downstream }) => downstream.map(({ id }) => id))).size;
}
