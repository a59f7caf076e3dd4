// Each container of each workload is a deployment.
import type { Edge } from '../../../api/index.js';
import { isDefined, unique } from '../../../model/collections.js';
import type { Command, Deployment, Runs, Unresolved } from '../../../model/deployment.js';
import { field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { nodeId } from '../../../model/graph.js';
import { withoutSecrets } from '../../../model/secrets.js';
import { containersOf, kindOf, nameOf, podOf } from '../parse/kinds.js';
import { isPartlyUnknown, UNKNOWN, withWildcards } from '../parse/payload.js';
import { namesOf, type Manifest } from './bundle.js';
import { describedWorkloads } from './described.js';
import { attributesOf, withScopes } from './identity.js';
import { injectedOpenings, injectedSupplies } from './injected.js';
import { portsOf, probesOf } from './ports.js';
import type { Store } from './stores.js';
import { variablesOf } from './variables.js';
import { volumesOf } from './volumes.js';

/** How a set is known. */
export interface Place {
  id: string;
  /** The scope of its ids, which also names it in messages. */
  scope: string;
  folder: string;
  /** What the set as a whole is called, where that may be the name of its code. */
  name?: string;
}

export interface LinkedContainer {
  deployment: Deployment;
  edges: Edge[];
  unresolved: Unresolved[];
}

interface Workload {
  manifest: Manifest;
  pod: Doc;
  scope: string;
}

interface Surroundings {
  place: Place;
  stores: Store[];
  neighbours: Doc[];
}

export function linkContainers(manifests: Manifest[], stores: Store[], place: Place): LinkedContainer[] {
  const described = manifests.filter(({ doc }) => !podOf(doc)).flatMap(describedWorkloads);
  const workloads = [...manifests, ...described].flatMap((manifest) => {
    const pod = podOf(manifest.doc);
    return pod ? [{ manifest, pod }] : [];
  });
  const surroundings = { place, stores, neighbours: manifests.map(({ doc }) => doc) };
  const keyOf = ({ manifest: { doc } }: { manifest: Manifest }): string => `${kindOf(doc)} ${nameOf(doc)}`;
  return withScopes(workloads, keyOf, place.scope).flatMap((workload) =>
    containersOf(workload.pod)
      // A container with no image is a fragment that some tool merges into a whole one.
      .filter((container) => field(container, 'image'))
      .map((container) => linkContainer(container, workload, surroundings)),
  );
}

function linkContainer(container: Doc, workload: Workload, surroundings: Surroundings): LinkedContainer {
  const { manifest, pod, scope } = workload;
  const { place, stores, neighbours } = surroundings;
  const { doc } = manifest;
  const isMain = container === mainContainer(workload);
  const name = withWildcards(isMain ? nameOf(doc) : `${nameOf(doc)}/${textOf(container, 'name') ?? ''}`);
  const id = nodeId('k8s', `${kindOf(doc).toLowerCase()}/${name}`, scope);
  const referrer = { id, manifest, stores, scope: place.scope };
  const variables = variablesOf(container, referrer);
  const { edges, mounts, volumes, openings, unresolved } = volumesOf(container, pod, referrer);
  const deployment: Deployment = {
    id,
    label: `${kindOf(doc)} ${name} (${scope || '.'})`,
    platform: 'kubernetes',
    site: container.site,
    supplies: [...injectedSupplies(doc, pod, neighbours), ...variables.supplies],
    openings: [
      ...variables.openings,
      ...openings,
      ...injectedOpenings(doc, pod, neighbours),
      ...(manifest.openings ?? []),
    ],
    runs: { ...startOf(container), mounts, folder: place.folder, names: cluesTo(container, workload, place) },
    attributes: attributesOf(doc, pod),
    workload: nodeId('k8s', `${kindOf(doc).toLowerCase()}/${withWildcards(nameOf(doc))}`, scope),
    ports: portsOf(container),
    probes: probesOf(container),
    volumes,
  };
  return { deployment, edges, unresolved: [...variables.unresolved, ...unresolved] };
}

/** The only container, or the one that is named like its workload. */
function mainContainer({ manifest, pod }: Workload): Doc | undefined {
  const containers = itemsOf(field(pod, 'spec', 'containers'));
  if (containers.length === 1) return containers[0];
  return containers.find((container) => namesOf(manifest).includes(textOf(container, 'name') ?? ''));
}

function startOf(container: Doc): Pick<Runs, 'image' | 'entrypoint' | 'command' | 'workdir'> {
  const workdir = textOf(container, 'workingDir');
  return {
    workdir: workdir && withWildcards(workdir),
    image: withWildcards(textOf(container, 'image') ?? '*'),
    entrypoint: commandOf(field(container, 'command')),
    command: commandOf(field(container, 'args')),
  };
}

function commandOf(list: Doc | undefined): Command | undefined {
  const words = itemsOf(list).map((word) => (textOf(word) ?? UNKNOWN).replaceAll(UNKNOWN, '*'));
  return list && words.length > 0 ? { words: withoutSecrets(words), site: list.site } : undefined;
}

/** The workload's names say nothing about the code of a sidecar or an init container. */
function cluesTo(container: Doc, workload: Workload, place: Place): string[] {
  const { manifest, pod } = workload;
  const isPrincipal = container === (mainContainer(workload) ?? containersOf(pod)[0]);
  const labels = ['app', 'app.kubernetes.io/name'].map((key) => textOf(pod, 'metadata', 'labels', key));
  const own = textOf(container, 'name');
  const names = isPrincipal ? [namesOf(manifest)[0], own, ...labels, place.name] : [own];
  return unique(names.filter(isDefined)).filter((name) => name !== '' && !isPartlyUnknown(name));
}
