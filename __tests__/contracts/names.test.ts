import { expect, test } from '@jest/globals';
import { checkChange } from '../support/gate.js';
import { apiProject } from '../support/projects.js';
import type { Edits, Files } from '../support/repository.js';

async function said(files: Files, edits: Edits) {
  const { findings } = await checkChange(files, edits);
  return findings
    .filter(({ rule }) => !rule.startsWith('stateful'))
    .map(({ level, rule, name }) => `${level} ${rule} ${name}`);
}

const PARAMETER = {
  'infra/main.tf':
    'variable "stage" {}\nresource "aws_ssm_parameter" "a" { name = "/${var.stage}/tax-rate" }\n',
};
const RENAME: Edits = { 'infra/main.tf': ['tax-rate', 'vat'] };
const LOST = ['error resource-name-lost /*/tax-rate'];
const calling = (call: string) => apiProject(['STAGE: a'], 'import boto3', call);

test('a name in a template of the code', async () => {
  const files = {
    ...PARAMETER,
    ...calling('boto3.client("ssm").get_parameter(Name=f"/{os.environ[\'STAGE\']}/tax-rate")'),
  };
  expect(await said(files, RENAME)).toEqual(LOST);
  expect(await said(files, { ...RENAME, 'api/app.py': ['tax-rate', 'vat'] })).toEqual([]);
});

test('a name that another stack looks up', async () => {
  const files = { ...PARAMETER, 'app/main.tf': 'data "aws_ssm_parameter" "a" { name = "/prod/tax-rate" }\n' };
  expect(await said(files, RENAME)).toEqual(LOST);
  expect(await said(files, { ...RENAME, 'app/main.tf': ['tax-rate', 'vat'] })).toEqual([]);
  expect(await said(files, { 'infra/main.tf': null })).toEqual([]);
});

test('a new name may be made elsewhere', async () => {
  expect(
    await said(
      { ...PARAMETER, ...calling('') },
      calling('boto3.client("ssm").get_parameter(Name="/other/thing")'),
    ),
  ).toEqual([]);
});

test('an index, of a table that is in view', async () => {
  const table =
    'resource "aws_dynamodb_table" "a" {\n name = "orders"\n global_secondary_index { name = "by-day" }\n}\n';
  const query = (name: string, index: string) =>
    calling(`boto3.client("dynamodb").query(TableName="${name}", IndexName="${index}")`);
  const files = { 'infra/main.tf': table, ...query('orders', 'by-day') };
  expect(await said(files, { 'infra/main.tf': ['by-day', 'by-date'] })).toEqual([
    'error table-index-missing by-day',
  ]);
  expect(await said(files, query('orders', 'by-shop'))).toEqual(['error table-index-missing by-shop']);
  expect(await said(files, query('invoices', 'by-shop'))).toEqual([]);
});
