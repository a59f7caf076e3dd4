import { dirname } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';
import { API, deployment, env, object, yaml } from './support.js';

describe('manifests that a tool fills in', () => {
  it.each([
    ['k8s/deployment.tpl', (workload: object) => workload],
    ['openshift/api.yaml', (workload: object) => object('Template', 'api', { objects: [workload] })],
  ])('reads %s', async (path, wrap) => {
    const given = (name: string) => ({ [path]: yaml(wrap(deployment(env(name)))) });
    expect(await breaksOf({ ...API, ...given('HOST') }, given('OTHER'))).toEqual([
      `error env-provider-removed HOST api/main.py:2 in Deployment api (${dirname(path)})`,
    ]);
  });
});
