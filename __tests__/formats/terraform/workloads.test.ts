import { describe, expect, test } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';
import { deploymentsOf, namesOf } from '../../support/terraform.js';

const READS_QUEUE = 'import os\nqueue = os.environ["QUEUE"]\n';

/** Renames the variable on the Terraform side only. */
const afterRename = (main: string, files: Record<string, string>) =>
  breaksOf({ 'infra/main.tf': main, ...files }, { 'infra/main.tf': main.replace('QUEUE', 'TOPIC') });

describe('remote modules', () => {
  const call = (source: string, inputs: string) => `module "m" {\nsource = "${source}"\n${inputs}\n}\n`;

  test.each([
    ['acme/service/aws', 'image = "api"\nenv_vars = { A = 1 }', ['A *']],
    ['acme/service/aws', 'env_vars = { A = 1 }', []],
    ['acme/service/aws', 'image = "ami-1"\nenvironment = { name = "prod" }', []],
    ['acme/network/aws', 'image = "api"\nenv_vars = { A = 1 }', []],
    ['acme/ecs/aws', 'environment = { A = 1 }', ['A *']],
    ['acme/ecs/aws//modules/container_definition', 'image = "api"\nsecrets = { S = "arn" }', ['S *']],
    [
      'acme/cloud-run/google',
      'env = { A = 1 }\ncontainers = { a = { image = "a", env = { B = 1 } }, b = { image = "b" } }',
      ['A B *', 'A *'],
    ],
  ])('%s with %j', async (source, inputs, expected) => {
    expect((await deploymentsOf({ 'main.tf': call(source, inputs) })).map(namesOf)).toEqual(expected);
  });

  test('a command with arguments is the entry point', async () => {
    const inputs = 'image = "api"\ncontainer_command = ["sh", "-c"]\ncontainer_args = ["run"]';
    const [deployment] = await deploymentsOf({ 'main.tf': call('acme/container-app/azure', inputs) });
    expect(deployment!.runs).toMatchObject({
      entrypoint: { words: ['sh', '-c'] },
      command: { words: ['run'] },
    });
  });
});

test('what a state machine adds to one container may be there, and nothing else', async () => {
  const main = `resource "aws_ecs_task_definition" "t" {
    container_definitions = jsonencode([{ name = "a" }, { name = "b" }])
  }
  resource "aws_sfn_state_machine" "s" {
    definition = jsonencode({ States = { Run = { Parameters = { Overrides = {
      ContainerOverrides = [{ Name = "a", Environment = [{ Name = "JOB", "Value.$" = "$.job" }] }]
    } } } } })
  }`;
  expect((await deploymentsOf({ 'main.tf': main })).map(namesOf)).toEqual(['JOB*', '']);
});

describe('an image that a pipeline passes in', () => {
  const namesWith = async (input: string) => {
    const main = `variable "${input}" {}\nresource "aws_lambda_function" "f" {\nimage_uri = var.${input}\n}`;
    return (await deploymentsOf({ 'main.tf': main }))[0]!.runs.names;
  };

  test('goes by the name of its input', async () => {
    expect(await namesWith('billing_job_image_uri')).toEqual(['billing_job', 'f']);
  });

  test('unless that says nothing', async () => {
    expect(await namesWith('docker_image')).toEqual(['f']);
  });
});

test('an image that ko builds is its Go command', async () => {
  const main = `resource "ko_build" "b" {\nimportpath = "./cmd/mailer"\n}
  resource "google_cloud_run_v2_service" "s" {
    template {\ncontainers {\nimage = ko_build.b.image_ref\n}\n}
  }`;
  expect((await deploymentsOf({ 'main.tf': main }))[0]!.runs.image).toMatch(/^\*.*\/mailer$/);
});

describe('an Azure app that is deployed as code', () => {
  const app = (name: string) => `resource "azurerm_linux_web_app" "${name}" {
    site_config {\napplication_stack {\npython_version = "3.12"\n}\n}
    app_settings = { QUEUE = "a" }
  }`;
  const python = (folder: string) => ({
    [`${folder}/requirements.txt`]: '',
    [`${folder}/app.py`]: '',
    [`${folder}/settings.py`]: READS_QUEUE,
  });

  test('runs the only package in its language', async () => {
    const files = { ...python('server'), 'web/package.json': '{}', 'web/a.js': 'use(process.env.QUEUE);' };
    expect(await afterRename(app('site'), files)).toEqual([
      'error env-provider-removed QUEUE server/settings.py:2 in Azure app azurerm_linux_web_app.site (infra)',
    ]);
  });

  test('runs the package of its name, among several', async () => {
    expect(await afterRename(app('orders'), { ...python('orders'), ...python('billing') })).toEqual([
      'error env-provider-removed QUEUE orders/settings.py:2 in Azure app azurerm_linux_web_app.orders (infra)',
    ]);
  });
});
