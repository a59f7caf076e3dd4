// The kubernetes provider writes in snake case and singulars what a manifest writes in camel case and plurals.
import type { Unresolved } from '../../../../model/deployment.js';
import { nodeId } from '../../../../model/graph.js';
import { folderOf } from '../../../../model/paths.js';
import { KEY_MISSING } from '../../../kubernetes/link/rules.js';
import { setting } from '../evaluate/access.js';
import { callIn } from '../evaluate/computed.js';
import { decode } from '../evaluate/functions/files.js';
import type { ModuleInstance } from '../evaluate/instance.js';
import { readFrom } from '../evaluate/provenance.js';
import type { Resource } from '../evaluate/scope.js';
import { asList, asMap, merge } from '../evaluate/union.js';
import { isNull, shapeOf, textOf, type Value } from '../evaluate/value.js';
import { fromMap, fromPairs, opening, variable, type Environment } from './environment.js';
import { helmRelease } from './helm.js';
import { blocksIn, containerOf, firstSetting } from './workload.js';
import type { Workload, WorkloadType, WorkloadTypes } from './workload.js';

const STORES = [
  {
    kind: 'ConfigMap',
    type: /^kubernetes_config_map(_v1)?$/,
    whole: ['config_map_ref', 'configMapRef'],
    key: ['config_map_key_ref', 'configMapKeyRef'],
  },
  {
    kind: 'Secret',
    type: /^kubernetes_secret(_v1)?$/,
    whole: ['secret_ref', 'secretRef'],
    key: ['secret_key_ref', 'secretKeyRef'],
  },
];

const POD_SPECS = [
  'spec.job_template.spec.template.spec',
  'spec.jobTemplate.spec.template.spec',
  'spec.template.spec',
  'spec',
];

function workloads(objectOf: (resource: Resource) => Value): WorkloadType {
  return {
    platform: 'kubernetes',
    noun: 'Kubernetes container',
    read: (resource, root) => containersOf(objectOf(resource), root),
  };
}

function containersOf(object: Value, root: ModuleInstance): Workload[] {
  const pod = firstSetting(object, ...POD_SPECS);
  return ['init_container', 'initContainers', 'container', 'containers']
    .flatMap((name) => blocksIn(setting(pod, name)))
    .map((block) => {
      const environment = [
        ...asList(firstSetting(block, 'env_from', 'envFrom')).items.flatMap((source) =>
          fromStore(source, root),
        ),
        ...asList(setting(block, 'env')).items.flatMap((pair) => fromKey(pair, root) ?? fromPairs(pair)),
      ];
      const container = containerOf(block, environment, ['command'], 'args');
      return { ...container, names: [...container.names, setting(object, 'metadata', 'name')] };
    });
}

function fromStore(source: Value, root: ModuleInstance): Environment[] {
  const prefix = textOf(setting(source, 'prefix'));
  return STORES.flatMap(({ kind, type, whole }) => {
    const name = setting(firstSetting(source, ...whole), 'name');
    if (isNull(name)) return [];
    const data = dataOf(name, type, root);
    return data
      ? fromMap(data, prefix)
      : [opening(source, `${kind} ${textOf(name) ?? '*'} is made elsewhere`, prefix)];
  });
}

/** Undefined unless the variable comes from a key of something that this root makes. */
function fromKey(pair: Value, root: ModuleInstance): Environment[] | undefined {
  for (const { kind, type, key } of STORES) {
    const reference = firstSetting(firstSetting(pair, 'value_from', 'valueFrom'), ...key);
    const name = textOf(setting(reference, 'key'));
    const data = name === undefined ? undefined : dataOf(setting(reference, 'name'), type, root);
    if (!data || name === undefined) continue;
    const value = setting(data, name);
    const isMissing = isNull(value) && textOf(setting(reference, 'optional')) !== 'true';
    const unresolved = isMissing ? [missingKey(kind, reference, name, data)] : [];
    return [{ ...variable(setting(pair, 'name'), value), unresolved }];
  }
  return undefined;
}

function missingKey(kind: string, reference: Value, name: string, data: Value): Omit<Unresolved, 'source'> {
  const store = textOf(setting(reference, 'name')) ?? '*';
  return {
    rule: KEY_MISSING.id,
    name,
    target: nodeId('k8s', `${kind.toLowerCase()}/${store}/${name}`, folderOf(data.site.path)),
    site: setting(reference, 'key').site,
    certainty: 'absent',
    provider: data.site,
    message: `${kind} \`${store}\` has no key \`${name}\`, but a workload refers to it.`,
    remedy: `Add \`${name}\` to ${kind} \`${store}\`, or update the reference.`,
  };
}

function dataOf(name: Value, type: RegExp, root: ModuleInstance): Value | undefined {
  const stores = root.resources((candidate) => type.test(candidate));
  const store =
    stores.find((candidate) => candidate === name.owner) ??
    stores.find(({ body }) => shapeOf(setting(body, 'metadata', 'name')) === shapeOf(name));
  if (!store) return undefined;
  const data = ['data', 'binary_data', 'data_wo'].map((field) => asMap(setting(store.body, field)));
  // One that is declared empty is filled by something else.
  return data.some(({ entries, gaps }) => entries.size + gaps.length > 0)
    ? readFrom(merge(data, name.site), store)
    : undefined;
}

const WORKLOAD_TYPES = [
  'deployment',
  'stateful_set',
  'daemonset',
  'daemon_set',
  'job',
  'cron_job',
  'pod',
  'replication_controller',
];
const providerWorkload = workloads(({ body }) => body);

export const KUBERNETES_WORKLOADS: WorkloadTypes = {
  ...Object.fromEntries(
    WORKLOAD_TYPES.flatMap((type) => [`kubernetes_${type}`, `kubernetes_${type}_v1`]).map((type) => [
      type,
      providerWorkload,
    ]),
  ),
  kubernetes_manifest: workloads(({ body }) => setting(body, 'manifest')),
  kubectl_manifest: workloads((resource) => decode(setting(resource.body, 'yaml_body'), callIn(resource))),
  helm_release: helmRelease,
};
