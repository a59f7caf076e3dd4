// Stands in for aws-cdk-lib while an app runs, and notes what the app builds with it.
import { keywordsIn, positionalIn, setMember } from '../../../../code/evaluate/concrete/objects.js';
import {
  NOTHING,
  spellingOf,
  type ForeignCall,
  type Host,
} from '../../../../code/evaluate/concrete/values.js';
import {
  argumentsOf,
  pathOf,
  UNKNOWN,
  type Argument,
  type Unknown,
  type Val,
} from '../../../../code/evaluate/values.js';
import {
  addConstruct,
  camelCase,
  constructsIn,
  enclosing,
  fieldsIn,
  listed,
  open,
  ownerOf,
  prop,
  reachedFrom,
  type App,
  type Construct,
  type Kind,
  type Token,
} from './construct.js';
import { kindOfType, openAll, setUp } from './create.js';
import { allow, allowAnywhere, mayBeAnything, openEvery, rolesOf } from './grants.js';
import { addAspect, callMethod, importedProps, memberOfConstruct, type Use } from './methods.js';
import { libraryName, makerOf } from './names.js';
import { FUNCTION, resourceKindOf } from './resources.js';

/** These only describe or check what they are given. */
const LEAVES_ALONE =
  /^(cdk[-_](nag|monitoring[-_]constructs)|core\.(CfnOutput|Tags|Annotations|Fn|Token|Arn|Names|Duration|Size)|cloudwatch)\b/;
const ORDERS = /^(addDependency|addDependsOn)$/;
/** Python may name the arguments in any order. These come first wherever a method has them. */
const LEADING = ['scope', 'id', 'grantee', 'identity', 'key', 'name'];
/** These take their props first, and are not in the tree. */
const UNSCOPED = /^(core\.App|iam\.Policy(Statement|Document))$/;
/** The library's own constructs call a function, and do not add to it. These are the exceptions. */
const ADDS_TO_FUNCTION =
  /^(iam|codepipeline-actions|secretsmanager|codedeploy|config|custom-resources|appconfig|codeguruprofiler)\./;
/** What is called on something that was lost track of, and would add to one of the constructs. */
const ADDS =
  /^(addEnvironment|addSecret|addTo(Role|Principal|TaskRole)?Policy|addManagedPolicy|attachInlinePolicy)$/;
const MAX_PATH = 300;

export function hostFor(app: App): Host {
  return {
    call: (call) => answer(app, call),
    member(object, name) {
      const construct = app.byObject.get(object);
      return construct && memberOfConstruct(app, construct, camelCase(name));
    },
    lose(val) {
      openAll(app, val);
    },
    finish() {
      for (const visit of app.aspects) visit();
    },
  };
}

function useOf(app: App, call: ForeignCall): Use {
  const { args, site, frame } = call;
  const [positional, keywords] = [positionalIn(args), keywordsIn(args)];
  const propsAfter = (count: number): Argument[] => [
    ...fieldsIn(positional[count], site),
    ...fieldsIn({ kind: 'table', entries: keywords }, site),
  ];
  const leading = LEADING.flatMap((name) => keywords.filter(({ key }) => key === name));
  const named = [...leading, ...keywords.filter((one) => !leading.includes(one))].map(({ value }) => value);
  return { app, method: methodOf(call), values: [...positional, ...named], propsAfter, site, frame };
}

/** `table.grants.readData` is `table.grantReadData`. */
function methodOf({ name, path }: ForeignCall): string {
  const method = camelCase(name);
  const isGrant = /[gG]rants\.(from\w+\(\)\.)?(?!from)\w+$/.test(path);
  return isGrant ? `grant${method.charAt(0).toUpperCase()}${method.slice(1)}` : method;
}

/** A method may be picked first and called later, as in `table[method](role)`. */
function receiverOf(app: App, { path, callee, receiver }: ForeignCall): Construct | undefined {
  const isPicked = /^<[^>]*>\.(grants\.)?\w+$/.test(path);
  return (receiver && app.byObject.get(receiver)) ?? (isPicked ? ownerOf(callee ?? receiver) : undefined);
}

