// Judges each read in each deployment that runs it.
import {
  isReached,
  isTakenCareOf,
  openingsFor,
  readsOf,
  satisfies,
  supplyFor,
} from '../../bind/environment.js';
import type { Check, Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { isDefined } from '../../model/collections.js';
import type { Supply } from '../../model/deployment.js';
import type { Candidate } from '../../model/finding.js';
import { NEED_RANK, type Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import * as doubts from './doubts.js';
import { judgeImageFallback, judgeLoss, judgeRenamedRead } from './loss.js';
import { DEFAULT_FALLBACK, PROVIDER_REMOVED, READ_UNSUPPLIED, READ_UNVERIFIED } from './rules.js';
import { lostLastOpening } from './service-change.js';
import { likelyReaders } from './unbound.js';
import { judgeUnsupplied } from './unsupplied.js';

export const environmentCheck: Check = {
  rules: [PROVIDER_REMOVED, READ_UNSUPPLIED, DEFAULT_FALLBACK, READ_UNVERIFIED],
  doubts: Object.values(doubts),
  run: (comparison) => comparison.head.services.flatMap((service) => judgeService(service, comparison)),
};

function judgeService(now: Service, comparison: Comparison): Candidate[] {
  const before = comparison.formerService(now);
  const readers = [
    ...readsOf(now).map((read) => ({ read, service: now })),
    ...(before ? likelyReaders({ before, now }, comparison) : []),
  ];
  return readers
    .filter(({ read, service }) => isReached(service, read) !== false)
    .map(({ read, service }) => judgeRead(read, { before, now: service }, comparison))
    .filter(isDefined);
}

function judgeRead(
  read: Read,
  { before, now }: { before?: Service; now: Service },
  comparison: Comparison,
): Candidate | undefined {
  const supply = supplyFor(now, read);
  const former = before && supplyFor(before, read);
  if (supply) return former && judgeImageFallback(read, former, supply, { before, now });
  if (isTakenCareOf(now, read, comparison.config)) return undefined;
  if (!former) return judgeNeverSupplied(read, { before, now }, comparison);
  // A dangling reference to the whole source is one finding, not one more for each variable in it.
  const sourceDangles = openingsFor(now, read.name).some(
    ({ target }) => target && comparison.base.graph.nodes.has(target),
  );
  // A released image keeps its own ENV, and has none of the reads that the source has only just gained.
  const notReleased =
    now.binding.released &&
    (before.binding.supplies.includes(former) || !readsOf(before).some(({ name }) => name === read.name));
  const isOtherName =
    read.alternatives?.includes(former.name) === true ||
    (read.spelling === 'relaxed' && satisfies(former, { ...read, alternatives: [] }));
  const named = isOtherName ? { ...read, name: former.name } : read;
  return sourceDangles || notReleased
    ? undefined
    : judgeLoss(named, asLost(former, now, comparison), { before, now });
}

/** A name that is passed through needs two lines. Where the entry stays, it is the key behind it that went. */
function asLost(supply: Supply, now: Service, { base, head }: Comparison): Supply {
  const key = supply.sources
    ?.map(({ id }) => base.graph.nodes.get(id))
    .find((node) => node?.name === supply.name);
  const entryStays = now.deployment.openings.some(({ prefix }) => prefix === supply.name);
  if (!key || !entryStays || head.graph.nodes.has(key.id)) return supply;
  return {
    ...supply,
    site: key.site,
    via: [stepAt(supply.site, `\`${supply.name}\` is passed through here`)],
  };
}

function judgeNeverSupplied(
  read: Read,
  { before, now }: { before?: Service; now: Service },
  comparison: Comparison,
): Candidate | undefined {
  if (now.deployment.isHypothetical) return undefined;
  if (now.binding.released && (read.baked || now.usage.reads.includes(read))) return undefined;
  // A read that cannot do without its variable must have had it from the source that the change took away.
  const lostItsSource = before && read.need === 'required' && lostLastOpening(read.name, { before, now });
  const isNew = !before || lostItsSource === true || !wasAlreadyLacking(read, before, comparison);
  if (read.need !== 'optional') return judgeUnsupplied(read, now, isNew, comparison);
  return before && isNew ? judgeRenamedRead(read, { before, now }) : undefined;
}

function wasAlreadyLacking(read: Read, before: Service, { base, config }: Comparison): boolean {
  // A deployment that could not be tied to its code at base was running it all the same.
  const formerReads = before.binding.scope ? readsOf(before) : [...readsOf(before), ...base.looseReads];
  return formerReads.some(
    (old) =>
      old.name === read.name &&
      severityOf(old) >= severityOf(read) &&
      isReached(before, old) !== false &&
      !supplyFor(before, old) &&
      !isTakenCareOf(before, old, config),
  );
}

function severityOf({ need, usedAtOnce }: Read): number {
  return NEED_RANK[need === 'nullable' && usedAtOnce ? 'required' : need];
}
