import { describe, expect, test } from '@jest/globals';
import { breaksOf, checkChange, newFindings, scanFiles, brief } from '../../support/gate.js';
import type { Files } from '../../support/repository.js';

const faultsIn = async (files: Files) => (await scanFiles(files)).findings.map(brief);

const DB = { 'db/main.tf': 'variable "size" {}\noutput "host" { value = var.size }\n' };
const call = (more = '') => `module "db" {\n  source = "../db"\n  size = 1\n  ${more}\n}\n`;
const RENAME_OUTPUT = { 'db/main.tf': ['"host"', '"hostname"'] as [string, string] };

describe('undeclared references', () => {
  test('of every kind, even inside try', async () => {
    const text =
      'locals {\na = var.v\nb = try(local.l, 1)\nc = aws_vpc.r.id\nd = data.aws_vpc.d.id\ne = module.m.x\n}';
    expect((await faultsIn({ 'main.tf': text })).sort()).toEqual(
      ['d main.tf:5', 'l main.tf:3', 'm main.tf:6', 'r main.tf:4', 'v main.tf:2'].map(
        (rest) => `error terraform-reference-undeclared ${rest}`,
      ),
    );
  });

  test('names that only look like references are none', async () => {
    const text = `
      terraform {
        required_providers { aws = { configuration_aliases = [aws.west] } }
      }
      variable "rules" { type = list(object({ port = number })) }
      resource "aws_security_group" "a" {
        provider = aws.west
        name     = "\${path.module} \${terraform.workspace} %{ for r in var.rules }\${r.port}%{ endfor } $\${aws.name}"
        dynamic "ingress" {
          for_each = { for i, rule in var.rules : i => rule.port }
          iterator = item
          content {
            dynamic "inner" {
              for_each = item.value
              content { port = inner.value }
            }
          }
        }
        lifecycle { ignore_changes = [tags.Name, ingress[0].port] }
      }
      moved {
        from = aws_security_group.old
        to   = aws_security_group.a
      }
      check "up" {
        data "http" "home" { url = "x" }
        assert { condition = data.http.home.status_code == 200 }
      }`;
    expect(await faultsIn({ 'main.tf': text })).toEqual([]);
  });

  test('a file that does not parse may declare anything', async () => {
    const report = await scanFiles({ 'main.tf': 'locals { a = var.v }', 'variables.tf': 'variable "v" {' });
    expect(report.findings).toEqual([]);
    expect(report.skipped.map(({ path }) => path)).toEqual(['variables.tf']);
  });

  test('JSON, override and OpenTofu files belong to the module', async () => {
    expect(
      await faultsIn({
        'main.tf': 'locals { a = var.shadowed }',
        'main.tofu': 'locals { a = [var.v, var.replaced] }',
        'override.tf': 'locals { a = var.v }',
        'more.tf.json':
          '{\n"variable": {"v": {"type": "list(string)"}},\n"output": {"o": {"value": "${local.b}"}}}',
      }),
    ).toEqual(['error terraform-reference-undeclared b more.tf.json:3']);
  });

  test('a fragment in a hidden folder is not a whole module', async () => {
    expect(await faultsIn({ 'net/.staging/main.tf': 'locals { a = var.v }' })).toEqual([]);
  });
});

describe('module outputs', () => {
  test.each([
    ['', 'module.db.host'],
    ['', 'module.db["host"]'],
    ['', '<<T\n${module.db.host}:80\nT'],
    ['count = 1', 'module.db[0].host'],
    ['count = 1', 'module.db[*].host'],
    ['count = 1', '"${module.db.*.host[0]}"'],
    ['count = 1', 'one(module.db).host'],
    ['for_each = { a = 1 }', 'module.db["a"].host'],
    ['for_each = { a = 1 }', '[for db in module.db : db.host]'],
    ['for_each = { a = 1 }', 'values(module.db)[*].host'],
  ])('with %j, %j needs the output', async (repetition, expression) => {
    const files = { ...DB, 'app/main.tf': `${call(repetition)}output "o" {\n  value = ${expression}\n}` };
    const report = await checkChange(files, RENAME_OUTPUT);
    expect(report.findings).toMatchObject([
      { rule: 'terraform-output-missing', level: 'error', name: 'host', renamedTo: 'hostname' },
    ]);
  });

  test.each([
    ['inside try', '', 'try(module.db.host, null)'],
    ['of a call that is switched off', 'count = 0', 'module.db[*].host'],
  ])('losing one %s is a warning', async (_, repetition, expression) => {
    const files = { ...DB, 'app/main.tf': `${call(repetition)}output "o" { value = ${expression} }` };
    expect(await breaksOf(files, RENAME_OUTPUT)).toEqual([
      'warning terraform-output-missing host app/main.tf:6',
    ]);
  });

  test('a key of for_each, a remote module and a probe with try are not outputs that are missing', async () => {
    const remote = 'module "r" { source = "git::https://example.com/m.git" }\n';
    const output = 'output "o" { value = [module.db.a, module.r.x, try(module.db.a.port, 1)] }';
    expect(await faultsIn({ ...DB, 'app/main.tf': call('for_each = { a = 1 }') + remote + output })).toEqual(
      [],
    );
  });
});