function answer(app: App, call: ForeignCall): Val {
  const use = useOf(app, call);
  const name = libraryName(call.path);
  const receiver = receiverOf(app, call);
  heedLostTarget(call, use);
  const known = receiver
    ? callMethod(receiver, use)
    : (create(call, name, use) ?? callStatic(call, name ?? '', use));
  if (known) return known;
  const owner = receiver ?? ownerOf(call.receiver);
  if (owner) callUnknownMethod(owner, call, use);
  else handOver(call, name, use);
  return resultOf(call, receiver ? `<${receiver.type}>.${use.method}` : call.path, owner);
}

function heedLostTarget({ receiver }: ForeignCall, { app, method, values, site }: Use): void {
  if (method.startsWith('grant') && mayBeAnything(values[0])) openEvery(app, ['role'], site);
  if (!ADDS.test(method) || !mayBeAnything(receiver)) return;
  openEvery(app, /Environment|Secret/.test(method) ? ['function', 'container'] : ['role'], site);
}

function callUnknownMethod(owner: Construct, call: ForeignCall, use: Use): void {
  handOver({ ...call, path: owner.type }, owner.isForeign ? undefined : owner.type, use);
  if (/Override$|^(tryF|f)indChild$/.test(use.method)) open(use.app, owner);
}

/** A construct is known by its look: a class that takes a scope and an id. */
function create(call: ForeignCall, name: string | undefined, use: Use): Val | undefined {
  const { app, site } = use;
  const [type, kind] = [name ?? call.path, kindOfType(name ?? '')];
  const place = UNSCOPED.test(type) ? { props: use.propsAfter(0) } : placeInTree(kind, use);
  if (!place || !/^[A-Z]/.test(call.name)) return undefined;
  // An instance of a subclass is declared where it is made, and not where the class calls its base.
  const construct = addConstruct(app, {
    kind,
    type,
    ...place,
    site: call.self?.madeAt ?? site,
    object: call.self,
    isForeign: name === undefined,
  });
  setUp(app, construct);
  if (name === undefined && !LEAVES_ALONE.test(type)) {
    app.unread.push({
      path: site.path,
      reason: `uses the construct \`${call.name}\` of a library that is not known`,
    });
  }
  if (kind === 'other' || kind === 'resource') {
    handOver({ ...call, args: place.props.filter(({ key }) => key !== 'scope') }, name, use);
  }
  return construct.object;
}

/** Undefined for a class that is not known, and is not given a scope and an id. */
function placeInTree(kind: Kind, use: Use): Pick<Construct, 'scope' | 'id' | 'props'> | undefined {
  const [first, id] = use.values;
  const [scope] = constructsIn(use.app, first);
  const hasId = id?.kind === 'constant' || id?.kind === 'unknown';
  const props = use.propsAfter(2);
  // In `Source(queue, batch_size=1)`, the second argument is no id.
  const isOption = props.some(({ key, value }) => value === id && key !== 'id');
  if (
    kind === 'other' &&
    (!scope || !hasId || (isOption && scope.kind !== 'stack' && scope.kind !== 'other'))
  ) {
    return undefined;
  }
  return { scope, id: id ?? UNKNOWN, props };
}

function callStatic(call: ForeignCall, name: string, use: Use): Val | undefined {
  const { app, method, values, site } = use;
  const [scope] = constructsIn(app, values[0]);
  const type = name.slice(0, name.lastIndexOf('.'));
  if (name === 'core.Stack.of') return enclosing(scope, 'stack')?.object;
  if (/^iam\.Policy(Statement|Document)\.fromJson$/.test(name)) {
    return addConstruct(app, {
      kind: 'policy',
      type,
      site,
      added: [{ key: 'statements', value: values[0] ?? UNKNOWN, site }],
    }).object;
  }
  if (/^iam\.Grant\.addToPrincipal/.test(name)) {
    const props = use.propsAfter(0);
    allow(
      app,
      prop(props, 'grantee'),
      { actions: listed(prop(props, 'actions')), resources: listed(prop(props, 'resourceArns')) },
      site,
    );
    return UNKNOWN;
  }
  if (name === 'events.EventBus.grantAllPutEvents') {
    return (allowAnywhere(app, values[0], 'events:PutEvents', site), UNKNOWN);
  }
  if (method === 'add' && makerOf(call.receiver) === 'core.Aspects.of') return applyAspect(call, use);
  return lookUp(name, use);
}

