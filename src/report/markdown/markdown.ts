// The pull request comment and the job summary.
import type { Band, Finding, FormatOptions, Gap, Impact, Report, Sided, Site } from '../../api/index.js';
import { isDefined } from '../../model/collections.js';
import { fileNameOf } from '../../model/paths.js';
import { formatSite } from '../../model/site.js';
import { effectOf, nameOf, radiiIn, type Dependent, type Radius } from '../radius.js';
import {
  capped,
  furtherLocations,
  gapGroups,
  mainLocation,
  SHOWN,
  shownBands,
  shownFindings,
  shownSteps,
} from '../selection.js';
import {
  adviceOf,
  affectedBy,
  commitsOf,
  doubtsOf,
  headline,
  LONG_PATH,
  offerOf,
  ratingOf,
  roleOf,
  tally,
  toneOf,
  urlOf,
} from '../wording.js';
import { diagramOf } from './diagram.js';
import { code, codeBlock, prose } from './escape.js';
import { bytesOf, fitSections, folded, type Section } from './fit.js';

export interface MarkdownOptions extends FormatOptions {
  /** The most that the whole text may take in UTF-8. */
  maxBytes?: number;
}

const VERDICT_ICONS = { block: '⛔', warn: '⚠️', pass: '✅' } as const;
const LEVEL_LABELS = { error: 'Error', warning: 'Warning', note: 'Note' } as const;

export function formatMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { category, showLow, maxBytes = Infinity } = options;
  const tool = category ? `Stitchgate (${code(category)})` : 'Stitchgate';
  const heading = `## ${VERDICT_ICONS[toneOf(report)]} ${tool} · ${headline(report)}`;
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
    {
      noun: 'store notice',
      isUrgent: true,
      blocks: outages.map(({ message }) => `> [!CAUTION]\n> ${prose(message)}`),
    },
    {
      noun: 'policy notice',
      isUrgent: true,
      blocks: policy.map(({ message }) => `> [!WARNING]\n> **The gate's rules changed.** ${prose(message)}`),
    },
    { noun: 'finding', blocks: shownFindings(report).map((finding) => findingBlock(finding, options)) },
    { title: '### Not checked', noun: 'gap list', blocks: gapGroups(report).map(gapBlock) },
    ...shownBands(options.showLow).map((band) => bandSection(band, radiiIn(band, report), options)),
    { noun: 'diagram', blocks: [diagramOf(report, options.showLow)].filter(isDefined) },
    {
      title: '### Notices',
      noun: 'notice',
      list: true,
      blocks: notices.map(({ message }) => `- ${prose(message)}`),
    },
  ];
}

function findingBlock(finding: Finding, options: FormatOptions): string {
  const { level, message, snippet } = finding;
  const main = mainLocation(finding);
  // A long path that the message holds anyway would only push the message back.
  const isTold = main.path.length > LONG_PATH && message.includes(main.path);
  const where = placeOf(main, options, isTold ? { ...main, path: fileNameOf(main.path) } : main);
  const affected = affectedBy(finding);
  const lines = [
    `**${LEVEL_LABELS[level]}** at ${where}: ${prose(message)}`,
    `**Fix:** ${prose([adviceOf(finding), ...finding.fixes.map(offerOf)].join(' '))}`,
    ...(affected ? [prose(affected)] : []),
    ...doubtsOf(finding).map((text) => `**Doubt:** ${prose(text)}`),
  ];
  return [
    lines.join('\\\n'),
    ...(snippet ? [codeBlock(snippet)] : []),
    folded(
      `Evidence, and how to silence <code>${finding.id.replace(/\W/g, '')}</code>`,
      evidenceOf(finding, options),
    ),
  ].join('\n\n');
}

function evidenceOf(finding: Finding, options: FormatOptions): string[] {
  const row = (site: Site & Sided, note: string): string => `At ${placeOf(site, options)}: ${prose(note)}`;
  const rows = [
    ...shownSteps(finding).map((step) => row(step, step.note)),
    ...capped(furtherLocations(finding), SHOWN.locations, (at) => row(at, roleOf(at, finding))),
  ];
  return [
    `Rule ${code(finding.rule)}, ${prose(ratingOf(finding))}.`,
    ...(rows.length > 0 ? [rows.map((line) => `- ${line}`).join('\n')] : []),
    ...silencing(finding),
  ];
}

function silencing({ suppression }: Finding): string[] {
  if (!suppression) return [];
  const entry = suppression.split('\n').map((line) => `  ${line}`);
  return [
    'If this is wrong, put this in `.stitchgate/suppressions.yaml`, without the first line if the file has it:',
    codeBlock(['suppressions:', ...entry].join('\n')),
  ];
}

function gapBlock({ remedy, gaps }: { remedy: string; gaps: Gap[] }): string {
  const lines = capped(gaps, SHOWN.gaps, ({ path, reason }) => `${code(path)}: ${prose(reason)}`);
  return `${lines.map((line) => `- ${line}`).join('\n')}\n\n**Fix:** ${prose(remedy)}`;
}

function bandSection(band: Band, radii: Radius[], options: FormatOptions): Section {
  const dependentLine = ({ text, at }: Dependent): string =>
    `${prose(text)}, at ${placeOf(at, options)}${at.confidence < 1 ? ` (${at.confidence.toFixed(2)})` : ''}`;
  const changeLine = (impact: Impact): string => {
    const [verb, detail] = effectOf(impact);
    const effect = impact.effect === 'update' ? verb : `**${verb}**`;
    return `${code(nameOf(impact))} ${effect}${detail && ` ${prose(detail)}`} at ${placeOf(impact, options)}`;
  };
  const blocks = radii.map(({ changes, dependents }) =>
    [
      `- ${capped(changes, SHOWN.alike, changeLine).join(', ')}`,
      ...capped(dependents, SHOWN.downstream, dependentLine),
    ].join('\n  - '),
  );
  return {
    title: `### Blast radius: ${band.toUpperCase()} confidence`,
    noun: 'change',
    list: true,
    limit: SHOWN.impacts,
    blocks,
  };
}

/** Never put this first on a line, where a path with `]:` in it would make a link definition. */
function placeOf(site: Site & Sided, options: FormatOptions, shownAs: Site = site): string {
  const label = code(formatSite(shownAs));
  const url = urlOf(site, options);
  return (url ? `[${label}](${url})` : label) + (site.side === 'base' ? ' (base)' : '');
}
