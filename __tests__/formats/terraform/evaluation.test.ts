import { describe, expect, test } from '@jest/globals';
import { valueOf } from '../../../src/model/value.js';
import { breaksOf, checkChange } from '../../support/gate.js';
import { deploymentsOf, environmentsOf, lambda, namesOf, setsOf } from '../../support/terraform.js';

const DECLARATIONS = `
variable "flag" {}
variable "extra" {}
variable "defaults" { default = { D = 1 } }
locals {
  base  = { A = 1, B = "" }
  names = ["x", "y"]
  loop  = local.loop
}
`;

const EXPRESSIONS = [
  ['merge(local.base, { C = 1 }, null)', 'A B C'],
  ['merge([local.base, { C = 1 }]...)', 'A B C'],
  ['{ A = null, B = var.flag ? null : 1 }', 'B'],
  ['var.flag ? { A = 1 } : { B = 1 }', 'A B'],
  ['length(local.names) > 1 && !contains(local.names, "z") ? { A = 1 } : { B = 1 }', 'A'],
  ['1 + 2 * 3 == 7 ? { A = 1 } : false ? { B = 1 } : { C = 1 }', 'A'],
  ['{ for k, v in local.base : k => v if v != "" }', 'A'],
  ['{ for k, v in local.base : k => v if var.flag }', 'A B'],
  ['{ for name in local.names : "${upper(name)}_URL" => 1 }', 'X_URL Y_URL'],
  ['{ for name in var.extra : "APP_${name}" => 1 }', 'APP_*'],
  ['{ (var.flag ? "A" : "B") = 1 }', 'A B *'],
  ['merge(local.base, var.extra)', 'A B *'],
  ['var.defaults', 'D *'],
  ['zipmap(flatten([local.names, [["z"]]]), [1, 2, 3])', 'x y z'],
  ['lookup({ a = { A = 1 } }, "b", { B = 1 })', 'B'],
  ['try(local.base.missing.deeper, { B = 1 })', 'B'],
  ['try(var.extra.env, { B = 1 })', 'B *'],
  ['coalesce(null, local.base)', 'A B'],
  ['jsondecode(jsonencode(local.base))', 'A B'],
  ['yamldecode(file("${path.module}/../env.yaml")).env', 'Y'],
  ['yamldecode(file("../../outside.yaml"))', '*'],
  ['{ (format("%s_%s", "A", replace("b-c", "-", "_"))) = 1 }', 'A_b_c'],
  ['"${map("A", 1, "B", 2)}"', 'A B'],
  ['local.loop', '*'],
];

describe('expressions', () => {
  const files = Object.fromEntries(
    EXPRESSIONS.map(([text = ''], at) => [`r${at}/main.tf`, DECLARATIONS + lambda(text)]),
  );
  let environments: Promise<Record<string, string>> | undefined;

  test.each(EXPRESSIONS.map((row, at) => [...row, at]))('%s supplies %s', async (_, names, at) => {
    environments ??= environmentsOf({ ...files, 'env.yaml': 'env:\n  Y: 1\n' });
    expect((await environments)[`lambda:aws_lambda_function.api@r${at}`]).toBe(names);
  });
});

describe('modules', () => {
  const wrapper = `
    variable "config" {
      type = object({ env = optional(map(string), {}), url = optional(string), level = optional(string, "info") })
    }
    ${lambda('merge(var.config.env, { URL = var.config.url, LEVEL = var.config.level })')}`;

  test('each call and each instance is a deployment, with the defaults of optional attributes', async () => {
    const main = `
      module "one" {
        source = "./fn"
        config = { url = "u" }
      }
      module "many" {
        source   = "./fn"
        for_each = toset(["a", "b"])
        config   = { env = { (upper(each.key)) = 1 } }
      }
      module "none" {
        source = "./fn"
        count  = 0
        config = {}
      }`;
    expect(await environmentsOf({ 'main.tf': main, 'fn/main.tf': wrapper })).toEqual({
      'lambda:module.one.aws_lambda_function.api@.': 'LEVEL URL',
      'lambda:module.many["a"].aws_lambda_function.api@.': 'A LEVEL',
      'lambda:module.many["b"].aws_lambda_function.api@.': 'B LEVEL',
    });
  });

  test('a module that only an example calls is a root too, with unknown inputs', async () => {
    const example = 'module "m" {\n  source = "../../fn"\n  config = {}\n}';
    expect(await environmentsOf({ 'examples/a/main.tf': example, 'fn/main.tf': wrapper })).toEqual({
      'lambda:module.m.aws_lambda_function.api@examples/a': 'LEVEL',
      'lambda:aws_lambda_function.api@fn': 'LEVEL URL *',
    });
  });

  test('a variable remembers where its name was written, its way, and the source of its own value', async () => {
    const main = `resource "aws_sqs_queue" "jobs" {}
      locals {
        env = {
          QUEUE = "\${aws_sqs_queue.jobs.url}/x"
          DEBUG = false
        }
      }
      module "api" {
        source = "./fn"
        config = { env = local.env }
      }`;
    const [deployment] = await deploymentsOf({ 'main.tf': main, 'fn/main.tf': wrapper });
    const supply = (wanted: string) => deployment!.supplies.find(({ name }) => name === wanted);
    expect(supply('QUEUE')).toMatchObject({
      site: { path: 'main.tf', line: 4 },
      via: [{ line: 3 }, { line: 10 }],
      sources: [{ id: 'infra:aws_sqs_queue.jobs@.', rule: 'EnvVarToInfraRule' }],
    });
    expect(supply('DEBUG')).toMatchObject({ value: valueOf(false), sources: [] });
  });
});

