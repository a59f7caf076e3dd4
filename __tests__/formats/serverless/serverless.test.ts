import { describe, expect, it } from '@jest/globals';
import { serverlessParser } from '../../../src/formats/serverless/parse/config.js';
import { breaksOf, scanFiles } from '../../support/gate.js';

const CODE = { 'app.py': 'import os\ndef handle(event, context):\n    return os.environ["TABLE"]\n' };
const lostIn = (deployment: string) => [`error env-provider-removed TABLE app.py:3 in ${deployment}`];
const NEW_READ = { 'app.py': `${CODE['app.py']}queue = os.environ["QUEUE"]\n` };

/** `environment` is on line 6. */
const service = (environment: string, rest = '') =>
  [
    'service: shop',
    'provider: { name: aws, runtime: python3.12, stage: "${opt:stage, \'prod\'}" }',
    'functions:',
    '  get-order:',
    '    handler: app.handle',
    `    environment: ${environment}`,
    `${rest}\n`,
  ].join('\n');

describe('a serverless.yml', () => {
  it.each([
    ['a function', service('{ TABLE: a }')],
    ['the provider', service('{}').replace('name: aws', 'name: aws, environment: { TABLE: a }')],
    ['a setting', service('${self:custom.env}', 'custom: { env: { TABLE: a } }')],
    ['a fallback', service('${self:custom.none, self:custom.env}', 'custom: { env: { TABLE: a } }')],
    ['a stage', service('${self:custom.${sls:stage}}', 'custom: { prod: { TABLE: a } }')],
    ['a parameter', service('${param:env}', 'params: { default: { env: { TABLE: a } } }')],
  ])('notices a loss from %s', async (_, config) => {
    const files = { ...CODE, 'serverless.yml': config };
    expect(await breaksOf(files, { 'serverless.yml': ['TABLE', 'OTHER'] })).toEqual(
      lostIn('function get-order (serverless.yml)'),
    );
  });

  it('follows files, whose settings may refer to one another', async () => {
    const files = {
      ...CODE,
      'serverless.yml':
        'service: a\nprovider: {}\ncustom: ${file(custom.yml)}\nfunctions:\n- ${file(./fns.yml):all}\n',
      'fns.yml': 'all:\n  get: { handler: app.handle, environment: "${self:custom.env}" }\n',
      'custom.yml': 'env: ${self:custom.shared}\nshared: { TABLE: a }\n',
    };
    expect(await breaksOf(files, { 'custom.yml': ['TABLE', 'OTHER'] })).toEqual(
      lostIn('function get (serverless.yml)'),
    );
  });

  it.each([
    ['a plugin', service('{ TABLE: a }', 'plugins: [serverless-dotenv-plugin]')],
    ['an untracked file', service('${file(env.yml)}')],
    ['a script', service('${file(./env.js):all}')],
    ['a parameter store', service('${ssm:/shop/env}')],
    ['a cycle', service('${self:custom.a}', 'custom: { a: "${self:custom.b}", b: "${self:custom.a}" }')],
  ])('is open to %s', async (_, config) => {
    expect(await breaksOf({ ...CODE, 'serverless.yml': config }, NEW_READ)).toEqual([
      'note env-read-unverified QUEUE app.py:4 in function get-order (serverless.yml)',
    ]);
  });

  it('runs the application behind the WSGI plugin', async () => {
    const config = service('{ TABLE: a }', 'custom: { wsgi: { app: app.handle } }').replace(
      'handler: app.handle',
      'handler: wsgi_handler.handler',
    );
    const files = { ...CODE, 'other.py': '', 'serverless.yml': config };
    expect(await breaksOf(files, { 'serverless.yml': ['TABLE', 'OTHER'] })).toEqual(
      lostIn('function get-order (serverless.yml)'),
    );
  });

  it('is not open to every plugin', async () => {
    const files = { ...CODE, 'serverless.yml': service('{ TABLE: a }', 'plugins: [serverless-offline]') };
    expect(await breaksOf(files, NEW_READ)).toEqual([
      'error env-read-unsupplied QUEUE app.py:4 in function get-order (serverless.yml)',
    ]);
  });

  it('notices that a setting is gone', async () => {
    const files = { 'serverless.yml': service('{ TABLE: "${self:custom.table}" }', 'custom: { table: a }') };
    expect(await breaksOf(files, { 'serverless.yml': ['{ table:', '{ name:'] })).toEqual([
      'error serverless-variable-missing table serverless.yml:6',
    ]);
  });

  it.each([
    ['Orders', ['error cfn-reference-missing Orders serverless.yml:6']],
    ['GetDashorderLogGroup', []],
    ['ApiGatewayRestApi', []],
  ])('judges the removal of the resource %s', async (name, expected) => {
    const environment = `{ TABLE: !Ref ${name} }`;
    const config = service(environment, `resources: { Resources: { ${name}: { Type: AWS::A::B } } }`);
    expect(await breaksOf({ 'serverless.yml': config }, { 'serverless.yml': service(environment) })).toEqual(
      expected,
    );
  });

  it('says what it cannot analyse', async () => {
    const doubling = Array.from(
      { length: 40 },
      (_, n) => `  a${n + 1}: \${self:custom.a${n}}\${self:custom.a${n}}`,
    );
    const { skipped } = await scanFiles({
      'a/serverless.ts': 'export default { service: "a", provider: { name: "aws" } };\n',
      'b/serverless.yml': 'service: b\nprovider: { name: azure }\n',
      'c/serverless.yml': service('{}', ['custom:', '  a0: text-to-double', ...doubling].join('\n')),
    });
    expect(skipped.map(({ path }) => path)).toEqual([
      'a/serverless.ts',
      'b/serverless.yml',
      'c/serverless.yml',
    ]);
  });

  it('keeps no secret in its facts', () => {
    const text = service(
      `{ A: hunter2, B: "\${env:B, 'hunter2'}" }`,
      'custom: { password: { dev: hunter2 } }',
    );
    expect(JSON.stringify(serverlessParser.parse({ path: 'serverless.yml', text }))).not.toContain('hunter2');
  });
});
