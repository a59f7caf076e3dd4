// Whether a read that has no visible supply is really in want of one.
import { isReached, openingsFor, readsOf, runsRead, supplyFor } from '../../bind/environment.js';
import { MAY_NOT_RUN } from '../../code/doubts.js';
import { gainsOpening } from '../../judge/judge.js';
import type { Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { unique } from '../../model/collections.js';
import type { Claim, Lack } from '../../model/contract.js';
import type { Opening } from '../../model/deployment.js';
import { doubtIf, type Doubt } from '../../model/doubt.js';
import type { Read } from '../../model/read.js';
import { isAuxiliary } from './auxiliary.js';
import { FED_UNSEEN, NOT_PRODUCTION, OTHERS_DO_WITHOUT, SHARED_BUNDLE, SPARE_SOURCE } from './doubts.js';
import type { Reading } from './evidence.js';
import { needsOf } from './needs.js';
import { abandonedFor } from './service-change.js';

type ReadClaim = Claim<Service, Reading>;

/**
 * Two kinds of opening are not where an application's own variables come from.
 *
 *     variable "extra_env" { default = {} }    is spare: nothing need fill it
 *     a remote chart's own variables           are common to every environment
 */
export function cannotHold({ isCommon, isSpare }: Opening, claim: ReadClaim): boolean {
  if (isSpare && gotAllThatItNeeded(claim)) return true;
  return (isCommon ?? isSpare) === true && isSpelledOutElsewhere(claim);
}

/** The deployment visibly got all that its code needed, so its unknown sources are not how the code is configured. */
function gotAllThatItNeeded({ demand: { name }, before, now, comparison }: ReadClaim): boolean {
  if (!before || gainsOpening(openingsFor(before, name), openingsFor(now, name))) return false;
  const { met, unmet } = needsOf(before, comparison.config);
  return met.length > 0 && unmet.length === 0;
}

/** Deployments of this kind are seen to spell the name out, or the one that it replaces. */
function isSpelledOutElsewhere(claim: ReadClaim): boolean {
  const { read } = claim.demand;
  if (abandonedFor(read, claim)) return true;
  return claim.comparison.head.services.some(
    (other) =>
      other.deployment.platform === claim.now.deployment.platform &&
      runsRead(other, read) &&
      supplyFor(other, read),
  );
}

export function doubtsAbout(lack: Lack<Service, Reading>): Doubt[] {
  const { demand, now, openings, comparison } = lack;
  const { read } = demand;
  const standing = [
    ...doubtIf(!isReached(now, read), MAY_NOT_RUN),
    ...doubtIf(isAuxiliary(now.deployment), NOT_PRODUCTION),
  ];
  if (lack.state === 'existing') return [...standing, ...doubtIf(ranWithoutItsNeeds(lack), FED_UNSEEN)];
  return [
    ...standing,
    ...doubtIf(othersDoWithout(read, comparison), OTHERS_DO_WITHOUT),
    ...doubtIf(!abandonedFor(read, lack) && ranWithoutItsNeeds(lack), FED_UNSEEN),
    ...doubtIf(handlersSwapReads(read, now, comparison), SHARED_BUNDLE),
    // A binding that is a guess has an opening for that, and already has its doubt.
    ...doubtIf(
      openings.some((opening) => opening.isSpare && !now.binding.openings.includes(opening)),
      SPARE_SOURCE,
    ),
  ];
}

/** A released image may be older than the read. That matters for a required one, which would have stopped it. */
function othersDoWithout(read: Read, { base }: Comparison): boolean {
  const needsAsMuch = (other: Read): boolean => other.name === read.name && other.need === read.need;
  return base.services.some(
    (other) =>
      (!other.binding.released || read.need === 'nullable') &&
      runsRead(other, read) &&
      readsOf(other).some(needsAsMuch) &&
      !supplyFor(other, read) &&
      openingsFor(other, read.name).length === 0,
  );
}

/** One variable may have been forgotten. A deployment that ran without more is fed unseen, or never really runs. */
function ranWithoutItsNeeds({ before, comparison }: ReadClaim): boolean {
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
 *
 *     const jobs = { resize, notify };    `resize` seems to read QUEUE_URL, and `notify` BUCKET
 */
function handlersSwapReads(read: Read, service: Service, comparison: Comparison): boolean {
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
