// Judges each read in each deployment that runs it.
import { isReached, isTakenCareOf, openingsFor, readsOf, supplyFor } from '../../link/environment.js';
import type { Check, Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { isDefined } from '../../model/collections.js';
import type { Candidate } from '../../model/finding.js';
import { NEED_RANK, type Read } from '../../model/read.js';
import { judgeImageFallback, judgeLoss, judgeRenamedRead } from './loss.js';
import { DEFAULT_FALLBACK, PROVIDER_REMOVED, READ_UNSUPPLIED, READ_UNVERIFIED } from './rules.js';
import { judgeUnsupplied } from './unsupplied.js';

export const environmentCheck: Check = {
  rules: [PROVIDER_REMOVED, READ_UNSUPPLIED, DEFAULT_FALLBACK, READ_UNVERIFIED],
  run: (comparison) =>
    comparison.head.services.flatMap((service) =>
      readsOf(service)
        .filter((read) => isReached(service, read) !== false)
        .map((read) => judgeRead(read, service, comparison))
        .filter(isDefined),
    ),
};

function judgeRead(read: Read, now: Service, comparison: Comparison): Candidate | undefined {
  const before = comparison.formerService(now);
  const supply = supplyFor(now, read);
  const former = before && supplyFor(before, read);
  if (supply) return former && judgeImageFallback(read, former, supply, { before, now });
  if (isTakenCareOf(now, read, comparison.config)) return undefined;
  if (!former) return judgeNeverSupplied(read, { before, now }, comparison);
  // A dangling reference to the whole source is one finding, not one more for each variable in it.
  const sourceDangles = openingsFor(now, read.name).some(
    ({ target }) => target && comparison.base.graph.nodes.has(target),
  );
  // What the source has only just begun to read is not in a released image.
  const notReleased = now.binding.released && !readsOf(before).some(({ name }) => name === read.name);
  return sourceDangles || notReleased ? undefined : judgeLoss(read, former, { before, now });
}

function judgeNeverSupplied(
  read: Read,
  { before, now }: { before?: Service; now: Service },
  comparison: Comparison,
): Candidate | undefined {
  if (now.binding.released && now.usage.reads.includes(read)) return undefined;
  const isNew = !before || !wasAlreadyLacking(read, before, comparison);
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
