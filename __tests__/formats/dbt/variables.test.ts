import { expect, test } from '@jest/globals';
import { breaksOf, checkChange } from '../../support/gate.js';
import { project } from './support.js';

const NEEDS = "select {{ var('rate') }} as r";
const shop = (sql: string) => project({ 'a.sql': sql }, 'vars: { rate: 1 }');

test.each([
  ['is renamed', 'vars: { tax_rate: 1 }'],
  ['is set only for a package', 'vars: { acme: { rate: 1 } }'],
])('a variable that %s breaks its var()', async (_how, vars) => {
  expect(await breaksOf(shop(NEEDS), project({}, vars))).toEqual([
    'error dbt-var-missing rate models/a.sql:1',
  ]);
});

test.each([
  ["under the project's name", project({}, 'vars: { shop: { rate: 1 } }')],
  ['to vars.yml', { ...project({}), 'vars.yml': 'vars: { rate: 1 }' }],
])('it may move %s', async (_where, edits) => {
  expect(await breaksOf(shop(NEEDS), edits)).toEqual([]);
});

test.each([
  ['has a default', "select {{ var('rate', 0) }} as r"],
  ['is under a condition', `{% if var('taxed', false) %}${NEEDS}{% endif %}`],
])('its loss only warns where the var() %s', async (_why, sql) => {
  expect((await checkChange(shop(sql), project({}))).verdict).toBe('warn');
});

test('a variable that the project never set may come from the command line', async () => {
  expect(await breaksOf(shop(NEEDS), { 'models/b.sql': "select {{ var('run_date') }} as d" })).toEqual([]);
});
