import { describe, expect, it } from '@jest/globals';
import { manifestParser } from '../../../src/formats/kubernetes/parse/manifest.js';
import { valueOf } from '../../../src/model/value.js';
import { scanFiles } from '../../support/gate.js';
import {
  configMap,
  deployment,
  deploymentsOf,
  env,
  envFrom,
  keyRef,
  object,
  pod,
  variablesOf,
  yaml,
} from './support.js';

const API_ID = 'k8s:deployment/api@k8s';
const variablesIn = (...docs: unknown[]) => variablesOf({ 'k8s/all.yaml': yaml(...docs) });

describe('workloads', () => {
  const template = pod(env('A'));
  it.each([
    ['Pod', template],
    ['StatefulSet', { spec: { template } }],
    ['DaemonSet', { spec: { template } }],
    ['ReplicaSet', { spec: { template } }],
    ['Job', { spec: { template } }],
    ['Rollout', { spec: { template } }],
    ['CronJob', { spec: { jobTemplate: { spec: { template } } } }],
    ['ScaledJob', { spec: { jobTargetRef: { template } } }],
  ])('finds the container of a %s', async (kind, body) => {
    expect(await variablesIn(object(kind, 'w', body))).toEqual({
      [`k8s:${kind.toLowerCase()}/w@k8s`]: ['A'],
    });
  });

  it('gives a Knative Service its port', async () => {
    const service = object('Service', 'w', { apiVersion: 'serving.knative.dev/v1', spec: { template } });
    expect((await variablesIn(service))['k8s:service/w@k8s']).toEqual(expect.arrayContaining(['PORT', 'A']));
  });

  it('leaves the pods of an unfamiliar controller open', async () => {
    expect(await variablesIn(object('Worker', 'w', { spec: { template } }))).toEqual({
      'k8s:worker/w@k8s': ['A', '*'],
    });
  });

  it('keeps init containers and sidecars apart', async () => {
    const containers = [
      { name: 'proxy', image: 'proxy' },
      { name: 'api', image: 'api', ...env('A') },
    ];
    const initContainers = [{ name: 'migrate', image: 'api', ...env('B') }];
    expect(await variablesIn(deployment({}, { containers, initContainers }))).toEqual({
      [API_ID]: ['A'],
      'k8s:deployment/api/proxy@k8s': [],
      'k8s:deployment/api/migrate@k8s': ['B'],
    });
  });

  it('tells variants of one workload apart by file', async () => {
    const files = { 'k8s/a.yaml': yaml(deployment(env('A'))), 'k8s/b.yaml': yaml(deployment(env('B'))) };
    expect(await variablesOf(files)).toEqual({
      [`${API_ID}#k8s/a.yaml`]: ['A'],
      [`${API_ID}#k8s/b.yaml`]: ['B'],
    });
  });

  it('says what it runs', async () => {
    const workload = deployment({ image: '${REGISTRY}/api:1', command: ['python'], args: ['main.py'] });
    const metadata = { name: 'api', namespace: 'shop', labels: { tier: 'web' } };
    const [{ runs, attributes }] = await deploymentsOf({ 'k8s/api.yaml': yaml({ ...workload, metadata }) });
    expect(runs).toMatchObject({
      image: '*/api:1',
      entrypoint: { words: ['python'] },
      command: { words: ['main.py'] },
      names: ['api', 'app'],
    });
    expect(attributes).toEqual({ namespace: 'shop', 'label.tier': 'web' });
  });
});