describe('module calls', () => {
  const files = { ...DB, 'app/main.tf': call(), 'jobs/main.tf': call() };

  test('an input that is renamed for one caller only', async () => {
    const edits = { 'db/main.tf': 'variable "sizes" {}', 'app/main.tf': call().replace('size', 'sizes') };
    expect((await breaksOf(files, edits)).sort()).toEqual([
      'error terraform-input-missing sizes jobs/main.tf:1',
      'error terraform-input-unknown size jobs/main.tf:3',
    ]);
  });

  test('a new input with a default breaks nobody', async () => {
    expect(await breaksOf(files, { 'db/more.tf': 'variable "tier" { default = null }' })).toEqual([]);
  });

  test('a module that is moved from under its callers', async () => {
    expect(
      await breaksOf(files, {
        'db/README.md': 'Moved.',
        'db/main.tf': null,
        'database/main.tf': DB['db/main.tf'],
      }),
    ).toEqual(['error terraform-module-missing db app/main.tf:2 jobs/main.tf:2']);
  });

  test('Terraform 0.11 may name a folder with no leading dot', async () => {
    expect(await faultsIn({ ...DB, 'main.tf': 'module "db" { source = "db" }' })).toEqual([
      'error terraform-input-missing size main.tf:1',
    ]);
  });

  test('modules that call each other end', async () => {
    const calling = (source: string) => `module "m" { source = "../${source}" }`;
    expect(
      await faultsIn({ 'r/main.tf': calling('a'), 'a/main.tf': calling('b'), 'b/main.tf': calling('a') }),
    ).toEqual([]);
  });
});

describe('outputs of another root', () => {
  const network = (backend = '') => `terraform {\n${backend}\n}\noutput "vpc_id" { value = 1 }`;
  const reader = (backend: string, config: string) =>
    `data "terraform_remote_state" "net" {\n  backend = "${backend}"\n  config = ${config}\n}\n` +
    'locals { vpc = data.terraform_remote_state.net.outputs.vpc_id }\nvariable "env" {}';
  const rename = { 'network/main.tf': ['"vpc_id"', '"vpc"'] as [string, string] };

  test.each([
    ['its key', 'backend "s3" { key = "prod/net.tfstate" }', reader('s3', '{ key = "prod/net.tfstate" }')],
    [
      'part of its key',
      'backend "gcs" { prefix = "prod/net" }',
      reader('gcs', '{ prefix = "${var.env}/net" }'),
    ],
    ['its folder in the key', 'backend "s3" {}', reader('s3', '{ key = "${var.env}/network.tfstate" }')],
    ['a local path', '', reader('local', '{ path = "../network/terraform.tfstate" }')],
  ])('found by %s', async (_, backend, app) => {
    expect(await breaksOf({ 'network/main.tf': network(backend), 'app/main.tf': app }, rename)).toEqual([
      'error terraform-remote-output-missing vpc_id app/main.tf:5',
    ]);
  });

  test('a state that no root here writes is left alone', async () => {
    const files = {
      'network/main.tf': network('backend "s3" { key = "net" }'),
      'app/main.tf': reader('s3', '{ key = "other" }'),
    };
    expect(await breaksOf(files, rename)).toEqual([]);
  });

  test('through a Terragrunt dependency', async () => {
    const files = {
      'network/main.tf': network(),
      'app/main.tf': 'variable "vpc" {}',
      'live/network/terragrunt.hcl': 'terraform { source = "${get_repo_root()}//network" }',
      'live/app/terragrunt.hcl': `terraform { source = "../../app" }
        dependency "net" { config_path = "../network" }
        inputs = { vpc = dependency.net.outputs.vpc_id }`,
    };
    expect(await breaksOf(files, rename)).toEqual([
      'error terraform-remote-output-missing vpc_id live/app/terragrunt.hcl:3',
    ]);
  });

  test('Terragrunt may generate declarations, but a provider is none', async () => {
    const files = (contents: string) => ({
      'root.hcl': `generate "g" { contents = "${contents}" }`,
      'app/terragrunt.hcl': 'include { path = find_in_parent_folders("root.hcl") }',
      'app/main.tf': 'locals { a = var.region }',
    });
    expect(await faultsIn(files('variable region {}'))).toEqual([]);
    expect(await faultsIn(files('provider aws {}'))).toEqual([
      'error terraform-reference-undeclared region app/main.tf:1',
    ]);
  });
});

describe('blast radius', () => {
  const files = {
    'pass/main.tf': 'variable "in" {}\noutput "out" { value = var.in }',
    'app/main.tf': ['a', 'b']
      .map(
        (name) => `resource "aws_vpc" "${name}" { cidr = "${name}" }
          module "${name}" {
            source = "../pass"
            in     = aws_vpc.${name}.id
          }
          output "${name}" { value = module.${name}.out }\n`,
      )
      .join(''),
  };

  test('does not leak from one caller of a module to another', async () => {
    const report = await checkChange(files, { 'app/main.tf': ['cidr = "a"', 'cidr = "c"'] });
    const reached = report.blastRadius.flatMap(({ downstream }) => downstream.map(({ id }) => id));
    expect(reached).toContain('infra:output.a');
    expect(reached).not.toContain('infra:output.b');
    expect(newFindings(report)).toEqual([]);
  });

  test('is empty where only the layout changes', async () => {
    const report = await checkChange(files, {
      'app/main.tf': ['{ cidr = "a" }', '{\n  # Ours.\n  cidr   = ("a")\n}'],
    });
    expect(report.blastRadius).toEqual([]);
  });
});

test('a module in a folder that git ignores is fetched, not missing', async () => {
  const main = 'module "a" { source = "./shared/net" }\nmodule "b" { source = "./lost" }\n';
  expect(await faultsIn({ 'infra/main.tf': main, '.gitignore': 'shared/\n' })).toEqual([
    'error terraform-module-missing b infra/main.tf:2',
  ]);
});

test('a file whose path holds a line break is read', async () => {
  expect(await faultsIn({ 'a\nb/c\nd.tf': 'locals { a = var.v }' })).toEqual([
    'error terraform-reference-undeclared v a\nb/c\nd.tf:1',
  ]);
});
