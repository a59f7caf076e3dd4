// The usual units of judgement.
import type { Analysis, Comparison } from '../model/analysis.js';
import type { Service } from '../model/binding.js';
import { groupBy } from '../model/collections.js';
import type { Paired } from '../model/contract.js';
import type { DeploymentSet, Opening } from '../model/deployment.js';
import { rememberedBy } from '../model/lazy.js';

export function eachSet(comparison: Comparison): Paired<DeploymentSet>[] {
  return comparison.head.sets.map((now) => ({ before: comparison.formerSet(now), now }));
}

export function eachService(comparison: Comparison): Paired<Service>[] {
  return comparison.head.services.map((now) => ({ before: comparison.formerService(now), now }));
}

export function wholeRepository({ base, head }: Comparison): Paired<Analysis>[] {
  return [{ before: base, now: head }];
}

const servicesBySet = rememberedBy(({ services }: Analysis) => groupBy(services, ({ setId }) => setId));

export function servicesIn({ id }: Pick<DeploymentSet, 'id'>, analysis: Analysis): Service[] {
  return servicesBySet(analysis).get(id) ?? [];
}

/** No file installs it like this, so only what it loses counts. */
export function isHypothetical({ deployments }: DeploymentSet): boolean {
  return deployments.some((deployment) => deployment.isHypothetical);
}

/** Each part of a set that could not be read may hold anything. */
export function unreadPartsOf({ skipped }: DeploymentSet): Opening[] {
  return skipped.map(({ path, reason }) => ({ site: { path, line: 1 }, reason }));
}

/**
 * For a contract whose demands are costly to find: the services whose code or variables the change touches, or for
 * which `offered` differs. It gives whatever is offered to a service, without line numbers.
 */
export function eachTouchedService(
  comparison: Comparison,
  offered: (service: Service, analysis: Analysis) => unknown,
): Paired<Service>[] {
  const { base, head, changedPaths } = comparison;
  if (changedPaths.size === 0) return [];
  const kept = new Set(head.sets.filter((set) => comparison.formerSet(set) === set).map(({ id }) => id));
  const stateOf = (service: Service, analysis: Analysis): string => {
    const variables = service.deployment.supplies.map(({ name, value, digest, resource }) => [
      name,
      value,
      digest,
      resource,
    ]);
    return JSON.stringify([service.binding.scope, variables, offered(service, analysis)]);
  };
  return eachService(comparison).filter(({ before, now }) => {
    if (!before || now.usage.files.some((path) => changedPaths.has(path))) return true;
    return !kept.has(now.setId) && stateOf(before, base) !== stateOf(now, head);
  });
}
