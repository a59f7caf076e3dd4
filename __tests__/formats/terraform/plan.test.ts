import { expect, test } from '@jest/globals';
import { parsePlan } from '../../../src/formats/terraform/parse/plan.js';

const parse = (plan: unknown) => parsePlan({ path: 'plan.json', text: JSON.stringify(plan) });
const change = (name: string, ...actions: string[]) => ({
  address: `t.${name}`,
  type: 't',
  change: { actions },
});

test('tells deletes, and replacements in either order, from what is kept', () => {
  const resource_changes = [
    change('a', 'delete'),
    change('b', 'delete', 'create'),
    change('c', 'create', 'delete'),
    change('d', 'update'),
    change('e', 'forget'),
    { ...change('f', 'delete'), deposed: '0abc' },
  ];
  expect(parse({ format_version: '1.2', resource_changes })).toEqual([
    { address: 't.a', type: 't', action: 'delete' },
    { address: 't.b', type: 't', action: 'replace' },
    { address: 't.c', type: 't', action: 'replace' },
    { address: 't.d', type: 't', action: 'keep' },
    { address: 't.e', type: 't', action: 'keep' },
  ]);
});

test('a plan may change nothing', () => {
  expect(parse({ format_version: '1.2', planned_values: {} })).toEqual([]);
});

test('refuses what is no plan, and does not quote it', () => {
  expect(() => parsePlan({ path: 'tfplan', text: 'PK hunter2' })).toThrow(/^The plan tfplan is not JSON\.$/);
  expect(() => parse({ format_version: '1.0', values: {} })).toThrow('not a Terraform plan');
});
