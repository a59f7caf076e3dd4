// How each of AWS's SDKs spells an operation.
import { textWith, type Called, type Known, type KnownEntry } from '../../model/call.js';
import { lookup } from '../../model/collections.js';
import { argumentNamed, type Operation, type Sdk } from '../sdk.js';
import { actionOf, serviceNamed, TARGET_KEYS, targetOf } from './actions.js';

interface Request {
  service: string;
  method: string;
  args: KnownEntry[];
  /** What an object on the way stands for, as `Table(name)` does. */
  target?: Known;
}

/** Each gives the service and the operation. */
const SPELLINGS = [
  // new GetObjectCommand({…}), paginateQuery(…)
  /^@aws-sdk\/(?:client|lib)-([\w-]+)\.(?:(\w+)Command|paginate(\w+))$/,
  // new S3().getObject({…}), DynamoDBDocument.from(client).get({…})
  /^@aws-sdk\/(?:client|lib)-([\w-]+)\.\w+(?:\.from)?\(\)\.(\w+)$/,
  // new AWS.DynamoDB.DocumentClient().get({…})
  /^aws-sdk(?:\/clients\/|\.)(\w+)(?:\.DocumentClient)?\(\)\.(\w+)$/,
  // &dynamodb.QueryInput{…}
  /^github\.com\/aws\/aws-sdk-go(?:-v2)?\/service\/(\w+)\.(\w+)Input$/,
  // GetItemRequest.builder().tableName(…).build(), new GetItemRequest(…)
  /^software\.amazon\.awssdk\.services\.(\w+)\.model\.(\w+)Request\.builder\(\)(?:\.\w+\(\))*\.build$/,
  /^com\.amazonaws\.services\.(\w+)\.model\.(\w+)Request$/,
];
const BOTO = /(?:^|\.)(client|resource)\(\)((?:\.\w+(?:\(\))?)+)$/;

/** The methods of boto3's `Object` and `Bucket`. */
const ON_OBJECTS: Record<string, string> = {
  get: 'GetObject',
  put: 'PutObject',
  delete: 'DeleteObject',
  copy_from: 'CopyObject',
};
/** Where boto3's transfer methods take the bucket. */
const BUCKET_AT: Record<string, number> = {
  upload_file: 1,
  upload_fileobj: 1,
  download_file: 0,
  download_fileobj: 0,
};
/** A client that is given one of these does not act as the deployment's role. */
const OTHER_IDENTITY = ['credentials', 'accessKeyId', 'aws_access_key_id', 'profile_name'];

export const awsSdk: Sdk = {
  hint: 'boto3|aws-sdk|awssdk|com\\.amazonaws',
  callee: [...SPELLINGS, BOTO].map(({ source }) => source).join('|'),
  naming: `^(${TARGET_KEYS.join('|')})$`,
  operationsOf(call) {
    const request = spelledOut(call) ?? throughBoto(call);
    const isOwn = call.chain.every(({ args }) => argumentNamed(args, ...OTHER_IDENTITY) === undefined);
    return request && isOwn ? operationOf(request) : [];
  },
};

function operationOf({ service: sdkName, method, args, target }: Request): Operation[] {
  const action = actionOf(serviceNamed(sdkName), method);
  // An object's version has actions of its own.
  if (action === undefined || (action.startsWith('s3:') && argumentNamed(args, 'VersionId'))) return [];
  const { type, keys = [] } = targetOf(action) ?? {};
  const index = type === 'aws/dynamodb-table' ? argumentNamed(args, 'IndexName') : undefined;
  return [{ actions: [action], type, target: argumentNamed(args, ...keys) ?? target, index }];
}

function spelledOut({ path, args, chain }: Called): Request | undefined {
  const [, service, method, paginated] = SPELLINGS.map((spelling) => spelling.exec(path)).find(Boolean) ?? [];
  if (service === undefined) return undefined;
  // A builder takes each argument in a call of its own.
  const built = path.endsWith('.build')
    ? chain.flatMap(({ name, args: [one] }) => (one ? { ...one, key: name } : []))
    : [];
  return { service, method: method ?? paginated ?? '', args: [...built, ...args] };
}

function throughBoto({ path, args, chain }: Called): Request | undefined {
  const [, maker, rest = ''] = BOTO.exec(path) ?? [];
  const made = chain.findLastIndex(({ name }) => name === maker);
  const service = firstText(chain[made]?.args ?? [], 'service_name');
  if (service === undefined) return undefined;
  const names = rest.replaceAll('()', '').slice(1).split('.');
  const holder = chain[made + 1];
  if (maker === 'resource' && names.length > 1 && names[0] !== 'meta') {
    return { service, method: onResource(names), args, target: holder?.args[0]?.value };
  }
  return onClient({ service, method: names.join('.').replace('meta.client.', ''), args }, holder?.args);
}

/** `given` are the arguments of the call before the last, which for a paginator name the operation. */
function onClient(request: Request, given: KnownEntry[] = []): Request {
  const { method, args } = request;
  if (method === 'get_paginator.paginate') {
    return { ...request, method: firstText(given, 'operation_name') ?? '' };
  }
  return {
    ...request,
    target: args.filter(({ key }) => key === undefined)[lookup(BUCKET_AT, method) ?? -1]?.value,
  };
}

/** `Table(name).query`, `Object(bucket, key).get`, `Bucket(name).objects.filter`. */
function onResource(names: string[]): string {
  const [holder, method = ''] = names.slice(-2);
  if (holder === 'objects') return /^(all|filter)$/.test(method) ? 'ListObjects' : '';
  if (holder === 'Object') return lookup(ON_OBJECTS, method) ?? method;
  // `Table(name).delete()` is no item's deletion.
  return (names.length === 2 && method.includes('_')) || /^(query|scan|publish)$/.test(method) ? method : '';
}

function firstText(args: KnownEntry[], key: string): string | undefined {
  const value = argumentNamed(args, key) ?? args.find((entry) => entry.key === undefined)?.value;
  return value?.is === 'literal' ? textWith('*', value) : undefined;
}
