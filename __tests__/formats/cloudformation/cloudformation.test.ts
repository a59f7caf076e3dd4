import { describe, expect, it } from '@jest/globals';
import { templateParser } from '../../../src/formats/cloudformation/parse/template.js';
import { breaksOf, checkChange, inspectFiles, scanFiles } from '../../support/gate.js';
import type { Files } from '../../support/repository.js';

const CODE = { 'src/app.py': 'import os\ndef handle(event, context):\n    return os.environ["TABLE"]\n' };
const lostIn = (deployment: string) => [`error env-provider-removed TABLE src/app.py:3 in ${deployment}`];
const NEW_READ = { 'src/app.py': `${CODE['src/app.py']}queue = os.environ["QUEUE"]\n` };

/** `properties` start on line 7. */
const sam = (properties: string, rest = '') =>
  [
    'Transform: AWS::Serverless-2016-10-31',
    'Resources:',
    '  Orders: { Type: AWS::SNS::Topic }',
    '  Api:',
    '    Type: AWS::Serverless::Function',
    '    Properties:',
    `      ${properties}`,
    '      CodeUri: src/',
    '      Handler: app.handle',
    '      Runtime: python3.12',
    `${rest}\n`,
  ].join('\n');
const WITH_TABLE = 'Environment: { Variables: { TABLE: !Ref Orders } }';
const GLOBALS = 'Globals: { Function: { Environment: { Variables: { TABLE: orders } } } }';

const deploymentsOf = (files: Files) =>
  inspectFiles(files, ({ analysis }) => analysis.sets.flatMap(({ deployments }) => deployments));

describe("a function's environment", () => {
  it.each([
    ['its own variables', sam(WITH_TABLE)],
    ['Globals', sam('', GLOBALS)],
    ['a condition', sam('Environment: !If [Prod, { Variables: { TABLE: a } }, !Ref AWS::NoValue]')],
  ])('notices a loss from %s', async (_, template) => {
    const files = { ...CODE, 'template.yaml': template };
    expect(await breaksOf(files, { 'template.yaml': ['TABLE', 'OTHER'] })).toEqual(
      lostIn('function Api (template.yaml)'),
    );
  });

  it('reads plain CloudFormation in JSON', async () => {
    const Properties = { Code: 'src', Handler: 'app.handle', Environment: { Variables: { TABLE: 'a' } } };
    const template = JSON.stringify(
      { Resources: { Api: { Type: 'AWS::Lambda::Function', Properties } } },
      null,
      '\t',
    );
    expect(await breaksOf({ ...CODE, 'app.json': template }, { 'app.json': ['TABLE', 'OTHER'] })).toEqual(
      lostIn('function Api (app.json)'),
    );
  });

  it('lets a variable move into Globals', async () => {
    const files = { ...CODE, 'template.yaml': sam(WITH_TABLE) };
    expect(await breaksOf(files, { 'template.yaml': sam('', GLOBALS) })).toEqual([]);
  });

  it.each([
    ['AWS::NoValue', sam('Environment: { Variables: { TABLE: !Ref AWS::NoValue } }', GLOBALS)],
    ['IgnoreGlobals', sam('', `    IgnoreGlobals: [Environment]\n${GLOBALS}`)],
  ])('lets %s take a global away', async (_, template) => {
    const files = { ...CODE, 'template.yaml': sam('', GLOBALS) };
    expect(await breaksOf(files, { 'template.yaml': template })).toEqual(
      lostIn('function Api (template.yaml)'),
    );
  });

  it.each([
    [
      'a macro',
      sam(WITH_TABLE).replace('AWS::Serverless-2016-10-31', '[Extras, AWS::Serverless-2016-10-31]'),
    ],
    ['an include', sam('Environment: { Variables: { TABLE: a, Fn::Transform: { Name: AWS::Include } } }')],
  ])('is open to %s', async (_, template) => {
    expect(await breaksOf({ ...CODE, 'template.yaml': template }, NEW_READ)).toEqual([
      'note env-read-unverified QUEUE src/app.py:4 in function Api (template.yaml)',
    ]);
  });

  it('needs no entry for what Lambda sets', async () => {
    const edits = { 'src/app.py': NEW_READ['src/app.py'].replace('QUEUE', 'AWS_REGION') };
    expect(await breaksOf({ ...CODE, 'template.yaml': sam(WITH_TABLE) }, edits)).toEqual([]);
  });

  it('keeps no value in its facts', () => {
    const text = sam('Environment: { Variables: { A: hunter2, B: !Sub "hunter2-${Orders}" } }');
    expect(JSON.stringify(templateParser.parse({ path: 'template.yaml', text }))).not.toContain('hunter2');
  });
});

describe('what a template runs', () => {
  it('follows esbuild entry points, layers, images and containers', async () => {
    const deployments = await deploymentsOf({
      'app/template.yaml': `
        Resources:
          Shared: { Type: AWS::Serverless::LayerVersion, Properties: { ContentUri: ../shared } }
          Bundled:
            Type: AWS::Serverless::Function
            Properties: { Handler: get.handler, Layers: [!Ref Shared] }
            Metadata: { BuildProperties: { EntryPoints: [src/put.ts, src/get.ts] } }
          Packed:
            Type: AWS::Serverless::Function
            Properties: { PackageType: Image }
            Metadata: { DockerContext: ./image, Dockerfile: Dockerfile.prod }
          Inline: { Type: AWS::Serverless::Function, Properties: { Handler: index.f, InlineCode: pass } }
          Task:
            Type: AWS::ECS::TaskDefinition
            Properties:
              ContainerDefinitions:
                - Name: web
                  Image: !Sub \${AWS::AccountId}.example.com/web:latest
                  Environment: [!If [Debug, { Name: A, Value: 1 }, !Ref AWS::NoValue]]
                  Secrets: [{ Name: B, ValueFrom: arn }]
      `,
    });
    expect(deployments).toMatchObject([
      { runs: { bundle: { paths: ['app', 'shared'], handler: 'src/get.handler' } } },
      { runs: { build: { context: 'app/image', dockerfile: 'app/image/Dockerfile.prod' } } },
      { runs: { bundle: { paths: [] } } },
      {
        platform: 'ecs',
        runs: { image: '*.example.com/web:latest' },
        supplies: [{ name: 'A' }, { name: 'B' }],
      },
    ]);
  });
});

