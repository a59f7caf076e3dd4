import { describe, expect, it } from '@jest/globals';
import { breaksOf, checkChange } from '../../support/gate.js';
import { API, configMap, deployment, env, envFrom, keyRef, object, yaml } from './support.js';

const project = (container: object, spec = {}) => ({
  'k8s/api.yaml': yaml(deployment(container, spec)),
  'k8s/config.yaml': yaml(configMap('db', { HOST: 'h', PORT: '1' })),
});
const RENAME_KEY = { 'k8s/config.yaml': ['HOST', 'HOSTNAME'] as [string, string] };
const RENAME_MAP = { 'k8s/config.yaml': ['name: db', 'name: database'] as [string, string] };
const MOUNT = { volumeMounts: [{ name: 'v', mountPath: '/etc/db' }] };

describe('references', () => {
  it('blocks a renamed key, whatever other folders hold', async () => {
    const files = {
      ...project(keyRef('db', 'HOST')),
      'other/config.yaml': yaml(configMap('db', { HOST: 'h' })),
    };
    const { findings } = await checkChange(files, RENAME_KEY);
    expect(findings).toMatchObject([
      { rule: 'k8s-key-missing', name: 'HOST', renamedTo: 'HOSTNAME', blocking: true },
    ]);
  });

  it('blocks a new reference to a key that is not there', async () => {
    const edits = { 'k8s/api.yaml': yaml(deployment(keyRef('db', 'USER'))) };
    expect(await breaksOf(project({}), edits)).toEqual(['error k8s-key-missing USER k8s/api.yaml:16']);
  });

  it('reports a renamed ConfigMap once, not again for each variable in it', async () => {
    expect(await breaksOf({ ...API, ...project(envFrom('db')) }, RENAME_MAP)).toEqual([
      'error k8s-object-missing db k8s/api.yaml:13',
    ]);
  });

  it('only warns where the reference is optional', async () => {
    expect(await breaksOf(project(keyRef('db', 'HOST', { optional: true })), RENAME_KEY)).toEqual([
      'warning k8s-key-missing HOST k8s/api.yaml:16',
    ]);
  });

  it.each([
    ['a Secret made elsewhere', keyRef('vault', 'token', {}, 'secretKeyRef')],
    ['an optional key that never was', keyRef('db', 'USER', { optional: true })],
    ['a key that is named at deploy time', keyRef('db', '${KEY}')],
  ])('accepts a new reference to %s', async (_, container) => {
    expect(await breaksOf(project({}), { 'k8s/api.yaml': yaml(deployment(container)) })).toEqual([]);
  });

  it('accepts any key of a Secret that is only a shell or an example', async () => {
    const files = {
      'k8s/shell.yaml': yaml(object('Secret', 'a')),
      'k8s/secret.example.yaml': yaml(object('Secret', 'b', { stringData: { X: '' } })),
    };
    const users = ['a', 'b'].map((name) => deployment(keyRef(name, 'Y', {}, 'secretKeyRef'), {}, name));
    expect(await breaksOf(files, { 'k8s/api.yaml': yaml(...users) })).toEqual([]);
  });

  it('follows the items of a projected volume', async () => {
    const sources = [{ configMap: { name: 'db', items: [{ key: 'HOST', path: 'host' }] } }];
    const files = project(MOUNT, { volumes: [{ name: 'v', projected: { sources } }] });
    expect(await breaksOf(files, RENAME_KEY)).toEqual(['error k8s-key-missing HOST k8s/api.yaml:21']);
  });

  it('needs the ConfigMap of a volume only where it is mounted', async () => {
    const spec = { volumes: [{ name: 'v', configMap: { name: 'db' } }] };
    expect(await breaksOf(project(MOUNT, spec), RENAME_MAP)).toEqual([
      'error k8s-object-missing db k8s/api.yaml:17',
    ]);
    expect(await breaksOf(project({}, spec), RENAME_MAP)).toEqual([]);
  });

  it('does not read a broken file as a removal', async () => {
    const edits = { 'k8s/config.yaml': 'apiVersion: v1\nkind: ConfigMap\ndata: [' };
    expect(await breaksOf(project(envFrom('db')), edits)).toEqual(['error file-unparsable k8s/config.yaml']);
  });

  it('does not block where the object may have moved into a file that cannot be read', async () => {
    const edits = {
      'k8s/config.yaml': null,
      'k8s/all.yaml': 'apiVersion: v1\nkind: ConfigMap\n{% if x %}\ndata: [',
    };
    expect((await checkChange(project(envFrom('db')), edits)).verdict).toBe('warn');
  });

  it('borrows from a shared folder beside the workloads', async () => {
    const files = {
      'k8s/apps/api.yaml': yaml(deployment(keyRef('db', 'HOST'))),
      'k8s/config/db.yaml': yaml(configMap('db', { HOST: 'h' })),
    };
    expect(await breaksOf(files, { 'k8s/config/db.yaml': ['HOST', 'ADDRESS'] })).toEqual([
      'error k8s-key-missing HOST k8s/apps/api.yaml:16',
    ]);
  });
});

describe('with code', () => {
  it('blocks a key that `envFrom` no longer brings', async () => {
    expect(await breaksOf({ ...API, ...project(envFrom('db')) }, RENAME_KEY)).toEqual([
      'error env-provider-removed HOST api/main.py:2 in Deployment api (k8s)',
    ]);
  });

  it('accepts a variable that moves into a ConfigMap', async () => {
    const edits = { 'k8s/api.yaml': yaml(deployment(envFrom('db'))) };
    expect(await breaksOf({ ...API, ...project(env('HOST')) }, edits)).toEqual([]);
  });
});
