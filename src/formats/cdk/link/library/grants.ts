// Adds to what a role may do.
import type { Site } from '../../../../api/index.js';
import { joinedText, presentIn } from '../../../../code/evaluate/concrete/values.js';
import { constant, type Val } from '../../../../code/evaluate/values.js';
import { lookup } from '../../../../model/collections.js';
import {
  addConstruct,
  constructsIn,
  listed,
  ownerOf,
  prop,
  tokenOf,
  type App,
  type Construct,
  type Kind,
} from './construct.js';
import { libraryName } from './names.js';
import { FUNCTION, resourceKindOf, type ResourceKind } from './resources.js';

interface Granting {
  app: App;
  method: string;
  values: Val[];
  site: Site;
}

export function kindOf({ kind, type }: Construct): ResourceKind | undefined {
  return kind === 'function' ? FUNCTION : resourceKindOf(type);
}

/** The roles that a grantee stands for. A policy takes grants as a role does. */
export function rolesOf(app: App, grantee: Val | undefined): Construct[] {
  return presentIn(grantee).flatMap((one) => {
    const construct = app.byObject.get(one) ?? ownerOf(one);
    if (construct?.kind === 'role' || construct?.kind === 'policy') return [construct];
    const own =
      one.kind === 'table'
        ? one.entries.find(({ key }) => /^grant_?principal$/i.test(key ?? ''))?.value
        : undefined;
    return constructsIn(app, own ?? construct?.parts.get('grantPrincipal')).flatMap((inner) =>
      constructsIn(app, inner.kind === 'role' ? inner.object : inner.parts.get('grantPrincipal')),
    );
  });
}

/** A value that was lost track of may be any construct. One that the library made, such as a service's principal, is none of ours. */
export function mayBeAnything(val: Val | undefined): boolean {
  return listed(val).some(
    (one) => one.kind === 'unknown' && !ownerOf(one) && libraryName(one.path) === undefined,
  );
}

export function attach(app: App, grantee: Val | undefined, value: Val, site: Site): void {
  for (const role of rolesOf(app, grantee)) role.added.push({ key: 'grants', value, site });
}

export function allow(
  app: App,
  grantee: Val | undefined,
  statement: { actions: Val[]; resources: Val[] },
  site: Site,
): void {
  const props = Object.entries(statement).map(([key, items]) => ({
    key,
    value: { kind: 'list' as const, items },
    site,
  }));
  attach(
    app,
    grantee,
    addConstruct(app, { kind: 'statement', type: 'iam.PolicyStatement', props, site }).object,
    site,
  );
}

export function allowAnywhere(app: App, grantee: Val | undefined, actions: string, site: Site): void {
  allow(app, grantee, { actions: actions.split(' ').map(constant), resources: [constant('*')] }, site);
}

/** `resource.method(grantee, ...rest)`. False where it is not known what that allows. */
export function grant(
  resource: Construct,
  { app, method, values: [grantee, ...rest], site }: Granting,
): boolean {
  const kind = kindOf(resource);
  if (!kind) return false;
  const known = lookup(kind.grants ?? {}, method)?.split(' ');
  const actions = known?.map((action) =>
    constant(action.includes(':') ? action : `${kind.service}:${action}`),
  );
  if (!actions && !/^grant(Stream)?$/.test(method)) return false;
  const arn = tokenOf(resource, 'arn');
  const arns = kind.below ? [arn, joinedText([arn, constant(kind.below)])] : [arn];
  const resources = resource.isImported && !isNamed(resource) ? [constant('*')] : arns;
  allow(app, grantee, { actions: actions ?? rest.flatMap((action) => listed(action)), resources }, site);
  if (['encryptionKey', 'encryptionMasterKey', 'masterKey'].some((key) => prop(resource.props, key))) {
    allowAnywhere(
      app,
      grantee,
      'kms:Decrypt kms:DescribeKey kms:Encrypt kms:ReEncrypt* kms:GenerateDataKey*',
      site,
    );
  }
  return true;
}

function isNamed(resource: Construct): boolean {
  return prop(resource.props, kindOf(resource)?.name ?? '') !== undefined;
}

/** A grant or a variable went to something that was lost track of, which may be any of these. */
export function openEvery(app: App, kinds: Kind[], { path }: Site): void {
  app.unread.push({ path, reason: 'adds to a function or a role that could not be followed' });
  for (const construct of app.constructs) if (kinds.includes(construct.kind)) construct.isOpen = true;
}
