import { expect, test } from '@jest/globals';
import { checkChange } from '../support/gate.js';
import type { Edits } from '../support/repository.js';

const code = (call: string) =>
  `from kubernetes import client\napi = client.CoreV1Api()\napi.list_namespaced_pod("a")\n${call}\n`;
const FILES = {
  'warden/Dockerfile': 'FROM python:3.13\nCOPY . .\nCMD ["python", "app.py"]\n',
  'warden/app.py': code(''),
  'skaffold.yaml':
    'apiVersion: skaffold/v4beta1\nkind: Config\nbuild: { artifacts: [{ image: warden, context: warden }] }\n',
  'k8s/all.yaml': `
    apiVersion: v1
    kind: Pod
    metadata: { name: warden }
    spec: { serviceAccountName: warden, containers: [{ name: warden, image: warden }] }
    ---
    apiVersion: v1
    kind: ServiceAccount
    metadata: { name: warden }
    ---
    apiVersion: rbac.authorization.k8s.io/v1
    kind: Role
    metadata: { name: reader }
    rules: [{ apiGroups: [""], resources: [pods], verbs: [get, list] }]
    ---
    apiVersion: rbac.authorization.k8s.io/v1
    kind: RoleBinding
    metadata: { name: reader }
    roleRef: { kind: Role, name: reader }
    subjects: [{ kind: ServiceAccount, name: warden }]`,
};
const LOGS = { 'warden/app.py': code('api.read_namespaced_pod_log("a", "b")') };

test.each<[string, Edits, string[]]>([
  ['a verb that is used goes', { 'k8s/all.yaml': ['get, list', 'get'] }, ['error list pods']],
  ['a verb that is not used goes', { 'k8s/all.yaml': ['get, list', 'list'] }, []],
  ['a subresource is newly read', LOGS, ['error get pods/log']],
  ['and its rule comes with it', { ...LOGS, 'k8s/all.yaml': ['[pods]', '[pods, pods/log]'] }, []],
  [
    'and a built-in role may allow it',
    { ...LOGS, 'k8s/all.yaml': ['kind: Role, name: reader', 'kind: ClusterRole, name: view'] },
    ['warning list pods'],
  ],
])('%s', async (_what, edits, expected) => {
  const { findings } = await checkChange(FILES, edits);
  expect(
    findings.filter(({ rule }) => rule.startsWith('rbac')).map(({ level, name }) => `${level} ${name}`),
  ).toEqual(expected);
});
