// What Kubernetes objects mean, whichever format yields them.
import { entriesOf, field, itemsOf, textOf } from '../model/document.js';
import type { Resource } from '../model/resource.js';
import type { Platform, Types } from './table.js';

export const SERVICE = 'k8s/Service';
/** Anything with a pod template. Its `labels` are those of the pods. */
export const WORKLOAD = 'k8s/Workload';

const NAMED = { name: 'metadata.name', namespace: 'metadata.namespace' };

/** A kind of object, with these settings of a manifest. Terraform's resource for it gives only its name. */
function kind(name: string, settings: Record<string, string> = {}, terraform?: string): Types {
  const resources = terraform === undefined ? [] : [`kubernetes_${terraform}`, `kubernetes_${terraform}_v1`];
  const spellings = resources.map((resource) => [resource, NAMED] as const);
  return { [name]: { [name]: { ...NAMED, ...settings }, ...Object.fromEntries(spellings) } };
}

const BINDING = { role: 'roleRef', subjects: 'subjects' };
const RULES = { rules: 'rules' };
const ROUTE = { rules: 'spec.rules' };
const MONITOR = {
  selector: 'spec.selector.matchLabels',
  endpoints: 'spec.endpoints spec.podMetricsEndpoints',
};

/** A manifest's type is its kind. That of any workload is `Workload`, with its pod as its `template`. */
export const k8s: Platform = {
  stateful: {
    volume: {
      PersistentVolumeClaim: {
        kubernetes_persistent_volume_claim: 'metadata.name',
        kubernetes_persistent_volume_claim_v1: 'metadata.name',
      },
    },
  },
  stateless: {
    ...kind('Workload', {
      apiVersion: 'apiVersion',
      kind: 'kind',
      labels: 'template.metadata.labels',
      selector: 'spec.selector',
      serviceName: 'spec.serviceName',
      serviceAccount: 'template.spec.serviceAccountName template.spec.serviceAccount',
      volumes: 'template.spec.volumes',
      claimTemplates: 'spec.volumeClaimTemplates',
    }),
    ...kind(
      'Service',
      {
        labels: 'metadata.labels',
        selector: 'spec.selector',
        ports: 'spec.ports',
        type: 'spec.type',
        clusterIP: 'spec.clusterIP',
      },
      'service',
    ),
    ...kind('Ingress', { ...ROUTE, fallback: 'spec.defaultBackend spec.backend' }),
    ...kind('HTTPRoute', ROUTE),
    ...kind('GRPCRoute', ROUTE),
    ...kind('TCPRoute', ROUTE),
    ...kind('TLSRoute', ROUTE),
    ...kind('HorizontalPodAutoscaler', { target: 'spec.scaleTargetRef' }),
    ...kind('ScaledObject', { target: 'spec.scaleTargetRef' }),
    ...kind('VerticalPodAutoscaler', { target: 'spec.targetRef' }),
    ...kind('ServiceAccount', {}, 'service_account'),
    ...kind('Role', RULES, 'role'),
    ...kind('ClusterRole', { ...RULES, aggregates: 'aggregationRule' }, 'cluster_role'),
    ...kind('RoleBinding', BINDING),
    ...kind('ClusterRoleBinding', BINDING),
    ...kind('PersistentVolumeClaim'),
    ...kind('ServiceMonitor', MONITOR),
    ...kind('PodMonitor', MONITOR),
    ...kind('ConfigMap', {}, 'config_map'),
    ...kind('Secret', {}, 'secret'),
  },
};

/** The name that the cluster knows an object by, and its namespace. Unknown parts are `*`. */
export function identityOf({ settings }: Resource): { name: string; namespace: string } {
  return { name: textOf(settings, 'name') ?? '*', namespace: textOf(settings, 'namespace') ?? '*' };
}

/** Controllers put these on the pods that they make, so no template shows them. */
const CONTROLLER_LABEL =
  /^(?:(?:rollouts-)?pod-template-hash|controller-(?:revision-hash|uid)|job-name|deployment(?:config)?|(?:statefulset|apps|batch)\.kubernetes\.io\/.+)$/;

export function isControllerLabel(key: string): boolean {
  return CONTROLLER_LABEL.test(key);
}

/** A map of labels or a selector. Unknown parts of a value are `*`. */
export function labelsAt({ settings }: Resource, setting: string): [key: string, value: string][] {
  const map = field(settings, setting);
  return entriesOf(map).map(([key, label]) => [key, textOf(label) ?? '*']);
}

/** An object that names no namespace, or an unknown one, lands in whichever it is applied to. */
export function mayBeSameNamespace(a: string, b: string): boolean {
  return a === b || a.includes('*') || b.includes('*');
}

/** The numbers and names of a Service's ports. Undefined where it answers on others too, or they are unknown. */
export function portsOfService({ settings, isPartial }: Resource): string[] | undefined {
  const listed = itemsOf(field(settings, 'ports'));
  const ports = listed.flatMap((port) => [textOf(port, 'port') ?? '*', textOf(port, 'name') ?? []].flat());
  const isOpen = isPartial === true || textOf(settings, 'type') === 'ExternalName' || listed.length === 0;
  return isOpen || ports.some((port) => port.includes('*')) ? undefined : ports;
}
