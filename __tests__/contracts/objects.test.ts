import { describe, expect, test } from '@jest/globals';
import { checkChange } from '../support/gate.js';
import { deployment, object, outcomeOf, service, type Case } from './support.js';

const ingress = (name: string, port: object = { number: 80 }, namespace?: string) =>
  object(
    'Ingress',
    'edge',
    { spec: { rules: [{ http: { paths: [{ backend: { service: { name, port } } }] } }] } },
    namespace,
  );

describe('backends', () => {
  const FILES = {
    'k8s/pods.yaml': deployment('kiln'),
    'k8s/service.yaml': service('kiln-web'),
    'k8s/edge.yaml': ingress('kiln-web'),
  };
  const LOST = ['error k8s-reference-missing kiln-web'];
  const route = (name: string) =>
    object('HTTPRoute', 'edge', { spec: { rules: [{ backendRefs: [{ name, port: 80 }] }] } });

  test.each<Case>([
    ['the Service is renamed', { 'k8s/service.yaml': service('oven') }, LOST],
    ['both are renamed', { 'k8s/service.yaml': service('oven'), 'k8s/edge.yaml': ingress('oven') }, []],
    ['its port changes', { 'k8s/service.yaml': service('kiln-web', { port: 81 }) }, LOST],
    ['the backend asks for another port', { 'k8s/edge.yaml': ingress('kiln-web', { name: 'web' }) }, LOST],
    [
      'the backend is misspelt',
      { 'k8s/edge.yaml': ingress('kiln-wed') },
      ['error k8s-reference-missing kiln-wed spare-namesake'],
    ],
    ["the backend is somebody else's", { 'k8s/edge.yaml': ingress('oauth2-proxy') }, []],
    ['the backend is an action', { 'k8s/edge.yaml': ingress('kiln-wed', { name: 'use-annotation' }) }, []],
    [
      'the Service moves to another folder',
      { 'k8s/service.yaml': null, 'net/service.yaml': service('kiln-web') },
      [],
    ],
    [
      'a route takes over, and names the old Service',
      { 'k8s/edge.yaml': route('kiln-web'), 'k8s/service.yaml': service('oven') },
      LOST,
    ],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });

  test('a new backend must be in its own namespace', async () => {
    const files = { 'shop/service.yaml': service('kiln', { port: 80 }, 'shop') };
    const edge = (namespace: string) => ({ 'edge/edge.yaml': ingress('kiln', { number: 80 }, namespace) });
    expect(await outcomeOf(files, edge('yard'))).toEqual(['error k8s-reference-missing kiln spare-namesake']);
    expect(await outcomeOf(files, edge('shop'))).toEqual([]);
  });

  test('Kustomize rewrites a backend when it adds a prefix', async () => {
    const files = { ...FILES, 'k8s/kustomization.yaml': 'resources: [pods.yaml, service.yaml, edge.yaml]\n' };
    expect(
      await outcomeOf(files, { 'k8s/kustomization.yaml': ['resources', 'namePrefix: a-\nresources'] }),
    ).toEqual([]);
  });

  test('a changed Service shows what routes to it', async () => {
    const { blastRadius } = await checkChange(FILES, {
      'k8s/service.yaml': service('kiln-web', { port: 80, targetPort: 81 }),
    });
    expect(blastRadius).toMatchObject([
      { id: 'k8s:service/kiln-web', downstream: [{ id: 'k8s:ingress/edge', rule: 'ObjectReferenceRule' }] },
    ]);
  });
});

describe('accounts, roles, claims and autoscalers', () => {
  const pods = (account?: string) =>
    deployment(
      'kiln',
      {},
      { serviceAccountName: account, volumes: [{ name: 'a', persistentVolumeClaim: { claimName: 'clay' } }] },
    );
  const binding = (role: string) =>
    object('RoleBinding', 'firing', {
      roleRef: { kind: 'Role', name: role },
      subjects: [{ kind: 'ServiceAccount', name: 'potter' }],
    });
  const FILES = {
    'k8s/pods.yaml': pods('potter'),
    'k8s/account.yaml': object('ServiceAccount', 'potter'),
    'k8s/role.yaml': object('Role', 'fire'),
    'k8s/binding.yaml': binding('fire'),
    'k8s/claim.yaml': object('PersistentVolumeClaim', 'clay'),
    'k8s/scale.yaml': object('HorizontalPodAutoscaler', 'kiln', {
      spec: { scaleTargetRef: { kind: 'Deployment', name: 'kiln' } },
    }),
  };

  test.each<Case>([
    ['the account goes', { 'k8s/account.yaml': null }, ['error k8s-reference-missing potter']],
    [
      'the role is renamed',
      { 'k8s/role.yaml': object('Role', 'fires') },
      ['error k8s-reference-missing fire'],
    ],
    ['the role goes', { 'k8s/role.yaml': null }, ['warning k8s-reference-missing fire left-behind']],
    ['the role goes with its binding', { 'k8s/role.yaml': null, 'k8s/binding.yaml': null }, []],
    [
      'a binding is given another role',
      { 'k8s/binding.yaml': binding('view') },
      ['warning k8s-field-immutable roleRef may-be-replaced'],
    ],
    [
      'the claim is renamed',
      { 'k8s/claim.yaml': object('PersistentVolumeClaim', 'mud') },
      ['error k8s-reference-missing clay'],
    ],
    [
      'the workload is renamed',
      { 'k8s/pods.yaml': pods('potter').replace('kiln', 'kilns') },
      ['error k8s-reference-missing kiln'],
    ],
    [
      'the pods stop naming the account',
      { 'k8s/pods.yaml': pods() },
      ['warning k8s-account-dropped potter left-behind'],
    ],
    [
      'the selector gains a label',
      { 'k8s/pods.yaml': pods('potter').replaceAll('"app": "kiln"', '"app": "kiln", "a": "b"') },
      ['error k8s-field-immutable selector'],
    ],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });

  test('a value that switches the account off blocks, unless the binding goes with it', async () => {
    const guarded = (text: string) => `{{ if .Values.on }}\n${text}\n{{ end }}\n`;
    const chart = {
      'c/Chart.yaml': 'apiVersion: v2\nname: c\nversion: 1.0.0\n',
      'c/values.yaml': '"on": true\n',
      'c/templates/pods.yaml': deployment(
        'kiln',
        {},
        { serviceAccountName: '{{ if .Values.on }}potter{{ end }}' },
      ),
    };
    const off = { 'c/values.yaml': '"on": false\n' };
    expect(await outcomeOf({ ...chart, 'c/templates/b.yaml': binding('fire') }, off)).toEqual([
      'error k8s-account-dropped potter',
    ]);
    expect(await outcomeOf({ ...chart, 'c/templates/b.yaml': guarded(binding('fire')) }, off)).toEqual([]);
  });
});

