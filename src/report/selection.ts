// What the formats for people show in full, and what they only count.
import type { Band, Finding, Gap, Impact, Level, Location, Report } from '../api/index.js';
import { groupBy, uniqueBy } from '../model/collections.js';
import { formatSite } from '../model/site.js';

/** How much of each list is shown. The JSON format has it all. */
export const SHOWN = {
  impacts: 6,
  alike: 3,
  downstream: 5,
  locations: 10,
  steps: 20,
  files: 50,
  gaps: 10,
} as const;

/** A check is about what the change did. A scan is about everything. */
export function shownFindings({ mode, findings }: Report): Finding[] {
  return mode === 'scan' ? findings : findings.filter(({ state }) => state === 'new');
}

export function countAt(level: Level, report: Report): number {
  return shownFindings(report).filter((finding) => finding.level === level).length;
}

/** The gaps that share a remedy. */
export function gapGroups({ coverage }: Report): { remedy: string; gaps: Gap[] }[] {
  return [...groupBy(coverage.unchecked, ({ remedy }) => remedy)].map(([remedy, gaps]) => ({ remedy, gaps }));
}

/** Where the break shows: the first line that still needs what is missing. */
export function mainLocation({ locations, anchor }: Finding): Location {
  return locations.find(({ side }) => side !== 'base') ?? locations[0] ?? { role: 'consumer', ...anchor };
}

/** The places that neither the main location nor the chain of evidence names. */
export function furtherLocations(finding: Finding): Location[] {
  const keyOf = (site: Omit<Location, 'role'>): string => `${site.side ?? ''} ${formatSite(site)}`;
  const named = new Set([mainLocation(finding), ...finding.chain].map(keyOf));
  return uniqueBy(finding.locations, keyOf).filter((location) => !named.has(keyOf(location)));
}

export function shownBands(showLow = false): Band[] {
  return showLow ? ['high', 'medium', 'low'] : ['high', 'medium'];
}

/** The part of the blast radius that lies in one band. */
export function impactsIn(band: Band, { blastRadius }: Report): Impact[] {
  return blastRadius
    .map((impact) => ({ ...impact, downstream: impact.downstream.filter((one) => one.band === band) }))
    .filter(({ downstream }) => downstream.length > 0);
}

/** A line for each of the first items, and one that counts the rest. */
export function capped<Item>(items: Item[], limit: number, lineOf: (item: Item) => string): string[] {
  const lines = items.slice(0, limit).map(lineOf);
  return items.length > limit ? [...lines, `and ${items.length - limit} more`] : lines;
}

/** The first and last steps of a long chain, which are the ones that name the provider and the consumer. */
export function shownSteps({ chain }: Finding): Finding['chain'] {
  const half = SHOWN.steps / 2;
  const gap = chain[half];
  if (!gap || chain.length <= SHOWN.steps + 1) return chain;
  const note = `passes through ${chain.length - SHOWN.steps} more steps`;
  return [...chain.slice(0, half), { ...gap, note }, ...chain.slice(-half)];
}
