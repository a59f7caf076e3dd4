// Turns a report, a graph or both into what the page shows.
import type { Finding, FormatOptions, Report, Sided, Site } from '../../api/index.js';
import { bandOf } from '../../model/band.js';
import { groupBy, isDefined, uniqueBy } from '../../model/collections.js';
import { isFileId } from '../../model/graph.js';
import { captionOf, Drawing, scopeOf, type DrawnEdge, type DrawnNode } from '../graph/drawing.js';
import type { Picture } from '../graph/picture.js';
import { capped, furtherLocations, mainLocation, SHOWN, shownBands, shownFindings } from '../selection.js';
import {
  adviceOf,
  affectedBy,
  commitsOf,
  counted,
  describeGap,
  doubtsOf,
  headline,
  placeOf,
  roleOf,
  tally,
  toneOf,
  urlOf,
} from '../wording.js';
import type { PageData, PageEdge, PageFinding, PageNode, Place } from './data.js';

export interface Contents {
  report?: Report;
  picture?: Picture;
}

export function pageDataOf({ report, picture }: Contents, options: FormatOptions): PageData {
  const drawing = new Drawing();
  if (picture) drawing.addPicture(picture);
  for (const impact of report?.blastRadius ?? []) drawing.addImpact(impact);
  const findings = report ? shownFindings(report) : [];
  const marked = findings.map((finding) => ({ finding, ends: drawing.addFinding(finding) }));
  const { nodes, edges } = drawing;
  const broken = groupBy(
    edges.filter(({ finding, to }) => finding && isFileId(to.id)),
    ({ to }) => to,
  );
  const indexes = new Map(nodes.map((node, index) => [node, index]));
  const indexOf = (node: DrawnNode): number => indexes.get(node) ?? -1;
  return {
    title: report ? headline(report) : 'Dependency graph',
    verdict: report && toneOf(report),
    remarks: report ? remarksOf(report) : [],
    bands: shownBands(!report || options.showLow),
    findings: marked.map(({ finding, ends }) => ({
      ...findingOf(finding, options),
      nodes: ends.map(indexOf),
    })),
    nodes: nodes.map((node) => ({ ...nodeOf(node, options), lines: linesOf(broken.get(node), options) })),
    edges: edges.map((edge) => ({
      from: indexOf(edge.from),
      to: indexOf(edge.to),
      ...edgeOf(edge, options),
    })),
  };
}

function remarksOf(report: Report): string[] {
  return [
    ...report.notices.map(({ message }) => message),
    ...capped(report.coverage.unchecked, SHOWN.gaps, describeGap),
    // The page holds the LOW band, behind a filter.
    ...tally(report, true),
    commitsOf(report),
  ].filter(isDefined);
}

function findingOf(finding: Finding, options: FormatOptions): Omit<PageFinding, 'nodes'> {
  const { id, level, rule, name, message, confidence, band, score, suppress, renamedTo } = finding;
  const further = furtherLocations(finding).map((at) => ({ ...at, note: roleOf(at, finding) }));
  return {
    level,
    rule,
    name,
    message,
    confidence,
    band,
    score,
    suppress,
    id,
    renamedTo,
    suppression: finding.suppression?.split('\n'),
    advice: [adviceOf(finding), affectedBy(finding)].filter(isDefined).join(' '),
    doubts: doubtsOf(finding),
    place: linked(mainLocation(finding), options),
    evidence: [...finding.chain, ...further].map((step) => ({
      place: linked(step, options),
      note: step.note,
    })),
    snippet: finding.snippet?.trimEnd().split('\n'),
  };
}

function nodeOf(node: DrawnNode, options: FormatOptions): PageNode {
  const { id, type, site, state, layers } = node;
  const [name, place] = captionOf(node);
  const domain = type === 'layer' ? type : (/^[\w-]+(?=:)/.exec(id)?.[0] ?? 'other');
  return {
    id,
    type,
    state,
    domain,
    // The page draws each overlay's copy of a definition, and only the scope tells them apart.
    caption: [name, scopeOf(id).replace(/^\.$/, '') || place],
    place: site && linked(site, options),
    layers: layers?.length ? layers : undefined,
  };
}

function linesOf(edges: DrawnEdge[] | undefined, options: FormatOptions): Place[] | undefined {
  const sites = uniqueBy((edges ?? []).map(({ site }) => site).filter(isDefined), placeOf);
  return sites.length > 0
    ? sites.sort((a, b) => a.line - b.line).map((site) => linked(site, options))
    : undefined;
}

function reasonsOf({ confidence, score, doubts, finding }: DrawnEdge): string[] | undefined {
  if (confidence === 1 || score) return undefined;
  if (doubts) return doubts;
  if (finding?.doubts.length) return doubtsOf(finding);
  return [
    'it is only as sure as the weakest link on the way to it, or one of its names is known only in part',
  ];
}

function edgeOf(edge: DrawnEdge, options: FormatOptions): Omit<PageEdge, 'from' | 'to'> {
  const { rule, confidence, score, site, finding, count, violations = 0 } = edge;
  return {
    rule,
    confidence,
    score,
    band: bandOf(confidence),
    doubts: reasonsOf(edge),
    place: site && linked(site, options),
    note: count === undefined ? finding?.message : `${counted(count, 'use')}, ${violations} forbidden.`,
    broken: finding !== undefined || violations > 0 || undefined,
  };
}

function linked(site: Site & Sided, options: FormatOptions): Place {
  return { text: placeOf(site), url: urlOf(site, options) };
}
