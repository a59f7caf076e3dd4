// The functions and containers that a root deploys.
import type { Edge } from '../../../../api/index.js';
import { groupBy, lookup, unique, uniqueBy } from '../../../../model/collections.js';
import type { Deployment, Unresolved } from '../../../../model/deployment.js';
import { nodeId, wired } from '../../../../model/graph.js';
import { fileNameOf } from '../../../../model/paths.js';
import { holdsAny, type ModuleInstance } from '../evaluate/instance.js';
import { addressOf, type Resource } from '../evaluate/scope.js';
import { TERRAFORM_REF_RULE } from '../nodes.js';
import type { Stack } from '../stack.js';
import { inEachVariant } from '../variants.js';
import { AWS_WORKLOADS } from './aws.js';
import { AZURE_WORKLOADS } from './azure.js';
import { GOOGLE_WORKLOADS } from './google.js';
import { buildOf } from './image.js';
import { KUBERNETES_WORKLOADS } from './kubernetes.js';
import { runningImage, unmanagedVariables } from './lifecycle.js';
import { patternOf, type Workload, type WorkloadType, type WorkloadTypes } from './workload.js';
import { wrapperType } from './wrappers.js';

const WORKLOADS: WorkloadTypes = {
  ...AWS_WORKLOADS,
  ...AZURE_WORKLOADS,
  ...GOOGLE_WORKLOADS,
  ...KUBERNETES_WORKLOADS,
};

export interface Deployed {
  deployment: Deployment;
  /** From the resource that describes it. */
  edge: Edge;
  unresolved: Unresolved[];
}

interface Place {
  resource: Resource;
  type: WorkloadType;
  folder: string;
  variant: string;
}

export function deploymentsOf(stack: Stack): Deployed[] {
  const isWorkload = (type: string): boolean => workloadType(type) !== undefined;
  if (!holdsAny(stack.tree, isWorkload)) return [];
  return inEachVariant(stack, (root, variant) =>
    root.resources(isWorkload).flatMap((resource) => {
      const type = workloadType(resource.type);
      return type ? deployedBy(root, { resource, type, folder: stack.folder, variant }) : [];
    }),
  );
}

function workloadType(type: string): WorkloadType | undefined {
  return lookup(WORKLOADS, type) ?? wrapperType(type);
}

function deployedBy(root: ModuleInstance, place: Place): Deployed[] {
  const { resource, type } = place;
  // The two sides of an unknown condition may each hold the same container.
  const containers = groupBy(type.read(resource, root), ({ container, runs }) => container ?? runs.image);
  return [...containers.values()].map((alternatives, position) => {
    const [first] = alternatives;
    const container = first.container ?? (position > 0 ? String(position) : undefined);
    const environment = alternatives.flatMap((workload) => workload.environment);
    const runs = {
      ...first.runs,
      image: runningImage(first.runs.image, resource.declaration),
      build: buildOf(first.runs.image, root),
    };
    const deployment = deploymentOf({ ...first, container, environment, runs }, place);
    const unresolved = environment
      .flatMap((part) => part.unresolved ?? [])
      .map((reference) => ({ ...reference, source: deployment.id }));
    const edge = wired(resource.id, deployment.id, TERRAFORM_REF_RULE, deployment.site);
    return { deployment, edge, unresolved };
  });
}

function deploymentOf(workload: Workload, { resource, type, folder, variant }: Place): Deployment {
  const { container, environment, runs, site = resource.declaration.site } = workload;
  const address = addressOf(resource);
  const root = [folder || '.', variant].filter(Boolean);
  const openings = [
    ...environment.flatMap((part) => part.openings),
    ...unmanagedVariables(resource.declaration),
  ];
  return {
    id: nodeId(
      type.platform,
      (container ? `${address}/${container}` : address).replaceAll('@', '_'),
      root.join('#'),
    ),
    label: `${type.noun} ${container ? `${container} of ` : ''}${address} (${root.join(', ')})`,
    platform: type.platform,
    site,
    supplies: environment.flatMap(({ supplies }) => supplies),
    openings: uniqueBy(openings, ({ reason, prefix = '' }) => `${prefix} ${reason}`),
    runs: { ...runs, folder, names: namesOf(workload, resource) },
    attributes: { resourceType: resource.type },
    declaredBy: { address, variant: variant || undefined },
  };
}

/** The most specific first. */
function namesOf({ names, runs }: Workload, resource: Resource): string[] {
  const archives = runs.bundle?.paths.filter((path) => /\.(zip|jar)$/.test(path)) ?? [];
  const written = [...names.flatMap((name) => patternOf(name) ?? []), ...archives].map((name) =>
    fileNameOf(name).replace(/\.(zip|jar)$/, ''),
  );
  const blocks = [...resource.callers, resource]
    .reverse()
    .flatMap(({ declaration, key }) => [...(typeof key === 'string' ? [key] : []), declaration.name]);
  return unique([...written, ...blocks]).filter((name) => /[^*]/.test(name));
}
