import { describe, expect, it } from '@jest/globals';
import { kustomizationParser } from '../../../src/formats/kustomize/parse/kustomization.js';
import { breaksOf, scanFiles } from '../../support/gate.js';
import {
  API,
  configMap,
  deployment,
  deploymentsOf,
  env,
  envFrom,
  keyRef,
  object,
  variablesOf,
  yaml,
} from '../kubernetes/support.js';

const PROD = 'k8s:deployment/api@prod';
const CONTAINER = '/spec/template/spec/containers/0';
const TARGET = { kind: 'Deployment', name: 'api' };

const project = (overlay: object, container: object = { ...env('A', 'B'), ...envFrom('db') }) => ({
  'base/api.yaml': yaml(deployment(container)),
  'base/kustomization.yaml': yaml({
    resources: ['api.yaml'],
    configMapGenerator: [{ name: 'db', literals: ['HOST=h'] }],
  }),
  'prod/kustomization.yaml': yaml({ resources: ['../base'], ...overlay }),
});
const merge = (...entries: object[]) => yaml(deployment({ image: undefined, env: entries }));
const addC = yaml([{ op: 'add', path: `${CONTAINER}/env/-`, value: { name: 'C' } }]);

describe('patches', () => {
  it.each([
    ['no patch', {}, ['A', 'B']],
    ['a merge', { patches: [{ patch: merge({ name: 'C' }) }] }, ['C', 'A', 'B']],
    ['a deletion', { patchesStrategicMerge: [merge({ name: 'A', $patch: 'delete' })] }, ['B']],
    ['a replaced list', { patches: [{ patch: merge({ name: 'C' }, { $patch: 'replace' }) }] }, ['C']],
    ['an appended item', { patchesJson6902: [{ target: TARGET, patch: addC }] }, ['A', 'B', 'C']],
    [
      'a name pattern',
      { patches: [{ target: { name: 'a.*', kind: 'Deployment' }, patch: addC }] },
      ['A', 'B', 'C'],
    ],
    [
      'a label that is not there',
      { patches: [{ target: { labelSelector: 'tier in (web)' }, patch: addC }] },
      ['A', 'B'],
    ],
    [
      'operations by position',
      {
        patches: [
          {
            target: TARGET,
            patch: yaml([
              { op: 'remove', path: `${CONTAINER}/env/0` },
              { op: 'copy', from: `${CONTAINER}/env/0`, path: `${CONTAINER}/env/0` },
              { op: 'replace', path: `${CONTAINER}/env/1/name`, value: 'C' },
            ]),
          },
        ],
      },
      ['B', 'C'],
    ],
    [
      'a replacement that creates',
      {
        replacements: [
          {
            source: { kind: 'ConfigMap', name: 'db', fieldPath: 'data.HOST' },
            targets: [
              {
                select: TARGET,
                fieldPaths: ['spec.template.spec.containers.[name=app].env.[name=C].value'],
                options: { create: true },
              },
            ],
          },
        ],
      },
      ['A', 'B', 'C'],
    ],
    ['a plugin', { transformers: ['plugin.yaml'] }, ['A', 'B', '*', '*']],
  ])('judges the overlay alone, with %s', async (_, overlay, names) => {
    expect(await variablesOf(project(overlay))).toEqual({ [PROD]: ['HOST', ...names] });
  });

  it('does not take a patch file for a manifest', async () => {
    const files = {
      ...project({ patches: [{ path: 'more.yaml' }] }),
      'prod/more.yaml': yaml(deployment(env('C'))),
    };
    expect(await variablesOf(files)).toEqual({ [PROD]: ['HOST', 'C', 'A', 'B'] });
  });

  it('points into an inline patch', async () => {
    const files = project({ patches: [{ target: TARGET, patch: addC }] });
    const [{ supplies }] = await deploymentsOf(files);
    const { path, line } = supplies.at(-1)!.site;
    expect(files[path].split('\n')[line - 1].trim()).toBe('name: C');
  });

  it('deletes a whole object', async () => {
    const patch = yaml(object('Deployment', 'api', { $patch: 'delete' }));
    expect(await variablesOf(project({ patches: [{ patch }] }))).toEqual({});
  });

  it('knows a Namespace by the name that `namespace` gave it', async () => {
    const { findings } = await scanFiles({
      ...project({ patches: [{ patch: yaml(object('Namespace', 'shop', { $patch: 'delete' })) }] }),
      'base/namespace.yaml': yaml(object('Namespace', 'system')),
      'base/kustomization.yaml': yaml({ resources: ['namespace.yaml'], namespace: 'shop' }),
    });
    expect(findings).toEqual([]);
  });

  it('blocks a patch whose object was renamed', async () => {
    const files = project({ patches: [{ patch: merge({ name: 'C' }) }] });
    expect(await breaksOf(files, { 'base/api.yaml': ['name: api', 'name: web'] })).toEqual([
      'error kustomize-target-missing api prod/kustomization.yaml:8',
    ]);
  });
});

