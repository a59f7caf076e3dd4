// Tells what each set and service was at base, so that moving or renaming one makes nothing new.
import type { Comparison, Linked } from '../model/analysis.js';
import type { Service } from '../model/binding.js';
import { jaccard } from '../model/collections.js';
import type { DeploymentSet } from '../model/deployment.js';
import { withoutScope } from '../model/graph.js';
import { rememberedBy } from '../model/lazy.js';

export function pairUp(base: Linked, head: Linked): Pick<Comparison, 'formerSet' | 'formerService'> {
  const sets = pair(base.sets, head.sets, ({ id }) => id, setLikeness);
  const formerSetIds = new Map([...sets].map(([now, before]) => [now.id, before.id]));
  const services = pair(
    base.services,
    head.services,
    ({ deployment }) => deployment.id,
    (before, now) => serviceLikeness(before, now, formerSetIds.get(now.setId) === before.setId),
  );
  return { formerSet: (set) => sets.get(set), formerService: (service) => services.get(service) };
}

/** Pairs by id, then the rest by likeness, best first. A likeness of 0 never pairs. */
function pair<Item>(
  base: Item[],
  head: Item[],
  idOf: (item: Item) => string,
  likeness: (before: Item, now: Item) => number,
): Map<Item, Item> {
  const byId = new Map(base.map((item) => [idOf(item), item]));
  const gone = new Set(byId.values());
  const pairs = new Map<Item, Item>();
  for (const now of head) {
    const before = byId.get(idOf(now));
    if (!before) continue;
    pairs.set(now, before);
    gone.delete(before);
  }
  const guesses = head
    .filter((now) => !pairs.has(now))
    .flatMap((now) =>
      [...gone]
        .map((before) => ({ before, now, score: likeness(before, now) }))
        .filter(({ score }) => score > 0),
    )
    .sort((a, b) => b.score - a.score);
  for (const { before, now } of guesses) if (!pairs.has(now) && gone.delete(before)) pairs.set(now, before);
  return pairs;
}

const membersOf = rememberedBy(
  (set: DeploymentSet) => new Set([...set.nodes, ...set.deployments].map(({ id }) => withoutScope(id))),
);

const variablesOf = rememberedBy(
  ({ deployment }: Service) =>
    new Set(deployment.supplies.filter(({ implicit }) => !implicit).map(({ name }) => name)),
);

const scopeOf = rememberedBy(({ binding }: Service) => JSON.stringify(binding.scope));

function setLikeness(before: DeploymentSet, now: DeploymentSet): number {
  const shared = jaccard(membersOf(before), membersOf(now));
  return shared >= 0.5 ? shared : 0;
}

function serviceLikeness(before: Service, now: Service, inSameSet: boolean): number {
  if (before.deployment.platform !== now.deployment.platform) return 0;
  const sameName = withoutScope(before.deployment.id) === withoutScope(now.deployment.id);
  const sameCode = now.binding.scope !== undefined && scopeOf(before) === scopeOf(now);
  const score =
    Number(inSameSet) +
    Number(sameName) +
    Number(sameCode) +
    1.5 * jaccard(variablesOf(before), variablesOf(now));
  // One likeness alone may be chance.
  return score >= 2 ? score : 0;
}
