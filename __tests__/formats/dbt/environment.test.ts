import { expect, test } from '@jest/globals';
import { breaksOf, inspectFiles } from '../../support/gate.js';
import { PROJECT } from './support.js';

const WAREHOUSE = {
  'warehouse/dbt_project.yml': PROJECT,
  'warehouse/models/a.sql': "select '{{ env_var('BUCKET') }}' as bucket",
  'warehouse/Dockerfile': 'FROM python:3\nWORKDIR /app\nCOPY . .\nCMD ["dbt", "run"]',
  'warehouse/build.py': 'import subprocess\nsubprocess.run(["dbt", "build"])',
  'warehouse/report.py': 'print("dbt is done")',
};
const lostIn = (deployment: string) => [
  `error env-provider-removed BUCKET warehouse/models/a.sql:1 in ${deployment}`,
];

const compose = (variable: string, command = 'dbt run') => ({
  'compose.yaml': `services: { dbt: { build: warehouse, command: ${command}, environment: { ${variable}: x } } }`,
});

test.each([
  ['dbt run', lostIn('Compose service dbt (compose.yaml)')],
  ['python build.py', lostIn('Compose service dbt (compose.yaml)')],
  ['python report.py', []],
  ['dbt deps', []],
])('a container that runs `%s` loses a variable', async (command, findings) => {
  expect(await breaksOf({ ...WAREHOUSE, ...compose('BUCKET', command) }, compose('OTHER', command))).toEqual(
    findings,
  );
});

test.each([
  [
    'dags/run.yml',
    'operator: x.KubernetesPodOperator\nimage: "acme/warehouse:{{ tag() }}"\nenv_vars: { NAME: x }',
  ],
  [
    'dags/run.py',
    'ENV = {"NAME": "x"}\nKubernetesPodOperator(task_id="run", image=f"acme/warehouse:{tag}", env_vars=ENV)',
  ],
])('so does the pod task in %s', async (path, text) => {
  const task = (name: string) => ({ [path]: text.replace('NAME', name) });
  expect(await breaksOf({ ...WAREHOUSE, ...task('BUCKET') }, task('OTHER'))).toEqual(
    lostIn(`Airflow task run (${path})`),
  );
});

test('a new env_var() needs a value unless it has a default', async () => {
  const edits = {
    'warehouse/models/s.yml': `sources:\n- name: "s"\n  database: "{{ env_var('DB') }}{{ env_var('X', '') }}"`,
  };
  expect(await breaksOf({ ...WAREHOUSE, ...compose('BUCKET') }, edits)).toEqual([
    'error env-read-unsupplied DB warehouse/models/s.yml:3 in Compose service dbt (compose.yaml)',
  ]);
});

test('a read that nothing is known to run is a loose one', async () => {
  expect(
    await inspectFiles(WAREHOUSE, ({ analysis }) => analysis.looseReads.map(({ name }) => name)),
  ).toEqual(['BUCKET']);
});
