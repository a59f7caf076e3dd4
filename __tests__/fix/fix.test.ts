import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { fix } from '../../src/commands/fix.js';
import { repairSides } from '../../src/engine/run.js';
import { applyEdits as edit, editBytes } from '../../src/fix/edits.js';
import { occurrencesIn } from '../../src/fix/occurrences.js';
import { mayShowValue } from '../../src/fix/values.js';
import { formatSarif } from '../../src/report/sarif/sarif.js';
import { stitchgate } from '../support/cli.js';
import { checkChange } from '../support/gate.js';
import { changeInMemory } from '../support/memory.js';
import { RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { applyEdits, createCheckout, git, type Edits, type Files } from '../support/repository.js';
import { schemaErrors } from '../support/sarif.js';

const DATABASE = { 'db.tf': 'resource "aws_db_instance" "main" {\n  identifier = "shop"\n}\n' };
const RENAME_DATABASE: Edits = { 'db.tf': ['"main"', '"shop"'] };

/** The verdict after fixing, and the files that were edited. */
async function fixed(files: Files, edits: Edits, unsafe = true) {
  const { applied, report } = await repairSides(changeInMemory(files, edits), { cache: false, unsafe });
  const head = applyEdits(files, edits);
  const texts: Record<string, string> = {};
  for (const { edits: all } of applied.map((one) => one.fix)) {
    for (const path of new Set(all.map((one) => one.path))) {
      texts[path] = edit(
        texts[path] ?? String(head[path]),
        all.filter((one) => one.path === path),
      );
    }
  }
  return { verdict: report.verdict, ...texts } as Record<string, string>;
}

test('a `moved` block is safe, and a rename is not', async () => {
  expect(await fixed(DATABASE, RENAME_DATABASE, false)).toEqual({
    verdict: 'pass',
    'db.tf': expect.stringMatching(
      /^moved {\n {2}from = aws_db_instance.main\n {2}to {3}= aws_db_instance.shop\n}\n\nresource/,
    ),
  });
  expect(await fixed(REQUIRES_HOST, RENAME_HOST, false)).toEqual({ verdict: 'block' });
});

test('a rename is carried from either side', async () => {
  expect(await fixed(REQUIRES_HOST, RENAME_HOST)).toEqual({
    verdict: 'pass',
    'api/app.py': expect.stringContaining('DATABASE_HOST'),
  });
  expect(await fixed(REQUIRES_HOST, { 'api/app.py': ['DB_HOST', 'PG_HOST'] })).toEqual({
    verdict: 'pass',
    'compose.yaml': expect.stringContaining('PG_HOST'),
  });
});

test('a variable that takes the line of several others is not their new name', async () => {
  const compose = (variables: string) => `services:\n  api:\n    build: api\n    environment:\n${variables}`;
  const files = { ...REQUIRES_HOST, 'compose.yaml': compose('      DB_HOST: a\n      DB_PORT: b\n') };
  expect(await fixed(files, { 'compose.yaml': compose('      QUEUE_URL: c\n') })).toEqual({
    verdict: 'block',
  });
});

test('only the reference is renamed, not the argument beside it', async () => {
  const files = {
    'main.tf': 'module "a" {\n  source = "a/b/c"\n  region = var.region # Where\n}\n',
    'variables.tf': 'variable "region" {}\n',
  };
  expect((await fixed(files, { 'variables.tf': ['region', 'aws_region'] }))['main.tf']).toContain(
    '  region = var.aws_region # Where\n',
  );
});

test('other deployments of the code follow, and none is offered that would leave one broken', async () => {
  const service = (name: string) => `  ${name}:\n    build: api\n    environment:\n      DB_HOST: ${name}\n`;
  const files = { ...REQUIRES_HOST, 'compose.yaml': `services:\n${service('api')}${service('worker')}` };
  expect(await fixed(files, { 'compose.yaml': ['DB_HOST: api', 'DB_HOSTS: api'] })).toMatchObject({
    verdict: 'pass',
    'compose.yaml': expect.stringContaining('DB_HOSTS: worker'),
  });
  const apart = files['compose.yaml']
    .replace('DB_HOST: api', 'DB_HOSTS: api')
    .replace('DB_HOST: worker', 'DB_HOST2: worker');
  const { findings } = await checkChange(files, { 'compose.yaml': apart });
  expect(findings).toMatchObject([{ fixes: [] }]);
});

const JOBS =
  'import boto3, os\n\ndef handler(event, context):\n    boto3.client("sqs").send_message(QueueUrl=os.environ["QUEUE"], MessageBody="")\n';
const PURGE: Edits = {
  'src/app.py': `${JOBS}    boto3.client("sqs").purge_queue(QueueUrl=os.environ["QUEUE"])\n`,
};
const TEMPLATE = {
  'src/app.py': JOBS,
  'template.yaml': `
    Transform: AWS::Serverless-2016-10-31
    Resources:
      Jobs:
        Type: AWS::SQS::Queue
      Api:
        Type: AWS::Serverless::Function
        Properties:
          CodeUri: src
          Handler: app.handler
          Runtime: python3.12
          Environment:
            Variables:
              QUEUE: !Ref Jobs
          Policies:
            - Statement:
                - Effect: Allow
                  Action: sqs:SendMessage
                  Resource: !GetAtt Jobs.Arn
  `,
};

test('a handler is renamed in its template', async () => {
  expect(await fixed(TEMPLATE, { 'src/app.py': ['def handler', 'def handle'] })).toEqual({
    verdict: 'pass',
    'template.yaml': expect.stringContaining('Handler: app.handle\n'),
  });
});

test('a path follows its file', async () => {
  expect(await fixed(TEMPLATE, { 'src/app.py': null, 'src/main.py': JOBS })).toEqual({
    verdict: 'pass',
    'template.yaml': expect.stringContaining('Handler: main.handler\n'),
  });
});

test('a missing statement is added to a template', async () => {
  expect(await fixed(TEMPLATE, PURGE)).toEqual({
    verdict: 'pass',
    'template.yaml': expect.stringMatching(
      /Action: sqs:PurgeQueue\n +Resource: { "Fn::GetAtt": \["Jobs", "Arn"\] }\n/,
    ),
  });
});

test('a missing statement is added to a Terraform policy', async () => {
  const main = `
    resource "aws_sqs_queue" "jobs" {}
    resource "aws_iam_role" "api" {}
    resource "aws_iam_role_policy" "api" {
      role = aws_iam_role.api.id
      policy = jsonencode({
        Statement = [
          { Effect = "Allow", Action = "sqs:SendMessage", Resource = aws_sqs_queue.jobs.arn },
        ]
      })
    }
    data "archive_file" "api" {
      source_dir  = "\${path.module}/src"
      output_path = "api.zip"
    }
    resource "aws_lambda_function" "api" {
      filename = data.archive_file.api.output_path
      role     = aws_iam_role.api.arn
      handler  = "app.handler"
      runtime  = "python3.12"
      environment {
        variables = { QUEUE = aws_sqs_queue.jobs.url }
      }
    }
  `;
  expect(await fixed({ 'src/app.py': JOBS, 'main.tf': main }, PURGE)).toEqual({
    verdict: 'pass',
    'main.tf': expect.stringContaining('Resource = "${aws_sqs_queue.jobs.arn}"'),
  });
});

test('a Service is renamed where it is called', async () => {
  const compose =
    'services:\n  cache:\n    image: redis\n  api:\n    image: api\n    environment:\n      REDIS_URL: redis://cache:6379\n';
  expect(await fixed({ 'compose.yaml': compose }, { 'compose.yaml': ['  cache:', '  cache-db:'] })).toEqual({
    verdict: 'pass',
    'compose.yaml': expect.stringContaining('redis://cache-db:6379'),
  });
});

test("the `removed` block for a child module's resource is relative to that module", async () => {
  const files = {
    'main.tf': 'module "db" {\n  source = "./db"\n}\n',
    'db/main.tf': `variable "a" {\n  default = 1\n}\n${DATABASE['db.tf']}`,
  };
  const { findings } = await checkChange(files, { 'db/main.tf': [DATABASE['db.tf'], ''] });
  expect(findings[0].snippet).toContain('from = aws_db_instance.main\n');
});

test('SARIF has the fixes', async () => {
  const sarif = formatSarif(await checkChange(DATABASE, RENAME_DATABASE), {});
  expect(schemaErrors(sarif)).toEqual([]);
  expect(JSON.parse(sarif).runs[0].results[0].fixes).toMatchObject([
    { artifactChanges: [{ replacements: [{ deletedRegion: { startLine: 1, endColumn: 1 } }] }] },
  ]);
});

test.each([
  ['a.py', 'HOST = os.environ["HOST"]', 'HOST = os.environ["NEW"]'],
  ['a.py', '    HOST: str', '    HOST: str'],
  ['a.js', 'const { HOST, HOSTS } = process.env;', 'const { NEW: HOST, HOSTS } = process.env;'],
  ['a.js', 'f(process.env.HOST, `${HOST}`.length)', 'f(process.env.NEW, `${HOST}`.length)'],
  ['a.yaml', 'a: ${HOST-x} MY-HOST', 'a: ${NEW-x} MY-HOST'],
])('in %s, %s', (path, text, expected) => {
  expect(edit(text, occurrencesIn(path, text, { from: 'HOST', to: 'NEW' }))).toBe(expected);
});

test.each<[string, (text: string) => Buffer]>([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
])('an edit keeps %s', (_, saved) => {
  const edits = [
    { path: '', line: 1, column: 3, length: 3, text: 'newer' },
    { path: '', line: 3, column: 1, length: 0, text: 'end\n' },
  ];
  expect(editBytes(saved('é old\n# é\n'), edits)).toEqual(saved('é newer\n# é\nend\n'));
});

test.each([
  ['host = os.environ["NAME"]', false],
  ['  key: NAME', false],
  ['  value = var.NAME', false],
  ['host = os.getenv("NAME", "db")', true],
  ['NAME=swordfish', true],
  ['  - URL=redis://NAME:6379', true],
  ['  A: ${NAME:-swordfish}', true],
  ['  A: swordfish.NAME', true],
])('whether %s may show a value', (line, expected) => {
  expect(mayShowValue(line, ['NAME'])).toBe(expected);
});

describe('the command', () => {
  test('prints a diff, then writes, and keeps the mode', () => {
    const repo = createCheckout(DATABASE, RENAME_DATABASE);
    const dry = stitchgate(repo, 'fix', '--dry-run');
    expect([dry.status, git(repo, 'status', '--short')]).toEqual([1, '']);
    expect(dry.stdout).toContain('+++ b/db.tf\n@@ -0,0 +1,5 @@\n+moved {\n');
    chmodSync(join(repo, 'db.tf'), 0o750);
    expect(stitchgate(repo, 'fix')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Fixed: Add a `moved`/),
    });
    expect(statSync(join(repo, 'db.tf')).mode & 0o777).toBe(0o750);
    expect(readdirSync(repo).sort()).toEqual(['.git', 'db.tf']);
    expect(stitchgate(repo, 'check').status).toBe(0);
  });

  test('shows no value in a diff', async () => {
    const repo = createCheckout(REQUIRES_HOST, { 'api/app.py': ['DB_HOST', 'PG_HOST'] });
    const { lines } = await fix({ repo, unsafe: true, dryRun: true });
    expect(lines.slice(3, 5)).toEqual(['-… DB_HOST …', '+… PG_HOST …']);
  });

  test('leaves alone a file that is not the one that was checked', async () => {
    const repo = createCheckout(DATABASE, RENAME_DATABASE);
    writeFileSync(join(repo, 'db.tf'), '# Mine\n');
    await expect(fix({ repo, head: 'change' })).rejects.toThrow(
      'Cannot fix db.tf: the work tree does not hold',
    );
    expect(readFileSync(join(repo, 'db.tf'), 'utf8')).toBe('# Mine\n');
  });
});
