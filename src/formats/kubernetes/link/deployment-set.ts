// The one step from objects to a deployment set, which folders, kustomizations and charts all take.
import { uniqueBy } from '../../../model/collections.js';
import type { DeploymentSet, Unresolved } from '../../../model/deployment.js';
import { withDoubts } from '../../../model/doubt.js';
import { refusedByServer } from './admission.js';
import type { Bundle } from './bundle.js';
import { UNREAD_MANIFEST } from './doubts.js';
import { resourcesOf } from './resources.js';
import { OBJECT_MISSING } from './rules.js';
import { edgesOf, keyId, nodesOf, storesOf, type Store } from './stores.js';
import { linkContainers, type LinkedContainer, type Place } from './workloads.js';

export function linkBundle({ manifests, gaps, unresolved, refusals }: Bundle, place: Place): DeploymentSet {
  const stores = storesOf(manifests, place.scope);
  const containers = linkContainers(manifests, stores, place);
  const isInDoubt =
    gaps.some(({ isRemote }) => !isRemote) || (gaps.length > 0 && !hasSpare(stores, containers));
  const doubted = (reference: Unresolved): Unresolved =>
    isInDoubt && reference.rule === OBJECT_MISSING.id ? withDoubts(reference, UNREAD_MANIFEST) : reference;
  const skipped = gaps.flatMap(({ path, reason }) => (reason === undefined ? [] : [{ path, reason }]));
  return {
    id: place.id,
    nodes: stores.flatMap(nodesOf),
    edges: [...stores.flatMap(edgesOf), ...containers.flatMap(({ edges }) => edges)],
    deployments: containers.map(({ deployment }) => deployment),
    resources: resourcesOf(manifests, place.scope),
    unresolved: [...unresolved, ...containers.flatMap((container) => container.unresolved).map(doubted)],
    refusals: [...refusals, ...manifests.flatMap(refusedByServer)],
    remote: gaps.filter(({ isRemote }) => isRemote).map(({ path }) => path),
    skipped: uniqueBy(skipped, ({ path, reason }) => `${path} ${reason}`),
  };
}

/** A ConfigMap or Secret that nothing uses, beside a reference to a missing one, is the mark of a rename. */
function hasSpare(stores: Store[], containers: LinkedContainer[]): boolean {
  const used = new Set(
    containers.flatMap(({ deployment, edges }) => [
      ...deployment.supplies.flatMap(({ sources = [] }) => sources.map(({ id }) => id)),
      ...edges.map(({ from }) => from),
    ]),
  );
  return stores.some((store) => !store.keys.some(({ name }) => used.has(keyId(store, name))));
}
