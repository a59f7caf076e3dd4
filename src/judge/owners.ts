// Which service each node of a walk belongs to.
import type { NodeId, ReachedService } from '../api/index.js';
import { isNamedLikeATool } from '../bind/image/by-name.js';
import type { Service } from '../model/binding.js';
import { fileId, isFileId } from '../model/graph.js';
import { lazy } from '../model/lazy.js';
import type { Visit } from '../model/traversal.js';

/** A file that several services run belongs, on this path, to the one whose variable or file led to it. */
const INHERITING = new Set(['CodeToEnvRule', 'ImportRule']);

export type Owners = (visits: Visit[]) => (id: NodeId) => ReachedService | undefined;

export function ownersAmong(services: Service[]): Owners {
  const byId = new Map(services.map((service) => [service.deployment.id, service]));
  const byPart = lazy(
    () =>
      new Map(
        services.toReversed().flatMap((service) => partsOf(service).map((id) => [id, service] as const)),
      ),
  );
  // A variable's scope is its deployment.
  const ownerOf = (id: NodeId): Service | undefined =>
    byId.get(id) ?? byId.get(id.slice(id.indexOf('@') + 1)) ?? byPart().get(id);
  return (visits) => {
    const owners = new Map<NodeId, Service | undefined>();
    for (const { id, edge } of visits) {
      const inherits = isFileId(id) && INHERITING.has(edge.rule);
      owners.set(id, inherits ? (owners.get(edge.from) ?? ownerOf(edge.from) ?? ownerOf(id)) : ownerOf(id));
    }
    return (id) => {
      const owner = owners.get(id);
      return owner && describe(owner);
    };
  };
}

function partsOf({ deployment: { workload }, usage }: Service): NodeId[] {
  return [...(workload ? [workload] : []), ...usage.files.map(fileId)];
}

/** A label ends in its set: "Deployment api (k8s/overlays/prod)". */
function describe({ deployment: { label, runs }, binding }: Service): ReachedService {
  const at = label.endsWith(')') ? label.indexOf(' (') : -1;
  return {
    name: at === -1 ? label : label.slice(0, at),
    environment: at === -1 ? undefined : label.slice(at + 2, -1),
    sidecar: (!binding.scope && isNamedLikeATool({ names: runs.names, folder: '' })) || undefined,
  };
}
