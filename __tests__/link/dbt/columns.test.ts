import { expect, test } from '@jest/globals';
import { breaksOf, checkChange } from '../../support/gate.js';
import { project } from './support.js';

const ORDERS = 'select 1 as id, 2 as tax, 3 as month';
const FROM = "from {{ ref('orders') }}";
const DROPPED = { 'models/orders.sql': 'select 1 as id' };

function shop(models: Record<string, string>) {
  return project({ 'orders.sql': ORDERS, ...models });
}

test('a column that travels through stars is one finding, with every consumer', async () => {
  const files = shop({
    'wide.sql': `with o as (select * ${FROM}) select o.* from o`,
    'total.sql': "select\n sum(tax) as taxes from {{ ref('wide') }}",
    'tests.yml': 'models: [{ name: orders, columns: [{ name: tax, tests: [not_null] }, { name: month }] }]',
  });
  expect(await breaksOf(files, DROPPED)).toEqual([
    'error dbt-column-missing tax models/total.sql:2 models/tests.yml:1',
  ]);
});

test.each([
  ['a macro', `select {{ dbt_utils.generate_surrogate_key(['id', 'tax']) }} as k ${FROM}`],
  ['a loop', `select {% for c in ['id', 'tax'] %}{{ c }}{{ ',' if not loop.last }}{% endfor %} ${FROM}`],
  ['an else branch', `select {% if var('x') %}id{% else %}tax{% endif %} as v ${FROM}`],
  ['an except', `select * except (tax) ${FROM}`],
])('%s needs it', async (_what, sql) => {
  expect(await breaksOf(shop({ 'a.sql': sql }), DROPPED)).toEqual([
    'error dbt-column-missing tax models/a.sql:1',
  ]);
});

test.each([
  ['a macro may make it', 'select 1 as id, {{ more_columns() }}'],
  ['a macro before an item may make it', 'select {{ more_columns() }} id from t'],
  ['a source may have it', 'select * from raw.orders'],
  ['one branch has it', "select 1 as id {% if var('x') %}, 2 as tax{% endif %}"],
  ['the model no longer parses', 'select 1 as id from from ('],
])('it is not lost where %s', async (_why, sql) => {
  expect(await breaksOf(shop({ 'a.sql': `select tax ${FROM}` }), { 'models/orders.sql': sql })).toEqual([]);
});

test('date parts, aliases and the columns of other models are not needs', async () => {
  const files = shop({
    'rates.sql': 'select 1 as id, 2 as tax',
    'a.sql': `select date_trunc(id, month) as m, 0 as tax ${FROM} order by tax`,
    'b.sql': `select r.tax ${FROM} o join {{ ref('rates') }} r using (id)`,
  });
  expect(await breaksOf(files, DROPPED)).toEqual([]);
});

test('a column that an unknown table may now supply only warns', async () => {
  const { verdict } = await checkChange(shop({ 'a.sql': `select tax ${FROM}, raw.rates` }), DROPPED);
  expect(verdict).toBe('warn');
});

test('a misspelt column is caught with a suggestion', async () => {
  const { findings } = await checkChange(shop({}), { 'models/a.sql': `select taxx ${FROM}` });
  expect(findings).toMatchObject([{ name: 'taxx', didYouMean: 'tax', blocking: true }]);
});

test('models that read each other in a circle come to an end', async () => {
  const edits = { 'models/orders.sql': "select * from {{ ref('a') }}" };
  expect(await breaksOf(shop({ 'a.sql': `select *, tax as t ${FROM}` }), edits)).toEqual([]);
});

test('a new test of a column that is not there fails only where it is known to select it', async () => {
  const yaml =
    'models: [{ name: orders, columns: [{ name: a, tests: [unique] }, { name: b, tests: [my_own] }] }]';
  expect(await breaksOf(shop({}), { 'models/tests.yml': yaml })).toEqual([
    'error dbt-column-missing a models/tests.yml:1',
  ]);
});