function lookUp(name: string, use: Use): Val | undefined {
  const { app, method, values, site } = use;
  const [scope] = constructsIn(app, values[0]);
  const type = name.slice(0, name.lastIndexOf('.'));
  if (/^ssm\.StringParameter\.value(For|From)/.test(name)) {
    const props = [{ key: 'parameterName', value: values[1] ?? UNKNOWN, site }];
    addConstruct(app, { kind: 'resource', type, scope, id: values[1], props, site, isImported: true });
    return undefined;
  }
  const kind = kindOfType(type);
  if (!scope || !method.startsWith('from') || kind === 'other') return undefined;
  const props = importedProps(method, (kind === 'function' ? FUNCTION : resourceKindOf(type))?.name, use);
  return addConstruct(app, { kind, type, scope, id: values[1], props, site, isImported: true }).object;
}

function applyAspect(call: ForeignCall, use: Use): Val {
  const {
    app,
    values: [aspect = UNKNOWN],
    site,
  } = use;
  const [scope] = constructsIn(app, argumentsOf(call.receiver)[0]?.value);
  if ((scope && addAspect(scope, aspect, use)) || LEAVES_ALONE.test(pathOf(aspect)) || makerOf(aspect)) {
    return NOTHING;
  }
  app.unread.push({ path: site.path, reason: 'applies an aspect that is not known' });
  app.aspects.push(() => {
    app.constructs.forEach((one) => {
      open(app, one);
    });
  });
  return NOTHING;
}

/** Opens what a call that is not understood may change. `name` is the library's, where the callee is its. */
function handOver({ path, args, frame }: ForeignCall, name: string | undefined, use: Use): void {
  const { app, method, values, site } = use;
  if (LEAVES_ALONE.test(name ?? path) || ORDERS.test(method)) return;
  if (method.startsWith('grant') || method === 'attachToRole') {
    for (const role of rolesOf(app, values[0])) open(app, role);
    return;
  }
  for (const { value } of args) {
    for (const construct of reachedFrom(app, value).flatMap((one) => changeableBy(name, one, app))) {
      open(app, construct);
    }
    // A record may be filled in place, as `merge(environment, more)` does.
    if (name === undefined && value.kind === 'table' && !('of' in value)) {
      setMember(value, { value: UNKNOWN, site }, frame);
    }
  }
}

function changeableBy(name: string | undefined, construct: Construct, app: App): Construct[] {
  if (name === undefined || construct.kind === 'role' || construct.kind === 'task') return [construct];
  return construct.kind === 'function' && ADDS_TO_FUNCTION.test(name) ? rolesOf(app, construct.object) : [];
}

function resultOf(
  { name, args, site, receiver }: ForeignCall,
  callee: string,
  owner: Construct | undefined,
): Unknown | Token {
  const earlier = receiver?.kind === 'unknown' ? (receiver.calls ?? []).slice(-2) : [];
  const isOfLibrary = libraryName(callee) !== undefined;
  // Two calls of one function are told apart by what they are given.
  const given = isOfLibrary
    ? ''
    : args
        .map(({ value }) => spellingOf(value))
        .join()
        .slice(0, MAX_PATH);
  const result: Unknown = {
    kind: 'unknown',
    path: `${callee.slice(-MAX_PATH)}(${given})`,
    calls: [...earlier, { name, args, site }],
  };
  return owner ? { ...result, owner } : result;
}
