import type {
  Fix as SarifFix,
  Location as SarifLocation,
  PhysicalLocation,
  Result,
  ThreadFlowLocation,
} from 'sarif';
import type { Finding, Fix, Location, Site } from '../../api/index.js';
import { groupBy, isDefined, uniqueBy } from '../../model/collections.js';
import { formatSite } from '../../model/site.js';
import { code, prose } from '../markdown/escape.js';
import { encodePath } from '../printable.js';
import { SHOWN, shownSteps } from '../selection.js';
import { affectedBy, hintOf } from '../wording.js';

/** GitHub keeps this many locations of a result. */
const MAX_RELATED = 100;

export function resultOf(finding: Finding): Result {
  const { id, rule, level, anchor, name, state, confidence, doubts, band, blocking, score } = finding;
  const related = relatedTo(finding);
  const steps = shownSteps(finding).map((step) => flowStepOf(step, anchor));
  return {
    ruleId: rule,
    level,
    message: { text: messageOf(finding, related) },
    locations: [{ physicalLocation: physical(anchor) }],
    // The only fingerprint that GitHub reads. Ours outlives edits to the line.
    partialFingerprints: { primaryLocationLineHash: `${id}:1` },
    relatedLocations: related.map((at, index) => ({ id: index + 1, ...noted(at, at.role) })),
    codeFlows: steps.length > 0 ? [{ threadFlows: [{ locations: steps }] }] : undefined,
    fixes: finding.fixes.length > 0 ? finding.fixes.map(fixOf) : undefined,
    properties: { name, state, confidence, doubts, band, blocking, score, suppress: finding.suppress },
  };
}

function fixOf({ title, safe, edits }: Fix): SarifFix {
  const artifactChanges = [...groupBy(edits, ({ path }) => path)].map(([path, inFile]) => ({
    artifactLocation: { uri: encodePath(path) },
    replacements: inFile.map(({ line, column, length, text }) => ({
      deletedRegion: { startLine: line, startColumn: column, endLine: line, endColumn: column + length },
      insertedContent: { text },
    })),
  }));
  return { description: { text: sarifText(title) }, artifactChanges, properties: { safe } };
}

/** Text that is neither a `[link](1)` nor a `{0}` placeholder, nor anything to a viewer that renders Markdown. */
export function sarifText(text: string): string {
  return escapeSarif(prose(text));
}

function escapeSarif(text: string): string {
  return text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
}

/** A log describes the head, where a line of the base or of another repository would mean something else. */
function relatedTo({ locations, anchor }: Finding): Location[] {
  const atHead = locations.filter(
    (at) => at.side !== 'base' && at.repo === undefined && formatSite(at) !== formatSite(anchor),
  );
  return uniqueBy(atHead, formatSite).slice(0, MAX_RELATED);
}

/** GitHub shows a related location only where the message links to it. */
function messageOf(finding: Finding, related: Location[]): string {
  const sentences = [finding.message, finding.remedy, hintOf(finding), affectedBy(finding)];
  const links = related
    .slice(0, SHOWN.locations)
    .map((at, index) => `[${escapeSarif(code(formatSite(at)))}](${index + 1})`);
  const text = sentences.filter(isDefined).map(sarifText).join(' ');
  return links.length > 0 ? `${text} See ${links.join(', ')}.` : text;
}

function flowStepOf(step: Finding['chain'][number], anchor: Site): ThreadFlowLocation {
  if (step.repo !== undefined) return { location: noted(anchor, `At \`${formatSite(step)}\`: ${step.note}`) };
  if (step.side !== 'base') return { location: noted(step, step.note) };
  return { location: noted(anchor, `Before this change, at \`${formatSite(step)}\`: ${step.note}`) };
}

function noted(site: Site, note: string): SarifLocation {
  return { physicalLocation: physical(site), message: { text: sarifText(note) } };
}

function physical({ path, line }: Site): PhysicalLocation {
  const startLine = Math.max(line, 1);
  return { artifactLocation: { uri: encodePath(path) }, region: { startLine, endLine: startLine } };
}
