// What the library's constructors do.
import type { Site } from '../../../../api/index.js';
import { presentIn } from '../../../../code/evaluate/concrete/values.js';
import { argumentsOf, constant, UNKNOWN, type Argument, type Val } from '../../../../code/evaluate/values.js';
import { lookup } from '../../../../model/collections.js';
import {
  addConstruct,
  allOf,
  constructsIn,
  fieldsIn,
  listed,
  open,
  prop,
  reachedFrom,
  siteOf,
  tokenOf,
  type App,
  type Construct,
  type Kind,
} from './construct.js';
import { allowAnywhere, attach, grant, mayBeAnything, openEvery, rolesOf } from './grants.js';
import { makerOf } from './names.js';
import { resourceKindOf } from './resources.js';

const KINDS: [RegExp, Kind][] = [
  [/^core\.Stage$/, 'stage'],
  [/^core\.(Nested)?Stack$/, 'stack'],
  [
    /^lambda(-\w+)?\.(|Nodejs|Python|Go|DockerImage|Singleton)Function$|^triggers\.TriggerFunction$/,
    'function',
  ],
  [/^lambda(-python)?\.(Python)?LayerVersion$/, 'layer'],
  [/^ecs\.(|Fargate|Ec2|External)TaskDefinition$/, 'task'],
  [/^ecs\.ContainerDefinition$/, 'container'],
  [/^ecs\.(Fargate|Ec2|External)Service$|^ecs-patterns\.\w+(Service|Task)$/, 'service'],
  [/^iam\.Role$/, 'role'],
  [/^iam\.(Policy|ManagedPolicy|PolicyDocument)$/, 'policy'],
  [/^iam\.PolicyStatement$/, 'statement'],
];

/** They run code or hold data, and are not read. */
const UNREAD =
  /\.Cfn(Function|TaskDefinition|Include|Resource|Table|GlobalTable|Bucket|Queue|DB(Cluster|Instance)|UserPool|CacheCluster|ReplicationGroup|Collection|JobDefinition)$|^apprunner\.(Cfn)?Service$|^batch\.\w*ContainerDefinition$|^eks(-v2)?\.\w*(Cluster|Manifest|Chart)$|EdgeFunction$|FromSnapshot$/;

/** The method by which each source of events, and each destination, lets a function at its resource. */
const ACCESS: Record<string, string> = {
  SqsEventSource: 'grantConsumeMessages',
  DynamoEventSource: 'grantStreamRead',
  KinesisEventSource: 'grantRead',

  SqsDestination: 'grantSendMessages',
  SnsDestination: 'grantPublish',
  LambdaDestination: 'grantInvoke',
  EventBridgeDestination: 'grantPutEventsTo',
  SqsDlq: 'grantSendMessages',
  SnsDlq: 'grantPublish',
};

export function kindOfType(type: string): Kind {
  return KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? (resourceKindOf(type) ? 'resource' : 'other');
}

const SET_UP: Partial<Record<Kind, (app: App, construct: Construct) => void>> = {
  function: setUpFunction,
  task: (app, task) => {
    giveRole(app, task, 'taskRole', 'TaskRole');
  },
  container: setUpContainer,
  service: setUpService,
  policy(app, policy) {
    for (const { value } of allOf(policy, 'roles')) attach(app, value, policy.object, policy.site);
    if (mayBeAnything(policy.props.find(({ key }) => key === 'roles')?.value)) {
      openEvery(app, ['role'], policy.site);
    }
  },
  // A statement for a role is in some resource's own policy.
  statement: (app, { props }) => {
    openAll(app, prop(props, 'principals'));
  },
};

/** Gives a construct what it makes for itself. */
export function setUp(app: App, construct: Construct): void {
  const { kind, type, props, site } = construct;
  SET_UP[kind]?.(app, construct);
  if (UNREAD.test(type)) {
    app.unread.push({ path: site.path, reason: `declares a \`${type}\`, which is not read` });
  }
  if (/^rds\.(Database|Serverless)(Cluster|Instance|Proxy)/.test(type)) {
    construct.parts.set(
      'secret',
      addConstruct(app, { kind: 'resource', type: 'secretsmanager.Secret', site, isImported: true }).object,
    );
  }
  // An alias is its function, as far as grants go.
  const aliased = /^lambda\.(Alias|Version)$/.test(type)
    ? (prop(props, 'version') ?? prop(props, 'lambda'))
    : undefined;
  for (const target of constructsIn(app, aliased)) app.byObject.set(construct.object, target);
}

export function openAll(app: App, val: Val | undefined): void {
  for (const construct of val ? reachedFrom(app, val) : []) open(app, construct);
}

function child(
  app: App,
  scope: Construct,
  type: string,
  own: Pick<Construct, 'id'> & Partial<Construct>,
): Construct {
  const construct = addConstruct(app, { kind: kindOfType(type), type, scope, site: scope.site, ...own });
  setUp(app, construct);
  return construct;
}

function giveRole(app: App, runner: Construct, key: string, id: string): void {
  const role = prop(runner.props, key) ?? child(app, runner, 'iam.Role', { id: constant(id) }).object;
  runner.parts.set(key, role).set('grantPrincipal', role);
}

/** A copy, since the program may go on to change the record for the next construct. */
function variablesIn(construct: Construct, key: string): Argument[] {
  const site = siteOf(construct, key);
  return presentIn(prop(construct.props, key)).flatMap((one) =>
    one.kind === 'table' ? one.entries : [{ value: UNKNOWN, site }],
  );
}

