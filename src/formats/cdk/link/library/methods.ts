// What the methods and members of the library's constructs do.
import type { Site } from '../../../../api/index.js';
import { callValue } from '../../../../code/evaluate/concrete/calls.js';
import { fieldOf } from '../../../../code/evaluate/concrete/objects.js';
import { perhaps } from '../../../../code/evaluate/concrete/branches.js';
import { eitherOf, MORE, NOTHING, type Default } from '../../../../code/evaluate/concrete/values.js';
import type { Frame } from '../../../../code/evaluate/frame.js';
import { constant, textOf, UNKNOWN, type Argument, type Val } from '../../../../code/evaluate/values.js';
import { lookup } from '../../../../model/collections.js';
import { entriesOf, field, fieldsOf, type Doc } from '../../../../model/document.js';
import { enclosing, lineOf, prop, tokenOf, type App, type Construct } from './construct.js';
import { addContainer, addDestinations, addEventSource } from './create.js';
import { attach, grant } from './grants.js';
import { stackNameOf } from './names.js';

/** A call of a method, by its name in TypeScript. */
export interface Use {
  app: App;
  method: string;
  /** Its arguments in order, whether or not they are named. */
  values: Val[];
  /** The fields of the record that it takes after this many other arguments. */
  propsAfter(count: number): Argument[];
  site: Site;
  frame: Frame;
}

/** Undefined where the method is not known after all. */
type Method = (construct: Construct, use: Use) => Val | undefined;

function addTo(key: string): Method {
  return ({ added }, { values, site }) => {
    added.push(...values.map((value) => ({ key, value, site })));
    return NOTHING;
  };
}

function addIndex(key: string): Method {
  return ({ added }, use) => {
    added.push({ key, value: { kind: 'table', entries: use.propsAfter(0) }, site: use.site });
    return NOTHING;
  };
}

function addVariable(
  { environment, object }: Construct,
  { values: [name, value = UNKNOWN], method, site }: Use,
): Val {
  environment.push({ key: textOf(name), value: method === 'addSecret' ? UNKNOWN : value, site });
  return object;
}

/** `addPropertyOverride('Environment.Variables.MODE', …)` is followed. Any other leaves the construct in doubt. */
function override(construct: Construct, use: Use): Val | undefined {
  const path = textOf(use.values[0])?.replace(/^Properties\./, '');
  const name = /^Environment\.Variables\.(\w+)$/.exec(path ?? '')?.[1];
  if (name !== undefined && !use.method.includes('Deletion')) {
    return addVariable(construct, { ...use, values: [constant(name), ...use.values.slice(1)] });
  }
  construct.isOverridden = true;
  return path === undefined ||
    /^(Environment|Role|Policies|Managed|PolicyDocument|Container|TaskRole)/.test(path)
    ? undefined
    : NOTHING;
}

function contextValue(doc: Doc): Val {
  if (Array.isArray(doc.value)) return { kind: 'list', items: doc.value.map(contextValue) };
  if (fieldsOf(doc)) {
    return {
      kind: 'table',
      entries: entriesOf(doc).map(([key, entry]) => ({ key, value: contextValue(entry), site: entry.site })),
    };
  }
  const value: Default = { ...constant(typeof doc.value === 'object' ? null : doc.value), isDefault: true };
  return value;
}

function childrenOf(app: App, parent: Construct): Construct[] {
  return app.constructs.filter(({ scope }) => scope === parent);
}

function descendantsOf(app: App, parent: Construct): Construct[] {
  return app.constructs.filter((one) => lineOf(one).includes(parent));
}

