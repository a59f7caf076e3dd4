import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { breaksOf, checkChange, inspectFiles } from '../../support/gate.js';
import { createRepository } from '../../support/repository.js';
import { PROJECT, project } from './support.js';

const ORDERS = 'select 1 as id';
const SALES = "select * from {{ ref('orders') }}";
const SHOP = project({ 'orders.sql': ORDERS, 'sales.sql': SALES });
const LOST = ['error dbt-ref-missing orders models/sales.sql:1'];
const RENAMED = { 'models/orders.sql': null, 'models/all_orders.sql': ORDERS };
const PACKAGED = { ...SHOP, 'packages.yml': 'packages: [{ package: acme/payments }]' };

describe('ref()', () => {
  test('a renamed model breaks what refers to it', async () => {
    const { findings } = await checkChange(SHOP, RENAMED);
    expect(findings).toMatchObject([{ rule: 'dbt-ref-missing', renamedTo: 'all_orders', blocking: true }]);
  });

  test.each([
    ['in its file', { 'models/orders.sql': `{{ config(enabled=false) }} ${ORDERS}` }],
    ['in YAML', { 'models/a.yml': 'models: [{ name: orders, config: { enabled: false } }]' }],
    ['in the project', { 'dbt_project.yml': `${PROJECT}models: { shop: { orders: { +enabled: false } } }` }],
  ])('so does a model that is disabled %s', async (_where, edits) => {
    expect(await breaksOf(SHOP, edits)).toEqual(LOST);
  });

  test.each([
    ['a seed', { 'seeds/orders.csv': 'id\n1\n' }],
    ['a snapshot', { 'snapshots/s.sql': `{% snapshot orders %} ${ORDERS} {% endsnapshot %}` }],
    ['a Python model', { 'models/orders.py': 'def model(dbt, session): pass' }],
    [
      'a version',
      { 'models/orders_v2.sql': ORDERS, 'models/a.yml': 'models: [{ name: orders, versions: [{ v: 2 }] }]' },
    ],
  ])('%s takes the place of a model', async (_what, edits) => {
    expect(await breaksOf(SHOP, { 'models/orders.sql': null, ...edits })).toEqual([]);
  });

  test('a file that does not parse takes the place of a model, and is reported itself', async () => {
    const edits = { 'models/orders.sql': null, 'models/test/orders.sql': '{% if %}' };
    expect(await breaksOf(SHOP, edits)).toEqual(['warning file-unparsable models/test/orders.sql']);
  });

  test('it is live in a SQL comment, and dead in a Jinja comment, a false branch or a disabled model', async () => {
    const edits = {
      'models/a.sql':
        "select 1 as id\n-- {{ ref('live') }} {# {{ ref('b') }} #} {% if false %}{{ ref('c') }}{% endif %}",
      'models/b.sql': "{{ config(enabled=false) }} select * from {{ ref('d') }}",
    };
    expect(await breaksOf(SHOP, edits)).toEqual(['error dbt-ref-missing live models/a.sql:2']);
  });

  test('exposures, Python models and running macros fail, where tests and idle macros only warn', async () => {
    const edits = {
      'models/a.yml': 'exposures: [{ name: board, depends_on: ["ref(\'a\')"] }]',
      'models/p.py': 'def model(dbt, session):\n    return dbt.ref("b")',
      'models/m.sql': '{{ used() }}',
      'macros/m.sql':
        "{% macro used() %}{{ ref('c') }}{% endmacro %}\n{% macro idle() %}{{ ref('d') }}{% endmacro %}",
      'tests/t.sql': "select * from {{ ref('e') }}",
    };
    expect((await breaksOf(SHOP, edits)).sort()).toEqual([
      'error dbt-ref-missing a models/a.yml:1',
      'error dbt-ref-missing b models/p.py:2',
      'error dbt-ref-missing c macros/m.sql:1',
      'warning dbt-ref-missing d macros/m.sql:2',
      'warning dbt-ref-missing e tests/t.sql:1',
    ]);
  });

  test('a name that a package may define counts only when it is lost', async () => {
    const edits = {
      ...RENAMED,
      'models/a.sql': "select * from {{ ref('charges') }}, {{ ref('payments', 'fees') }}",
    };
    expect(await breaksOf(PACKAGED, edits)).toEqual(LOST);
  });

  test("a new name of the project's own family is no package's, unless one is named for it", async () => {
    const files = { ...PACKAGED, ...project({ 'stg_web__a.sql': ORDERS, 'stg_payments__a.sql': ORDERS }) };
    const edits = { 'models/a.sql': "select * from {{ ref('stg_web__b') }}, {{ ref('stg_payments__b') }}" };
    const errors = (await breaksOf(files, edits)).filter((finding) => finding.startsWith('error'));
    expect(errors).toEqual(['error dbt-ref-missing stg_web__b models/a.sql:1']);
  });

  test('the tests of a disabled model are disabled with it', async () => {
    const edits = {
      'models/old.sql': `{{ config(enabled=false) }} ${ORDERS}`,
      'models/a.yml': 'unit_tests: [{ name: t, model: old, given: [{ input: "ref(\'gone\')" }] }]',
    };
    expect(await breaksOf(SHOP, edits)).toEqual([]);
  });

  test('a manifest tells what the packages define', async () => {
    const manifest = join(createRepository(SHOP), 'manifest.json');
    const nodes = { a: { resource_type: 'model', package_name: 'payments', name: 'charges' } };
    writeFileSync(manifest, JSON.stringify({ metadata: { project_name: 'shop' }, nodes, sources: {} }));
    const edits = { 'models/a.sql': "select * from {{ ref('charges') }}, {{ ref('fees') }}" };
    expect(await breaksOf(PACKAGED, edits, { manifest })).toEqual([
      'error dbt-ref-missing fees models/a.sql:1',
    ]);
    writeFileSync(manifest, '{}');
    await expect(breaksOf(PACKAGED, edits, { manifest })).rejects.toThrow('is not a dbt manifest');
  });

  test('one project breaks another that refers to it', async () => {
    const files = {
      'core/dbt_project.yml': 'name: core\nprofile: core',
      'core/models/orders.sql': ORDERS,
      'shop/dbt_project.yml': PROJECT,
      'shop/models/orders.sql': "select id from {{ ref('core', 'orders') }}",
    };
    expect(await breaksOf(files, { 'core/models/orders.sql': 'select 1 as key' })).toEqual([
      'error dbt-column-missing id shop/models/orders.sql:1',
    ]);
  });
});

describe('source()', () => {
  const sources = (table: string) => `sources: [{ name: raw, tables: [{ name: ${table} }] }]`;
  const files = project({
    's.yml': sources('orders'),
    'a.sql': "select * from {{ source('raw', 'orders') }}",
  });

  test('a renamed table breaks it', async () => {
    expect(await breaksOf(files, { 'models/s.yml': sources('sales') })).toEqual([
      'error dbt-source-missing orders models/a.sql:1',
    ]);
  });

  test('YAML that no longer parses is reported itself, and loses no source', async () => {
    expect(await breaksOf(files, { 'models/s.yml': 'sources: [' })).toEqual([
      'warning file-unparsable models/s.yml',
    ]);
  });
});

test('a model has the tags and the schema of its folder', async () => {
  const files = project(
    { 'marts/a.sql': "{{ config(tags='x') }} select 1 as id" },
    'models: { shop: { marts: { +tags: [y], +schema: m } } }',
  );
  expect(
    await inspectFiles(files, ({ analysis }) => analysis.graph.nodes.get('data:model.a@.')?.attributes),
  ).toMatchObject({
    'tag.x': 'true',
    'tag.y': 'true',
    customSchema: 'm',
  });
});
