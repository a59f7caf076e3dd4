// A read whose variable this deployment never visibly had.
import { isReached, openingsFor, readsOf, runsRead, supplyFor } from '../../bind/environment.js';
import { MAY_NOT_RUN } from '../../code/doubts.js';
import type { Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import type { Opening, Supply } from '../../model/deployment.js';
import { doubtIf, withDoubts, type Doubt } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { rememberedBy } from '../../model/lazy.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { nearestSpelling } from '../../model/spelling.js';
import { FED_UNSEEN, OTHERS_DO_WITHOUT, SHARED_BUNDLE, SPARE_SOURCE } from './doubts.js';
import { draftFor } from './evidence.js';
import { READ_UNSUPPLIED, READ_UNVERIFIED } from './rules.js';
import { abandonedFor } from './service-change.js';
import { signOfNeed } from './signs.js';
import { ranWithoutItsNeeds, spellsOutItsNeeds, tradesReads } from './unseen-supply.js';

export function judgeUnsupplied(
  read: Read,
  service: Service,
  isNew: boolean,
  comparison: Comparison,
): Candidate | undefined {
  const openings: Opening[] = read.elsewhere
    ? [{ site: read.site, reason: read.elsewhere }]
    : openingsFor(service, read.name);
  if (openings.length === 0) return missing(read, service, isNew, comparison);
  if (!isNew) return undefined;
  const opening = openings.find((one) => mayHold(one, read, service, comparison));
  if (opening) return read.need === 'required' ? unverified(read, service, opening) : undefined;
  const candidate = missing(read, service, isNew, comparison);
  return openings.some(({ isSpare }) => isSpare) ? withDoubts(candidate, SPARE_SOURCE) : candidate;
}

function mayHold(
  { isCommon, isSpare }: Opening,
  read: Read,
  service: Service,
  comparison: Comparison,
): boolean {
  if (isSpare && spellsOutItsNeeds(read, service, comparison)) return false;
  // What every environment shares, or none need fill, is not where an application's own names come from.
  const isGeneral = isCommon ?? isSpare;
  return !isGeneral || !isApplicationsOwn(read, service, comparison);
}

function missing(read: Read, service: Service, isNew: boolean, comparison: Comparison): Candidate {
  const draft = draftFor(READ_UNSUPPLIED, service, read);
  const { label, site } = service.deployment;
  const abandoned = isNew ? replacedBy(read, service, comparison) : undefined;
  const sign = isNew ? signOfNeed(read, service, comparison) : undefined;
  const surelyFails = read.need === 'required' || read.usedAtOnce === true || abandoned !== undefined;
  const doubts = [
    ...draft.doubts,
    ...doubtsAbout(read, service, isNew, comparison),
    ...(surelyFails ? [] : (sign?.doubts ?? [])),
  ];
  return {
    ...draft,
    key: isNew ? read.name : `${read.name} ${read.site.path}`,
    level: surelyFails || sign ? 'error' : 'warning',
    state: isNew ? 'new' : 'existing',
    message: `${read.site.path} reads \`${read.name}\`, but ${label} does not supply it.`,
    remedy: `Add \`${read.name}\` to the deployment in ${site.path}, or give the read a default.`,
    doubts,
    chain: [...(sign ? [sign.step] : []), ...draft.chain],
    didYouMean: abandoned?.name ?? nearestSpelling(read.name, unreadNames(service)),
  };
}

const unreadNames = rememberedBy((service: Service): string[] => {
  const read = new Set(readsOf(service).map(({ name }) => name));
  return service.deployment.supplies.map(({ name }) => name).filter((name) => !read.has(name));
});

/** The variable that the deployment still sets for the read that this one took the place of. */
function replacedBy(read: Read, now: Service, comparison: Comparison): Supply | undefined {
  const before = comparison.formerService(now);
  return before && abandonedFor(read, { before, now });
}

function doubtsAbout(read: Read, service: Service, isNew: boolean, comparison: Comparison): Doubt[] {
  return [
    ...doubtIf(!isReached(service, read), MAY_NOT_RUN),
    ...doubtIf(isNew && othersDoWithout(read, comparison), OTHERS_DO_WITHOUT),
    ...doubtIf(
      isNew && !replacedBy(read, service, comparison) && ranWithoutItsNeeds(service, comparison),
      FED_UNSEEN,
    ),
    ...doubtIf(isNew && tradesReads(read, service, comparison), SHARED_BUNDLE),
  ];
}

/** Deployments of this kind are seen to spell the name out, or the one that it replaces. */
function isApplicationsOwn(read: Read, now: Service, comparison: Comparison): boolean {
  if (replacedBy(read, now, comparison)) return true;
  return comparison.head.services.some(
    (other) =>
      other.deployment.platform === now.deployment.platform &&
      runsRead(other, read) &&
      supplyFor(other, read),
  );
}

function unverified(read: Read, service: Service, opening: Opening): Candidate {
  const draft = draftFor(READ_UNVERIFIED, service, read);
  return {
    ...draft,
    key: read.name,
    message: `${read.site.path} now needs \`${read.name}\`, and whether ${service.deployment.label} gets it cannot be seen: ${opening.reason}.`,
    remedy: `Make sure that \`${read.name}\` is set there before you deploy.`,
    chain: [stepAt(opening.site, opening.reason), ...draft.chain.slice(1)],
  };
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
