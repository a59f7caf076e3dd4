// Which objects each kind of Kubernetes object names.
import type { Site } from '../../api/index.js';
import { lookup } from '../../model/collections.js';
import { field, itemsOf, textOf, type Doc } from '../../model/document.js';
import type { Resource } from '../../model/resource.js';
import { identityOf } from '../../platforms/kubernetes.js';

export interface Reference {
  kind: string;
  name: string;
  /** `*` where any will do. */
  namespace: string;
  /** Of a Service: a number or a name. */
  port?: string;
  /** What the referrer does with it, as a verb. */
  use: string;
  /** Without its target the referrer only idles, so it may just have been left behind. */
  mayIdle?: boolean;
  site: Site;
}

type Reader = (settings: Doc) => (Omit<Reference, 'namespace'> & { namespace?: string })[];

const READERS: Record<string, Reader> = {
  Ingress: ingressBackends,
  HTTPRoute: routeBackends,
  GRPCRoute: routeBackends,
  TCPRoute: routeBackends,
  TLSRoute: routeBackends,
  HorizontalPodAutoscaler: scaleTarget,
  VerticalPodAutoscaler: scaleTarget,
  ScaledObject: scaleTarget,
  RoleBinding: binding,
  ClusterRoleBinding: binding,
  Workload: podNeeds,
};

export function kindOf({ type, settings }: Resource): string {
  return textOf(settings, 'kind') ?? type.replace(/^k8s\//, '');
}

export function referencesOf(resource: Resource): Reference[] {
  const read = lookup(READERS, resource.type.replace(/^k8s\//, ''));
  return (read?.(resource.settings) ?? [])
    .filter(({ name }) => !name.includes('*'))
    .map((reference) => ({ ...reference, namespace: reference.namespace ?? identityOf(resource).namespace }));
}

function named(kind: string, name: Doc | undefined, use: string): Omit<Reference, 'namespace'>[] {
  const text = textOf(name);
  return name && text ? [{ kind, name: text, use, site: name.site }] : [];
}

function backend(name: Doc | undefined, port: string | undefined): ReturnType<Reader> {
  // The AWS load balancer controller takes such a backend for an action that an annotation defines.
  if (port === 'use-annotation') return [];
  return named('Service', name, 'routes to').map((one) => ({
    ...one,
    port: port?.includes('*') ? undefined : port,
  }));
}

function ingressBackends(settings: Doc): ReturnType<Reader> {
  const paths = itemsOf(field(settings, 'rules')).flatMap((rule) => itemsOf(field(rule, 'http', 'paths')));
  return [field(settings, 'fallback'), ...paths.map((path) => field(path, 'backend'))].flatMap((one) => {
    const port = field(one, 'service', 'port');
    return backend(
      field(one, 'service', 'name') ?? field(one, 'serviceName'),
      textOf(port, 'number') ?? textOf(port, 'name') ?? textOf(one, 'servicePort'),
    );
  });
}

function routeBackends(settings: Doc): ReturnType<Reader> {
  return itemsOf(field(settings, 'rules'))
    .flatMap((rule) => itemsOf(field(rule, 'backendRefs')))
    .filter((one) => (textOf(one, 'kind') ?? 'Service') === 'Service' && textOf(one, 'weight') !== '0')
    .flatMap((one) =>
      backend(field(one, 'name'), textOf(one, 'port')).map((to) => ({
        ...to,
        namespace: textOf(one, 'namespace'),
      })),
    );
}

function scaleTarget(settings: Doc): ReturnType<Reader> {
  const target = field(settings, 'target');
  const kind = textOf(target, 'kind') ?? 'Deployment';
  return named(kind, field(target, 'name'), 'scales').map((one) => ({ ...one, mayIdle: true }));
}

/** Kustomize rewrites the namespaces of subjects, so they are not compared. */
function binding(settings: Doc): ReturnType<Reader> {
  const kind = textOf(settings, 'role', 'kind') ?? '';
  const roles = named(kind, field(settings, 'role', 'name'), 'grants');
  const accounts = itemsOf(field(settings, 'subjects'))
    .filter((subject) => textOf(subject, 'kind') === 'ServiceAccount')
    .flatMap((subject) => named('ServiceAccount', field(subject, 'name'), 'grants a role to'));
  return [...roles, ...accounts].map((one) => ({
    ...one,
    mayIdle: true,
    namespace: one.kind === 'Role' ? undefined : '*',
  }));
}

function podNeeds(settings: Doc): ReturnType<Reader> {
  const claims = itemsOf(field(settings, 'volumes')).map((volume) =>
    field(volume, 'persistentVolumeClaim', 'claimName'),
  );
  return [
    ...named('ServiceAccount', field(settings, 'serviceAccount'), 'runs as').filter(
      ({ name }) => name !== 'default',
    ),
    ...claims.flatMap((claim) => named('PersistentVolumeClaim', claim, 'mounts')),
  ];
}
