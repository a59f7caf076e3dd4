import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { breaksOf, checkChange } from '../support/gate.js';
import { tempFolder, type Edits, type Files } from '../support/repository.js';

const bucket = (label: string, more = '', name = '"files"') =>
  `resource "aws_s3_bucket" "${label}" {\n  bucket = ${name}\n  ${more}\n}\n`;
const call = (label: string, more = '', source = '../store') =>
  `module "${label}" {\n  source = "${source}"\n  ${more}\n}\n`;
const moved = (from: string, to: string) => `moved {\n  from = ${from}\n  to   = ${to}\n}`;
const STORE = { 'store/main.tf': bucket('this'), 'other/main.tf': call('keep') };
const KEY = (label: string) => `resource "aws_kms_key" "${label}" { description = "data" }\n`;
const RDS = 'terraform-aws-modules/rds/aws';

async function findingsOf(files: Files, edits: Edits) {
  return (await checkChange(files, edits)).findings;
}

describe('an address that changes', () => {
  test.each([
    [bucket('a'), bucket('b'), 'aws_s3_bucket.a', 'aws_s3_bucket.b'],
    [KEY('a'), KEY('b'), 'aws_kms_key.a', 'aws_kms_key.b'],
    [bucket('a', 'count = 2'), bucket('b', 'count = 2'), 'aws_s3_bucket.a', 'aws_s3_bucket.b'],
    [bucket('a'), bucket('a', 'for_each = toset(["eu"])'), 'aws_s3_bucket.a', 'aws_s3_bucket.a["eu"]'],
    [bucket('this'), call('a'), 'aws_s3_bucket.this', 'module.a.aws_s3_bucket.this'],
    [call('a'), call('b'), 'module.a', 'module.b'],
    [call('a'), call('a', 'count = 1'), 'module.a', 'module.a[0]'],
    [call('a', 'identifier = "x"', RDS), call('b', 'identifier = "x"', RDS), 'module.a', 'module.b'],
  ])('%#: is an error that the suggested block cures', async (before, after, from, to) => {
    const files = { ...STORE, 'app/main.tf': before };
    expect(await findingsOf(files, { 'app/main.tf': after })).toMatchObject([
      { rule: 'stateful-resource-recreated', blocking: true, snippet: moved(from, to) },
    ]);
    expect(await findingsOf(files, { 'app/main.tf': after + moved(from, to) })).toEqual([]);
  });

  test('inside a shared module, it is one finding with a block for that module', async () => {
    const files = { ...STORE, 'app/main.tf': call('a', 'for_each = toset(["x"])') };
    const block = moved('aws_s3_bucket.this', 'aws_s3_bucket.main');
    expect(await findingsOf(files, { 'store/main.tf': bucket('main') })).toMatchObject([{ snippet: block }]);
    expect(await findingsOf(files, { 'store/main.tf': bucket('main') + block })).toEqual([]);
  });

  test.each([
    ['count is added to a resource', bucket('a', 'count = 1')],
    [
      'moves are chained',
      `${bucket('c')}${moved('aws_s3_bucket.b', 'aws_s3_bucket.c')}\n${moved('aws_s3_bucket.a', 'aws_s3_bucket.b')}`,
    ],
    [
      'it moves into a remote module',
      call('m', '', 'acme/store/aws') + moved('aws_s3_bucket.a', 'module.m.aws_s3_bucket.this[0]'),
    ],
    ['it is forgotten', 'removed {\n  from = aws_s3_bucket.a\n  lifecycle { destroy = false }\n}'],
  ])('nothing is lost where %s', async (_, after) => {
    expect(await breaksOf({ 'main.tf': bucket('a') }, { 'main.tf': after })).toEqual([]);
  });

  test('what holds no data may be renamed freely', async () => {
    expect(
      await breaksOf({ 'main.tf': 'resource "aws_iam_role" "a" {}' }, { 'main.tf': ['"a"', '"b"'] }),
    ).toEqual([]);
  });
});

