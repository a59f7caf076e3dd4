// The canonical resources of an app.
import type { Site } from '../../../api/index.js';
import { presentIn } from '../../../code/evaluate/concrete/values.js';
import { UNKNOWN, type Argument, type Val } from '../../../code/evaluate/values.js';
import { field, type Doc } from '../../../model/document.js';
import { phrase } from '../../../model/phrase.js';
import type { Lifecycle, Resource } from '../../../model/resource.js';
import { lifecycleOf } from '../../../platforms/lifecycle.js';
import { resourceType, settingsOf, type Finder } from '../../../platforms/registry.js';
import { allOf, enclosing, fieldsIn, prop, siteOf, type Construct } from './library/construct.js';
import { kindOf } from './library/grants.js';
import { patternOf, stackNameOf } from './library/names.js';
import {
  constantName,
  mapDoc,
  policyDocs,
  propDoc,
  textDoc,
  unseenDoc,
  type Synthesis,
} from './documents.js';

type Described = Pick<Resource, 'type' | 'settings' | 'lifecycle' | 'isPartial' | 'isLookup'>;
type Properties = Record<string, Doc | undefined>;

/** CloudFormation's type for a construct, where a platform's table knows it. */
export function typeOf(construct: Construct): string | undefined {
  if (construct.kind === 'role') return 'AWS::IAM::Role';
  const type = construct.kind === 'task' ? 'AWS::ECS::TaskDefinition' : kindOf(construct)?.type;
  return type !== undefined && resourceType(type) ? type : undefined;
}

export function describe(construct: Construct, synthesis: Synthesis): Described | undefined {
  const type = resourceType(typeOf(construct) ?? '');
  if (!type) return undefined;
  const { site, isImported, isOpen, kind } = construct;
  const properties = mapDoc(propertiesOf(construct, synthesis), site);
  const find: Finder = (path) => field(properties, ...path);
  const lifecycle = isImported ? undefined : lifecycleOf(type, site, find);
  return {
    type: type.canonical,
    settings: settingsOf(type, site, find),
    lifecycle: lifecycle && inStack(lifecycle, construct),
    isPartial: kind === 'resource' ? undefined : (isOpen ?? isImported),
    // A role from elsewhere still gets what the app grants it.
    isLookup: kind === 'role' ? undefined : isImported,
  };
}

function inStack(lifecycle: Lifecycle, construct: Construct): Lifecycle {
  const added = construct.added.findLast(({ key }) => key === 'removalPolicy')?.value;
  const policies = presentIn(added ?? prop(construct.props, 'removalPolicy')).map(constantName);
  const isRetained =
    policies.length === 0
      ? kindOf(construct)?.isRetained
      : policies.some((one) => one?.startsWith('RETAIN') ?? true);
  const retention = isRetained ? 'retain' : undefined;
  const stack = enclosing(construct, 'stack');
  // A field that the program sets on the CloudFormation resource overrides the props, too.
  const isOverridden =
    construct.isOverridden ?? (!construct.object.of && construct.object.entries.length > 1);
  return {
    ...lifecycle,
    fixed: isOverridden
      ? lifecycle.fixed.map((one) => ({ ...one, unknown: one.known, isTelling: false }))
      : lifecycle.fixed,
    onReplace: retention,
    onDelete: retention,
    isRetentionUsual: true,
    cannotMove: true,
    stack: stack ? patternOf(stackNameOf(stack)) : '*',
  };
}

function propertiesOf(construct: Construct, synthesis: Synthesis): Properties {
  const { kind, type, site } = construct;
  if (kind === 'role') return roleProperties(construct, synthesis);
  const role = roleDoc(construct, synthesis);
  const plain = Object.entries(kindOf(construct)?.properties ?? {}).map(
    ([key, name]) => [name, propDoc(construct, key, synthesis)] as const,
  );
  const isTable = type.startsWith('dynamodb.') && !construct.isImported;
  return {
    ...Object.fromEntries(plain),
    Role: role,
    TaskRoleArn: role,
    ...(isTable && tableProperties(construct, site, synthesis)),
  };
}

function roleDoc({ parts, site }: Construct, { app, addresses }: Synthesis): Doc {
  const value = presentIn(parts.get('grantPrincipal')).map((one) => {
    const role = app.byObject.get(one);
    return phrase([{ shape: 'role', resource: role && addresses.get(role) }], role?.site ?? site);
  });
  return { site, value };
}

function roleProperties(role: Construct, synthesis: Synthesis): Properties {
  const given = ['managedPolicies', 'inlinePolicies', 'grants'].flatMap((key) => allOf(role, key));
  const value = given.flatMap((one) => policyDocs(one.value, one.site, synthesis));
  return { RoleName: propDoc(role, 'roleName', synthesis), Policies: { site: role.site, value } };
}

function tableProperties(table: Construct, site: Site, synthesis: Synthesis): Properties {
  const nameIn = (val: Val, key: string, at: Site): Doc =>
    textDoc(prop(fieldsIn(val, at), key) ?? UNKNOWN, at, synthesis);
  const keys = ['partitionKey', 'sortKey'].flatMap((key) => {
    const [val, at] = [prop(table.props, key), siteOf(table, key)];
    if (!val) return [];
    const name = presentIn(val)[0] === val ? nameIn(val, 'name', at) : unseenDoc(at);
    return mapDoc({ AttributeName: name, KeyType: { site: at, value: key } }, at);
  });
  const indexes = (key: string): Doc | undefined => {
    const value = allOf(table, key)
      .filter(({ value: index }) => index !== UNKNOWN || table.type.endsWith('V2'))
      .map((one: Argument) => mapDoc({ IndexName: nameIn(one.value, 'indexName', one.site) }, one.site));
    if (table.isOpen ?? table.isOverridden) value.push(mapDoc({ IndexName: unseenDoc(site) }, site));
    return value.length > 0 ? { site, value } : undefined;
  };
  return {
    KeySchema: { site: keys.at(-1)?.site ?? site, value: keys },
    GlobalSecondaryIndexes: indexes('globalSecondaryIndexes'),
    LocalSecondaryIndexes: indexes('localSecondaryIndexes'),
  };
}
