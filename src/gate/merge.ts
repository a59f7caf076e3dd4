import type { Location } from '../api/index.js';
import { groupBy, maxBy, unique, uniqueBy, type NonEmpty } from '../model/collections.js';
import { confidenceOf } from '../model/doubt.js';
import { LEVEL_RANK, type Candidate } from '../model/finding.js';
import { formatSite } from '../model/site.js';

const ROLE_ORDER: Location['role'][] = ['consumer', 'provider', 'replacement', 'deployment'];

/** One break is one finding, with all its consumers. Its gravest candidate speaks for it. */
export function mergeCandidates<C extends Candidate>(candidates: C[]): C[] {
  const byKey = mergeBy(candidates, ({ state, rule, key }) => `${state} ${rule} ${key}`);
  // One removed line can trip several rules: a ConfigMap key that is both referred to and read.
  return mergeBy(byKey, (candidate) => {
    const removed = candidate.locations.find(({ side }) => side === 'base');
    return removed ? `${candidate.name.toLowerCase()} ${formatSite(removed)}` : candidate;
  });
}

function mergeBy<C extends Candidate>(candidates: C[], keyOf: (candidate: C) => unknown): C[] {
  return [...groupBy(candidates, keyOf).values()].map(merge);
}

function merge<C extends Candidate>(group: NonEmpty<C>): C {
  // The level counts first: one step of it outweighs any confidence.
  const lead = maxBy(group, ({ level, doubts }) => 2 * LEVEL_RANK[level] + confidenceOf(doubts));
  const all = unique([lead, ...group]);
  const locations = uniqueBy(
    all.flatMap(({ locations }) => locations),
    (at) => `${at.role} ${formatSite(at)}`,
  );
  return {
    ...lead,
    locations: locations.sort((a, b) => ROLE_ORDER.indexOf(a.role) - ROLE_ORDER.indexOf(b.role)),
    providers: unique(all.flatMap(({ providers }) => providers)),
    consumers: unique(all.flatMap(({ consumers }) => consumers)),
    deployments: unique(all.flatMap(({ deployments }) => deployments)),
  };
}
