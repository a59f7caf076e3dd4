import { expect, test } from '@jest/globals';
import { entriesOf, textOf } from '../../src/model/document.js';
import { inspectFiles } from '../support/gate.js';
import type { Files } from '../support/repository.js';

const resourcesIn = (files: Files) =>
  inspectFiles(files, ({ analysis }) =>
    analysis.sets
      .flatMap(({ resources = [] }) => resources)
      .map(({ type, name, settings }) => [
        type,
        name,
        ...entriesOf(settings).map(([key, doc]) => `${key}=${textOf(doc)}`),
      ]),
  );

test('Terraform, CloudFormation and serverless.yml describe one table alike', async () => {
  const table = 'Orders: { Type: AWS::DynamoDB::Table, Properties: { TableName: orders } }';
  const files = {
    'a/main.tf':
      'resource "aws_dynamodb_table" "orders" {\n  name = "orders"\n}\nresource "aws_vpc" "main" {}\n',
    'b/template.yaml': `Resources:\n  ${table}\n`,
    'c/serverless.yml': `service: shop\nprovider: { name: aws }\nresources:\n  Resources:\n    ${table}\n`,
  };
  expect(await resourcesIn(files)).toEqual([
    ['aws/dynamodb-table', 'aws_dynamodb_table.orders', 'name=orders'],
    ['aws/dynamodb-table', 'Orders', 'name=orders'],
    ['aws/dynamodb-table', 'Orders', 'name=orders'],
  ]);
});

test('each instance is a resource, what is unknown is a wildcard, and other settings are not kept', async () => {
  const files = {
    'a/main.tf': `
      variable "name" {}
      resource "aws_db_instance" "db" {
        for_each   = { one = "east", two = var.name }
        identifier = each.value
        password   = "hunter2"
      }
    `,
    'b/template.yaml':
      'Resources:\n  Jobs: { Type: AWS::SQS::Queue, Properties: { QueueName: !Sub "${AWS::StackName}-jobs" } }\n',
  };
  expect(await resourcesIn(files)).toEqual([
    ['aws/rds-instance', 'aws_db_instance.db', 'name=east'],
    ['aws/rds-instance', 'aws_db_instance.db', 'name=*'],
    ['aws/sqs-queue', 'Jobs', 'name=*-jobs'],
  ]);
});
