// Stands in for aws-cdk-lib while an app runs, and notes what the app builds with it.
import { keywordsIn, positionalIn, setMember } from '../../../code/evaluate/concrete/objects.js';
import { NOTHING, spellingOf, type ForeignCall, type Host } from '../../../code/evaluate/concrete/values.js';
import {
  argumentsOf,
  pathOf,
  UNKNOWN,
  type Argument,
  type Unknown,
  type Val,
} from '../../../code/evaluate/values.js';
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
  type Token,
} from './construct.js';
import { kindOfType, openAll, setUp } from './create.js';
import { allow, allowAnywhere, mayBeAnything, rolesOf } from './grants.js';
import { addAspect, callMethod, importedProps, memberOfConstruct, type Use } from './methods.js';
import { libraryName, makerOf } from './names.js';
import { FUNCTION, resourceKindOf } from './resources.js';

/** These only describe or check what they are given. */
const LEAVES_ALONE =
  /^(cdk[-_](nag|monitoring[-_]constructs)|core\.(CfnOutput|Tags|Annotations|Fn|Token|Arn|Names|Duration|Size)|cloudwatch)\b/;
const LOOKING_METHOD =
  /^(addDependency|addDependsOn|addMetadata|metric\w*|allow\w+|exportValue|formatArn|toJsonString|synth|grantPassRole)$/;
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
    lose: (val) => openAll(app, val),
  };
}

function useOf(app: App, { name, args, site, frame }: ForeignCall): Use {
  const [positional, keywords] = [positionalIn(args), keywordsIn(args)];
  const propsAfter = (count: number): Argument[] => [
    ...fieldsIn(positional[count], site),
    ...fieldsIn({ kind: 'table', entries: keywords }, site),
  ];
  return { app, method: camelCase(name), values: args.map(({ value }) => value), propsAfter, site, frame };
}

function answer(app: App, call: ForeignCall): Val {
  const use = useOf(app, call);
  const name = libraryName(call.path);
  // A method may be picked first and called later, as in `table[method](role)`.
  const picked = /^<[^>]*>\.\w+$/.test(call.path) ? ownerOf(call.callee) : undefined;
  const receiver = call.receiver ? app.byObject.get(call.receiver) : picked;
  const known = receiver
    ? callMethod(receiver, use)
    : (create(call, name, use) ?? callStatic(call, name ?? '', use));
  if (known) return known;
  const owner = receiver ?? ownerOf(call.receiver);
  if (!LEAVES_ALONE.test(owner?.type ?? ''))
    handOver(call, name ?? (owner?.isForeign ? undefined : owner?.type), use);
  if (owner && /Override$|^(tryF|f)indChild$/.test(use.method)) open(app, owner);
  return resultOf(call, receiver ? `<${receiver.type}>.${use.method}` : call.path, owner);
}

/** A construct is known by its look: a class that takes a scope and an id. */
function create(call: ForeignCall, name: string | undefined, use: Use): Val | undefined {
  const { app, site } = use;
  const type = name ?? call.path;
  const kind = kindOfType(name ?? '');
  const [first, second] = positionalIn(call.args);
  const isLoose = /^(core\.App|iam\.Policy(Statement|Document))$/.test(type);
  const props = use.propsAfter(isLoose ? 0 : 2);
  const [scope] = isLoose ? [] : constructsIn(app, first ?? prop(props, 'scope'));
  const written = second ?? props.find(({ key }) => key === 'id')?.value;
  const hasId = written?.kind === 'constant' || written?.kind === 'unknown';
  if (!/^[A-Z]/.test(call.name) || (kind === 'other' && !isLoose && !(scope && hasId))) return undefined;
  const id = isLoose ? undefined : (written ?? UNKNOWN);
  const construct = addConstruct(app, {
    kind,
    type,
    scope,
    id,
    props,
    site: placeOf(call),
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
  if (kind === 'other' || kind === 'resource')
    handOver({ ...call, args: props.filter(({ key }) => key !== 'scope') }, name, use);
  return construct.object;
}

/** An instance of a subclass is declared where it is made, and not where the class calls its base. */
function placeOf({ self, site }: ForeignCall): Construct['site'] {
  return self?.madeAt ?? site;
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
      listed(prop(props, 'actions')),
      listed(prop(props, 'resourceArns')),
      site,
    );
    return UNKNOWN;
  }
  if (name === 'events.EventBus.grantAllPutEvents')
    return (allowAnywhere(app, values[0], 'events:PutEvents', site), UNKNOWN);
  if (method === 'add' && makerOf(call.receiver) === 'core.Aspects.of') return applyAspect(call, use);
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
  if ((scope && addAspect(scope, aspect, use)) || LEAVES_ALONE.test(pathOf(aspect)) || makerOf(aspect))
    return NOTHING;
  app.unread.push({ path: site.path, reason: 'applies an aspect that is not known' });
  app.aspects.push(() => app.constructs.forEach((one) => open(app, one)));
  return NOTHING;
}

/** Opens what a call that is not understood may change. `name` is the library's, where the callee is its. */
function handOver({ path, args, receiver, frame }: ForeignCall, name: string | undefined, use: Use): void {
  const { app, method, values, site } = use;
  if (LEAVES_ALONE.test(name ?? path) || LOOKING_METHOD.test(method)) return;
  const isGrant = method.startsWith('grant');
  if ((isGrant && mayBeAnything(values[0])) || (ADDS.test(method) && mayBeAnything(receiver))) openEvery(use);
  if (isGrant || method === 'attachToRole') {
    for (const role of rolesOf(app, values[0])) open(app, role);
    return;
  }
  const isOfLibrary = name !== undefined;
  for (const { value } of args) {
    for (const construct of reachedFrom(app, value)) {
      if (!isOfLibrary || construct.kind === 'role' || construct.kind === 'task') open(app, construct);
      else if (ADDS_TO_FUNCTION.test(name) && construct.kind === 'function')
        for (const role of rolesOf(app, construct.object)) open(app, role);
    }
    // A record may be filled in place, as `merge(environment, more)` does.
    if (!isOfLibrary && value.kind === 'table' && !('of' in value))
      setMember(value, { value: UNKNOWN, site }, frame);
  }
}

function openEvery({ app, site }: Use): void {
  app.unread.push({ path: site.path, reason: 'adds to a function or a role that could not be followed' });
  for (const construct of app.constructs) open(app, construct);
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
