// Variables that the cluster adds to a container, with no `env` entry to show for them.
import type { Opening, Supply } from '../../../model/deployment.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { kindOf, nameOf, podOf } from '../parse/kinds.js';
import { isPartlyUnknown } from '../parse/payload.js';
import { mayShareNamespace } from './identity.js';

/** Annotations and labels that ask a webhook for variables, and how those variables' names start. */
const INJECTORS: { marker: RegExp; by: string; prefix?: string }[] = [
  { marker: /^vault\.hashicorp\.com\/agent-inject$/, by: 'the Vault agent' },
  { marker: /^vault\.security\.banzaicloud\.io\/vault-env-from-path$/, by: 'the Bank-Vaults webhook' },
  { marker: /^secrets-webhook\.security\.bank-vaults\.io\//, by: 'the Bank-Vaults webhook' },
  { marker: /^org\.infisical\.com\/inject$/, by: 'the Infisical agent' },
  { marker: /^podpreset\.admission\.kubernetes\.io\//, by: 'a PodPreset' },
  { marker: /^instrumentation\.opentelemetry\.io\/inject-/, by: 'OpenTelemetry', prefix: 'OTEL_' },
  { marker: /^sidecar\.opentelemetry\.io\/inject$/, by: 'OpenTelemetry', prefix: 'OTEL_' },
  { marker: /^sidecar\.jaegertracing\.io\/inject$/, by: 'Jaeger', prefix: 'JAEGER_' },
  { marker: /^admission\.datadoghq\.com\//, by: 'Datadog', prefix: 'DD_' },
  { marker: /^dapr\.io\/enabled$/, by: 'Dapr', prefix: 'DAPR_' },
  { marker: /^azure\.workload\.identity\/use$/, by: 'Azure Workload Identity', prefix: 'AZURE_' },
  { marker: /^eks\.amazonaws\.com\/role-arn$/, by: 'EKS', prefix: 'AWS_' },
  { marker: /^consul\.hashicorp\.com\/connect-service-upstreams$/, by: 'Consul' },
];

/** The controllers of these run the pod template as it is written. */
const PLAIN_KINDS = new Set([
  ...['Pod', 'Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet', 'ReplicationController'],
  ...['Job', 'CronJob', 'Rollout', 'DeploymentConfig', 'ScaledJob', 'CloneSet', 'Service', 'Configuration'],
]);

const KNATIVE_VARIABLES = ['PORT', 'K_SERVICE', 'K_REVISION', 'K_CONFIGURATION'];

/** `neighbours` are the other objects of the set. */
export function injectedOpenings(workload: Doc, pod: Doc, neighbours: Doc[]): Opening[] {
  const accountName = textOf(pod, 'spec', 'serviceAccountName') ?? 'default';
  const account = neighbours.find((doc) => kindOf(doc) === 'ServiceAccount' && nameOf(doc) === accountName);
  const markers = [pod, account]
    .flatMap((doc) => [field(doc, 'metadata', 'annotations'), field(doc, 'metadata', 'labels')])
    .flatMap(entriesOf)
    .filter(([, setting]) => textOf(setting) !== 'false');
  const openings = INJECTORS.flatMap(({ marker, by, prefix }): Opening[] => {
    const [, setting] = markers.find(([key]) => marker.test(key)) ?? [];
    return setting ? [{ site: setting.site, reason: `${by} injects variables`, prefix }] : [];
  });
  const kind = kindOf(workload);
  if (PLAIN_KINDS.has(kind)) return openings;
  const reason = `the controller of a ${kind} may add variables`;
  return [...openings, { site: workload.site, reason, isCommon: true }];
}

export function injectedSupplies(workload: Doc, pod: Doc, neighbours: Doc[]): Supply[] {
  if (textOf(workload, 'apiVersion')?.startsWith('serving.knative.dev/')) {
    return KNATIVE_VARIABLES.map((name) => ({ name, site: workload.site, implicit: true }));
  }
  if (textOf(pod, 'spec', 'enableServiceLinks') === 'false') return [];
  return neighbours.filter((doc) => hasClusterIp(doc) && mayShareNamespace(doc, workload)).flatMap(linksTo);
}

function hasClusterIp(doc: Doc): boolean {
  return (
    kindOf(doc) === 'Service' &&
    !podOf(doc) &&
    !isPartlyUnknown(nameOf(doc)) &&
    textOf(doc, 'spec', 'clusterIP') !== 'None' &&
    textOf(doc, 'spec', 'type') !== 'ExternalName'
  );
}

/** Docker's `NAME_PORT` is left out: it holds a URL, so it is no stand-in for a port that code expects. */
function linksTo(service: Doc): Supply[] {
  const { site } = field(service, 'metadata', 'name') ?? service;
  const portNames = itemsOf(field(service, 'spec', 'ports')).flatMap((port) => textOf(port, 'name') ?? []);
  return ['HOST', 'PORT', ...portNames.map((name) => `PORT_${name}`)].map((suffix) => ({
    name: `${nameOf(service)}_SERVICE_${suffix}`.toUpperCase().replaceAll('-', '_'),
    site,
    implicit: true,
  }));
}