describe('variables', () => {
  it('prefixes the keys of `envFrom`, and stays open for what is made elsewhere', async () => {
    const sources = [
      { configMapRef: { name: 'db' }, prefix: 'DB_' },
      { secretRef: { name: 'other' }, prefix: 'X_' },
    ];
    expect(await variablesIn(deployment({ envFrom: sources }), configMap('db', { HOST: 'h' }))).toEqual({
      [API_ID]: ['DB_HOST', 'X_*'],
    });
  });

  it('does not look into another namespace', async () => {
    const workload = { ...deployment(envFrom('db')), metadata: { name: 'api', namespace: 'a' } };
    const variables = await variablesIn(
      workload,
      configMap('db', { A: '' }, 'a'),
      configMap('db', { B: '' }, 'b'),
    );
    expect(variables).toEqual({ [API_ID]: ['A'] });
  });

  it('leaves a variable unset where its optional key is missing', async () => {
    const variables = await variablesIn(
      deployment(keyRef('db', 'B', { optional: true })),
      configMap('db', { A: '' }),
    );
    expect(variables).toEqual({ [API_ID]: [] });
  });

  it.each([
    ['SealedSecret', { encryptedData: { A: 'AgB' } }, ['A']],
    ['ExternalSecret', { data: [{ secretKey: 'A' }] }, ['A']],
    ['ExternalSecret', { data: [{ secretKey: 'A' }], target: { template: { data: { B: 'x' } } } }, ['B']],
    ['ExternalSecret', { data: [{ secretKey: 'A' }], dataFrom: [{}] }, ['A', '*']],
    ['SecretProviderClass', { secretObjects: [{ secretName: 'db', data: [{ key: 'A' }] }] }, ['A']],
    ['Certificate', { secretName: 'db' }, ['*']],
  ])('follows the Secret that a %s makes', async (kind, spec, names) => {
    const workload = deployment({ envFrom: [{ secretRef: { name: 'db' } }] });
    expect(await variablesIn(workload, object(kind, 'db', { spec }))).toEqual({ [API_ID]: names });
  });

  it('adds Service links unless they are switched off', async () => {
    const service = object('Service', 'my-db', { spec: { ports: [{ name: 'sql', port: 5432 }] } });
    expect(
      await variablesIn(deployment(), deployment({}, { enableServiceLinks: false }, 'b'), service),
    ).toEqual({
      [API_ID]: ['MY_DB_SERVICE_HOST', 'MY_DB_SERVICE_PORT', 'MY_DB_SERVICE_PORT_SQL'],
      'k8s:deployment/b@k8s': [],
    });
  });

  it('stays open for what a webhook injects', async () => {
    const annotations = { 'dapr.io/enabled': 'true', 'vault.hashicorp.com/agent-inject': 'false' };
    const workload = object('Deployment', 'api', {
      spec: { template: { metadata: { annotations }, ...pod() } },
    });
    expect(await variablesIn(workload)).toEqual({ [API_ID]: ['DAPR_*'] });
  });

  it('decodes a Secret to tell whether a flag is off', async () => {
    const secret = object('Secret', 'db', { data: { FLAG: btoa('false') } });
    const [{ supplies }] = await deploymentsOf({
      'k8s/all.yaml': yaml(deployment({ envFrom: [{ secretRef: { name: 'db' } }] }), secret),
    });
    expect(supplies.map(({ value }) => value)).toEqual([valueOf(false)]);
  });
});

describe('files', () => {
  const whole = yaml(deployment(env('A')));
  it.each([
    ['a byte-order mark', 'api.yaml', `\uFEFF${whole}`],
    ['a document of comments', 'api.yaml', `${whole}---\n# end\n`],
    ['a List', 'api.yaml', yaml({ apiVersion: 'v1', kind: 'List', items: [deployment(env('A'))] })],
    ['a template with placeholders', 'api.yaml.template', whole.replace('value: x', 'value: ${A}')],
    ['JSON', 'api.json', JSON.stringify(deployment(env('A')))],
  ])('reads %s', async (_, name, text) => {
    expect(await variablesOf({ [`k8s/${name}`]: text })).toEqual({ [API_ID]: ['A'] });
  });

  it('names a broken manifest once', async () => {
    const { skipped } = await scanFiles({ 'k8s/pod.yaml': 'apiVersion: v1\nkind: Pod\nspec: [' });
    expect(skipped).toEqual([{ path: 'k8s/pod.yaml', reason: expect.stringContaining('invalid YAML') }]);
  });

  it('does not take a fragment for a workload', async () => {
    expect(await variablesIn(deployment({ image: undefined }))).toEqual({});
  });

  it('keeps payloads out of facts', () => {
    const annotations = { 'kubectl.kubernetes.io/last-applied-configuration': 'hunter2' };
    const text = yaml(
      {
        ...object('Secret', 'db', { stringData: { A: 'hunter2' }, data: { B: btoa('hunter2') } }),
        metadata: { annotations },
      },
      object('SopsSecret', 'db', {
        spec: { secretTemplates: [{ name: 'db', stringData: { A: 'hunter2' } }] },
      }),
      deployment({ env: [{ name: 'DB_PASSWORD', value: 'hunter2' }] }),
    );
    const facts = JSON.stringify(manifestParser.parse({ path: 'all.yaml', text }));
    expect(facts).toContain('DB_PASSWORD');
    expect(facts).not.toMatch(new RegExp(`hunter2|${btoa('hunter2')}`));
  });
});
