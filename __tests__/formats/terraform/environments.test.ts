import { describe, expect, test } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';
import { environmentsOf, lambda } from '../../support/terraform.js';

describe('tfvars files outside the root', () => {
  const ROOT = {
    'infra/stack/main.tf': `variable "settings" {}\n${lambda('var.settings', 'filename = "../../api"')}`,
    'api/app.py': 'import os\ndef handle(): return os.environ["QUEUE"]\n',
  };

  test('each is an environment, and one that loses a variable is found', async () => {
    const settings = 'settings = { QUEUE = "a" }\n';
    const files = { ...ROOT, 'infra/envs/dev.tfvars': settings, 'infra/envs/prod.tfvars': settings };
    expect(await breaksOf(files, { 'infra/envs/prod.tfvars': 'settings = {}\n' })).toEqual([
      'error env-provider-removed QUEUE api/app.py:2 in Lambda function aws_lambda_function.api (infra/stack, ../envs/prod.tfvars)',
    ]);
  });

  test('those that are written for another root are left alone', async () => {
    const files = {
      ...ROOT,
      'infra/envs/network.tfvars': 'settings = { A = 1 }\ncidr = "x"\n',
      'infra/other/main.tf': 'variable "settings" {}',
      'infra/other/prod.tfvars': 'settings = { B = 1 }\n',
    };
    expect(Object.values(await environmentsOf(files))).toEqual(['*']);
  });
});

describe('a file that an input picks', () => {
  const FILES = {
    'infra/main.tf': `variable "stage" {}\nvariable "size" {}\n${lambda('yamldecode(file("config/${var.stage}/env.yml"))')}`,
    'infra/config/dev/env.yml': 'A: 1\n',
    'infra/config/prod/env.yml': 'B: 1\n',
    'infra/config/notes/README.md': '',
  };

  test('makes an environment of each file that fits', async () => {
    expect(await environmentsOf(FILES)).toEqual({
      'lambda:aws_lambda_function.api@infra#dev': 'A',
      'lambda:aws_lambda_function.api@infra#prod': 'B',
    });
  });

  test('goes with the tfvars file of the same name, and stays unknown for any other', async () => {
    const tfvars = { 'infra/prod.tfvars': 'size = 1', 'infra/demo.tfvars': 'size = 1' };
    expect(await environmentsOf({ ...FILES, ...tfvars })).toEqual({
      'lambda:aws_lambda_function.api@infra#demo.tfvars': '*',
      'lambda:aws_lambda_function.api@infra#prod.tfvars': 'B',
    });
  });
});
