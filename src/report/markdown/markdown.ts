// The pull request comment and the job summary.
import type { Band } from '../../model/band.js';
import { isDefined } from '../../model/collections.js';
import type { Finding, Sided } from '../../model/finding.js';
import type { FormatOptions, Impact, Reached, Report } from '../../model/report.js';
import { formatSite, type Site } from '../../model/site.js';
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
} from '../selection.js';
import { affectedBy, confidenceOf, headline, hintOf, ROLES, tally } from '../wording.js';
import { code, codeBlock, prose } from './escape.js';
import { bytesOf, fitSections, type Section } from './fit.js';

export interface MarkdownOptions extends FormatOptions {
  /** The most that the whole text may take in UTF-8. */
  maxBytes?: number;
}

const VERDICT_ICONS = { block: '⛔', warn: '⚠️', pass: '✅' } as const;
const LEVEL_LABELS = { error: 'Error', warning: 'Warning', note: 'Note' } as const;

export function formatMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { category, showLow, maxBytes = Infinity } = options;
  const tool = category ? `Stitchgate (${code(category)})` : 'Stitchgate';
  const heading = `## ${VERDICT_ICONS[report.verdict]} ${tool} · ${headline(report)}`;
  const commits = commitsOf(report);
  const footer = `<sub>${[...tally(report, showLow), commits].filter(isDefined).join(' ')}</sub>\n`;
  const room = maxBytes - bytesOf(`${heading}\n\n${footer}`);
  return [heading, ...fitSections(sectionsOf(report, options), room), footer].join('\n\n');
}

function sectionsOf(report: Report, options: FormatOptions): Section[] {
  const policy = report.notices.filter(({ kind }) => kind === 'policy');
  const notices = report.notices.filter(({ kind }) => kind !== 'policy' && kind !== 'store');
  const outages = report.notices.filter(({ kind }) => kind === 'store');
  return [
    { noun: 'store notice', blocks: outages.map(({ message }) => `> [!CAUTION]\n> ${prose(message)}`) },
    {
      noun: 'policy notice',
      blocks: policy.map(({ message }) => `> [!WARNING]\n> **The gate's rules changed.** ${prose(message)}`),
    },
    { noun: 'finding', blocks: shownFindings(report).map((finding) => findingBlock(finding, options)) },
    {
      title: '### Not fully analysed',
      noun: 'file',
      list: true,
      limit: SHOWN.files,
      blocks: shownSkipped(report).map(({ path, reason }) => `- ${code(path)}: ${prose(reason)}`),
    },
    ...shownBands(options.showLow).map((band) => bandSection(band, impactsIn(band, report), options)),
    {
      title: '### Notices',
      noun: 'notice',
      list: true,
      blocks: notices.map(({ message }) => `- ${prose(message)}`),
    },
  ];
}

function findingBlock(finding: Finding, options: FormatOptions): string {
  const { level, message, remedy, snippet } = finding;
  const advice = [remedy, hintOf(finding), affectedBy(finding)].filter(isDefined).map(prose);
  const where = placeOf(mainLocation(finding), options);
  return [
    `**${LEVEL_LABELS[level]}** at ${where}: ${prose(message)}\\\n**Fix:** ${advice.join(' ')}`,
    ...(snippet ? [codeBlock(snippet)] : []),
    '<details><summary>Evidence</summary>',
    ...evidenceOf(finding, options),
    '</details>',
  ].join('\n\n');
}

function evidenceOf(finding: Finding, options: FormatOptions): string[] {
  const row = (site: Site & Sided, note: string): string => `${prose(note)}: ${placeOf(site, options)}`;
  const rows = [
    ...shownSteps(finding).map((step) => row(step, step.note)),
    ...capped(furtherLocations(finding), SHOWN.locations, (at) => row(at, ROLES[at.role])),
  ];
  return [
    `Rule ${code(finding.rule)}, ${prose(confidenceOf(finding))}.`,
    ...(rows.length > 0 ? [rows.map((line) => `- ${line}`).join('\n')] : []),
    ...(finding.suppress ? ['If this is wrong, suppress it:', codeBlock(finding.suppress)] : []),
  ];
}

function bandSection(band: Band, impacts: Impact[], options: FormatOptions): Section {
  const reachedLine = (reached: Reached): string => {
    const confidence = reached.confidence < 1 ? ` (${reached.confidence.toFixed(2)})` : '';
    const name = reached.type === 'file' ? 'file' : `${code(reached.id)} at`;
    return `${name} ${placeOf(reached, options)}${confidence}`;
  };
  const impactBlock = (impact: Impact): string =>
    [
      `- ${code(impact.id)} ${impact.change} at ${placeOf(impact, options)}`,
      ...capped(impact.downstream, SHOWN.downstream, reachedLine),
    ].join('\n  - ');
  return {
    title: `### Blast radius: ${band.toUpperCase()} confidence`,
    noun: 'change',
    list: true,
    limit: SHOWN.impacts,
    blocks: impacts.map(impactBlock),
  };
}

/** Never put this first on a line, where a path with `]:` in it would make a link definition. */
function placeOf(site: Site & Sided, { linkTo }: FormatOptions): string {
  const label = code(formatSite(site));
  return (
    (linkTo && site.repo === undefined ? `[${label}](${linkTo(site)})` : label) +
    (site.side === 'base' ? ' (base)' : '')
  );
}

function commitsOf({ commits: { base, head } }: Report): string | undefined {
  const against = base ? `, against ${code(base.slice(0, 7))}` : '';
  return head && `Commit ${code(head.slice(0, 7))}${against}.`;
}
