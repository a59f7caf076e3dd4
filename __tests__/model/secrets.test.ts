import { expect, test } from '@jest/globals';
import { podTasksParser } from '../../src/formats/airflow/parse/pods.js';
import { isSecretSetting, mayBeSecret } from '../../src/model/secrets.js';
import { deploymentsOf } from '../support/terraform.js';

test.each([
  ['DB_PASS', 'x', true],
  ['DATABASE_URL', 'postgres://app:a:b@db/app', true],
  ['TOKEN_FILE', '/run/token', false],
  ['IMAGE', 'registry:5000/app:1@sha256:0123456789abcdef0123', false],
])('%s=%s may be secret: %s', (name, text, expected) => {
  expect(mayBeSecret(name, text)).toBe(expected);
});

test('a setting that says where a secret is kept is not secret itself', () => {
  expect(['key', 'secret_name', 'master_password'].filter(isSecretSetting)).toEqual(['master_password']);
});

test("a password is taken out of a Terraform container's command", async () => {
  const [deployment] = await deploymentsOf({
    'main.tf': `resource "aws_ecs_task_definition" "api" {
      container_definitions = jsonencode([{ name = "api", command = ["serve", "--password", "hunter"] }])
    }`,
  });
  expect(deployment?.runs.command?.words).toEqual(['serve', '--password', '*']);
});

test("a password is taken out of an Airflow task's arguments", () => {
  const text = '{ operator: KubernetesPodOperator, image: jobs, arguments: [load, --password, hunter] }';
  expect(podTasksParser.parse({ path: 'dag.yml', text })?.tasks[0]?.command).toEqual([
    'load',
    '--password',
    '*',
  ]);
});
