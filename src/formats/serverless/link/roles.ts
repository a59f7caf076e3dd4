// The role that the framework gives a function, written as SAM would have it.
import { isDefined } from '../../../model/collections.js';
import { entriesOf, field, fieldsOf, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { describe, type Described } from '../../cloudformation/parse/settings.js';

/** Plugins that may add statements. Those that give each function a role of its own only use the ones written. */
const GRANTING_PLUGIN = /^\.|\$\{|lift|polic|permission/;
/** The framework grants what it takes to poll these, which SAM knows by other names. */
const POLLED: Record<string, string[]> = { sqs: ['SQS'], stream: ['DynamoDB', 'Kinesis'] };

export function describeFunction(definition: Doc, service: Doc): Described | undefined {
  const { site } = definition;
  const provider = field(service, 'provider');
  const list = (items: (Doc | undefined)[]): Doc => ({ site, value: items.filter(isDefined) });
  const map = (fields: Record<string, Doc | undefined>): Doc => ({
    site,
    value: Object.fromEntries(Object.entries(fields).flatMap(([key, doc]) => (doc ? [[key, doc]] : []))),
  });
  const events = itemsOf(field(definition, 'events'))
    .flatMap(entriesOf)
    .flatMap(([kind]) => POLLED[kind] ?? []);
  const Properties = map({
    FunctionName: field(definition, 'name'),
    Role: roleOf(definition, provider),
    Policies: list(policiesOf(definition, service)),
    Events: list(events.map((value) => map({ Type: { site, value } }))),
    EventInvokeConfig: map({
      DestinationConfig: field(definition, 'destinations') ?? field(definition, 'onError'),
    }),
  });
  const described = describe(map({ Type: { site, value: 'AWS::Serverless::Function' }, Properties }));
  const plugins = itemsOf(field(service, 'plugins', 'modules') ?? field(service, 'plugins'));
  const isPartial =
    plugins.some((plugin) => GRANTING_PLUGIN.test(textOf(plugin) ?? '')) ||
    JSON.stringify(field(service, 'resources') ?? '').includes('IamRoleLambdaExecution');
  return described && { ...described, isPartial };
}

/** A role is named by its logical id, or given as an ARN. */
function roleOf(definition: Doc, provider: Doc | undefined): Doc | undefined {
  const shared = field(provider, 'iam', 'role');
  const isSettings = fieldsOf(shared) && !entriesOf(shared).some(([key]) => /^(Fn::|Ref$)/.test(key));
  const role = field(definition, 'role') ?? (isSettings ? undefined : shared) ?? field(provider, 'role');
  return role && !role.tag && /^[A-Za-z\d]+$/.test(textOf(role) ?? '') ? { ...role, tag: '!Ref' } : role;
}

function policiesOf(definition: Doc, service: Doc): (Doc | undefined)[] {
  const provider = field(service, 'provider');
  const own = field(definition, 'iamRoleStatements') ?? field(definition, 'iam', 'role', 'statements');
  const inherits = [
    field(definition, 'iamRoleStatementsInherit'),
    field(definition, 'iam', 'inheritStatements'),
    field(service, 'custom', 'serverless-iam-roles-per-function', 'defaultInherit'),
  ].some((flag) => flag && textOf(flag) !== 'false');
  const shared = [field(provider, 'iam', 'role', 'statements'), field(provider, 'iamRoleStatements')];
  return [
    own,
    field(definition, 'iamManagedPolicies') ?? field(definition, 'iam', 'role', 'managedPolicies'),
    field(provider, 'iam', 'role', 'managedPolicies') ?? field(provider, 'iamManagedPolicies'),
    ...(own && !inherits ? [] : shared),
  ];
}