describe('the references of a template', () => {
  it.each([
    '!Ref Orders',
    '{ Ref: Orders }',
    '!GetAtt Orders.Arn',
    '{ Fn::GetAtt: [Orders, Arn] }',
    '!Sub "${Orders.Arn}/*"',
    '!Sub ["${Name}", { Name: !Ref Orders }]',
    '!Base64 { Fn::Sub: "${Orders}" }',
  ])('notices that %s dangles', async (reference) => {
    const files = { 'template.yaml': sam(`Description: ${reference}`) };
    expect(await breaksOf(files, { 'template.yaml': ['  Orders: {', '  Sales: {'] })).toEqual([
      'error cfn-reference-missing Orders template.yaml:7',
    ]);
  });

  it.each([
    ['brackets', 'Layers: [\n      a,\n      b]'],
    ['quoted text', "Description: !Sub '{\n      a\n    }'"],
  ])('reads %s that go on with too little indentation', async (_, property) => {
    const files = { 't.yaml': sam(property) };
    expect(await breaksOf(files, { 't.yaml': sam(property, '    DependsOn: Order') })).toEqual([
      'error cfn-reference-missing Order t.yaml:13',
    ]);
  });

  it('names a template whose bracket is never closed', async () => {
    const { skipped } = await scanFiles({ 't.yaml': sam('Layers: [a,') });
    expect(skipped.map(({ path }) => path)).toEqual(['t.yaml']);
  });

  it('notices that DependsOn dangles', async () => {
    expect(await breaksOf({ 't.yaml': sam('') }, { 't.yaml': sam('', '    DependsOn: [Order]') })).toEqual([
      'error cfn-reference-missing Order t.yaml:11',
    ]);
  });

  it("knows pseudo parameters, escapes and SAM's own resources", async () => {
    const uses =
      '${AWS::Region} ${!Shell} ${ServerlessRestApi.Stage} ${ApiRole.Arn} ${Api.Alias} ${ApiGetPermissionProd}';
    const template = sam('Events: { Get: { Type: Api } }', `Outputs: { All: { Value: !Sub "${uses}" } }`);
    expect((await scanFiles({ 'template.yaml': template })).findings).toEqual([]);
  });

  it('notices that the implicit API went with its last event', async () => {
    const template = sam(
      'Events: { Get: { Type: Api } }',
      'Outputs: { Url: { Value: !Ref ServerlessRestApi } }',
    );
    expect(await breaksOf({ 't.yaml': template }, { 't.yaml': ['Type: Api', 'Type: HttpApi'] })).toEqual([
      'error cfn-reference-missing ServerlessRestApi t.yaml:11',
    ]);
  });

  it('calls nothing missing that a loop may make', async () => {
    const template = sam(
      'Description: !Ref QueueA',
      '  Fn::ForEach::Queues: [Id, !Ref AWS::NotificationARNs, {}]',
    );
    expect(await breaksOf({ 't.yaml': sam('') }, { 't.yaml': template })).toEqual([]);
  });

  it('leads from a changed resource to the code that uses it', async () => {
    const files = { ...CODE, 'template.yaml': sam(WITH_TABLE) };
    const { blastRadius } = await checkChange(files, { 'template.yaml': ['SNS::Topic', 'SQS::Queue'] });
    expect(JSON.stringify(blastRadius)).toContain('src/app.py');
  });
});

describe('stacks that use one another', () => {
  const files = {
    'db/template.yaml': `
      AWSTemplateFormatVersion: 2010-09-09
      Parameters:
        Size: { Type: Number }
      Resources:
        Db: { Type: AWS::RDS::DBInstance }
      Outputs:
        Host: { Value: !Ref Db, Export: { Name: !Sub "\${AWS::StackName}-Address" } }
    `,
    'template.yaml': `
      Resources:
        Data:
          Type: AWS::CloudFormation::Stack
          Properties: { TemplateURL: db/template.yaml, Parameters: { Size: 1 } }
      Outputs:
        A: { Value: !GetAtt Data.Outputs.Host }
        B: { Value: { Fn::ImportValue: !Sub "\${AWS::Region}-Address" } }
        C: { Value: !ImportValue made-elsewhere }
    `,
  };

  it.each<[string, string, string[]]>([
    ['Host:', 'Endpoint:', ['error cfn-output-missing Host template.yaml:6']],
    ['-Address', '-Location', ['error cfn-output-missing Address template.yaml:7']],
    ['${AWS::StackName}-Address', 'db-Address', []],
    ['Size: { Type: Number }', '{}', ['error cfn-parameter-mismatch Size template.yaml:4']],
    [
      'Parameters:',
      'Parameters:\n  Zone: { Type: String }',
      ['error cfn-parameter-mismatch Zone template.yaml:2'],
    ],
    ['Parameters:', 'Parameters:\n  Zone: { Type: String, Default: a }', []],
  ])('judges %s changed to %j', async (find, replace, expected) => {
    expect(await breaksOf(files, { 'db/template.yaml': [find, replace] })).toEqual(expected);
  });
});
