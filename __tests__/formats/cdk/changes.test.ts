import { describe, expect, test } from '@jest/globals';
import { memoryStorage } from '../../../src/index.js';
import { checkChange } from '../../support/gate.js';
import type { Edits } from '../../support/repository.js';
import { app, filesIn, said } from './apps.js';

describe('the example', () => {
  test.each([
    ['TABLE_NAME', 'TABLE', ['error env-provider-removed']],
    ['grantWriteData', 'grantReadData', ['error permission-removed']],
    ['grantWriteData', 'grantReadWriteData', []],
    ["'Parcels'", "'Shipments'", ['error stateful-resource-recreated']],
    ['byDepot', 'byPlace', ['error table-index-missing']],
    ['_parcels.handler', '_parcels.main', ['error handler-missing', 'error handler-missing']],
  ])('%s becomes %s', async (from, to, expected) => {
    expect(await said(filesIn('examples/parcels'), { 'lib/parcel-stack.ts': [from, to] })).toEqual(expected);
  });
});

describe('a table', () => {
  const TABLE = "const table = new db.Table(stack, 'Parcels', key);";
  const RENAMED = TABLE.replace('Parcels', 'Shipments');

  test.each([
    [`${RENAMED} table.node.defaultChild.overrideLogicalId('Parcels318F3676');`, []],
    [TABLE.replace('stack', "new cdk.Resource(stack, 'Data')"), ['error stateful-resource-recreated']],
    ["new db.Table(new cdk.Resource(stack, 'Parcels'), 'Default', key);", []],
    [TABLE.replace("'Parcels'", 'other.id'), []],
    [TABLE.replace('key', "{ ...key, sortKey: { name: 'day' } }"), ['error stateful-resource-replaced']],
    [TABLE.replace('key', "{ ...key, tableName: 'parcels' }"), ['error stateful-resource-replaced']],
    [TABLE.replace('key', 'other.props'), []],
    [`if (process.env.X) { ${TABLE} }`, []],
    [TABLE.replace('stack', "new cdk.Stack(root, 'Mail')"), ['warning stateful-resource-recreated']],
    [TABLE.replace('stack', "new cdk.Stack(root, 'Mail', { stackName: 'Post' })"), []],
    ['', []],
  ])('becomes %s', async (now, expected) => {
    const keep = (body: string) => app(body.includes("'Mail'") ? body : `${body}\nfn('a');`);
    expect((await said(keep(TABLE), keep(now))).filter((line) => !line.startsWith('gap'))).toEqual(expected);
  });
});

describe('a new call', () => {
  const CALLS: Edits = {
    'src/main.py': 'import boto3\ndef run(event, context):\n    boto3.client("ses").send_email(Source="a")\n',
  };
  const MAIL = "new iam.PolicyStatement({ actions: ['ses:SendEmail'], resources: ['*'] })";
  const UNSEEN = ['note permission-unverified', 'gap demand-unverified src/main.py'];

  test.each([
    ["fn('a');", ['error permission-missing']],
    [`fn('a'); fn('b', { handler: 'x.y' }).addToRolePolicy(${MAIL});`, ['error permission-missing']],
    [`fn('a').addToRolePolicy(${MAIL});`, []],
    [`fn('a').role.attachInlinePolicy(new iam.Policy(stack, 'P', { statements: [${MAIL}] }));`, []],
    ["other.allowMail(fn('a').role);", UNSEEN],
    ["new cdk.aws_ses.EmailIdentity(stack, 'Mail').grants.sendEmail(fn('a'));", UNSEEN],
    ["fn('a'); new db.Table(stack, 'T', key).grantReadData(other.find());", UNSEEN],
    [
      "const p = new iam.Policy(stack, 'P', { roles: [fn('a').role] }); new db.Table(stack, 'T', key).grant(p, 'ses:SendEmail');",
      [],
    ],
    ["new cdk.aws_ses.EmailIdentity(stack, 'Mail').grantSendEmail(fn('a'));", UNSEEN],
    ["new iam.CfnPolicy(stack, 'P', { roles: [fn('a').role.roleName] });", UNSEEN],
    ["fn('a', { role: iam.Role.fromRoleName(stack, 'R', 'r') });", UNSEEN],
    ["fn('a').addToRolePolicy(other.statement);", UNSEEN],
  ])('%s', async (body, expected) => {
    const files = app(body, { 'src/x.py': 'def y(event, context):\n    pass\n' });
    expect(await said(files, CALLS)).toEqual(expected);
  });
});

describe('an entry', () => {
  const files = app(
    "new cdk.aws_lambda_nodejs.NodejsFunction(stack, 'a', { entry: `${__dirname}/src/a.ts` });",
    {
      'src/a.ts': 'export const handler = () => 1;\n',
    },
  );
  const MOVED = { 'src/a.ts': null, 'src/b.ts': 'export const handler = () => 1;\n' };

  test('that moves alone is missing', async () => {
    expect(await said(files, MOVED)).toContain('error cdk-entry-missing');
  });

  test('may move with its path', async () => {
    expect(await said(files, { ...MOVED, 'app.ts': ['a.ts', 'b.ts'] })).toEqual([]);
  });
});

describe('what is not read is a gap', () => {
  const IMPORT = "import * as cdk from 'aws-cdk-lib';\n";

  test.each([
    [
      'a construct of another library',
      { 'app.ts': `${app("new other.Site(stack, 'Site');")['app.ts']}` },
      'app.ts',
    ],
    [
      'a function that never runs',
      { 'app.ts': `${app("function later() { new db.Table(stack, 'T', key); }")['app.ts']}` },
      'app.ts',
    ],
    ['a file that the app does not reach', { 'spare.ts': `${IMPORT}new cdk.App();` }, 'spare.ts'],
    ['another language', { 'App.java': 'import software.amazon.awscdk.App;' }, 'App.java'],
  ])('%s', async (_, edits, path) => {
    expect(await said(app(''), edits)).toEqual([`gap stack-not-read ${path}`]);
  });

  test('an app whose command names no file', async () => {
    const files = { ...app("fn('a');"), 'cdk.json': '{ "app": "npm start" }' };
    expect(await said(files, { 'app.ts': ["'a'", "'b'"] })).toEqual(['gap stack-not-read app.ts']);
  });

  test('but not an app that the change brings', async () => {
    const { 'cdk.json': config, ...rest } = app("fn('a');");
    expect(await said(rest, { 'cdk.json': config, 'app.ts': ["'a'", "'b'"] })).toEqual([]);
  });
});

test('no value reaches the report or the cache', async () => {
  const files = app("fn('a', { environment: { URL: 'postgres://u:hunter2@db/x', TOKEN: 'hunter2' } });");
  const cache = memoryStorage();
  const written: unknown[] = [];
  const spy = new Proxy(cache, {
    get:
      (target, key) =>
      (...args: unknown[]) => {
        written.push(args);
        return (Reflect.get(target, key) as (...all: unknown[]) => unknown).apply(target, args);
      },
  });
  const report = await checkChange(files, { 'app.ts': ['URL', 'URI'] }, { cache: spy });
  const text = JSON.stringify([report, written], (_, value: unknown) =>
    value instanceof Map ? [...value] : value,
  );
  expect(text).toContain('TOKEN');
  expect(text).not.toContain('hunter2');
});
