// The constructs that stand for one resource with a name: what each becomes, and what its `grant` methods allow.
import { lookup } from '../../../../model/collections.js';

export interface ResourceKind {
  /** CloudFormation's type. */
  type: string;
  /** The prop that names it. */
  name?: string;
  /** CloudFormation's properties, by the props that set them as they are. */
  properties?: Record<string, string>;
  /** What its removal policy is unless one is given. A snapshot is no longer the resource. */
  isRetained?: boolean;
  /** The service that its actions belong to, and those of each method, without that prefix. */
  service: string;
  grants?: Record<string, string>;
  /** What follows its ARN in those of the things within it. */
  below?: string;
}

const TABLE_READ =
  'BatchGetItem Query GetItem Scan ConditionCheckItem DescribeTable GetRecords GetShardIterator';
const TABLE_WRITE = 'BatchWriteItem PutItem UpdateItem DeleteItem DescribeTable';
const TABLE: ResourceKind = {
  type: 'AWS::DynamoDB::Table',
  name: 'tableName',
  properties: { tableName: 'TableName', deletionProtection: 'DeletionProtectionEnabled' },
  isRetained: true,
  service: 'dynamodb',
  grants: {
    grantReadData: TABLE_READ,
    grantWriteData: TABLE_WRITE,
    grantReadWriteData: `${TABLE_READ} ${TABLE_WRITE}`,
    grantFullAccess: '*',
    grantStreamRead: 'ListStreams DescribeStream GetRecords GetShardIterator',
    grantTableListStreams: 'ListStreams',
  },
  below: '/index/*',
};

const BUCKET_READ = 'GetObject* GetBucket* List*';
const BUCKET_PUT =
  'PutObject PutObjectLegalHold PutObjectRetention PutObjectTagging PutObjectVersionTagging Abort*';
const QUEUE_LOOK = 'GetQueueAttributes GetQueueUrl';
const STREAM_READ =
  'DescribeStreamSummary GetRecords GetShardIterator ListShards SubscribeToShard DescribeStream ListStreams DescribeStreamConsumer';
const STREAM_WRITE = 'ListShards PutRecord PutRecords';
const ENCRYPT = 'Encrypt ReEncrypt* GenerateDataKey*';

const SECRET: ResourceKind = {
  type: 'AWS::SecretsManager::Secret',
  name: 'secretName',
  properties: { secretName: 'Name' },
  service: 'secretsmanager',
  grants: {
    grantRead: 'GetSecretValue DescribeSecret',
    grantWrite: 'PutSecretValue UpdateSecret UpdateSecretVersionStage',
  },
};

const PARAMETER: ResourceKind = {
  type: 'AWS::SSM::Parameter',
  name: 'parameterName',
  properties: { parameterName: 'Name' },
  service: 'ssm',
  grants: {
    grantRead: 'DescribeParameters GetParameters GetParameter GetParameterHistory',
    grantWrite: 'PutParameter',
  },
};

const CLUSTER: ResourceKind = {
  type: 'AWS::RDS::DBCluster',
  name: 'clusterIdentifier',
  properties: {
    clusterIdentifier: 'DBClusterIdentifier',
    defaultDatabaseName: 'DatabaseName',
    storageEncrypted: 'StorageEncrypted',
    deletionProtection: 'DeletionProtection',
  },
  service: 'rds',
  grants: { grantConnect: 'rds-db:connect' },
};

export const FUNCTION: ResourceKind = {
  type: 'AWS::Lambda::Function',
  name: 'functionName',
  properties: { functionName: 'FunctionName' },
  service: 'lambda',
  grants: {
    grantInvoke: 'InvokeFunction',
    grantInvokeLatestVersion: 'InvokeFunction',
    grantInvokeUrl: 'InvokeFunctionUrl InvokeFunction',
  },
  below: ':*',
};

