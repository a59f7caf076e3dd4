import { expect, test } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';
import { API, deployment, env, object, pod, setsOf, yaml } from './support.js';

const lostIn = (deployment: string) => [`error env-provider-removed HOST api/main.py:2 in ${deployment}`];
const TWO_SERVICES = { ...API, 'ads/Dockerfile': API['api/Dockerfile'], 'ads/main.py': '' };

function renaming(path: string, text: string) {
  return breaksOf({ ...TWO_SERVICES, [path]: text }, { [path]: text.replace('HOST', 'HOSTNAME') });
}

test("an OpenShift template's image is named by its trigger and its parameters", async () => {
  const imageChangeParams = { containerNames: ['app'], from: { name: '${NAME}:${TAG}' } };
  const spec = {
    replicas: '${{COUNT}}',
    triggers: [{ imageChangeParams }],
    template: pod({ image: ' ', ...env('HOST') }),
  };
  const objects = [object('DeploymentConfig', '${NAME}', { spec })];
  const template = object('Template', 'a', { parameters: [{ name: 'NAME', value: 'api' }], objects });
  expect(await renaming('openshift/templates/a.yaml', yaml(template))).toEqual(
    lostIn('DeploymentConfig * (openshift/templates)'),
  );
});

test('a Jinja manifest is read with all of its branches', async () => {
  const text = `{% if enabled %}\n${yaml(deployment(env('HOST')))}{% endif %}\n`.replace(
    'value: x',
    'value: {{ host }}',
  );
  expect(await renaming('roles/shop/templates/api.yaml.j2', text)).toEqual(
    lostIn('Deployment api (roles/shop/templates)'),
  );
});

test("an Argo CD application's values name an image and its variables", async () => {
  const valuesObject = { image: { repository: 'acme/api' }, env: { HOST: 'x' } };
  const application = object('Application', 'shop', { spec: { source: { helm: { valuesObject } } } });
  expect(await renaming('argo/shop.yaml', yaml(application))).toEqual(lostIn('Application shop (argo)'));
});

test('a kustomization may list a file that git ignores', async () => {
  const edits = { 'k8s/kustomization.yaml': 'resources: [params.yaml]\n' };
  expect(await breaksOf({ '.gitignore': 'k8s/params.yaml\n' }, edits)).toEqual([]);
  expect(await breaksOf({ '.gitignore': 'other.yaml\n' }, edits)).toEqual([
    'error kustomize-path-missing params.yaml k8s/kustomization.yaml:1',
  ]);
});

test('a file that a kustomization lists twice counts once', async () => {
  const [set] = await setsOf({
    'k8s/kustomization.yaml': 'resources: [a.yaml, a.yaml]\n',
    'k8s/a.yaml': yaml(deployment()),
  });
  expect(set.deployments).toHaveLength(1);
});