describe('generators and names', () => {
  it.each([
    [{ behavior: 'merge', literals: ['C=1'] }, ['HOST', 'C']],
    [{ behavior: 'replace', envs: ['settings.txt'] }, ['D']],
    [{ behavior: 'merge', envs: ['untracked.env'] }, ['HOST', '*']],
  ])('applies %j', async (generator, names) => {
    const files = project({ configMapGenerator: [{ name: 'db', ...generator }] }, envFrom('db'));
    expect(await variablesOf({ ...files, 'prod/settings.txt': 'D=1\n' })).toEqual({ [PROD]: names });
  });

  it('keeps two prefixed copies of one base apart', async () => {
    const copy = (name: string) =>
      yaml({
        resources: ['../base'],
        namePrefix: `${name}-`,
        configMapGenerator: [{ name: 'db', behavior: 'replace', literals: [`${name}=1`] }],
      });
    const files = {
      ...project({ resources: ['../a', '../b'] }, envFrom('db')),
      'a/kustomization.yaml': copy('a'),
      'b/kustomization.yaml': copy('b'),
    };
    expect(await variablesOf(files)).toEqual({
      'k8s:deployment/a-api@prod': ['a'],
      'k8s:deployment/b-api@prod': ['b'],
    });
  });

  it('overrides images and namespaces, and mounts generated files', async () => {
    const volumes = [{ name: 'v', configMap: { name: 'conf' } }];
    const [{ runs, attributes }] = await deploymentsOf({
      'api.yaml': yaml(
        deployment({ image: 'api:1', volumeMounts: [{ name: 'v', mountPath: '/etc' }] }, { volumes }),
      ),
      'site.conf': '',
      'kustomization.yaml': yaml({
        resources: ['api.yaml'],
        namespace: 'shop',
        images: [{ name: 'api', newName: 'host:5000/api' }],
        configMapGenerator: [{ name: 'conf', files: ['app.conf=site.conf'] }],
      }),
    });
    expect(runs).toMatchObject({
      image: 'host:5000/api:1',
      mounts: [{ source: 'site.conf', target: '/etc/app.conf' }],
    });
    expect(attributes).toEqual({ namespace: 'shop' });
  });

  it('does not take one of its `vars` for a variable', async () => {
    const [{ runs }] = await deploymentsOf(project({ vars: [{ name: 'DB' }] }, { args: ['$(DB):$(PORT)'] }));
    expect(runs.command?.words).toEqual(['*:$(PORT)']);
  });

  it('sees a generator renamed under a prefix', async () => {
    const files = project({ namePrefix: 'prod-' }, keyRef('db', 'HOST'));
    expect(await breaksOf(files, { 'base/kustomization.yaml': ['name: db', 'name: database'] })).toEqual([
      'error k8s-object-missing db base/api.yaml:15',
    ]);
  });

  it('keeps literals and patched payloads out of facts', () => {
    const text = yaml({
      secretGenerator: [{ name: 'db', literals: ['A=hunter2'] }],
      patches: [
        { patch: yaml(object('Secret', 'db', { stringData: { B: 'hunter2' } })) },
        { target: {}, patch: yaml([{ op: 'add', path: '/stringData/C', value: 'hunter2' }]) },
      ],
    });
    expect(JSON.stringify(kustomizationParser.parse({ path: 'kustomization.yaml', text }))).not.toContain(
      'hunter2',
    );
  });
});

