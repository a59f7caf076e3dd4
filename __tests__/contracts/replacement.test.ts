import { describe, expect, test } from '@jest/globals';
import { checkChange } from '../support/gate.js';
import { tempFolder, writeFiles, type Edits, type Files } from '../support/repository.js';

async function said(files: Files, edits: Edits, options = {}) {
  const { findings } = await checkChange(files, edits, options);
  return findings.map(({ level, rule }) => `${level} ${rule.replace('stateful-resource-', '')}`);
}

describe('Terraform', () => {
  const root = (type: string, body: string) => ({
    'variables.tf': 'variable "stage" {}\nvariable "other" {}\n',
    'main.tf': `resource "${type}" "a" {\n${body.replaceAll('; ', '\n')}\n}\n`,
  });
  const TABLE = 'aws_dynamodb_table';

  test.each([
    [TABLE, 'hash_key = "id"', 'hash_key = "pk"', ['error replaced']],
    [TABLE, 'hash_key = "id"', 'hash_key = "id"; range_key = "day"', ['error replaced']],
    [TABLE, 'name = "a-${var.stage}"', 'name = "b-${var.stage}"', ['error replaced']],
    [TABLE, 'name = "a-${var.stage}"', 'name = "b-${var.other}"', []],
    [TABLE, 'name = "a"', 'name = var.stage', []],
    [TABLE, 'billing_mode = "PROVISIONED"', 'billing_mode = "PAY_PER_REQUEST"', []],
    [TABLE, 'name = "a"', 'name = "b"; lifecycle { ignore_changes = [name] }', []],
    [TABLE, 'deletion_protection_enabled = true', '', ['warning unprotected']],
    [TABLE, 'lifecycle { prevent_destroy = true }', '', ['warning unprotected']],
    [
      'aws_db_instance',
      'backup_retention_period = 7',
      'backup_retention_period = 0',
      ['warning unprotected'],
    ],
    ['aws_db_instance', 'backup_retention_period = 7', 'backup_retention_period = 1', []],
    ['aws_db_instance', 'identifier = "a"', 'identifier = "b"', []],
    ['aws_sqs_queue', '', 'fifo_queue = false', []],
    ['google_storage_bucket', 'location = "EU"', 'location = "US"', ['error replaced']],
    ['azurerm_storage_account', 'location = "West Europe"', 'location = "northeurope"', ['error replaced']],
    ['azurerm_storage_account', 'location = "West Europe"', 'location = "westeurope"', []],
  ])('%s: %s becomes %s', async (type, before, now, expected) => {
    expect(await said(root(type, before), root(type, now))).toEqual(expected);
  });

  test("one environment's name changes", async () => {
    const files = {
      ...root(TABLE, 'name = var.stage'),
      'env/dev.tfvars': 'stage = "dev"',
      'env/prod.tfvars': 'stage = "prod"',
    };
    expect(await said(files, { 'env/prod.tfvars': 'stage = "live"' })).toEqual(['error replaced']);
  });

  test('a plan overrules the table', async () => {
    const folder = tempFolder();
    const change = { address: `${TABLE}.a`, type: TABLE, change: { actions: ['update'] } };
    writeFiles(folder, {
      'plan.json': JSON.stringify({ format_version: '1.2', resource_changes: [change] }),
    });
    expect(
      await said(root(TABLE, 'name = "a"'), root(TABLE, 'name = "b"'), { plan: `${folder}/plan.json` }),
    ).toEqual([]);
  });

  test('accepting one replacement accepts no other', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => root(TABLE, `name = "${name}"`));
    const [{ providers, consumers }] = (await checkChange(a, b)).findings;
    const entry = { source_pattern: providers, target_pattern: consumers, reason: 'It is empty' };
    const accepted = { '.stitchgate/suppressions.yaml': JSON.stringify({ suppressions: [entry] }) };
    expect(await said({ ...a, ...accepted }, b)).toEqual([]);
    expect(await said({ ...b, ...accepted }, c)).toEqual(['error replaced']);
  });

  test.each([
    ['logs', ['error recreated']],
    ['other', ['warning removed']],
  ])('a bucket gives way to a remote module that is given the name %s', async (name, expected) => {
    const module = `module "a" {\n source = "github.com/acme/bucket"\n bucket_name = "${name}"\n}\n`;
    expect(await said(root('aws_s3_bucket', 'bucket = "logs"'), { 'main.tf': module })).toEqual(expected);
  });
});

describe('CloudFormation', () => {
  const template = (resource: string) => ({
    'template.yaml': `AWSTemplateFormatVersion: "2010-09-09"\nResources:\n  Topic: { Type: AWS::SNS::Topic }\n  ${resource}\n`,
  });
  const queue = (id: string, properties: string, more = '') =>
    `${id}: { Type: AWS::SQS::Queue, Properties: { ${properties} }, ${more} }`;

  test.each([
    [queue('A', 'QueueName: a'), queue('A', 'QueueName: b'), ['error replaced']],
    [queue('A', ''), queue('A', 'QueueName: b'), ['error replaced']],
    [queue('A', 'QueueName: a'), queue('A', 'QueueName: !Sub a'), []],
    [
      queue('A', 'QueueName: a'),
      queue('A', 'QueueName: b', 'UpdateReplacePolicy: Retain'),
      ['warning replaced'],
    ],
    [queue('A', 'DelaySeconds: 1'), queue('A', 'DelaySeconds: 2'), []],
    [queue('A', ''), queue('B', ''), ['error recreated']],
    [queue('A', '', 'DeletionPolicy: Retain'), queue('B', ''), ['warning recreated']],
    [queue('A', 'QueueName: a', 'DeletionPolicy: Retain'), queue('B', 'QueueName: a'), ['error recreated']],
    [queue('A', ''), '', ['warning removed']],
    [queue('A', '', 'DeletionPolicy: Retain'), '', []],
  ])('%s becomes %s', async (before, now, expected) => {
    expect(await said(template(before), template(now))).toEqual(expected);
  });
});

test.each([
  ['b', ['error recreated']],
  ['other', ['warning removed']],
])('a bucket goes, another comes, and its user now uses %s', async (used, expected) => {
  const root = (name: string, user: string) => ({
    'main.tf': `resource "aws_s3_bucket" "${name}" { bucket = "${name}" }\nresource "aws_s3_bucket" "other" {}\noutput "o" { value = aws_s3_bucket.${user}.id }\n`,
  });
  expect(await said(root('a', 'a'), root('b', used))).toEqual(expected);
});
