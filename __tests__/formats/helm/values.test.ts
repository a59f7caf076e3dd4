import { describe, expect, it } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';
import { API, deployment, env, object, setsOf, variablesOf, yaml } from '../kubernetes/support.js';

const lostIn = (deployment: string) => [`error env-provider-removed HOST api/main.py:2 in ${deployment}`];
const IMAGE = { repository: 'ghcr.io/acme/api' };
const NEEDS_MORE = { 'api/main.py': `${API['api/main.py']}queue = os.environ["QUEUE"]\n` };

describe('a chart that is not in the repository', () => {
  const service = (settings: object) => yaml({ service: settings });
  const files = {
    ...API,
    'helm/api/Chart.yaml': yaml({ name: 'api', dependencies: [{ name: 'service' }] }),
    'helm/api/values.yaml': service({ image: IMAGE }),
    'helm/values-dev.yaml': service({ env: { HOST: 'dev' } }),
    'helm/values-prod.yaml': service({ env: { HOST: 'prod' } }),
  };

  it('blocks where one environment loses a variable', async () => {
    expect(
      await breaksOf(files, { 'helm/values-prod.yaml': service({ env: { HOSTNAME: 'prod' } }) }),
    ).toEqual(lostIn('HelmRelease api (helm/values-prod.yaml)'));
  });

  it('follows a variable into a map of secrets', async () => {
    const edits = { 'helm/values-prod.yaml': service({ secrets: { database: { HOST: 'address' } } }) };
    expect(await breaksOf(files, edits)).toEqual([]);
  });

  it('only warns where the variable may have moved to a whole Secret', async () => {
    const edits = { 'helm/values-prod.yaml': service({ envFrom: [{ secretRef: { name: 'api' } }] }) };
    expect(await breaksOf(files, edits)).toEqual([
      'warning env-provider-removed HOST api/main.py:2 in HelmRelease api (helm/values-prod.yaml)',
    ]);
  });

  it('only notes a new name, which the chart may set', async () => {
    expect(await breaksOf(files, NEEDS_MORE)).toEqual([
      'note env-read-unverified QUEUE api/main.py:3 in HelmRelease api (helm/values-dev.yaml), HelmRelease api (helm/values-prod.yaml)',
    ]);
  });

  it('blocks a new name that only another environment is given', async () => {
    const edits = { ...NEEDS_MORE, 'helm/values-dev.yaml': service({ env: { HOST: 'dev', QUEUE: 'q' } }) };
    expect(await breaksOf(files, edits)).toEqual([
      'error env-read-unsupplied QUEUE api/main.py:3 in HelmRelease api (helm/values-prod.yaml)',
    ]);
  });

  it('takes variables only from the map that names the image', async () => {
    const values = { image: IMAGE, env: [{ name: 'port', value: 1 }], backup: { env: { TARGET: 'x' } } };
    expect(await variablesOf({ 'deploy/api/values-prod.yaml': yaml(values) })).toEqual({
      'k8s:helmrelease/api@deploy/api/values-prod.yaml': ['port', '*'],
    });
  });

  it('makes nothing of values for a ready-made image', async () => {
    const values = yaml({ image: { repository: 'grafana/grafana' }, env: { HOST: 'x' } });
    expect(await setsOf({ 'deploy/values.yaml': values })).toEqual([]);
  });

  it.each([
    [
      'a Flux release',
      'HelmRelease',
      (settings: object) => object('HelmRelease', 'api', { spec: { values: settings } }),
    ],
    [
      'a custom resource',
      'Application',
      (settings: object) => object('Application', 'api', { spec: settings }),
    ],
  ])('reads %s', async (_, kind, wrap) => {
    const given = (name: string) => ({ 'deploy/api.yaml': yaml(wrap({ image: 'api', ...env(name) })) });
    expect(await breaksOf({ ...API, ...given('HOST') }, given('OTHER'))).toEqual(
      lostIn(`${kind} api (deploy)`),
    );
  });
});

describe('values files', () => {
  const files = {
    ...API,
    'charts/api/Chart.yaml': 'name: api\n',
    'charts/api/values.yaml': 'env: {}\n',
    'charts/api/templates/api.yaml': `${yaml(deployment())}          env:
          {{- range $name, $value := .Values.env }}
          - {name: {{ $name }}, value: {{ $value | quote }}}
          {{- end }}\n`,
  };
  const HOST = 'env:\n  HOST: h\n';
  const OTHER = 'env:\n  OTHER: h\n';

  it('lays an environment over the common file', async () => {
    const [common, prod] = ['charts/api/values-common.yaml', 'charts/api/values-prod.yaml'];
    const before = { ...files, [common]: OTHER, [prod]: HOST };
    expect(await breaksOf(before, { [common]: HOST, [prod]: OTHER })).toEqual([]);
    expect(await breaksOf(before, { [prod]: OTHER })).toEqual(lostIn(`Deployment api (${prod})`));
  });

  it('does not miss a variable that the pipeline passes', async () => {
    const before = { ...files, 'charts/api/values-dev.yaml': HOST, 'charts/api/values-prod.yaml': HOST };
    const script = { 'deploy.sh': 'helm upgrade api charts/api \\\n  --set env.QUEUE="$QUEUE"\n' };
    expect(await breaksOf(before, NEEDS_MORE)).toEqual([
      'error env-read-unsupplied QUEUE api/main.py:3 in Deployment api (charts/api/values-dev.yaml), Deployment api (charts/api/values-prod.yaml)',
    ]);
    expect(await breaksOf(before, { ...NEEDS_MORE, ...script })).toEqual([
      'note env-read-unverified QUEUE api/main.py:3 in Deployment api (charts/api/values-dev.yaml), Deployment api (charts/api/values-prod.yaml)',
    ]);
  });

  it('finds those that lie away from the chart', async () => {
    const path = 'deploy/prod/values.yaml';
    expect(await breaksOf({ ...files, [path]: HOST }, { [path]: OTHER })).toEqual(
      lostIn(`Deployment api (${path})`),
    );
  });

  it('leaves out those that are named for another chart', async () => {
    const path = 'deploy/metrics/values.yaml';
    expect(await breaksOf({ ...files, [path]: HOST }, { [path]: OTHER })).toEqual([]);
  });

  it('reads the templates of a helmfile', async () => {
    const path = 'deploy/prod/values.api.yaml.gotmpl';
    const given = (name: string) => ({
      [path]: `env:\n  {{- if .Values.db }}\n  ${name}: {{ .Values.db }}\n  {{- end }}\n`,
    });
    expect(await breaksOf({ ...files, ...given('HOST') }, given('OTHER'))).toEqual(
      lostIn(`Deployment api (${path})`),
    );
  });
});
