// One function for each way of granting something.
import * as cdk from 'aws-cdk-lib';
import { aws_dynamodb as dynamodb, aws_iam as iam, aws_lambda as lambda } from 'aws-cdk-lib';
import * as destinations from 'aws-cdk-lib/aws-lambda-destinations';
import * as sources from 'aws-cdk-lib/aws-lambda-event-sources';

const stack = new cdk.Stack(new cdk.App(), 'Grants');
const fn = (id: string, props = {}) =>
  new lambda.Function(stack, id, {
    runtime: lambda.Runtime.PYTHON_3_12,
    code: lambda.Code.fromAsset('code'),
    handler: 'index.handler',
    ...props,
  });

const partitionKey = { name: 'id', type: dynamodb.AttributeType.STRING };
const table = new dynamodb.Table(stack, 'Table', { partitionKey, stream: dynamodb.StreamViewType.NEW_IMAGE });
const queue = new cdk.aws_sqs.Queue(stack, 'Queue');
const topic = new cdk.aws_sns.Topic(stack, 'Topic');
const definitionBody = cdk.aws_stepfunctions.DefinitionBody.fromChainable(
  new cdk.aws_stepfunctions.Pass(stack, 'Pass'),
);

const GRANTS: [any, string][] = [
  [table, 'ReadData WriteData ReadWriteData FullAccess StreamRead TableListStreams'],
  [new dynamodb.TableV2(stack, 'Global', { partitionKey }), 'ReadData WriteData ReadWriteData'],
  [new cdk.aws_s3.Bucket(stack, 'Bucket'), 'Read Put PutAcl Delete Write ReadWrite'],
  [queue, 'SendMessages ConsumeMessages Purge'],
  [topic, 'Publish Subscribe'],
  [new cdk.aws_kinesis.Stream(stack, 'Stream'), 'Read Write ReadWrite'],
  [new cdk.aws_secretsmanager.Secret(stack, 'Secret'), 'Read Write'],
  [new cdk.aws_ssm.StringParameter(stack, 'Parameter', { stringValue: 'a' }), 'Read Write'],
  [new cdk.aws_kms.Key(stack, 'Key'), 'Decrypt Encrypt EncryptDecrypt Sign Verify SignVerify'],
  [new cdk.aws_events.EventBus(stack, 'Bus'), 'PutEventsTo'],
  [new cdk.aws_logs.LogGroup(stack, 'Logs'), 'Read Write'],
  [
    new cdk.aws_stepfunctions.StateMachine(stack, 'Machine', { definitionBody }),
    'StartExecution StartSyncExecution TaskResponse Read',
  ],
  [fn('Target'), 'Invoke InvokeUrl InvokeLatestVersion'],
];
for (const [resource, methods] of GRANTS) {
  for (const method of methods.split(' ')) resource[`grant${method}`](fn(resource.node.id + method));
}

table.grants.readData(fn('Facade'));
table.grant(fn('Named'), 'dynamodb:Query', 'dynamodb:Scan');
fn('Polls', { events: [new sources.SqsEventSource(queue)] });
fn('Streams').addEventSource(
  new sources.DynamoEventSource(table, {
    startingPosition: lambda.StartingPosition.LATEST,
    onFailure: new sources.SqsDlq(queue),
  }),
);
fn('Sends', {
  onSuccess: new destinations.SnsDestination(topic),
  deadLetterQueue: queue,
  tracing: lambda.Tracing.ACTIVE,
});

const statement = new iam.PolicyStatement({ actions: ['ses:SendEmail'] });
statement.addActions('ses:SendRawEmail');
statement.addAllResources();
const role = new iam.Role(stack, 'Shared', {
  assumedBy: new iam.ServicePrincipal('lambda.amazonaws.com'),
  managedPolicies: [iam.ManagedPolicy.fromAwsManagedPolicyName('AmazonS3ReadOnlyAccess')],
  inlinePolicies: { mail: new iam.PolicyDocument({ statements: [statement] }) },
});
new iam.Policy(stack, 'More', {
  roles: [role],
  statements: [iam.PolicyStatement.fromJson({ Effect: 'Allow', Action: 'glue:GetTable', Resource: '*' })],
});
fn('First', { role });
queue.grantPurge(fn('Second', { role }));
