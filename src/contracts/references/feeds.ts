import { isReached, readsOf, supplyFor } from '../../bind/environment.js';
import { variableOf } from '../../judge/graph.js';
import type { Linked } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import type { DeploymentSet, Unresolved } from '../../model/deployment.js';
import type { Read } from '../../model/read.js';

/**
 * The reference itself may do without its target, but code needs a variable that is then empty.
 *
 *     value: "{{ .Values.db.host }}"    renders as "" without that value
 *     os.environ["DB_HOST"]             and the code cannot work with it
 */
export function feedsNeededVariable(
  { feeds = [] }: Unresolved,
  set: DeploymentSet,
  { services }: Linked,
): boolean {
  const isFed = (service: Service, read: Read): boolean => {
    const sources = supplyFor(service, read)?.sources ?? [];
    return [variableOf(service, read), ...sources.map(({ id }) => id)].some((id) => feeds.includes(id));
  };
  const needsOne = (service: Service): boolean =>
    readsOf(service).some(
      (read) => read.need !== 'optional' && isFed(service, read) && isReached(service, read),
    );
  return feeds.length > 0 && services.some((service) => service.setId === set.id && needsOne(service));
}

/** The target only fed flags that were off, and code which takes an empty flag as it takes any that is not on. */
export function fedOnlyIdleFlags(
  { feeds = [] }: Unresolved,
  set: DeploymentSet,
  { services }: Linked,
): boolean {
  const fed = services
    .filter(({ setId }) => setId === set.id)
    .flatMap((service) =>
      readsOf(service)
        .filter((read) => feeds.includes(variableOf(service, read)))
        .map((read) => ({ read, value: supplyFor(service, read)?.value })),
    );
  const isIdle = ({ read, value }: (typeof fed)[number]): boolean =>
    read.need === 'optional' && read.fallback?.state !== 'on' && value?.state === 'off';
  return fed.length > 0 && fed.every(isIdle);
}
