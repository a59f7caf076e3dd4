// Which IAM actions an operation of AWS's API needs, and which of its arguments names the resource.
import { lookup } from '../../model/collections.js';
import { lazy } from '../../model/lazy.js';
import ACTIONS from './generated/actions.json' with { type: 'json' };

/** The SDKs' names for a service, without their separators, where they are not its prefix in IAM. */
const PREFIXES: Record<string, string> = {
  bedrockruntime: 'bedrock',
  cloudwatchevents: 'events',
  cloudwatchlogs: 'logs',
  cognitoidentityprovider: 'cognito-idp',
  cognitoidentityserviceprovider: 'cognito-idp',
  cognitoidp: 'cognito-idp',
  dynamodbv2: 'dynamodb',
  eventbridge: 'events',
  iotdata: 'iot',
  iotdataplane: 'iot',
  rdsdata: 'rds-data',
  rdsdataservice: 'rds-data',
  sagemakerruntime: 'sagemaker',
  sesv2: 'ses',
  sfn: 'states',
  simplesystemsmanagement: 'ssm',
  stepfunctions: 'states',
};

const WRITES = 'PutObject';
const READS = 'GetObject';

/**
 * The operations that are not authorised by their own name, and the SDKs' helpers. An empty text stands for one
 * whose actions depend on its arguments.
 */
export const RENAMED: Record<string, Record<string, string>> = {
  s3: {
    ...{ ListObjects: 'ListBucket', ListObjectsV2: 'ListBucket', HeadBucket: 'ListBucket' },
    ...{
      ListObjectVersions: 'ListBucketVersions',
      ListBuckets: 'ListAllMyBuckets',
      DeleteObjects: 'DeleteObject',
    },
    ...{ HeadObject: READS, SelectObjectContent: READS, DownloadFile: READS, DownloadFileobj: READS },
    ...{ CopyObject: WRITES, Upload: WRITES, UploadFile: WRITES, UploadFileobj: WRITES, UploadPart: WRITES },
    ...{ CreateMultipartUpload: WRITES, CompleteMultipartUpload: WRITES, GetObjectAttributes: READS },
  },
  dynamodb: {
    ...{ Get: 'GetItem', Put: 'PutItem', Update: 'UpdateItem', Delete: 'DeleteItem' },
    ...{ BatchGet: 'BatchGetItem', BatchWrite: 'BatchWriteItem', BatchWriter: 'BatchWriteItem' },
  },
  sqs: {
    ...{ SendMessageBatch: 'SendMessage', SendMessages: 'SendMessage', GetQueueByName: 'GetQueueUrl' },
    ...{ DeleteMessageBatch: 'DeleteMessage', ChangeMessageVisibilityBatch: 'ChangeMessageVisibility' },
  },
  sns: { PublishBatch: 'Publish' },
  lambda: { Invoke: 'InvokeFunction', InvokeAsync: '', InvokeWithResponseStream: 'InvokeFunction' },
  bedrock: { Converse: 'InvokeModel', ConverseStream: 'InvokeModelWithResponseStream' },
  // Every function may write its own log. Key policies and grants, which are seldom in view, decide for keys.
  logs: { CreateLogGroup: '', CreateLogStream: '', PutLogEvents: '' },
  kms: { Decrypt: '', Encrypt: '', GenerateDataKey: '', DescribeKey: '' },
};

/** Cognito authorises what users do for themselves by their tokens, though IAM lists those operations too. */
const SIGNED_COGNITO =
  /^(Admin|Create|Describe|List(?!Devices|WebAuthn)|(Update|Delete|Get)(Group|UserPool))/;

interface Target {
  type: string;
  keys: string[];
}

const TARGETS: Record<string, Target> = {
  dynamodb: { type: 'aws/dynamodb-table', keys: ['TableName'] },
  kinesis: { type: 'aws/kinesis-stream', keys: ['StreamName', 'StreamARN'] },
  lambda: { type: 'aws/function', keys: ['FunctionName'] },
  s3: { type: 'aws/s3-bucket', keys: ['Bucket', 'BucketName'] },
  secretsmanager: { type: 'aws/secret', keys: ['SecretId'] },
  sns: { type: 'aws/topic', keys: ['TopicArn'] },
  sqs: { type: 'aws/sqs-queue', keys: ['QueueUrl', 'QueueName'] },
  ssm: { type: 'aws/parameter', keys: ['Name'] },
};

export const TARGET_KEYS = Object.values(TARGETS).flatMap(({ keys }) => keys);

const KNOWN = lazy(
  () =>
    new Map(
      Object.entries(ACTIONS).flatMap(([service, names]) =>
        names.split(' ').map((name) => [`${service}:${name.toLowerCase()}`, `${service}:${name}`] as const),
      ),
    ),
);

export function serviceNamed(sdkName: string): string {
  const name = sdkName.toLowerCase().replace(/[-_]/g, '');
  return lookup(PREFIXES, name) ?? name;
}

/** `method` may be spelt as any SDK has it. Undefined where it is no operation, or its action is not known. */
export function actionOf(service: string, method: string): string | undefined {
  const spelt = method.replaceAll('_', '').toLowerCase();
  const renamed = Object.entries(lookup(RENAMED, service) ?? {}).find(
    ([name]) => name.toLowerCase() === spelt,
  );
  const action = KNOWN().get(`${service}:${(renamed?.[1] ?? spelt).toLowerCase()}`);
  const isUnsigned =
    service === 'cognito-idp' && !SIGNED_COGNITO.test(action?.slice(service.length + 1) ?? '');
  return isUnsigned ? undefined : action;
}

export function serviceOf(action: string): string {
  return action.slice(0, action.indexOf(':')).toLowerCase();
}

export function targetOf(action: string): Target | undefined {
  const service = serviceOf(action);
  // Systems Manager has names for much besides parameters.
  return service === 'ssm' && !/Parameter(History)?$/.test(action) ? undefined : lookup(TARGETS, service);
}

/** Whether an action is about what a bucket holds, as opposed to the bucket. */
export function isAboutObjects(action: string): boolean {
  return /^s3:\w*(Object(?!Lock)|AbortMultipart|UploadParts)/.test(action);
}
