import { expect, test } from '@jest/globals';
import { breaksOf, inspectFiles } from '../../support/gate.js';

const service = (environment: string, more = '') => `service: shop
provider:
  runtime: python3.12
  stage: \${opt:stage, 'dev'}
  environment: ${environment}
functions:
  api: { handler: app.run }
${more}
`;
const CODE = { 'app.py': 'import os\ndef run(): return os.environ["QUEUE"]\n' };
const LOST = ['error env-provider-removed QUEUE app.py:2 in function api (serverless.yml, prod)'];

test('a stage that has its own part of a file is judged by itself', async () => {
  const files = {
    ...CODE,
    'serverless.yml': service('${file(env.yml):${self:provider.stage}}'),
    'env.yml': 'dev:\n  QUEUE: a\nprod:\n  QUEUE: b\n',
  };
  expect(await breaksOf(files, { 'env.yml': 'dev:\n  QUEUE: a\nprod:\n  TOPIC: b\n' })).toEqual(LOST);
});

test('a stage that has its own file is judged by itself', async () => {
  const files = {
    ...CODE,
    'serverless.yml': service('${file(env.${sls:stage}.yml)}'),
    'env.dev.yml': 'QUEUE: a\n',
    'env.prod.yml': 'QUEUE: b\n',
  };
  expect(await breaksOf(files, { 'env.prod.yml': 'TOPIC: b\n' })).toEqual(LOST);
});

test('stages that take their variables from the same lines are one deployment', async () => {
  const config = service(
    '${self:custom.${self:provider.stage}}',
    'custom: { dev: &a { QUEUE: a }, prod: *a }',
  );
  const ids = await inspectFiles({ ...CODE, 'serverless.yml': config }, ({ analysis }) =>
    analysis.services.map(({ deployment }) => deployment.id),
  );
  expect(ids).toEqual(['lambda:api@serverless.yml']);
});

test('a monitoring plugin may set its own variables, and no others', async () => {
  const files = {
    ...CODE,
    'serverless.yml': service('{ QUEUE: a }', 'plugins: [serverless-plugin-datadog]'),
  };
  const edited = `${CODE['app.py']}a = os.environ["DD_ENV"]\nb = os.environ["TOPIC"]\n`;
  expect(await breaksOf(files, { 'app.py': edited })).toEqual([
    'error env-read-unsupplied TOPIC app.py:4 in function api (serverless.yml)',
    'note env-read-unverified DD_ENV app.py:3 in function api (serverless.yml)',
  ]);
});
