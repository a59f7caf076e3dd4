import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { project } from '../formats/dbt/support.js';
import { breaksOf, checkChange, inspectFiles, newFindings } from '../support/gate.js';

const SALES = 'select 1 as id, 2 as total';
const SHOP = project({ 'marts/fct_sales.sql': SALES }, 'models: { shop: { marts: { +schema: marts } } }');
const RENAMED = { 'models/marts/fct_sales.sql': null, 'models/marts/fct_takings.sql': SALES };
const DROPPED = { 'models/marts/fct_sales.sql': 'select 1 as id' };
const query = (sql: string) => ({ ...SHOP, 'app/job.py': `db.query("${sql}")` });

describe('a `removed` block', () => {
  const table = 'resource "google_bigquery_table" "orders" {\n dataset_id = "raw"\n table_id = "orders"\n}';
  const sources = project({ 'sources.yml': 'sources: [{ name: raw, tables: [{ name: orders }] }]' });
  const direct = { 'main.tf': table };
  const called = { 'infra/main.tf': 'module "raw" { source = "./raw" }', 'infra/raw/main.tf': table };

  test.each([
    ['google_bigquery_table.orders', false, 0, 'main.tf', direct],
    ['google_bigquery_table.orders', true, 1, 'main.tf', direct],
    ['google_bigquery_table.order', false, 1, 'main.tf', direct],
    ['module.raw', false, 0, 'infra/main.tf', called],
  ])('for %s with destroy = %s loses %i tables', async (from, destroy, count, path, files) => {
    const removed = `removed {\n from = ${from}\n lifecycle { destroy = ${destroy} }\n}`;
    const findings = await breaksOf({ ...sources, ...files }, { [path]: removed });
    expect(findings.filter((finding) => finding.includes('table-removed'))).toHaveLength(count);
  });
});

describe('application code', () => {
  test.each([
    ['job.py', 'S = "prod_marts"; run(f"select total from `{p}.{S}.fct_sales` " "where id = %s")'],
    ['job.py', 'Rows(dataset_id="prod_marts", table_id="fct_sales", selected_fields="id,total")'],
    ['job.ts', 'sql`select total from prod_marts.fct_sales where id = ${id}`;'],
    ['job.go', 'package a; var q = "select total " + "from prod_marts.fct_sales where id = $1"'],
  ])('%s loses its table and its column: %s', async (name, text) => {
    const files = { ...SHOP, [`app/${name}`]: text };
    expect(await breaksOf(files, RENAMED)).toEqual([`error table-removed fct_sales app/${name}:1`]);
    expect(await breaksOf(files, DROPPED)).toEqual([`error table-column-removed total app/${name}:1`]);
  });

  test('an alias keeps the table, and a move out of the schema does not', async () => {
    const files = query('select id from prod_marts.fct_sales');
    const aliased = {
      ...RENAMED,
      'models/marts/fct_takings.sql': `{{ config(alias='fct_sales') }} ${SALES}`,
    };
    expect(await breaksOf(files, aliased)).toEqual([]);
    expect(
      await breaksOf(files, { 'models/marts/fct_sales.sql': null, 'models/fct_sales.sql': SALES }),
    ).toEqual(['error table-removed fct_sales app/job.py:1']);
  });

  test('another schema, a docstring and prose are no use of the model', async () => {
    const text =
      '"""select id from prod_marts.fct_sales"""\nrun("select id from old.fct_sales")\nsay("select one from the list")';
    expect(await breaksOf({ ...SHOP, 'app/job.py': text }, RENAMED)).toEqual([]);
  });

  test('a plain name with no schema only warns', async () => {
    const files = { ...query('select id from order_lines'), 'models/order_lines.sql': SALES };
    expect((await checkChange(files, { 'models/order_lines.sql': null })).verdict).toBe('warn');
  });

  test('a key of whole rows, looked up by an imported Airflow plugin, warns', async () => {
    const files = {
      ...SHOP,
      'dags/job.py': 'from mail import send\nsend(run("select * from prod_marts.fct_sales"))',
      'plugins/mail.py': 'def send(row):\n    print(row.get("total"))',
    };
    expect(await breaksOf(files, DROPPED)).toEqual(['warning table-column-removed total plugins/mail.py:2']);
  });

  test("a new query in dbt's schema needs a model, unless the code makes the table", async () => {
    const read = 'run("select id from prod_marts.fct_costs")';
    expect(await breaksOf(SHOP, { 'app/job.py': read })).toEqual([
      'error table-not-built fct_costs app/job.py:1',
    ]);
    expect(
      await breaksOf(SHOP, { 'app/job.py': `${read}\nrun("create table prod_marts.fct_costs (id int)")` }),
    ).toEqual([]);
  });

  test('nothing is looked for without a dbt project', async () => {
    const files = { 'app/job.py': 'run("select id from prod_marts.fct_sales")' };
    expect(await inspectFiles(files, ({ analysis }) => analysis.sets)).toEqual([]);
  });
});

describe('the example warehouse', () => {
  const root = 'examples/warehouse';
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const files = Object.fromEntries(paths.map((path) => [relative(root, path), readFileSync(path, 'utf8')]));
  const edit = (path: string, from: string, to: string) => ({ [path]: files[path]?.replace(from, to) ?? '' });

  test('a Terraform table reaches the exposure and the job', async () => {
    const report = await checkChange(files, edit('infra/main.tf', '= "orders"', '= "purchases"'));
    expect(newFindings(report)).toContain('error table-removed orders dbt/models/staging/sources.yml:5');
  });

  test('its blast radius runs through the sources and the models', async () => {
    const { blastRadius } = await checkChange(
      files,
      edit('infra/main.tf', '= "orders"', '= "orders"\n  expiration_time = 1'),
    );
    expect(blastRadius[0]?.downstream.map(({ id }) => id)).toEqual(
      expect.arrayContaining([
        'data:model.fct_daily_sales',
        'data:exposure.finance_report',
        'file://reports/daily_sales.py',
      ]),
    );
  });

  test.each([
    [
      'dbt/models/staging/stg_orders.sql',
      'as amount',
      'as total',
      'dbt-column-missing amount dbt/models/marts/fct_daily_sales.sql:8',
    ],
    [
      'dbt/models/marts/fct_daily_sales.sql',
      'revenue',
      'takings',
      'table-column-removed revenue reports/daily_sales.py:4',
    ],
    ['dbt/dbt_project.yml', 'finance', 'money', 'table-removed fct_daily_sales reports/daily_sales.py:5'],
  ])('an edit of %s is caught', async (path, from, to, finding) => {
    expect(await breaksOf(files, edit(path, from, to))).toEqual([`error ${finding}`]);
  });
});
