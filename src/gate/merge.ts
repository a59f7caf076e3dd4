import type { Location } from '../api/index.js';
import { groupBy, maxBy, unique, uniqueBy, type NonEmpty } from '../model/collections.js';
import { confidenceOf } from '../model/doubt.js';
import { LEVEL_RANK, type Candidate } from '../model/finding.js';
import { formatSite } from '../model/site.js';

const ROLE_ORDER: Location['role'][] = ['consumer', 'provider', 'replacement', 'deployment'];

/** One break is one finding, with all its consumers. Its gravest candidate speaks for it. */
export function mergeCandidates<C extends Candidate>(candidates: C[]): C[] {
  const alike = groupBy(candidates, ({ state, rule, key }) => `${state} ${rule} ${key}`);
  const byKey = [...alike.values()].flatMap((group) => relatedGroups(group).map(merge).map(withOwnKey));
  // One removed line can trip several rules: a ConfigMap key that is both referred to and read.
  return mergeBy(byKey, (candidate) => {
    const removed = candidate.locations.find(({ side }) => side === 'base');
    return removed ? `${candidate.name.toLowerCase()} ${formatSite(removed)}` : candidate;
  });
}

/** Unrelated projects repeat names. Candidates are one break only where a shared file or provider ties them. */
function relatedGroups<C extends Candidate>(candidates: C[]): NonEmpty<C>[] {
  const tiesOf = ({ locations, providers }: C): string[] => [
    ...locations.map(({ path }) => path),
    ...providers,
  ];
  const byTie = groupBy(
    candidates.flatMap((candidate) => tiesOf(candidate).map((tie) => ({ tie, candidate }))),
    ({ tie }) => tie,
  );
  const leaders = new Map<C, C>();
  for (const leader of candidates) {
    const waiting = [leader];
    for (const candidate of waiting) {
      if (leaders.has(candidate)) continue;
      leaders.set(candidate, leader);
      for (const tie of tiesOf(candidate)) {
        waiting.push(...(byTie.get(tie) ?? []).map((one) => one.candidate));
        byTie.delete(tie);
      }
    }
  }
  return [...groupBy(candidates, (candidate) => leaders.get(candidate)).values()];
}

/** The first keeps the key, and so the id, that it has where it stands alone. */
function withOwnKey<C extends Candidate>(candidate: C, position: number): C {
  return position === 0
    ? candidate
    : { ...candidate, key: `${candidate.key} ${candidate.locations[0]?.path ?? ''}` };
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
