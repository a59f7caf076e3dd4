// A deployment that could not be tied to its code loses a variable that undeployed code near it reads.
import { satisfies, supplyFor } from '../../bind/environment.js';
import { isTooling } from '../../code/reach/reach.js';
import { StitchContext } from '../../judge/names/context.js';
import { scoreNames } from '../../judge/names/score.js';
import type { Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import type { Paired } from '../../model/contract.js';
import type { Supply } from '../../model/deployment.js';
import type { Doubt } from '../../model/doubt.js';
import { folderOf, isWithin } from '../../model/paths.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { NEARBY_CODE, ONE_VARIABLE } from './doubts.js';

const FURTHER_NAMES = 2;

/**
 * The service as it would be if it were bound to the code of each read that it may have lost.
 *
 *     image: ${IMAGE}          loses ORDERS_URL
 *     app/orders.py            reads it, and nothing else is known to run that file
 */
export function presumedServices(
  { before, now }: Paired<Service>,
  { head, config }: Comparison,
): Paired<Service>[] {
  if (!before) return [];
  if (now.binding.scope || now.binding.runsNoSource || before.deployment === now.deployment) return [];
  const lost = before.deployment.supplies.filter((supply) => !supply.implicit && !supplyFor(now, supply));
  if (lost.length === 0) return [];
  const { scopes, vocabulary } = new StitchContext(head, config);
  const { folder } = scopes.of(now.deployment.site.path);
  const nearby = head.looseReads.filter(
    ({ site }) => isWithin(site.path, folder) && !isTooling(site.path, [folder]),
  );
  const others = head.services.filter((other) => other !== now && !other.binding.runsNoSource);
  const rivals = others.filter(({ setId, binding }) => setId === now.setId && !binding.scope);
  const context = now.deployment.runs.build?.context;
  return nearby.flatMap((read) => {
    const supply = lost.find((one) => satisfies(one, read));
    if (!supply) return [];
    const shared = sharedWith(read, now, nearby).length;
    if (rivals.some((other) => supplyFor(other, read) && sharedWith(read, other, nearby).length > shared)) {
      return [];
    }
    const isDistinctive = scoreNames(supply.name, read.name, vocabulary).penalties.length === 0;
    const isLikely =
      others.length === 0 ||
      shared >= FURTHER_NAMES ||
      (rivals.length === 0 && (isDistinctive || shared > 0)) ||
      Boolean(context && isWithin(read.site.path, context));
    return [{ before, now: running(now, read, isLikely ? NEARBY_CODE : ONE_VARIABLE) }];
  });
}

/** The other variables of a deployment that the code beside `read` reads too. */
function sharedWith(read: Read, { deployment }: Service, nearby: Read[]): Supply[] {
  const beside = nearby.filter(({ site }) => isWithin(site.path, folderOf(read.site.path)));
  return deployment.supplies.filter(
    (supply) => !satisfies(supply, read) && beside.some((other) => satisfies(supply, other)),
  );
}

function running(service: Service, read: Read, basis: Doubt): Service {
  const evidence = [
    stepAt(service.deployment.site, `may run ${read.site.path}, judging only by the variables that it reads`),
  ];
  return {
    ...service,
    binding: { ...service.binding, doubts: [basis], evidence, reads: [] },
    usage: { ...service.usage, reads: [read] },
  };
}
