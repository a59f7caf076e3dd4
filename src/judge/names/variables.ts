// The environment variables that code reads, and which of them no wiring accounts for.
import type { GraphNode, NodeId } from '../../api/index.js';
import { isTakenCareOf, liveReadsOf, openingsFor, supplyFor } from '../../bind/environment.js';
import type { Linked } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { groupBy, type NonEmpty } from '../../model/collections.js';
import type { Config } from '../../model/config.js';
import { envId, fileId } from '../../model/graph.js';
import { matchesAnyWildcard } from '../../model/id-pattern.js';
import type { Read } from '../../model/read.js';
import { isSetByPlatform } from '../../platforms/variables.js';
import { variableOf } from '../graph.js';

/** Code may also run on any of these, so a name that one of them sets is nobody's output. */
const PLATFORMS = ['lambda', 'ecs', 'kubernetes', 'compose'];

/** A variable as one deployment's code reads it, or one file that no deployment is known to run. */
export interface Variable {
  node: GraphNode;
  reads: NonEmpty<Read>;
  service?: Service;
}

export function variablesOf({ looseReads, services }: Pick<Linked, 'looseReads' | 'services'>): Variable[] {
  const gather = (reads: Read[], idOf: (read: Read) => NodeId, service?: Service): Variable[] =>
    [...groupBy(reads, idOf)].map(([id, group]) => ({
      node: { id, type: 'env', name: group[0].name, site: group[0].site },
      reads: group,
      service,
    }));
  return [
    ...gather(looseReads, ({ name, site }) => envId(name, fileId(site.path))),
    ...services.flatMap((service) =>
      gather(liveReadsOf(service), (read) => variableOf(service, read), service),
    ),
  ];
}

/** Wiring first, names second: only these get a provider by name. */
export function unwiredVariables({ looseReads, services }: Linked, config: Config): Variable[] {
  const open = services.filter(({ deployment, binding, usage }) =>
    [deployment, binding, usage].some(({ openings }) => openings.length > 0),
  );
  return variablesOf({ looseReads, services: open }).filter((variable) => !whyWired(variable, config));
}

/** Why the variable needs no guess, if it needs none. */
export function whyWired({ reads: [read], service }: Variable, config: Config): string | undefined {
  const { name } = read;
  if (matchesAnyWildcard(config.providedExternally, name)) {
    return `\`${name}\` is listed under provided_externally`;
  }
  const isGiven = PLATFORMS.some((platform) => isSetByPlatform(platform, name));
  const byPlatform = isGiven ? `\`${name}\` is set by the platform` : undefined;
  if (!service) return byPlatform;
  const { label } = service.deployment;
  const supply = supplyFor(service, read);
  if (supply) return `${label} already gets \`${supply.name}\` from ${supply.site.path}`;
  if (isTakenCareOf(service, read, config)) return `\`${name}\` is set by the platform or by the code itself`;
  if (openingsFor(service, name).length > 0) return byPlatform;
  return `the whole environment of ${label} is known, and \`${name}\` is not in it`;
}
