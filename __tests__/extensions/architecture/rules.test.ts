import { describe, expect, test } from '@jest/globals';
import { breaksOf, brief, checkChange, scanFiles } from '../../support/gate.js';
import { APP, CONFIG, configOf, glob, SHORTCUT, tiered, TIERS } from './support.js';

const VIOLATION = 'error layer-violation src/data/db.py src/web/page.py:2';
const audit = async (files) => (await scanFiles(files)).findings.map(brief);

describe('the ruleset', () => {
  test('a new violation blocks, and says which rule it breaks', async () => {
    const { verdict, findings } = await checkChange(tiered(), SHORTCUT);
    expect([verdict, findings.map(brief)]).toEqual(['block', [VIOLATION]]);
    expect(findings[0].message).toContain('the layer `Web` may not use `Data`');
  });

  test('`+` grants what that layer may use', async () => {
    expect(await breaksOf(tiered({ ruleset: { Web: ['+Core'], Core: ['Data'] } }), SHORTCUT)).toEqual([]);
  });

  test('an old violation stays old when either end moves, and a copy of it is new', async () => {
    const files = { ...tiered(), ...SHORTCUT };
    const moved = { 'src/web/page.py': null, 'src/web/home.py': SHORTCUT['src/web/page.py'] };
    const renamed = {
      'src/data/db.py': null,
      'src/data/store.py': 'URL = 1\n',
      'src/core/orders.py': 'from data import store\n',
      'src/web/page.py': 'from data import store\n',
    };
    expect(await breaksOf(files, moved)).toEqual([]);
    expect(await breaksOf(files, renamed)).toEqual([]);
    expect(await breaksOf(files, { 'src/web/home.py': 'from data import db\n' })).toEqual([
      'error layer-violation src/data/db.py src/web/home.py:1',
    ]);
  });

  test('a private member is closed even to a layer that is allowed', async () => {
    const Data = [glob('src/data/db.py', { private: true }), glob('src/data/api.py')];
    const files = { ...APP, 'src/data/api.py': 'from data import db\n' };
    const config = configOf({ ...TIERS, Data }, { ruleset: { Web: ['Core'], Core: ['Data'] } });
    expect(await audit({ ...files, ...config })).toEqual([
      'error layer-violation src/data/db.py src/core/orders.py:1',
    ]);
  });

  test('skip_violations lets one stand, and is reported once it is stale', async () => {
    const files = tiered({ skip_violations: { 'src/web/*': ['src/data/db.py'] } });
    expect(await breaksOf(files, SHORTCUT)).toEqual([]);
    expect(await breaksOf({ ...files, ...SHORTCUT }, APP)).toEqual([
      `warning layer-skip-stale src/data/db.py ${CONFIG}:1`,
    ]);
  });

  test.each([
    ['ignore', []],
    ['report', ['warning layer-uncovered src/util.py src/web/page.py:1']],
    ['fail', ['error layer-uncovered src/util.py src/web/page.py:1']],
  ])('uncovered: %s', async (uncovered, expected) => {
    const edits = { 'src/util.py': '', 'src/web/page.py': 'import util\nimport os\n' };
    expect(await breaksOf(tiered({ uncovered }), edits)).toEqual(expected);
  });

  test('overlapping layers get one note', async () => {
    const files = { ...APP, ...configOf({ All: 'src', Source: 'src/**/*.py' }) };
    expect(await audit(files)).toEqual([expect.stringMatching(/^note layer-overlap /)]);
  });
});

describe('imports', () => {
  test.each([
    [
      'TypeScript with tsconfig paths',
      { 'tsconfig.json': '{"compilerOptions":{"paths":{"@b/*":["./b/*"]}}}', 'b/x.ts': 'export type X = 1;' },
      { 'a/y.ts': "import type { X } from '@b/x';" },
      'b/x.ts a/y.ts:1',
    ],
    [
      'Java',
      { 'b/X.java': 'package b;\npublic class X {}' },
      { 'a/Y.java': 'package a;\nimport b.X;\nclass Y {}' },
      'b/X.java a/Y.java:2',
    ],
    [
      'PHP',
      { 'b/X.php': '<?php\nnamespace App\\B;\nclass X {}' },
      { 'a/Y.php': '<?php\nuse App\\B\\X;' },
      'b/X.php a/Y.php:2',
    ],
    [
      'Go, where a package is one dependency',
      { 'go.mod': 'module shop\n', 'b/x.go': 'package b\n', 'b/z.go': 'package b\n' },
      { 'a/y.go': 'package a\nimport "shop/b"\n' },
      'b/*.go a/y.go:2',
    ],
  ])('%s', async (_, files, edits, expected) => {
    expect(await breaksOf({ ...files, ...configOf({ A: 'a', B: 'b' }) }, edits)).toEqual([
      `error layer-violation ${expected}`,
    ]);
  });

  test('a file added to a Go package is no new dependency', async () => {
    const files = {
      'go.mod': 'module shop\n',
      'b/x.go': 'package b\n',
      'a/y.go': 'package a\nimport "shop/b"\n',
    };
    expect(
      await breaksOf({ ...files, ...configOf({ A: 'a', B: 'b' }) }, { 'b/z.go': 'package b\n' }),
    ).toEqual([]);
  });
});

