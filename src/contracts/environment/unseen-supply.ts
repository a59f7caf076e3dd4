// Whether a read that has no visible supply is really in want of one.
import { isReached, openingsFor, readsOf, supplyFor } from '../../bind/environment.js';
import type { Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { unique } from '../../model/collections.js';
import type { Read } from '../../model/read.js';
import { needsOf } from './needs.js';
import { gainedOpening } from './service-change.js';

/** The deployment visibly got all that its code needed, so its unknown sources are not how the code is configured. */
export function spellsOutItsNeeds(read: Read, now: Service, comparison: Comparison): boolean {
  const before = comparison.formerService(now);
  if (!before || gainedOpening(read.name, { before, now })) return false;
  const { met, unmet } = needsOf(before, comparison.config);
  return met.length > 0 && unmet.length === 0;
}

/** One variable may have been forgotten. A deployment that ran without more is fed unseen, or never really runs. */
export function ranWithoutItsNeeds(now: Service, comparison: Comparison): boolean {
  const before = comparison.formerService(now);
  if (!before) return false;
  const lacking = needsOf(before, comparison.config).unmet.filter(
    (old) =>
      old.need === 'required' &&
      old.elsewhere === undefined &&
      isReached(before, old) &&
      openingsFor(before, old.name).length === 0,
  );
  const mayBeForgotten = before.deployment.supplies.length > 0 ? 1 : 0;
  return unique(lacking.map(({ name }) => name)).length > mayBeForgotten;
}

/**
 * Two handlers of one bundle each come to reach what only the other read. That is the mark of a registry
 * which now lists them both, and from which each still takes only its own.
 */
export function tradesReads(read: Read, service: Service, comparison: Comparison): boolean {
  const had = (one: Service, { name }: Read): boolean => {
    const before = comparison.formerService(one);
    return before !== undefined && readsOf(before).some((old) => old.name === name && supplyFor(before, old));
  };
  const borrows = (one: Service, wanted: Read): boolean =>
    wanted.need !== 'optional' && !supplyFor(one, wanted) && had(service, wanted) && !didRead(one, wanted);
  const didRead = (one: Service, { name }: Read): boolean =>
    readsOf(comparison.formerService(one) ?? one).some((old) => old.name === name);
  return comparison.head.services.some(
    (other) =>
      other !== service &&
      sharesBundle(other, service) &&
      had(other, read) &&
      readsOf(other).some((wanted) => borrows(other, wanted)),
  );
}

function sharesBundle(...services: [Service, Service]): boolean {
  const [first, second] = services.map(({ binding: { scope } }) =>
    scope?.entries.some(({ symbol }) => symbol) ? scope.paths.join() : undefined,
  );
  return first !== undefined && first === second;
}
