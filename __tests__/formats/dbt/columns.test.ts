import { describe, expect, test } from '@jest/globals';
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
  ['a query with a macro for a list', `select tax ${FROM} where id in {{ acme.ids() }}`],
  ['a query with a macro for a function', `select tax, {{ rank() }} over (order by id) as r ${FROM}`],
  [
    'a query with macros in a case',
    `select tax, case when (id) = sum(id) over (partition by id {{ more() }}) then 1 end as c ${FROM}`,
  ],
  ['an except', `select * except (tax) ${FROM}`],
])('%s needs it', async (_what, sql) => {
  expect(await breaksOf(shop({ 'a.sql': sql }), DROPPED)).toEqual([
    'error dbt-column-missing tax models/a.sql:1',
  ]);
});

test.each([
  ['a macro may make it', 'select 1 as id, {{ acme.more_columns() }}'],
  ['a macro before an item may make it', 'select {{ acme.more_columns() }} id from t'],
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

describe('a model whose columns are open', () => {
  const TAX = ', 2 as tax';
  const RAW = "from {{ source('raw', 'orders') }}";
  const open = (sql: string) => ({
    ...project(
      {
        's.yml': 'sources: [{ name: raw, tables: [{ name: orders }, { name: sales }] }]',
        'base.sql': 'select 1 as id',
        'orders.sql': sql,
        'wide.sql': `select * ${FROM}`,
        'a.sql': "select tax, unseen from {{ ref('wide') }}",
      },
      'vars: { extra: [a] }',
    ),
    'macros/m.sql': "{% macro more() %}{{ var('extra') | join(',') }}{% endmacro %}",
  });
  const BY_MACRO = `select {{ more() }}${TAX} ${RAW}`;

  test.each([
    ['a star over a source', `select *${TAX} ${RAW}`, TAX],
    ['a macro', BY_MACRO, TAX],
    ['a macro before an item', `select {{ more() }} id${TAX} ${RAW}`, TAX],
    ['a loop', `select 1 as id${TAX} {% for c in var('extra') %}, 0 as n_{{ c }}{% endfor %}`, TAX],
    [
      'a macro, beside one with a name',
      `select {{ more() }}, {{ acme.f() }} as tax ${RAW}`,
      ', {{ acme.f() }} as tax',
    ],
  ])('loses one that it spelled out beside %s', async (_what, sql, item) => {
    expect(await breaksOf(open(sql), { 'models/orders.sql': sql.replace(item, '') })).toEqual([
      'error dbt-column-missing tax models/a.sql:1',
    ]);
  });

  test.each([
    ['the star is over another table', `select *${TAX} ${RAW}`, "select * from {{ source('raw', 'sales') }}"],
    ['the star no longer leaves it out', `select * except (tax)${TAX} ${RAW}`, `select * ${RAW}`],
    ['the macro has other arguments', BY_MACRO, `select {{ more('tax') }} ${RAW}`],
    [
      'a pivot is changed',
      `select *${TAX} from t pivot (sum(a) for b in ('x'))`,
      "select * from t pivot (sum(a) for b in ('tax'))",
    ],
  ])('may keep it where %s', async (_why, before, after) => {
    expect(await breaksOf(open(before), { 'models/orders.sql': after })).toEqual([]);
  });

  test.each([
    ['the macro', BY_MACRO, { 'macros/m.sql': '{% macro more() %}2 as tax{% endmacro %}' }],
    ['a variable', BY_MACRO, project({}, 'vars: { extra: [a, tax] }')],
    [
      'the model that a macro lists',
      `select {{ dbt_utils.star(ref('base')) }}${TAX} from {{ ref('base') }}`,
      { 'models/base.sql': `select 1 as id${TAX}` },
    ],
  ])('may hand it over to %s', async (_what, sql, edits) => {
    expect(await breaksOf(open(sql), { ...edits, 'models/orders.sql': sql.replace(TAX, '') })).toEqual([]);
  });
});

test('a macro before an item of a CTE does not open the final select', async () => {
  const files = shop({ 'orders.sql': 'with c as (select {{ acme.f() }} id from t) select id from c' });
  expect(await breaksOf(files, { 'models/a.sql': `select tax ${FROM}` })).toEqual([
    'error dbt-column-missing tax models/a.sql:1',
  ]);
});
