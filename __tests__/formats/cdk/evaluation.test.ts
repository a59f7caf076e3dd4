import { describe, expect, test } from '@jest/globals';
import { inspectFiles } from '../../support/gate.js';
import { app, environmentsOf, filesIn } from './apps.js';

describe('an environment', () => {
  test.each([
    [
      "const env = { A: 1 }; fn('a', { environment: env }); env.B = 1; fn('b', { environment: env });",
      ['a: A', 'b: A B'],
    ],
    ["fn('a', { environment: process.env.X ? { A: 1 } : { B: 1 } });", ['a: A B']],
    ["let id; if (process.env.X) { id = 'a'; fn(id); } else { id = 'b'; fn(id); }", ['a:', 'b:']],
    [
      "const f = fn('a'); if (root.node.tryGetContext('stage') === 'prod') f.addEnvironment('A', '1');",
      ['a: A'],
    ],
    ["const f = fn('a'); if (1 > 2) f.addEnvironment('A', '1');", ['a:']],
    ["const all = { a: { A: 1 }, b: { B: 1 } }; fn('a', { environment: all[process.env.X] });", ['a: A B']],
    ["for (const id of ['a', 'b']) { if (id === 'a') continue; fn(id); }", ['b:']],
    ["fn('a', { environment: { A: 1, ...other.load() } });", ['a: A ?']],
    ["fn('a', { environment: { [other.name]: 1 } });", ['a: ?']],
    ["const env = {}; other.fill(env); fn('a', { environment: env });", ['a: ?']],
    [
      "class Own extends lambda.Function { addEnvironment(name) { super.addEnvironment(`X_${name}`, '1'); } } new Own(stack, 'a', {}).addEnvironment('A');",
      ['a: X_A'],
    ],
    ["fn('a', other.props);", ['a: ?']],
    ["other.instrument({ functions: [fn('a')] }); fn('b');", ['a: ?', 'b:']],
    ["new other.Monitor(fn('a'));", ['a: ?']],
    ["fn('a'); other.find().addEnvironment('A', '1');", ['a: ?']],
    ["new cdk.aws_apigateway.LambdaIntegration(fn('a'));", ['a:']],
    ["fn('a').node.defaultChild.addPropertyOverride('Environment.Variables.A', '1');", ['a: A']],
    ["fn('a').node.defaultChild.addPropertyOverride('Environment', other.more);", ['a: ?']],
    [
      "class Mark { visit(node) { if (node instanceof lambda.Function) node.addEnvironment('A', '1'); } } cdk.Aspects.of(root).add(new Mark()); fn('a');",
      ['a: A'],
    ],
    ["function again(n) { return again(n) + again(n); } again(1); fn('a');", ['a:']],
    [
      "const loop = { a: [] }; loop.a.push(loop, loop.a); other.use(loop); fn('a', { layers: loop.a });",
      ['a:'],
    ],
  ])('%s', async (body, expected) => {
    expect(await environmentsOf(app(body))).toEqual(expected);
  });
});

// bench/cdk/compare.mjs holds the same apps to aws-cdk-lib.
test('stages, subclasses, getters, loops and containers', async () => {
  expect(new Set(await environmentsOf(filesIn('bench/cdk/apps/shapes')))).toEqual(
    new Set([
      'small-inbox/Reader: SERVICE SMALL_QUEUE',
      'large-inbox/Reader: LARGE_QUEUE SERVICE',
      'Router: DEBUG LARGE_QUEUE LIMIT_FREE LIMIT_PAID SERVICE SMALL_QUEUE',
      'Router: LARGE_QUEUE LIMIT_FREE LIMIT_PAID PAGER SERVICE SMALL_QUEUE',
      'Nightly: SERVICE',
      'Sorter/app: BUCKET MODE',
      'Web/TaskDef/web: LATE PORT',
      'Batch/QueueProcessingTaskDef/web: QUEUE_NAME',
    ]),
  );
});

test('Python', async () => {
  const files = filesIn('bench/cdk/apps/python');
  expect(await environmentsOf(files)).toEqual([
    'report: BUCKET ORDERS_TABLE RETURNS_TABLE SERVICE STAGE',
    'import: BUCKET DRY_RUN ORDERS_TABLE RETURNS_TABLE SERVICE STAGE',
  ]);
  const entries = await inspectFiles(files, ({ analysis }) =>
    analysis.services.map(({ binding }) => binding.scope?.entries),
  );
  expect(entries).toEqual(Array(2).fill([{ path: 'code/index.py', symbol: 'handler' }]));
});

test('an image asset binds a container to its code', async () => {
  const files = app(
    "new cdk.aws_ecs.FargateTaskDefinition(stack, 'Task').addContainer('api', { image: cdk.aws_ecs.ContainerImage.fromAsset('src', { file: 'api.Dockerfile' }) });",
    { 'src/api.Dockerfile': 'FROM python\nCOPY main.py .\nCMD ["python", "main.py"]\n' },
  );
  expect(await inspectFiles(files, ({ analysis }) => analysis.services[0]?.usage.files)).toEqual([
    'src/main.py',
  ]);
});

test.each([
  [
    "fn('a', { code: lambda.Code.fromDockerBuild('.'), runtime: lambda.Runtime.PYTHON_3_12 });",
    'FROM python\nCOPY src/main.py /asset/main.py\n',
    'src/main.py',
  ],
  [
    "new lambda.DockerImageFunction(stack, 'a', { code: lambda.DockerImageCode.fromImageAsset('.', { cmd: ['jobs.daily.sort.run'] }) });",
    'FROM public.ecr.aws/lambda/python:3.13\nCOPY src ./jobs\n',
    'src/daily/sort.py',
  ],
])('%s starts at its handler', async (body, Dockerfile, path) => {
  const files = app(body, { Dockerfile, 'src/daily/sort.py': 'def run(event, context):\n    pass\n' });
  const entries = await inspectFiles(files, ({ analysis }) => analysis.services[0]?.binding.scope?.entries);
  expect(entries).toEqual([{ path, symbol: 'run' }]);
});
