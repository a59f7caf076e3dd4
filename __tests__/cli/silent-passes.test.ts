// Through the bundle: changes that must end in a finding or a gap, and never in "Clear".
import { spawnSync } from 'node:child_process';
import { existsSync, openSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { project } from '../formats/dbt/support.js';
import { CHECK_CHANGE, checkWithCli, DIST } from '../support/cli.js';
import { REQUIRES_HOST } from '../support/projects.js';
import {
  createCheckout,
  createRepository,
  git,
  writeFiles,
  type Edits,
  type Files,
} from '../support/repository.js';
import { outcomeOf, RIGHT, smallCases } from '../support/small-cases.js';

const times = <Item>(count: number, item: (n: number) => Item) =>
  Array.from({ length: count }, (_, n) => item(n));

function said(repo: string) {
  const { findings, coverage } = checkWithCli(repo);
  return [
    ...findings.filter(({ state }) => state === 'new').map(({ level, rule }) => `${level} ${rule}`),
    ...coverage.unchecked.map(({ code }) => code),
  ];
}

const saidOf = (files: Files, edits: Edits) => said(createRepository(files, edits));

test.each(smallCases('silent'))('$id', (one) => {
  expect(outcomeOf(one, checkWithCli(createRepository(one.before, one.after)))).toBe(RIGHT[one.expect]);
});

describe('a Terraform root', () => {
  const database = (name: string) => `resource "aws_db_instance" "${name}" {}\n`;
  const lambda = (extra: string, variables: string) => `
    resource "aws_lambda_function" "f" {
      ${extra}
      filename = "\${path.module}/../app/app.zip"
      handler  = "main.handle"
      runtime  = "python3.12"
      environment { variables = ${variables} }
    }`;
  const CODE = { 'app/main.py': 'import os\ndef handle(event, context):\n    return os.environ["RATE"]\n' };

  test('with a symlinked file is checked, and the link is followed', () => {
    const repo = createCheckout({
      'shared/variables.tf': 'variable "zone" {}\n',
      'infra/main.tf': `${database('a')}output "zone" { value = var.zone }\n`,
    });
    symlinkSync('../shared/variables.tf', join(repo, 'infra/variables.tf'));
    git(repo, 'add', '.');
    git(repo, 'commit', '-qm', 'Link');
    git(repo, 'checkout', '-qb', 'change');
    writeFiles(repo, {
      'shared/variables.tf': '',
      'infra/main.tf': `${database('b')}output "zone" { value = var.zone }\n`,
    });
    git(repo, 'commit', '-qam', 'Break');
    expect(said(repo).sort()).toEqual([
      'error stateful-resource-recreated',
      'error terraform-reference-undeclared',
    ]);
  });

  test('with an old file that does not parse is checked', () => {
    const files = { 'infra/old.tf': 'locals {', 'infra/main.tf': database('a') };
    expect(saidOf(files, { 'infra/main.tf': database('b') })).toContain('error stateful-resource-recreated');
  });

  test.each([
    [32, 'error env-provider-removed'],
    [33, 'limit-reached'],
  ])('with %i environments, of which one loses a variable', (count, expected) => {
    const environments = Object.fromEntries(
      times(count, (n) => [`infra/env/e${n}.tfvars`, 'env = { RATE = "1" }\n']),
    );
    const files = {
      ...CODE,
      ...environments,
      'infra/variables.tf': 'variable "env" {}',
      'infra/main.tf': lambda('', 'var.env'),
    };
    expect(saidOf(files, { 'infra/env/e9.tfvars': 'env = { OTHER = "1" }\n' })).toContain(expected);
  });

  test.each([
    [200, 'error env-provider-removed'],
    [201, 'limit-reached'],
  ])('with %i instances, of which one loses a variable', (count, expected) => {
    const instances = `locals {\n all = {\n${times(count, (n) => `i${n} = { RATE = "1" }`).join('\n')}\n}\n}\n`;
    const files = {
      ...CODE,
      'infra/all.tf': instances,
      'infra/main.tf': lambda('for_each = local.all', 'each.value'),
    };
    expect(saidOf(files, { 'infra/all.tf': ['i9 = { RATE', 'i9 = { OTHER'] })).toContain(expected);
  });

  test('past the limit on module calls is a gap where it is edited, and only there', () => {
    const calls = times(2100, (n) => `module "m${n}" { source = "./m" }\n`).join('');
    const files = { ...REQUIRES_HOST, 'infra/main.tf': calls, 'infra/m/main.tf': database('a') };
    expect(saidOf(files, { 'infra/m/main.tf': database('b') })).toEqual(['set-skipped']);
    expect(saidOf(files, { 'compose.yaml': [': db', ': other'] })).toEqual([]);
  });
});

describe('dbt', () => {
  test('a column is followed through a chain of 2,000 models', () => {
    const chain = times(2000, (n) => [`m${n}.sql`, `select * from {{ ref('m${n + 1}') }}`]);
    const files = project({
      ...Object.fromEntries(chain),
      'm2000.sql': 'select 1 as id',
      'a.sql': "select id from {{ ref('m0') }}",
    });
    expect(saidOf(files, { 'models/m2000.sql': 'select 1 as code' })).toEqual(['error dbt-column-missing']);
  });

  test('a sources file that gets a tab does not lose its sources', () => {
    const sources = 'sources:\n  - name: raw\n    tables:\n      - name: orders\n';
    const files = project({ 'a.sql': "select * from {{ source('raw', 'orders') }}", 'sources.yml': sources });
    expect(saidOf(files, { 'models/sources.yml': ['    tables', '\ttables'] })).toEqual([
      'warning file-unparsable',
      'file-skipped',
    ]);
  });
});

(existsSync('/dev/full') ? test : test.skip)('a full disk is no verdict', () => {
  const { status, stderr } = spawnSync(process.execPath, [`${DIST}cli.js`, ...CHECK_CHANGE], {
    cwd: createRepository(REQUIRES_HOST, {}),
    stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: The output could not be written: ENOSPC.*\nhelp: /),
  ]);
});
