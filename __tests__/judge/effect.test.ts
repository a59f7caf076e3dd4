import { expect, test } from '@jest/globals';
import { formatMarkdown } from '../../src/report/markdown/markdown.js';
import { checkChange } from '../support/gate.js';
import { REQUIRES_HOST, RENAME_HOST } from '../support/projects.js';
import type { Edits, Files } from '../support/repository.js';

const TABLE = `
  resource "aws_dynamodb_table" "orders" {
    name          = "orders"
    hash_key      = local.key
    read_capacity = 5
    tags          = local.tags
  }
`;
const FILES = {
  'table.tf': TABLE,
  'settings.tf':
    'output "arn" {\n  value = aws_dynamodb_table.orders.arn\n}\nlocals {\n  key = "id"\n  tags = { team = "a" }\n}\n',
  'main.tf': `
    resource "aws_lambda_function" "api" {
      function_name = "api"
      environment {
        variables = { TABLE = aws_dynamodb_table.orders.name }
      }
    }
    resource "aws_sqs_queue" "later" {
      depends_on = [aws_dynamodb_table.orders]
    }
  `,
};

async function effects(edits: Edits, files: Files = FILES) {
  const { blastRadius } = await checkChange(files, edits);
  return blastRadius.map(({ id, effect, attributes }) => [id, effect, ...attributes].join(' '));
}

test.each<[string, Edits, string[]]>([
  ['a setting', { 'table.tf': ['= 5', '= 6'] }, ['infra:aws_dynamodb_table.orders update read_capacity']],
  ['a key', { 'table.tf': ['local.key', '"sku"'] }, ['infra:aws_dynamodb_table.orders replace hash_key']],
  ['a removal', { 'table.tf': null }, ['infra:aws_dynamodb_table.orders delete']],
  [
    'a key by way of a local',
    { 'settings.tf': ['"id"', '"sku"'] },
    ['infra:aws_dynamodb_table.orders replace hash_key', 'infra:local.key update'],
  ],
  ['a tag', { 'table.tf': ['local.tags', '{ a = "b" }'] }, []],
  ['a tag by way of a local', { 'settings.tf': ['"a"', '"b"'] }, []],
  ['a description', { 'table.tf': ['  tags', '  description = "Orders"\n  tags'] }, []],
  ['formatting', { 'table.tf': ['read_capacity = 5', '\n# Enough\nread_capacity=5'] }, []],
])('the effect of changing %s', async (_, edits, expected) => {
  expect(await effects(edits)).toEqual(expected);
});

test('a resource that is moved is not deleted', async () => {
  const moved = 'moved {\n  from = aws_dynamodb_table.orders\n  to = aws_dynamodb_table.all\n}\n';
  const edits: Edits = {
    'table.tf': ['" "orders"', '" "all"'],
    'main.tf': FILES['main.tf'].replaceAll('.orders', '.all'),
    'moved.tf': moved,
  };
  expect(await effects(edits)).toContain('infra:aws_dynamodb_table.orders update address');
});

test('ordering is not use', async () => {
  const { blastRadius } = await checkChange(FILES, { 'table.tf': ['= 5', '= 6'] });
  expect(JSON.stringify(blastRadius)).toContain('aws_lambda_function.api');
  expect(JSON.stringify(blastRadius)).not.toContain('later');
  const compose = 'services:\n  db:\n    image: postgres:15\n  api:\n    image: api\n    depends_on: [db]\n';
  expect(await effects({ 'compose.yaml': [':15', ':16'] }, { 'compose.yaml': compose })).toEqual([]);
});

test("a template's properties are named, and its tags and DependsOn reach nothing", async () => {
  const template = `
    Resources:
      Jobs:
        Type: AWS::SQS::Queue
        Properties:
          DelaySeconds: 1
          Tags: [{ Key: a, Value: old }]
      Later:
        Type: AWS::SNS::Topic
        DependsOn: Jobs
    Outputs:
      Url:
        Value: !Ref Jobs
  `;
  const files = { 'template.yaml': template };
  const { blastRadius } = await checkChange(files, { 'template.yaml': [': 1', ': 2'] });
  expect(blastRadius).toMatchObject([
    { attributes: ['DelaySeconds'], downstream: [{ id: 'infra:output.Url' }] },
  ]);
  expect(await effects({ 'template.yaml': ['old', 'new'] }, files)).toEqual([]);
});

test('the comment names the service and the reason, and its lines silence the finding', async () => {
  const markdown = formatMarkdown(await checkChange(REQUIRES_HOST, RENAME_HOST));
  expect(markdown).toMatch(
    /- `DB_HOST` \*\*deleted\*\* at .*\n {2}- `Compose service api` reads it, at `api\/app.py/,
  );
  const lines = /```\n(suppressions:[^`]*)```/.exec(markdown)![1];
  const silenced = await checkChange(
    { ...REQUIRES_HOST, '.stitchgate/suppressions.yaml': lines },
    RENAME_HOST,
  );
  expect([silenced.verdict, silenced.suppressed.length]).toEqual(['pass', 1]);
});