function setUpFunction(app: App, fn: Construct): void {
  const { object, props, site } = fn;
  giveRole(app, fn, 'role', 'ServiceRole');
  fn.environment.push(...variablesIn(fn, 'environment'));
  if (!prop(props, 'role')) {
    attach(app, object, constant('AWSLambdaBasicExecutionRole'), site);
    if (prop(props, 'vpc')) attach(app, object, constant('AWSLambdaVPCAccessExecutionRole'), site);
  }
  for (const { value, site: at } of allOf(fn, 'initialPolicy')) attach(app, object, value, at);
  for (const { value, site: at } of allOf(fn, 'events')) addEventSource(app, fn, value, at);
  addDestinations(app, fn, props, site);
  if (prop(props, 'tracing')) {
    allowAnywhere(app, object, 'xray:PutTraceSegments xray:PutTelemetryRecords', site);
  }
  if (prop(props, 'deadLetterQueue') ?? prop(props, 'deadLetterQueueEnabled')) {
    allowAnywhere(app, object, 'sqs:SendMessage', site);
  }
  if (prop(props, 'deadLetterTopic')) allowAnywhere(app, object, 'sns:Publish', site);
  if (prop(props, 'paramsAndSecrets') ?? prop(props, 'adotInstrumentation')) fn.isOpen = true;
}

export function addEventSource(app: App, fn: Construct, source: Val, site: Site): void {
  if (/\.(S3|Sns|Api)EventSource(V2)?$/.test(makerOf(source) ?? '')) return;
  grantThrough(app, fn, source, site);
  const [, ...options] = argumentsOf(source);
  addDestinations(
    app,
    fn,
    options.flatMap((one) =>
      one.key === undefined ? fieldsIn(one.value, site) : fieldsIn({ kind: 'table', entries: [one] }, site),
    ),
    site,
  );
}

export function addDestinations(app: App, fn: Construct, props: Argument[], site: Site): void {
  const destinations = props.filter(({ key }) => key === 'onSuccess' || key === 'onFailure');
  for (const destination of destinations.flatMap(({ value }) => presentIn(value))) {
    grantThrough(app, fn, destination, site);
  }
}

/** `new SqsEventSource(queue)` wraps the resource that the function is let at. */
function grantThrough(app: App, fn: Construct, wrapper: Val, site: Site): void {
  const method = lookup(ACCESS, makerOf(wrapper)?.split('.').at(-1) ?? '') ?? '';
  const resources = constructsIn(app, argumentsOf(wrapper)[0]?.value);
  const isKnown =
    resources.length > 0 && resources.every((one) => grant(one, { app, method, values: [fn.object], site }));
  if (!isKnown) for (const role of rolesOf(app, fn.object)) role.isOpen = true;
}

function setUpContainer(app: App, container: Construct): void {
  const secrets = variablesIn(container, 'secrets').map((entry) => ({ ...entry, value: UNKNOWN }));
  container.environment.push(...variablesIn(container, 'environment'), ...secrets);
  if (listed(prop(container.props, 'environmentFiles')).length > 0) container.isOpen = true;
  for (const task of constructsIn(app, prop(container.props, 'taskDefinition'))) {
    if (!task.parts.has('defaultContainer')) task.parts.set('defaultContainer', container.object);
    task.parts.set(`container ${task.parts.size}`, container.object);
  }
}

export function addContainer(
  app: App,
  task: Construct,
  { id, props, site }: Pick<Construct, 'id' | 'props' | 'site'>,
): Construct {
  return child(app, task, 'ecs.ContainerDefinition', {
    id,
    props: [...props, { key: 'taskDefinition', value: task.object, site }],
    site,
  });
}

/** A pattern makes its own task, unless it is given one. */
function setUpService(app: App, service: Construct): void {
  const { type, props, site, parts } = service;
  const nested = props
    .filter(({ key }) => /Task(Image|Definition)Options$/i.test(key ?? ''))
    .flatMap(({ value }) => fieldsIn(value, site));
  const options = nested.length > 0 ? nested : props;
  const given = options.find(({ key }) => key === 'taskDefinition')?.value;
  parts.set('service', service.object);
  if (presentIn(given).length > 0 || type.startsWith('ecs.')) {
    parts.set('taskDefinition', given ?? UNKNOWN);
    return;
  }
  const task = child(app, service, 'ecs.TaskDefinition', {
    id: constant(taskIdIn(type)),
    props: options.filter(({ key }) => key === 'taskRole' || key === undefined),
  });
  parts.set('taskDefinition', task.object);
  const container = addContainer(app, task, {
    id: prop(options, 'containerName') ?? constant('web'),
    props: options,
    site,
  });
  if (!type.includes('QueueProcessing')) return;
  if (!prop(props, 'queue')) {
    child(app, service, 'sqs.Queue', { id: constant('EcsProcessingDeadLetterQueue') });
  }
  const queue =
    prop(props, 'queue') ?? child(app, service, 'sqs.Queue', { id: constant('EcsProcessingQueue') }).object;
  parts.set('sqsQueue', queue);
  const queues = constructsIn(app, queue);
  container.environment.push({
    key: 'QUEUE_NAME',
    value: queues[0] ? tokenOf(queues[0], 'queueName') : UNKNOWN,
    site,
  });
  for (const one of queues) grant(one, { app, method: 'grantConsumeMessages', values: [task.object], site });
  if (queues.length === 0) allowAnywhere(app, task.object, 'sqs:*', site);
}

function taskIdIn(pattern: string): string {
  return `${/QueueProcessing|Scheduled/.exec(pattern)?.[0] ?? ''}TaskDef`;
}
