// The resources that SAM, or a module, makes from one that is written in the template.
import { lookup } from '../../../model/collections.js';
import { entriesOf, field, textOf, type Doc } from '../../../model/document.js';
import { callOf, referencesIn } from './intrinsics.js';

/** What is appended to the logical id, by the type of the resource. */
const SUFFIXES: Record<string, string[]> = {
  'AWS::Serverless::Function': [
    'Url',
    'UrlPublic*',
    'URLInvoke*',
    'Alias*',
    'Version*',
    'DeploymentGroup',
    'EventInvokeConfig*',
  ],
  'AWS::Serverless::Api': [
    '*Stage',
    'Stage*',
    'Deployment*',
    'UsagePlan*',
    'ApiKey',
    '*Permission',
    '*Mapping',
  ],
  'AWS::Serverless::HttpApi': ['*Stage', 'Stage*', '*Permission', '*Mapping'],
  'AWS::Serverless::StateMachine': ['Alias*', 'Version*'],
  'AWS::Serverless::GraphQLApi': ['*'],
  'AWS::Serverless::WebSocketApi': ['*'],
  'AWS::Serverless::CapacityProvider': ['OperatorRole'],
  'AWS::Serverless::Connector': ['*Policy', '*Permission'],
};

/** What a property brings with it, under a name that owes nothing to the resource's. */
const BY_PROPERTY: Record<string, string[]> = {
  DeploymentPreference: ['ServerlessDeploymentApplication', 'CodeDeployServiceRole'],
  Domain: ['ApiGatewayDomainName*', 'RecordSetGroup*'],
  Auth: ['ServerlessUsagePlan*', 'ServerlessApiKey'],
};

/** An event that names no API of its own gets the implicit one. */
const IMPLICIT_APIS = [
  { type: 'Api', ownApi: 'RestApiId', id: 'ServerlessRestApi' },
  { type: 'HttpApi', ownApi: 'ApiId', id: 'ServerlessHttpApi' },
];

/** Logical ids, with wildcards. `globals` is the section of `Globals` for the resource's type. */
export function generatedBy(name: string, resource: Doc, globals: Doc | undefined): string[] {
  const type = textOf(resource, 'Type') ?? '';
  if (type.endsWith('::MODULE') || field(resource, 'Type')?.tag) return [`${name}*`];
  const own = field(resource, 'Properties');
  const connectors = entriesOf(field(resource, 'Connectors')).map(([connector]) => `${name}${connector}*`);
  if (!type.startsWith('AWS::Serverless::')) return connectors;
  const events = entriesOf(field(own, 'Events'));
  const role = field(own, 'Role');
  const needsRole = /Function|StateMachine/.test(type) && (!role || callOf(role)?.name === 'If');
  const suffixes = [
    ...(lookup(SUFFIXES, type) ?? []),
    ...(needsRole ? ['Role'] : []),
    ...events.map(([event]) => `${event}*`),
  ];
  return [
    ...connectors,
    ...suffixes.map((suffix) => name + suffix),
    ...Object.entries(BY_PROPERTY).flatMap(([key, ids]) =>
      (field(own, key) ?? field(globals, key)) ? ids : [],
    ),
    ...events.flatMap(([, event]) => implicitApiOf(event)),
  ];
}

function implicitApiOf(event: Doc): string[] {
  return IMPLICIT_APIS.filter(({ type, ownApi, id }) => {
    const named = referencesIn(field(event, 'Properties', ownApi));
    return textOf(event, 'Type') === type && named.every(({ name }) => name === id);
  }).flatMap(({ id }) => [`${id}*`, ...(BY_PROPERTY.Domain ?? []), ...(BY_PROPERTY.Auth ?? [])]);
}