test('a monitor warns when the port that it scrapes is renamed', async () => {
  const monitor = object('ServiceMonitor', 'watch', { spec: { endpoints: [{ port: 'web' }] } });
  const files = { 'k8s/service.yaml': service('kiln', { name: 'web', port: 80 }), 'k8s/watch.yaml': monitor };
  expect(await outcomeOf(files, { 'k8s/service.yaml': ['"web"', '"http"'] })).toEqual([
    'warning k8s-monitor-unmatched watch',
  ]);
  expect(await outcomeOf(files, { 'k8s/service.yaml': ['80', '81'] })).toEqual([]);
});

test('a new Service must select the workload that it comes with', async () => {
  const added = (name: string) => ({
    'k8s/pods.yaml': deployment(name),
    'k8s/service.yaml': service('kiln'),
  });
  expect(await outcomeOf({ 'a.txt': '' }, added('oven'))).toEqual([
    'error k8s-selector-unmatched kiln only-neighbour',
  ]);
  expect(await outcomeOf({ 'a.txt': '' }, added('kiln'))).toEqual([]);
});

describe('a Secret that another set makes', () => {
  const secret = (name: string, key = 'URL') => object('Secret', name, { stringData: { [key]: 'x' } });
  const terraform = (name: string) =>
    `resource "kubernetes_secret" "a" {\n  metadata {\n    name = "${name}"\n  }\n  data = { URL = "x" }\n}\n`;
  const FILES = {
    'vault/prod/db.yaml': secret('glaze'),
    'apps/kiln/pods.yaml': deployment('kiln', {
      env: [{ name: 'URL', valueFrom: { secretKeyRef: { name: 'glaze', key: 'URL' } } }],
    }),
  };

  test.each<Case>([
    ['is renamed', { 'vault/prod/db.yaml': secret('slip') }, ['error k8s-object-missing glaze other-set']],
    [
      'loses the key',
      { 'vault/prod/db.yaml': secret('glaze', 'URI') },
      ['error k8s-key-missing URL other-set'],
    ],
    ['moves to Terraform', { 'vault/prod/db.yaml': null, 'infra/main.tf': terraform('glaze') }, []],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });

  test('is renamed in Terraform', async () => {
    const files = {
      'apps/kiln/pods.yaml': FILES['apps/kiln/pods.yaml'],
      'infra/main.tf': terraform('glaze'),
    };
    expect(await outcomeOf(files, { 'infra/main.tf': terraform('slip') })).toEqual([
      'error k8s-object-missing glaze other-set',
    ]);
  });
});

test('a key that a pod always requires must not hang on a value that is empty', async () => {
  const chart = (value: string) => ({
    'c/Chart.yaml': 'apiVersion: v2\nname: c\nversion: 1.0.0\n',
    'c/values.yaml': `alarm: ${value}\n`,
    'c/templates/map.yaml':
      'apiVersion: v1\nkind: ConfigMap\nmetadata: { name: map }\ndata:\n  {{- if .Values.alarm }}\n  alarm: {{ .Values.alarm }}\n  {{- end }}\n',
    'c/templates/pods.yaml': deployment('kiln', {
      env: [{ name: 'A', valueFrom: { configMapKeyRef: { name: 'map', key: 'alarm' } } }],
    }),
  });
  expect(await outcomeOf({ 'a.txt': '' }, chart(''))).toEqual(['error k8s-key-missing alarm set-on-install']);
  expect(await outcomeOf({ 'a.txt': '' }, chart('bell'))).toEqual([]);
});
