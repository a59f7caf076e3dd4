// The blast radius as people read it: each place once, code and deployments first.
import type { Band, Impact, Reached, Report } from '../api/index.js';
import { groupBy, uniqueBy, type NonEmpty } from '../model/collections.js';
import { withoutScope } from '../model/graph.js';
import { formatSite } from '../model/site.js';
import { impactsIn } from './selection.js';

/** Changes that reach exactly the same places. */
export interface Radius {
  changes: NonEmpty<Impact>;
  dependents: Reached[];
}

/** What was removed comes first. */
export function radiiIn(band: Band, report: Report): Radius[] {
  const all = impactsIn(band, report)
    .sort((a, b) => Number(b.change === 'removed') - Number(a.change === 'removed'))
    .map((impact): Radius => ({ changes: [impact], dependents: dependentsOf(impact) }));
  const alike = groupBy(all, ({ dependents }) =>
    dependents.map((one) => `${keyOf(one)} ${one.confidence}`).join('\n'),
  );
  return [...alike.values()].map(([first, ...rest]) => ({
    changes: [...first.changes, ...rest.flatMap(({ changes }) => changes)],
    dependents: first.dependents,
  }));
}

/** The place beside it says what a scope or a file's id would. */
export function nameOf({ id, type }: Impact | Reached): string {
  return type === 'file' ? 'file' : withoutScope(id);
}

function dependentsOf({ downstream }: Impact): Reached[] {
  const sitesOf = (some: Reached[]): Set<string> => new Set(some.map(formatSite));
  const inCode = sitesOf(downstream.filter(({ type }) => type === 'file'));
  const named = sitesOf(downstream.filter(({ type }) => type !== 'file'));
  // A variable at the line that reads it says more than the file does.
  const telling = downstream.filter((one) => one.type !== 'file' || !named.has(formatSite(one)));
  const rankOf = (one: Reached): number => {
    if (inCode.has(formatSite(one))) return one.type === 'file' ? 2 : 0;
    return one.type === 'deployment' ? 1 : 3;
  };
  return uniqueBy(telling, keyOf).sort((a, b) => rankOf(a) - rankOf(b));
}

/** The same for one definition in each overlay or Compose set that uses it. */
function keyOf(reached: Reached): string {
  return `${nameOf(reached)} ${formatSite(reached)}`;
}
