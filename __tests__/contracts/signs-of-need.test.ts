import { describe, expect, test } from '@jest/globals';
import { API, deployment, env, yaml } from '../formats/kubernetes/support.js';
import { breaksOf, checkChange } from '../support/gate.js';
import { apiProject, composeFile } from '../support/projects.js';
import { lambda } from '../support/terraform.js';

describe('a variable that only the cluster gets', () => {
  const using = (...names: string[]) => ({
    'api/main.py': `import os\n${names.map((name) => `connect(os.getenv("${name}"))\n`).join('')}`,
    'k8s/api.yaml': yaml(deployment(env(...names))),
  });
  const withCompose = (...variables: string[]) => ({
    ...API,
    ...using('A'),
    'compose.yaml': composeFile({ api: variables }),
  });

  test('is only warned of where Compose already does without another', async () => {
    expect(await breaksOf(withCompose(), using('A', 'B'))).toEqual([
      'warning env-read-unsupplied B api/main.py:3 in Compose service api (compose.yaml)',
    ]);
  });

  test('blocks where Compose had them all, however many come at once', async () => {
    expect(await breaksOf(withCompose('A: a'), using('A', 'B', 'C', 'D', 'E'))).toEqual([
      'error env-read-unsupplied B api/main.py:3 in Compose service api (compose.yaml)',
      'error env-read-unsupplied C api/main.py:4 in Compose service api (compose.yaml)',
      'error env-read-unsupplied D api/main.py:5 in Compose service api (compose.yaml)',
      'error env-read-unsupplied E api/main.py:6 in Compose service api (compose.yaml)',
    ]);
  });
});

test('a new deployment may do without what a released one does without', async () => {
  const running = (image: string, ...names: string[]) => yaml(deployment({ image, ...env(...names) }));
  const files = {
    ...API,
    'api/main.py': 'import os\ntrace(os.getenv("AGENT"))\n',
    'traced/api.yaml': running('api', 'AGENT'),
    'stable/api.yaml': running('api:1.2.0'),
  };
  expect(await breaksOf(files, { 'edge/api.yaml': running('api') })).toEqual([
    'warning env-read-unsupplied AGENT api/main.py:2 in Deployment api (edge)',
  ]);
});

describe("a name that the change writes into the deployment's file", () => {
  const files = apiProject(['MODE: fast'], 'start()');
  const adding = (lines: string) => ({
    'api/app.py': ['start()', 'start(os.getenv("LEDGER"))'] as [string, string],
    'compose.yaml': files['compose.yaml'] + lines,
  });

  test('blocks where it reaches nothing, and is pointed at', async () => {
    const { findings } = await checkChange(files, adding('    labels:\n      LEDGER: books\n'));
    expect(findings).toMatchObject([{ level: 'error', name: 'LEDGER', confidence: 0.8 }]);
    expect(findings[0].chain[0]).toMatchObject({ path: 'compose.yaml', line: 7 });
  });

  test.each([
    ['in a comment', '      # LEDGER: books\n'],
    ['for another service', '  books:\n    image: acme/books\n    environment:\n      LEDGER: books\n'],
    ['as part of another name', '      LEDGER_MODE: books\n'],
  ])('is no sign %s', async (_, lines) => {
    expect(await breaksOf(files, adding(lines))).toEqual([
      'warning env-read-unsupplied LEDGER api/app.py:2 in Compose service api (compose.yaml)',
    ]);
  });
});

describe('a function that starts to read', () => {
  const code = (...names: string[]) => ({
    'fn/app.py': `import os\ndef handle(event):\n    pass\n${names.map((name) => `    use(os.getenv("${name}"))\n`).join('')}`,
  });
  const infra = { 'main.tf': lambda('{ MODE = "fast" }', 'filename = "fn"') };

  test.each([
    ['ORDERS_TABLE', 'error'],
    ['QUEUE_URL', 'error'],
    ['BUCKET_ENDPOINT', 'warning'],
    ['STABLE', 'warning'],
  ])('%s draws a(n) %s', async (name, level) => {
    expect(await breaksOf({ ...infra, ...code() }, code(name))).toEqual([
      `${level} env-read-unsupplied ${name} fn/app.py:4 in Lambda function aws_lambda_function.api (.)`,
    ]);
  });

  test('the name of a table is only warned of where it does without other variables', async () => {
    expect(await breaksOf({ ...infra, ...code('PROXY') }, code('PROXY', 'ORDERS_TABLE'))).toEqual([
      'warning env-read-unsupplied ORDERS_TABLE fn/app.py:5 in Lambda function aws_lambda_function.api (.)',
    ]);
  });
});

describe('a file of settings that gains one', () => {
  const reading = (...names: string[]) => names.map((name) => `connect(os.getenv("${name}"))`);

  test.each([
    ['an address, where all were supplied', ['A', 'B', 'C'], 'LEDGER_URL', 'error'],
    ['something else', ['A', 'B', 'C'], 'LEDGER_MODE', 'warning'],
    ['an address, where there were few', ['A', 'B'], 'LEDGER_URL', 'warning'],
    ['an address, where one was not supplied', ['A', 'B', 'C', 'D'], 'LEDGER_URL', 'warning'],
  ])('that is %s', async (_, names, added, level) => {
    const project = (...all: string[]) => apiProject(['A: a', 'B: b', 'C: c'], ...reading(...all));
    expect(await breaksOf(project(...names), project(...names, added))).toEqual([
      `${level} env-read-unsupplied ${added} api/app.py:${names.length + 2} in Compose service api (compose.yaml)`,
    ]);
  });
});