const RESOURCES: Record<string, ResourceKind> = {
  'dynamodb.Table': TABLE,
  'dynamodb.TableV2': {
    ...TABLE,
    type: 'AWS::DynamoDB::GlobalTable',
    properties: { tableName: 'TableName' },
  },
  's3.Bucket': {
    type: 'AWS::S3::Bucket',
    name: 'bucketName',
    properties: { bucketName: 'BucketName' },
    isRetained: true,
    service: 's3',
    grants: {
      grantRead: BUCKET_READ,
      grantPut: BUCKET_PUT,
      grantPutAcl: 'PutObjectAcl PutObjectVersionAcl',
      grantDelete: 'DeleteObject*',
      grantWrite: `DeleteObject* ${BUCKET_PUT}`,
      grantReadWrite: `${BUCKET_READ} DeleteObject* ${BUCKET_PUT}`,
    },
    below: '/*',
  },
  'sqs.Queue': {
    type: 'AWS::SQS::Queue',
    name: 'queueName',
    properties: { queueName: 'QueueName' },
    service: 'sqs',
    grants: {
      grantSendMessages: `SendMessage ${QUEUE_LOOK}`,
      grantConsumeMessages: `ReceiveMessage ChangeMessageVisibility DeleteMessage ${QUEUE_LOOK}`,
      grantPurge: `PurgeQueue ${QUEUE_LOOK}`,
    },
  },
  'sns.Topic': {
    type: 'AWS::SNS::Topic',
    name: 'topicName',
    properties: { topicName: 'TopicName' },
    service: 'sns',
    grants: { grantPublish: 'Publish', grantSubscribe: 'Subscribe' },
  },
  'kinesis.Stream': {
    type: 'AWS::Kinesis::Stream',
    name: 'streamName',
    properties: { streamName: 'Name' },
    isRetained: true,
    service: 'kinesis',
    grants: {
      grantRead: STREAM_READ,
      grantWrite: STREAM_WRITE,
      grantReadWrite: `${STREAM_READ} ${STREAM_WRITE}`,
    },
  },
  'secretsmanager.Secret': SECRET,
  'rds.DatabaseSecret': SECRET,
  'ssm.StringParameter': PARAMETER,
  'ssm.StringListParameter': PARAMETER,
  'kms.Key': {
    type: 'AWS::KMS::Key',
    isRetained: true,
    service: 'kms',
    grants: {
      grantDecrypt: 'Decrypt',
      grantEncrypt: ENCRYPT,
      grantEncryptDecrypt: `Decrypt ${ENCRYPT}`,
      grantSign: 'Sign',
      grantVerify: 'Verify',
      grantSignVerify: 'Sign Verify',
    },
  },
  'events.EventBus': {
    type: 'AWS::Events::EventBus',
    service: 'events',
    grants: { grantPutEventsTo: 'PutEvents' },
  },
  'stepfunctions.StateMachine': {
    type: 'AWS::StepFunctions::StateMachine',
    service: 'states',
    grants: {
      grantStartExecution: 'StartExecution',
      grantStartSyncExecution: 'StartSyncExecution',
      grantTaskResponse: 'SendTaskSuccess SendTaskFailure SendTaskHeartbeat',
      grantRead:
        'ListExecutions ListStateMachines DescribeExecution DescribeStateMachineForExecution GetExecutionHistory ListActivities DescribeStateMachine DescribeActivity',
    },
  },
  'appsync.GraphqlApi': {
    type: 'AWS::AppSync::GraphQLApi',
    service: 'appsync',
    grants: {
      grant: 'GraphQL',
      grantQuery: 'GraphQL',
      grantMutation: 'GraphQL',
      grantSubscription: 'GraphQL',
    },
  },
  'logs.LogGroup': {
    type: 'AWS::Logs::LogGroup',
    service: 'logs',
    grants: {
      grantWrite: 'CreateLogStream PutLogEvents',
      grantRead: 'FilterLogEvents GetLogEvents GetLogGroupFields DescribeLogGroups DescribeLogStreams',
    },
  },
  'cognito.UserPool': {
    type: 'AWS::Cognito::UserPool',
    name: 'userPoolName',
    properties: { userPoolName: 'UserPoolName' },
    isRetained: true,
    service: 'cognito-idp',
  },
  'efs.FileSystem': { type: 'AWS::EFS::FileSystem', isRetained: true, service: 'elasticfilesystem' },
  'opensearchservice.Domain': {
    type: 'AWS::OpenSearchService::Domain',
    name: 'domainName',
    properties: { domainName: 'DomainName' },
    isRetained: true,
    service: 'es',
  },
  'rds.DatabaseInstance': {
    ...CLUSTER,
    type: 'AWS::RDS::DBInstance',
    name: 'instanceIdentifier',
    properties: {
      instanceIdentifier: 'DBInstanceIdentifier',
      databaseName: 'DBName',
      storageEncrypted: 'StorageEncrypted',
      deletionProtection: 'DeletionProtection',
    },
  },
  'rds.DatabaseCluster': CLUSTER,
  'rds.ServerlessCluster': CLUSTER,
  'docdb.DatabaseCluster': {
    type: 'AWS::DocDB::DBCluster',
    name: 'dbClusterName',
    properties: { dbClusterName: 'DBClusterIdentifier' },
    isRetained: true,
    service: 'rds',
  },
};

export function resourceKindOf(type: string): ResourceKind | undefined {
  return lookup(RESOURCES, type);
}