describe('across domains', () => {
  test('code may not use a database, however its address travels', async () => {
    const files = {
      'infra/main.tf': `
        resource "aws_db_instance" "payments" {}
        locals { host = aws_db_instance.payments.address }
        resource "aws_lambda_function" "orders" {
          filename = "../orders"
          handler  = "app.handler"
          runtime  = "python3.12"
          environment { variables = { DB_HOST = local.host } }
        }`,
      'orders/app.py': 'import os\ndef handler(event, context):\n    return 1\n',
      ...configOf({ Orders: 'orders', Databases: [{ type: 'resource_type', value: 'aws_db_*' }] }),
    };
    expect(await breaksOf(files, { 'orders/app.py': ['return 1', 'return os.environ["DB_HOST"]'] })).toEqual([
      'error layer-violation infra:aws_db_instance.payments orders/app.py:3',
    ]);
  });

  test('code that reads the columns of a tagged model has one violation, which its path can skip', async () => {
    const layers = { Reports: 'reports', Finance: [{ type: 'dbt_tag', value: 'finance' }] };
    const files = {
      'dbt/dbt_project.yml': 'name: shop\n',
      'dbt/models/fct_ledger.sql': "{{ config(tags=['finance']) }}\nselect 1 as entry_id, 2 as amount\n",
      'reports/daily.py': 'cursor.execute("select entry_id, amount from fct_ledger")\n',
    };
    const skip = { skip_violations: { 'reports/daily.py': ['data:fct_ledger'] } };
    expect(await audit({ ...files, ...configOf(layers) })).toEqual([
      expect.stringMatching(/ layer-violation data:\S*fct_ledger reports\/daily.py:1$/),
    ]);
    expect(await audit({ ...files, ...configOf(layers, skip) })).toEqual([]);
  });

  test('a workload may not use the Secret of another team', async () => {
    const team = (value: string) => [{ type: 'label', value: `team=${value}` }];
    const files = {
      'k8s/secret.yaml':
        'apiVersion: v1\nkind: Secret\nmetadata: { name: db, labels: { team: pay } }\nstringData: { URL: a }',
      'k8s/pod.yaml': `
        apiVersion: v1
        kind: Pod
        metadata: { name: orders, labels: { team: orders } }
        spec:
          containers:
            - { name: app, image: app, env: [{ name: URL, valueFrom: { secretKeyRef: { name: db, key: URL } } }] }`,
    };
    expect(await audit({ ...files, ...configOf({ Orders: team('orders'), Pay: team('pay') }) })).toEqual([
      expect.stringMatching(/^error layer-violation k8s:\S*db\S* k8s\/pod.yaml:6$/),
    ]);
  });

  test('two layers that read one variable do not use each other', async () => {
    const read = 'import os\nos.getenv("MODE", "a")\n';
    const files = {
      'compose.yaml': 'services:\n  app:\n    build: .\n',
      Dockerfile: 'FROM python\nCOPY . .\n',
      'a/x.py': read,
      'b/y.py': read,
    };
    expect(await audit({ ...files, ...configOf({ A: 'a', B: 'b' }, { uncovered: 'fail' }) })).toEqual([]);
  });
});

describe('a config that cannot work', () => {
  test.each([
    [configOf(TIERS, { ruleset: { Web: ['Cor'] } }), 'unknown layer `Cor`'],
    [
      configOf(TIERS, { ruleset: { Web: ['+Core'], Core: ['+Web'] } }),
      '`+` goes in a circle: Web, Core, Web',
    ],
    [configOf({ A: [{ type: 'glb', value: 'a' }] }), '`glb` is no type of collector'],
    [configOf({ A: [{ type: 'glob' }] }), '`glob` has no `value`'],
    [configOf({ A: [{ type: 'name', value: '(' }] }), 'is no regular expression'],
    [configOf({ A: [{ type: 'layer', value: 'A' }] }), 'goes in a circle'],
    [configOf({ A: [{ type: 'bool' }] }), '`bool` is empty'],
    [{ [CONFIG]: 'layers: [{ name: A, collectors: [] }, { name: A, collectors: [] }]' }, 'a second layer'],
  ])('%#', async (config, cause) => {
    const { message } = await scanFiles(config).catch((error) => error);
    expect(message).toContain(`${CONFIG}:1: `);
    expect(message).toContain(cause);
  });
});