describe('a resource that goes', () => {
  const REMOVED = ['warning stateful-resource-removed aws_s3_bucket.a'];

  test.each([
    ['outright', 'locals {}'],
    ['for one with another name at the provider', bucket('b', '', '"other"')],
    [
      'through a removed block that destroys it',
      'removed {\n  from = aws_s3_bucket.a\n  lifecycle { destroy = true }\n}',
    ],
    ['by a count of none', bucket('a', 'count = 0')],
  ])('%s is a warning', async (_, after) => {
    expect(await breaksOf({ 'main.tf': bucket('a') }, { 'main.tf': after })).toEqual(REMOVED);
  });

  test('so is a key that for_each loses', async () => {
    const main = bucket('a', 'for_each = toset(["x", "y"])', 'each.key');
    expect(await breaksOf({ 'main.tf': main }, { 'main.tf': [', "y"', ''] })).toEqual(REMOVED);
  });

  test('a module that loses its only caller is not that caller moved', async () => {
    expect(await breaksOf(STORE, { 'other/main.tf': null })).toEqual([]);
  });

  test('a Terragrunt unit that takes its module from elsewhere may still hold everything', async () => {
    const files = {
      'store/main.tf': bucket('a'),
      'live/terragrunt.hcl': 'terraform { source = "../store" }',
    };
    expect(
      await breaksOf(files, { 'live/terragrunt.hcl': ['../store', 'git::https://example.com/s.git'] }),
    ).toEqual([]);
  });

  test('a root that is moved or deleted whole destroys nothing', async () => {
    const files = { 'old/main.tf': bucket('a') };
    expect(await breaksOf(files, { 'old/main.tf': null, 'new/main.tf': bucket('a') })).toEqual([]);
    expect(await breaksOf(files, { 'old/main.tf': null })).toEqual([]);
  });
});

test('a plan adds its deletes and replacements, each at a real line, and none of its values', async () => {
  const change = (address: string, type: string, ...actions: string[]) => ({
    address,
    type,
    change: { actions, before: { password: 'hunter2' } },
  });
  const plan = join(tempFolder(), 'plan.json');
  const resource_changes = [
    change('aws_s3_bucket.a', 'aws_s3_bucket', 'delete', 'create'),
    change('module.m["x.y"].aws_sqs_queue.q[0]', 'aws_sqs_queue', 'delete'),
    change('aws_kms_key.k', 'aws_kms_key', 'delete'),
    change('aws_iam_role.r', 'aws_iam_role', 'delete'),
  ];
  writeFileSync(plan, JSON.stringify({ format_version: '1.2', resource_changes }));
  const remote = call('m', '', 'git::https://example.com/m.git');
  const report = await checkChange(
    { 'main.tf': bucket('a') + remote + KEY('k') },
    { 'main.tf': bucket('a', '', '"new"') + remote },
    { plan },
  );
  expect(
    report.findings
      .map(({ level, name, locations: [at] }) => `${level} ${name} ${at!.path}:${at!.line}`)
      .sort(),
  ).toEqual([
    'error aws_s3_bucket.a main.tf:1',
    'warning aws_kms_key.k main.tf:9',
    'warning module.m["x.y"].aws_sqs_queue.q[0] main.tf:5',
  ]);
  expect(JSON.stringify(report)).not.toContain('hunter2');
});

test('what a plan destroys outside every root is said', async () => {
  const plan = join(tempFolder(), 'plan.json');
  const change = { address: 'aws_s3_bucket.far', type: 'aws_s3_bucket', change: { actions: ['delete'] } };
  writeFileSync(plan, JSON.stringify({ format_version: '1.2', resource_changes: [change] }));
  const report = await checkChange({ 'main.tf': bucket('a') }, { 'notes.md': 'x' }, { plan });
  expect([report.findings, report.notices]).toEqual([
    [],
    [{ kind: 'plan', message: expect.stringContaining('would delete `aws_s3_bucket.far`') }],
  ]);
});