describe('environments', () => {
  test('a map that an input picks from gives one deployment for each key', async () => {
    const main = `variable "stage" {}\nlocals { env = { dev = { A = 1 }, prod = { B = 1 } } }\n`;
    expect(
      await environmentsOf({
        'a/main.tf': main + lambda('local.env[var.stage]'),
        'b/main.tf': main + lambda('local.env[terraform.workspace]'),
      }),
    ).toEqual({
      'lambda:aws_lambda_function.api@a#dev': 'A',
      'lambda:aws_lambda_function.api@a#prod': 'B',
      'lambda:aws_lambda_function.api@b#dev': 'A',
      'lambda:aws_lambda_function.api@b#prod': 'B',
    });
  });

  test('so does each tfvars file, on top of those that always apply', async () => {
    expect(
      await environmentsOf({
        'main.tf': `variable "env" {}\nvariable "base" {}\n${lambda('merge(var.base, var.env)')}`,
        'base.auto.tfvars': 'base = { BASE = 1 }',
        'envs/dev.tfvars': 'env = { A = 1 }',
        'envs/prod.tfvars.json': '{ "env": { "B": 1 } }',
        'example.tfvars': 'env = {}',
      }),
    ).toEqual({
      'lambda:aws_lambda_function.api@.#envs/dev.tfvars': 'A BASE',
      'lambda:aws_lambda_function.api@.#envs/prod.tfvars.json': 'B BASE',
    });
  });

  test('what terraform.tfvars switches off is judged all the same', async () => {
    const main = `variable "on" {}\n${lambda('{ A = 1 }', 'count = var.on ? 1 : 0')}`;
    expect((await deploymentsOf({ 'main.tf': main, 'terraform.tfvars': 'on = false' })).map(namesOf)).toEqual(
      ['A'],
    );
  });

  test('a Terragrunt unit runs its module with its own inputs', async () => {
    expect(
      await environmentsOf({
        'fn/main.tf': `variable "env" {}\n${lambda('var.env')}`,
        'live/terragrunt.hcl':
          'terraform { source = "..//fn" }\nlocals { a = { A = 1 } }\ninputs = { env = local.a }',
      }),
    ).toEqual({ 'lambda:aws_lambda_function.api@live': 'A' });
  });
});

test('an evaluation that explodes is reported, and references are still checked', async () => {
  const doublings = Array.from({ length: 40 }, (_, at) => `l${at + 1} = concat(local.l${at}, local.l${at})`);
  const main = `locals {\nl0 = [1]\n${doublings.join('\n')}\nx = var.gone\n}\n${lambda('{ A = local.l40[0] }')}`;
  expect(await setsOf({ 'main.tf': main })).toMatchObject([
    {
      skipped: [{ reason: expect.stringContaining('steps') }],
      unresolved: [{ name: 'gone' }],
      deployments: [],
    },
  ]);
});

test('warehouse tables carry their names', async () => {
  const [set] = await setsOf({
    'main.tf': `resource "google_bigquery_dataset" "d" { dataset_id = "sales" }
      resource "google_bigquery_table" "t" {
        dataset_id = google_bigquery_dataset.d.dataset_id
        table_id   = "orders"
      }`,
  });
  expect(set!.nodes.map(({ attributes }) => attributes)).toEqual([
    { resourceType: 'google_bigquery_dataset', schema: 'sales' },
    { resourceType: 'google_bigquery_table', schema: 'sales', table: 'orders' },
  ]);
});

describe('from end to end', () => {
  const files = {
    'app.py': "import os\ndef handle(event, context):\n    return os.environ['QUEUE']\n",
    'main.tf': `variable "stage" {}
      resource "aws_sqs_queue" "jobs" { delay_seconds = 1 }
      locals { env = { dev = { QUEUE = "local" }, prod = { QUEUE = aws_sqs_queue.jobs.url } } }
      ${lambda('local.env[var.stage]', 'filename = "app.py"\nruntime = "python3.12"')}`,
  };

  test('a name that one environment loses is lost', async () => {
    expect(await breaksOf(files, { 'main.tf': ['QUEUE = "local"', ''] })).toEqual([
      'error env-provider-removed QUEUE app.py:3 in Lambda function aws_lambda_function.api (., dev)',
    ]);
  });

  test('the blast radius of a resource reaches the file that reads it', async () => {
    const { blastRadius } = await checkChange(files, { 'main.tf': ['seconds = 1', 'seconds = 2'] });
    expect(blastRadius).toMatchObject([{ id: 'infra:aws_sqs_queue.jobs' }]);
    expect(blastRadius[0]!.downstream.map(({ id }) => id)).toContain('file://app.py');
  });
});
