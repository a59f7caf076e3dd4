import { expect, test } from '@jest/globals';
import { breaksOf, checkChange } from '../../support/gate.js';
import { PROJECT, project } from './support.js';

const macro = (name: string, body = '1') => `{% macro ${name}() %}${body}{% endmacro %}`;
const SHOP = { ...project({ 'a.sql': 'select {{ cents() }} as c' }), 'macros/m.sql': macro('cents') };

test('a renamed macro breaks its callers', async () => {
  const { findings } = await checkChange(SHOP, { 'macros/m.sql': macro('to_cents') });
  expect(findings).toMatchObject([{ rule: 'dbt-macro-missing', renamedTo: 'to_cents', blocking: true }]);
});

test.each([
  ['by its package', { 'models/a.sql': 'select {{ shop.cents() }} as c' }, 'models/a.sql'],
  ['in a hook', { 'models/a.sql': '{{ config(post_hook="{{ cents() }}") }} select 1 as c' }, 'models/a.sql'],
  [
    'by a macro',
    { 'models/a.sql': '{{ outer() }}', 'macros/o.sql': macro('outer', '{{ cents() }}') },
    'macros/o.sql',
  ],
])('it is lost where it is called %s', async (_how, files, caller) => {
  expect(await breaksOf({ ...SHOP, ...files }, { 'macros/m.sql': null })).toEqual([
    `error dbt-macro-missing cents ${caller}:1`,
  ]);
});

test('a generic test is a macro', async () => {
  const files = {
    ...project({ 'a.sql': 'select 1 as c', 'a.yml': 'models: [{ name: a, tests: [is_even] }]' }),
    'tests/generic/t.sql': '{% test is_even(model) %}select 1{% endtest %}',
  };
  expect(await breaksOf(files, { 'tests/generic/t.sql': null })).toEqual([
    'error dbt-macro-missing test_is_even models/a.yml:1',
  ]);
});

test('a macro that nothing calls only warns', async () => {
  const files = { ...SHOP, 'models/a.sql': 'select 1 as c', 'macros/o.sql': macro('idle', '{{ cents() }}') };
  expect(await breaksOf(files, { 'macros/m.sql': null })).toEqual([
    'warning dbt-macro-missing cents macros/o.sql:1',
  ]);
});

test('a model that starts to call a macro that was never there fails', async () => {
  expect(await breaksOf(SHOP, { 'models/b.sql': 'select {{ slug() }} as s' })).toEqual([
    'error dbt-macro-missing slug models/b.sql:1',
  ]);
});

test.each([
  ["dbt's own", "{{ dateadd('day', 1, 'd') }} {{ log(range(2)) }} {{ get_merge_sql() }}"],
  ["a package's", '{{ acme.slug() }}'],
  ['a filter, a test or a method', "{{ x | join(',') }} {{ x is divisibleby(2) }} {{ x.items() }}"],
  ["the model's own", `${macro('inner')} {% set f = x.g %} {{ inner() }} {{ f() }}`],
  ['one that may never be made', "{% if target.name == 'x' %}{{ slug() }}{% endif %}"],
])('a new call is sound where it is %s', async (_what, jinja) => {
  expect(await breaksOf(SHOP, { 'models/b.sql': `select 1 as id -- ${jinja}` })).toEqual([]);
});

test("dbt's own macro takes the place of one that overrode it", async () => {
  const files = { ...project({ 'a.sql': 'select {{ dateadd() }} as d' }), 'macros/m.sql': macro('dateadd') };
  expect(await breaksOf(files, { 'macros/m.sql': null })).toEqual([]);
});

test.each([
  ['no longer parses', { 'macros/m.sql': '{% macro cents() %}' }],
  ['lies outside the repository', { 'dbt_project.yml': `${PROJECT}macro-paths: [../shared]` }],
  ['is installed', { 'dbt_project.yml': `${PROJECT}macro-paths: [dbt_packages/shared/macros]` }],
])('a macro whose file %s does not block', async (_why, edits) => {
  expect((await checkChange(SHOP, edits)).verdict).toBe('warn');
});
