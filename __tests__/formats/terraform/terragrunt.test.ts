import { expect, test } from '@jest/globals';
import { breaksOf, scanFiles } from '../../support/gate.js';
import { environmentsOf, lambda } from '../../support/terraform.js';

const INCLUDE = 'include "root" {\npath = find_in_parent_folders("root.hcl")\n}\n';
const SOURCE =
  'terraform {\nsource = "${get_parent_terragrunt_dir()}/../modules//${basename(get_terragrunt_dir())}"\n}\n';
const API = { 'modules/api/main.tf': `variable "settings" {}\n${lambda('var.settings')}` };

test('an included file names the module, and its inputs give way to those of the unit', async () => {
  const files = {
    ...API,
    'live/root.hcl': `${SOURCE}inputs = { settings = { SHARED = 1 } }\n`,
    'live/dev/api/terragrunt.hcl': INCLUDE,
    'live/prod/api/terragrunt.hcl': `${INCLUDE}inputs = { settings = { OWN = 1 } }\n`,
  };
  expect(Object.values(await environmentsOf(files))).toEqual(['SHARED', 'OWN']);
});

test('inputs come from a file that is read, and from the locals of an included one', async () => {
  const files = {
    ...API,
    'live/root.hcl': `${SOURCE}locals {\ncommon = { A = 1 }\n}\n`,
    'live/prod/env.hcl': 'locals {\nown = { B = 1 }\n}\n',
    'live/prod/api/terragrunt.hcl': `${INCLUDE}locals {
      env = read_terragrunt_config(find_in_parent_folders("env.hcl"))
    }
    inputs = { settings = merge(include.root.locals.common, local.env.locals.own) }\n`,
  };
  expect(Object.values(await environmentsOf(files))).toEqual(['A B']);
});

test('a file that reads itself leaves the input unknown', async () => {
  const files = {
    ...API,
    'live/root.hcl': SOURCE,
    'live/api/terragrunt.hcl': `${INCLUDE}inputs = read_terragrunt_config("terragrunt.hcl").inputs\n`,
  };
  expect(Object.values(await environmentsOf(files))).toEqual(['*']);
});

test('an output that an included file reads may not go', async () => {
  const files = {
    'modules/network/main.tf': 'output "vpc_id" { value = 1 }',
    'modules/app/main.tf': 'variable "vpc" {}',
    'live/root.hcl': SOURCE,
    'live/common/app.hcl':
      'dependency "net" {\nconfig_path = "../network"\n}\ninputs = { vpc = dependency.net.outputs.vpc_id }\n',
    'live/prod/network/terragrunt.hcl': INCLUDE,
    'live/prod/app/terragrunt.hcl': `${INCLUDE}include "app" {\npath = "../../common/app.hcl"\n}\n`,
  };
  expect(await breaksOf(files, { 'modules/network/main.tf': 'output "id" { value = 1 }' })).toEqual([
    'error terraform-remote-output-missing vpc_id live/common/app.hcl:4',
  ]);
});

test('a unit whose source lies too deep to evaluate is skipped', async () => {
  const chain = Array.from({ length: 4000 }, (_, n) => `a${n + 1} = local.a${n}`);
  const { skipped } = await scanFiles({
    'live/terragrunt.hcl': `locals {\na0 = "x"\n${chain.join('\n')}\n}\nterraform {\nsource = local.a4000\n}\n`,
    ...API,
  });
  expect(skipped.map(({ path }) => path)).toEqual(['live']);
});
