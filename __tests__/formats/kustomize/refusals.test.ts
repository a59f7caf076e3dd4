import { describe, expect, it } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';
import { API, deployment, env, envFrom, object, yaml } from '../kubernetes/support.js';

const PROD = 'prod/kustomization.yaml';
const WORKLOAD = 'base/api.yaml';
const LIMITED = { ...env('HOST'), resources: { limits: { cpu: 1 } } };

const overlay = (rest: object) => yaml({ resources: ['../base'], ...rest });
const project = (prod = {}, base = {}, workload: object = deployment(LIMITED)) => ({
  'base/kustomization.yaml': yaml({ resources: ['api.yaml'], ...base }),
  [WORKLOAD]: yaml(workload),
  [PROD]: overlay(prod),
});
/** Lines are left out. */
const adding = async (prod: object, files: Record<string, string> = project()) =>
  (await breaksOf(files, { [PROD]: overlay(prod) })).map((one) => one.split(' ').slice(0, 3).join(' '));
const CONTAINER = '/spec/template/spec/containers';
const patching = (op: string, path: string, target: object = { kind: 'Deployment' }) => [
  { target, patch: yaml([{ op, path, value: { name: 'A' } }]) },
];

describe('JSON patches', () => {
  it.each([
    ['add', '/0/args/-', 'args'],
    ['replace', '/0/resources/requests/cpu', 'requests'],
    ['remove', '/0/resources/limits/memory', 'memory'],
    ['replace', '/0/env/1', '1'],
  ])('blocks %s at %s', async (op, path, name) => {
    expect(await adding({ patches: patching(op, CONTAINER + path) })).toEqual([
      `error kustomize-build-fails ${name}`,
    ]);
  });

  it.each([
    ['add', `${CONTAINER}/0/env/-`],
    ['add', `${CONTAINER}/0/env/1`],
    ['replace', `${CONTAINER}/0/resources/limits/memory`],
    ['remove', `${CONTAINER}/0/resources/limits/cpu`],
    ['add', '/metadata/annotations/a'],
  ])('accepts %s at %s', async (op, path) => {
    expect(await adding({ patches: patching(op, path) })).toEqual([]);
  });

  it('takes any path for sound within what is not kept', async () => {
    const files = project({}, {}, object('CustomResourceDefinition', 'a', { spec: { versions: [{}, {}] } }));
    const patches = [0, 1].flatMap((at) => patching('add', `/spec/versions/${at}/a`, { name: 'a' }));
    expect(await adding({ patches }, files)).toEqual([]);
  });

  it('runs `patchesJson6902` after the prefix and the annotations', async () => {
    const target = { name: 'prod-api', annotationSelector: 'team=a' };
    const prod = { namePrefix: 'prod-', commonAnnotations: { team: 'a' } };
    const patches = patching('remove', '/spec/gone', target);
    expect(await adding({ ...prod, patchesJson6902: patches })).toEqual(['error kustomize-build-fails gone']);
    expect(await adding({ ...prod, patches })).toEqual([]);
  });
});

describe('entries that name an object', () => {
  const replacing = (source: object, path = 'spec.template.spec.containers.[name=app].image') => ({
    replacements: [{ source, targets: [{ select: { kind: 'Deployment' }, fieldPaths: [path] }] }],
  });
  const named = (name: string): [string, object][] => [
    ['a replacement', replacing({ kind: 'Deployment', name })],
    ['replicas', { replicas: [{ name, count: 2 }] }],
    ['vars', { vars: [{ name: 'A', objref: { kind: 'Deployment', name } }] }],
  ];

  it.each(named('web'))('blocks %s with no object', async (_, prod) => {
    expect(await adding(prod)).toEqual(['error kustomize-build-fails web']);
  });

  it.each(named('api'))('accepts %s with one', async (_, prod) => {
    expect(await adding(prod)).toEqual([]);
  });

  it('blocks a replacement whose field is not there', async () => {
    expect(await adding(replacing({ name: 'api', fieldPath: 'spec.gone' }))).toEqual([
      'error kustomize-build-fails gone',
    ]);
    expect(await adding(replacing({ name: 'api' }, 'spec.gone'))).toEqual([
      'error kustomize-build-fails gone',
    ]);
  });

  it('blocks an object that is listed twice', async () => {
    expect(await adding({ resources: ['../base', '../base/api.yaml'] })).toEqual([
      'error kustomize-build-fails api',
    ]);
  });
});

describe('merge patches', () => {
  const merging = (name: string, namespace?: string) => ({
    patches: [{ patch: yaml(object('Deployment', name, {}, namespace)) }],
  });

  it('needs a namespace that the object has had', async () => {
    const files = project({}, { namespace: 'shop' });
    expect(await adding(merging('api', 'other'), files)).toEqual(['error kustomize-target-missing api']);
    expect(await adding(merging('api', 'shop'), files)).toEqual([]);
    expect(await adding(merging('api'), files)).toEqual([]);
  });

  it('follows a name that a patch or a transformer changes', async () => {
    const patch = {
      ...merging('web').patches[0],
      target: { name: 'api' },
      options: { allowNameChange: true },
    };
    expect(await adding(merging('web'), project({}, { patches: [patch] }))).toEqual([]);
    const names = yaml(
      object('PrefixSuffixTransformer', 'a', { prefix: 'x-', fieldSpecs: [{ path: 'metadata/name' }] }),
    );
    expect(
      await adding(merging('x-api'), { ...project({}, { transformers: ['n.yaml'] }), 'base/n.yaml': names }),
    ).toEqual([]);
  });

  it('replaces the lists of a custom resource', async () => {
    const rollout = (name: string) => ({
      ...deployment(env(name)),
      apiVersion: 'argoproj.io/v1alpha1',
      kind: 'Rollout',
    });
    const files = { ...API, ...project({}, {}, rollout('HOST')) };
    expect(await adding({ patches: [{ patch: yaml(rollout('PORT')) }] }, files)).toEqual([
      'error env-provider-removed HOST',
    ]);
  });
});

it('blocks the loss of any tracked file, unless it leaves git on purpose', async () => {
  const files = {
    ...project({ secretGenerator: [{ name: 'a', envs: ['secret.env'] }] }),
    'prod/secret.env': 'A=1\n',
  };
  expect(await breaksOf(files, { 'prod/secret.env': null })).toEqual([
    `error kustomize-path-missing secret.env ${PROD}:6`,
  ]);
  expect(await breaksOf(files, { 'prod/secret.env': null, '.gitignore': '*.env\n' })).toEqual([]);
  expect(await breaksOf(files, { 'prod/secret.env': null, 'prod/secret.env.example': 'A=\n' })).toEqual([]);
});

it('ties a hashed name only to a reference in its namespace', async () => {
  const configMapGenerator = [{ name: 'conf', literals: ['A=1'] }];
  const files = project(
    { namespace: 'shop', configMapGenerator },
    { namespace: 'shop' },
    deployment(envFrom('conf')),
  );
  expect(await adding({ configMapGenerator }, files)).toEqual(['error k8s-object-missing conf']);
  expect(
    await adding({ configMapGenerator, generatorOptions: { disableNameSuffixHash: true } }, files),
  ).toEqual([]);
});
