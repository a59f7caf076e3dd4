import { expect, test } from '@jest/globals';
import { COLLECTOR_TYPES, compileLayers } from '../../../src/extensions/architecture/collectors.js';
import { glob } from './support.js';

const node = (id: string, type: string, path: string, attributes = {}) => ({
  ...{ id, type, name: id, attributes },
  site: { path, line: 1 },
});

const NODES = {
  page: node('file://src/web/page.ts', 'file', 'src/web/page.ts'),
  hook: node('file://src/webhooks/hook.ts', 'file', 'src/webhooks/hook.ts'),
  variable: node('env:HOST@file://src/web/page.ts', 'env', 'src/web/page.ts'),
  database: node('infra:aws_db_instance.pay@infra', 'resource', 'infra/db.tf', {
    resourceType: 'aws_db_instance',
  }),
  pod: node('k8s:pay@k8s', 'deployment', 'k8s/pay.yaml', { namespace: 'pay', 'label.team': 'money' }),
  model: node('data:model.orders@dbt', 'model', 'dbt/orders.sql', { 'tag.nightly': 'true' }),
};

test.each([
  [glob('src/web'), ['page']],
  [glob('**/*.ts'), ['page', 'hook']],
  [{ type: 'directory', value: 'web' }, ['page']],
  [{ type: 'directory', value: 'src/web.*' }, ['page', 'hook']],
  [{ type: 'name', value: 'pay$' }, ['database', 'pod']],
  [{ type: 'node_type', value: 'env' }, ['variable']],
  [{ type: 'resource_type', value: 'aws_db_*' }, ['database']],
  [{ type: 'namespace', value: 'pay' }, ['pod']],
  [{ type: 'label', value: 'team' }, ['pod']],
  [{ type: 'label', value: 'team=other' }, []],
  [{ type: 'dbt_tag', value: 'nightly' }, ['model']],
  [{ type: 'layer', value: 'Web' }, ['page']],
  [{ type: 'bool', must: [glob('src')], must_not: [{ type: 'layer', value: 'Web' }] }, ['hook']],
])('%j selects %j', (collector, expected) => {
  const site = { path: 'config.yaml', line: 1 };
  const layers = [
    { name: 'Tested', collectors: [collector], site },
    { name: 'Web', collectors: [glob('src/web')], site },
  ];
  const [{ selects }] = compileLayers(layers, COLLECTOR_TYPES)[0].collectors;
  expect(Object.keys(NODES).filter((name) => selects(NODES[name]))).toEqual(expected);
});
