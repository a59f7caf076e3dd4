// The requests that client-go and the Python client make of the Kubernetes API.
import type { Site } from '../../api/index.js';
import { callsOf } from '../../code/calls.js';
import type { ApiCall } from '../../model/call.js';
import { lookup } from '../../model/collections.js';
import { defineQuery } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';

export interface Request extends Pick<ApiCall, 'onlyIf' | 'doubts'> {
  verb: string;
  /** As a rule names it: `pods`, `pods/log`. */
  resource: string;
  site: Site;
}

/** `clientset.CoreV1().Services(namespace).Update(…)` */
const GO =
  /\.(?:Core|Apps|Batch|Extensions|Networking|Rbac|Autoscaling|Policy|Coordination|Storage)(?:V\d\w*)?\(\)\.(\w+s)\(\)\.(\w+)$/;
/** `CoreV1Api().read_namespaced_pod_log(…)` */
const PYTHON =
  /V\d\w*Api\(\)\.(create|read|list|patch|replace|delete_collection|delete)_(?:namespaced_)?(\w+?)(?:_(log|status|scale)|_for_all_namespaces)?$/;

const GO_VERBS: Record<string, [verb: string, subresource?: string]> = {
  ...Object.fromEntries(
    ['Get', 'List', 'Watch', 'Create', 'Update', 'Patch', 'Delete', 'DeleteCollection'].map((name) => [
      name,
      [name.toLowerCase()],
    ]),
  ),
  Apply: ['patch'],
  GetLogs: ['get', 'log'],
  GetScale: ['get', 'scale'],
  UpdateScale: ['update', 'scale'],
  UpdateStatus: ['update', 'status'],
};
const PYTHON_VERBS: Record<string, string> = {
  read: 'get',
  replace: 'update',
  delete_collection: 'deletecollection',
};
/** These are subresources whose verbs the method's name does not tell. */
const UNTOLD = /_(eviction|binding|token|resize|ephemeralcontainers|finalize|approval|with_http_info)$/;

const PATTERN = { hint: String.raw`k8s\.io/|\bkubernetes\b`, callee: `${GO.source}|${PYTHON.source}` };

export const requestsOf = defineQuery('kubernetes-requests', (project, scope: CodeScope): Request[] =>
  callsOf(project, scope, PATTERN).flatMap(({ path, site, onlyIf, doubts }) => {
    const [verb, ...resource] = fromGo(path) ?? fromPython(path) ?? [];
    return verb === undefined
      ? []
      : { verb, resource: resource.filter(Boolean).join('/'), site, onlyIf, doubts };
  }),
);

type Parts = [verb: string, resource: string, subresource?: string];

function fromGo(path: string): Parts | undefined {
  const [, resource = '', method = ''] = GO.exec(path) ?? [];
  const [verb, subresource] = lookup(GO_VERBS, method) ?? [];
  return verb === undefined ? undefined : [verb, resource.toLowerCase(), subresource];
}

function fromPython(path: string): Parts | undefined {
  const [, verb, kind = '', subresource] = PYTHON.exec(path) ?? [];
  if (verb === undefined || (UNTOLD.test(kind) && !kind.endsWith('role_binding'))) return undefined;
  return [lookup(PYTHON_VERBS, verb) ?? verb, pluralOf(kind.replaceAll('_', '')), subresource];
}

function pluralOf(kind: string): string {
  if (kind === 'endpoints') return kind;
  return kind.endsWith('s') ? `${kind}es` : `${kind.replace(/y$/, 'ie')}s`;
}