describe('resources', () => {
  it('blocks a file that moves without its entry', async () => {
    const files = project({});
    expect(await breaksOf(files, { 'base/api.yaml': null, 'base/web.yaml': files['base/api.yaml'] })).toEqual(
      ['error kustomize-path-missing api.yaml base/kustomization.yaml:2'],
    );
  });

  it('blocks a ConfigMap that is no longer listed', async () => {
    const files = {
      'k8s/api.yaml': yaml(deployment(envFrom('db'))),
      'k8s/db.yaml': yaml(configMap('db', { HOST: 'h' })),
      'k8s/kustomization.yaml': yaml({ resources: ['api.yaml', 'db.yaml'] }),
    };
    expect(await breaksOf(files, { 'k8s/kustomization.yaml': ['  - db.yaml\n', ''] })).toEqual([
      'error k8s-object-missing db k8s/api.yaml:13',
    ]);
  });

  it('says what it cannot see, and blames nothing on it', async () => {
    const { findings, skipped } = await scanFiles(
      project({
        resources: ['https://user:hunter2@example.com/base.git', 'secret.yaml'],
        helmCharts: [{ name: 'cache' }],
        patches: [{ patch: merge() }],
      }),
    );
    expect(findings).toEqual([]);
    expect(skipped.map(({ reason }) => reason).sort()).toEqual([
      'a remote resource is not fetched',
      'secret.yaml is not in the repository',
      'the chart cache is not rendered',
    ]);
  });

  it('ends where bases include each other', async () => {
    const { skipped } = await scanFiles({
      ...project({}),
      'base/kustomization.yaml': yaml({ resources: ['../loop'] }),
      'loop/kustomization.yaml': yaml({ resources: ['../base'] }),
    });
    expect(skipped).toEqual([
      { path: 'base/kustomization.yaml', reason: 'the kustomization includes itself' },
    ]);
  });
});

describe('components and neighbours', () => {
  const component = {
    'extra/kustomization.yaml': yaml({ kind: 'Component', patches: [{ patch: merge({ name: 'C' }) }] }),
  };

  it('applies a component to its user', async () => {
    expect(await variablesOf({ ...project({ components: ['../extra'] }, {}), ...component })).toEqual({
      [PROD]: ['C'],
    });
  });

  it('tries a component that nothing uses on the base that it patches', async () => {
    const other = { 'a/kustomization.yaml': yaml({ resources: [] }) };
    expect(await variablesOf({ ...project({}, env('A')), ...component, ...other })).toEqual({
      [PROD]: ['A'],
      'k8s:deployment/api@extra': ['C', 'A'],
    });
  });

  it('borrows the configuration of the same environment, and no other', async () => {
    const settings = yaml({ configMapGenerator: [{ name: 'shared', literals: ['HOST=h'] }] });
    const files = {
      ...API,
      ...project({}, envFrom('shared')),
      'cluster/prod/kustomization.yaml': settings,
      'cluster/dev/kustomization.yaml': settings,
    };
    expect(await breaksOf(files, { 'cluster/dev/kustomization.yaml': ['HOST', 'ADDRESS'] })).toEqual([]);
    expect(await breaksOf(files, { 'cluster/prod/kustomization.yaml': ['HOST', 'ADDRESS'] })).toEqual([
      'error env-provider-removed HOST api/main.py:2 in Deployment api (prod)',
    ]);
  });
});

it('keeps no value that a JSON patch gives a variable', () => {
  const patch = yaml([{ op: 'replace', path: `${CONTAINER}/env/0/value`, value: 'hunter2' }]);
  const text = yaml({ patches: [{ target: TARGET, patch }] });
  const facts = kustomizationParser.parse({ path: 'kustomization.yaml', text });
  expect(facts?.patches[0].inline?.operations).toHaveLength(1);
  expect(JSON.stringify(facts)).not.toContain('hunter2');
});
