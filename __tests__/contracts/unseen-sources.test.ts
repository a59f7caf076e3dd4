import { describe, expect, test } from '@jest/globals';
import { breaksOf, checkChange } from '../support/gate.js';
import { lambda } from '../support/terraform.js';

const code = (...names: string[]) =>
  `import os\ndef handle(event):\n${names.map((name) => `    os.environ["${name}"]\n`).join('')}`;

describe('an input that is merged into the variables', () => {
  const project = (declaration: string, ...reads: string[]) => ({
    'main.tf': `variable "more" { ${declaration} }\n${lambda('merge({ TABLE = "t" }, var.more)', 'filename = "fn"')}`,
    'fn/app.py': code(...reads),
  });

  test('excuses no new read where it has a default and the code never needed it', async () => {
    const report = await checkChange(project('default = {}', 'TABLE'), {
      'fn/app.py': code('TABLE', 'QUEUE'),
    });
    expect(report.findings).toMatchObject([{ level: 'error', name: 'QUEUE', confidence: 0.8 }]);
  });

  test.each([
    ['it has no default', '', ['TABLE']],
    ['the code already depends on it', 'default = {}', ['TABLE', 'TOKEN']],
  ])('may hold a new variable where %s', async (_, declaration, reads) => {
    const edits = { 'fn/app.py': code(...reads, 'QUEUE') };
    expect(await breaksOf(project(declaration, ...reads), edits)).toEqual([
      `note env-read-unverified QUEUE fn/app.py:${reads.length + 3} in Lambda function aws_lambda_function.api (.)`,
    ]);
  });

  test('may hold a variable that comes in the same change as itself', async () => {
    const files = { 'main.tf': lambda('{ TABLE = "t" }', 'filename = "fn"'), 'fn/app.py': code('TABLE') };
    expect(await breaksOf(files, project('default = {}', 'TABLE', 'QUEUE'))).toEqual([
      'note env-read-unverified QUEUE fn/app.py:4 in Lambda function aws_lambda_function.api (.)',
    ]);
  });

  test('does not excuse renaming a read whose old name is still set', async () => {
    const edits = { 'fn/app.py': code('TABLE_NAME', 'TOKEN') };
    expect(await breaksOf(project('default = {}', 'TABLE', 'TOKEN'), edits)).toEqual([
      'error env-read-unsupplied TABLE_NAME fn/app.py:3 in Lambda function aws_lambda_function.api (.)',
    ]);
  });
});

describe('two handlers of one bundle', () => {
  const fn = (name: string, variable: string) =>
    lambda(`{ ${variable} = "x" }`, 'filename = "fn"')
      .replace('"api"', `"${name}"`)
      .replace('app.handle', `app.${name}`);
  const app = (up: string, down: string) =>
    [
      'import os',
      'def start(): return os.environ["IMAGE"]',
      'def stop(): return os.environ["GRACE"]',
      'def step(name): return {"start": start, "stop": stop}[name]',
      `def up(event): ${up}`,
      `def down(event): ${down}`,
      '',
    ].join('\n');
  const files = { 'main.tf': fn('up', 'IMAGE') + fn('down', 'GRACE'), 'fn/app.py': app('start()', 'stop()') };

  test('that come to share a registry are only warned of', async () => {
    const edits = { 'fn/app.py': app('step("start")()', 'step("stop")()') };
    expect((await breaksOf(files, edits)).sort()).toEqual([
      'warning env-read-unsupplied GRACE fn/app.py:3 in Lambda function aws_lambda_function.up (.)',
      'warning env-read-unsupplied IMAGE fn/app.py:2 in Lambda function aws_lambda_function.down (.)',
    ]);
  });

  test('of which one starts to call the code of the other are blocked', async () => {
    expect(await breaksOf(files, { 'fn/app.py': app('start()', 'stop(); start()') })).toEqual([
      'error env-read-unsupplied IMAGE fn/app.py:2 in Lambda function aws_lambda_function.down (.)',
    ]);
  });
});

describe('a deployment that already lacked what its code requires', () => {
  test.each([
    ['one of its variables', '{ TABLE = "t" }', ['TABLE', 'TOKEN'], 'error'],
    ['two of them', '{ TABLE = "t" }', ['TABLE', 'TOKEN', 'ZONE'], 'warning'],
    ['its only one', '{}', ['TABLE'], 'warning'],
  ])('lacking %s', async (_, variables, reads, level) => {
    const files = { 'main.tf': lambda(variables, 'filename = "fn"'), 'fn/app.py': code(...reads) };
    expect(await breaksOf(files, { 'fn/app.py': code(...reads, 'QUEUE') })).toEqual([
      `${level} env-read-unsupplied QUEUE fn/app.py:${reads.length + 3} in Lambda function aws_lambda_function.api (.)`,
    ]);
  });
});
