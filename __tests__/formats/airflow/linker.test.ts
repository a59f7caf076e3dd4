import { expect, test } from '@jest/globals';
import { breaksOf, scanFiles } from '../../support/gate.js';

const LOADER = {
  'loader/Dockerfile': 'FROM python:3\nWORKDIR /app\nCOPY . .\nCMD ["python", "main.py"]',
  'loader/main.py': 'import os\nos.environ["BUCKET"]',
};

const python = (more: string) => ({
  'dags/load.py': `KubernetesPodOperator(task_id="load", image="acme/loader:latest", ${more})`,
});
const yaml = (name: string) => ({
  'dags/load.yml': `operator: x.KubernetesPodOperator\nimage: acme/loader\nenv_vars: { ${name}: x }`,
});

test.each([
  ['Python', 'dags/load.py', (name: string) => python(`env_vars={"${name}": "x"}`)],
  ['YAML', 'dags/load.yml', yaml],
])('a pod task in %s is a deployment, with no dbt project in sight', async (_format, path, task) => {
  expect(await breaksOf({ ...LOADER, ...task('BUCKET') }, task('OTHER'))).toEqual([
    `error env-provider-removed BUCKET loader/main.py:2 in Airflow task load (${path})`,
  ]);
});

test('a task that also takes variables from the cluster may supply a new read', async () => {
  const files = { ...LOADER, ...python('env_vars={"BUCKET": "x"}, env_from=sources') };
  const findings = await breaksOf(files, { 'loader/main.py': 'import os\nos.environ["TOKEN"]' });
  expect(findings.filter((finding) => finding.startsWith('error'))).toEqual([]);
});

test('a template that only mentions the operator is not read', async () => {
  const { skipped } = await scanFiles({ 'airflow/role.yaml': '# For KubernetesPodOperator\n{{ if x }}: [' });
  expect(skipped).toEqual([]);
});