const METHODS: [RegExp, Method][] = [
  [/^add(Environment|Secret)$/, addVariable],
  [
    /^(addTo(Role|Principal|TaskRole)?Policy|addManagedPolicy|attachInlinePolicy)$/,
    ({ object }, { app, values: [value = UNKNOWN], site }) => (attach(app, object, value, site), UNKNOWN),
  ],
  [
    /^attachToRole$/,
    ({ object }, { app, values: [role], site }) => (attach(app, role, object, site), NOTHING),
  ],
  [/^addStatements$/, addTo('statements')],
  [/^addActions$/, addTo('actions')],
  [/^addResources$/, addTo('resources')],
  [
    /^addAllResources$/,
    (statement, use) => addTo('resources')(statement, { ...use, values: [constant('*')] }),
  ],
  [/^addLayers$/, addTo('layers')],
  [/^applyRemovalPolicy$/, addTo('removalPolicy')],
  [/^addGlobalSecondaryIndex$/, addIndex('globalSecondaryIndexes')],
  [/^addLocalSecondaryIndex$/, addIndex('localSecondaryIndexes')],
  [
    /^addEventSource$/,
    (fn, { app, values: [source = UNKNOWN], site }) => (addEventSource(app, fn, source, site), NOTHING),
  ],
  [
    /^configureAsyncInvoke$/,
    (fn, use) => (addDestinations(use.app, fn, use.propsAfter(0), use.site), NOTHING),
  ],
  [
    /^addContainer$/,
    (task, use) =>
      task.kind === 'task'
        ? addContainer(use.app, task, {
            id: use.values[0] ?? UNKNOWN,
            props: use.propsAfter(1),
            site: use.site,
          }).object
        : undefined,
  ],
  [/^(addAlias|withoutPolicyUpdates|attach)$/, ({ kind, object }) => (kind === 'other' ? undefined : object)],
  [/^grant/, (resource, use) => (grant(resource, use) ? UNKNOWN : undefined)],
  [
    /^arnForObjects$/,
    (bucket) => ({ kind: 'unknown', path: '<objects>', pieces: [tokenOf(bucket, 'arn'), constant('/*')] }),
  ],
  [/^overrideLogicalId$/, (construct, { values: [id = UNKNOWN] }) => ((construct.logicalId = id), NOTHING)],
  [/^renameLogicalId$/, (stack) => ((stack.isOverridden = true), NOTHING)],
  [/^add(Property)?(Deletion)?Override$/, override],
  [
    /^(tryGet|get)Context$/,
    (_, { app, values: [name] }) => {
      const doc = field(app.context, textOf(name) ?? '');
      return doc ? contextValue(doc) : { kind: 'unknown', path: `<context ${textOf(name) ?? ''}>` };
    },
  ],
  [
    /^findAll$/,
    (scope, { app }) => ({
      kind: 'list',
      items: [...descendantsOf(app, scope).map(({ object }) => object), MORE],
    }),
  ],
  [
    /^(tryFindChild|findChild|findContainer)$/,
    (scope, { app, values: [id], frame }) => {
      if (textOf(id) === 'Resource') return scope.object;
      const found = childrenOf(app, scope).filter(
        (one) => textOf(id) === undefined || textOf(one.id) === textOf(id),
      );
      return found.length > 0
        ? eitherOf(
            found.map(({ object }) => object),
            frame,
          )
        : undefined;
    },
  ],
];

export function callMethod(construct: Construct, use: Use): Val | undefined {
  return METHODS.find(([pattern]) => pattern.test(use.method))?.[1](construct, use);
}

/** One of the program's own aspects visits every construct, and mostly picks some by their class. */
export function addAspect(scope: Construct, aspect: Val, { app, site, frame }: Use): boolean {
  const visit = aspect.kind === 'table' ? fieldOf(aspect, 'visit', frame) : undefined;
  if (!visit) return false;
  app.aspects.push(() => {
    for (const { object: value } of descendantsOf(app, scope).filter(({ kind }) => kind !== 'other')) {
      perhaps(() => callValue(visit, { args: [{ value, site }], site, frame }), frame);
    }
  });
  return true;
}

/** A construct's node, its CloudFormation resource and its versions are all taken for the construct itself. */
const ITSELF = /^(node|defaultChild|currentVersion|latestVersion|lambda|lambda_|document)$/;

const MEMBERS: Record<string, (construct: Construct, app: App) => Val | undefined> = {
  id: ({ id }) => id,
  scope: ({ scope }) => scope?.object,
  children: (construct, app) => ({
    kind: 'list',
    items: [...childrenOf(app, construct).map(({ object }) => object), MORE],
  }),
  grantPrincipal: ({ kind, object }) => (kind === 'role' ? object : undefined),
  stack: (construct) => enclosing(construct, 'stack')?.object,
  stackName: (construct) => (construct.kind === 'stack' ? stackNameOf(construct) : undefined),
  stageName: ({ kind, props, id }) => (kind === 'stage' ? (prop(props, 'stageName') ?? id) : undefined),
};

export function memberOfConstruct(app: App, construct: Construct, name: string): Val {
  if (ITSELF.test(name)) return construct.object;
  return construct.parts.get(name) ?? lookup(MEMBERS, name)?.(construct, app) ?? tokenOf(construct, name);
}

/** `Table.fromTableName(scope, id, name)` and the like. */
export function importedProps(method: string, key: string | undefined, use: Use): Argument[] {
  const { values, site } = use;
  if (method.endsWith('Attributes')) return use.propsAfter(2).filter((entry) => entry.key === key);
  return /Name(V2)?$/.test(method) && key && values[2] ? [{ key, value: values[2], site }] : [];
}
