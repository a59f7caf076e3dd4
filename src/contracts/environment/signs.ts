// What shows that a new nullable read is meant to get a value, and fails without one.
import type { Step } from '../../api/index.js';
import type { Sided } from '../../api/site.js';
import { isReached, runsRead, supplyFor } from '../../bind/environment.js';
import { formerStep } from '../../judge/evidence.js';
import type { Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { unique } from '../../model/collections.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { needsOf } from './needs.js';

type Sign = Step & Sided;

/** How many of a sibling's variables a deployment can lack and still be meant to do all that the sibling does. */
const MAX_LACKING = 2;

/** The step of evidence that shows it. */
export function signOfNeed(read: Read, service: Service, comparison: Comparison): Sign | undefined {
  return suppliedSibling(read, service, comparison) ?? suppliedPredecessor(read, service, comparison);
}

/** Another deployment of the same code gets the variable. */
function suppliedSibling(read: Read, service: Service, comparison: Comparison): Sign | undefined {
  if (isForAFew(read, service, comparison)) return undefined;
  for (const other of comparison.head.services) {
    const supply = other !== service && runsRead(other, read) ? supplyFor(other, read) : undefined;
    if (!supply || isCutDown(service, other, comparison)) continue;
    const note = `${other.deployment.label} runs the same code and gets \`${supply.name}\``;
    return stepAt(supply.site, note);
  }
  return undefined;
}

/**
 * Workloads that share their settings each use a part of them. Of a server, a scheduler and a builder, only the
 * builder gets `BUILD_CACHE`: one that is left out is an oversight, but most being left out is a choice.
 */
function isForAFew(read: Read, { setId }: Service, { head }: Comparison): boolean {
  const readers = head.services.filter((other) => other.setId === setId && runsRead(other, read));
  const getting = readers.filter((other) => supplyFor(other, read)).length;
  return getting > 0 && readers.length - getting > Math.max(getting, 2);
}

/** The code moves here from a deployment beside this one, which gave it the variable. */
function suppliedPredecessor(read: Read, service: Service, { base, head }: Comparison): Sign | undefined {
  const ranIt = (other: Service): boolean => other.setId === service.setId && runsRead(other, read);
  const stillRunning = head.services.filter(ranIt).map(({ deployment }) => deployment.id);
  for (const other of base.services.filter(ranIt)) {
    const supply = supplyFor(other, read);
    if (!supply || stillRunning.includes(other.deployment.id)) continue;
    const note = `${other.deployment.label} ran the same code and got \`${supply.name}\``;
    return formerStep(supply.site, note);
  }
  return undefined;
}

/** A deployment that already went without what the other gets, as a local one does, leaves features out on purpose. */
function isCutDown(service: Service, other: Service, comparison: Comparison): boolean {
  const { platform } = service.deployment;
  if (platform === other.deployment.platform) return false;
  const before = comparison.formerService(service) ?? service;
  const lacking = needsOf(before, comparison.config).unmet.filter(
    (read) => read.need === 'nullable' && isReached(before, read) && supplyFor(other, read),
  );
  return unique(lacking.map(({ name }) => name)).length > (platform === 'compose' ? 0 : MAX_LACKING);
}
