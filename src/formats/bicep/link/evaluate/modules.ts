// Expands a template into the resources that it deploys, through its modules, loops and conditions.
import type { NodeId, Site } from '../../../../api/index.js';
import { lazy } from '../../../../model/lazy.js';
import type { Project } from '../../../../model/project.js';
import { dataParser } from '../../parse/json.js';
import { bodyOf, type Declaration, type Expression, propertyOf } from '../../parse/syntax.js';
import { localPath } from '../../parse/template.js';
import { symbolId, templateAt } from '../files.js';
import { evaluate, type Scope, withNames } from './expressions.js';
import {
  at,
  isNull,
  itemsOf,
  known,
  list,
  map,
  shapeOf,
  textOf,
  truthOf,
  unknown,
  unseenIn,
  type Value,
  valueOfDoc,
} from './values.js';

/** One resource, or one call of a module that cannot be seen into. */
export interface Instance {
  node: NodeId;
  /** In full, such as `Microsoft.Web/sites/config`. For a module, its source. */
  type: string;
  /** The symbols that lead to it from the root, each with its item where it is in a loop. */
  symbols: string[];
  site: Site;
  isExisting: boolean;
  isModule: boolean;
  body(): Value;
  /** The shapes of its deployed name and of those of its parents, with `/` between them. */
  fullName(): string;
}

export interface Expansion {
  instances: Instance[];
  outputs: Map<string, () => Value>;
}

/** Gives a parameter its value, knowing its default. */
export type Arguments = (parameter: Declaration, fallback: Value | undefined, site: Site) => Value;

export class TooLarge extends Error {}

const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 20;

interface Run {
  project: Project;
  steps: number;
  instances: Instance[];
}

interface Place {
  run: Run;
  scope: Scope;
  symbols: string[];
  parent?: Instance;
}

/** What a symbol stands for, and how to list what it deploys. Both wait until they are asked for. */
interface Declared {
  value(): Value;
  deploy(): void;
}

const instances = new WeakMap<object, Instance>();

export function expand(project: Project, path: string, given: Arguments): Expansion {
  const run: Run = { project, steps: 0, instances: [] };
  const root = instantiate(run, path, given, []);
  root.deploy();
  return { instances: run.instances, outputs: root.outputs };
}

/** The scope of a file that takes no arguments, such as a `.bicepparam` file. */
export function scopeOfFile(project: Project, path: string): Scope {
  return instantiate({ project, steps: 0, instances: [] }, path, defaults, []).scope;
}

const defaults: Arguments = (_, fallback, site) => fallback ?? known(null, site);

function instantiate(
  run: Run,
  path: string,
  given: Arguments,
  symbols: string[],
): { scope: Scope; outputs: Expansion['outputs']; deploy(): void } {
  const names = new Map<string, Declared>();
  const outputs: Expansion['outputs'] = new Map();
  const scope: Scope = {
    path,
    find: (name) => names.get(name)?.value(),
    load(file) {
      const loaded = localPath(path, textOf(file) ?? ':');
      const doc = loaded === undefined ? undefined : run.project.facts(dataParser, loaded)?.doc;
      return doc && valueOfDoc(doc);
    },
    step() {
      if (++run.steps > MAX_STEPS) throw new TooLarge();
    },
  };
  const declarations = symbols.length > MAX_DEPTH ? [] : (templateAt(run.project, path)?.declarations ?? []);
  for (const declaration of declarations) {
    const { kind, name } = declaration;
    const declared = declare(declaration, { run, scope, symbols }, given);
    if (kind === 'output') outputs.set(name, () => declared.value());
    else names.set(kind === 'func' ? `${name}()` : name, declared);
    if (kind === 'import') names.set(`${name}()`, declared);
  }
  const deploy = (): void => {
    for (const declared of names.values()) declared.deploy();
  };
  return { scope, outputs, deploy };
}

function declare(declaration: Declaration, place: Place, given: Arguments): Declared {
  const { kind, value, line } = declaration;
  if (kind === 'resource' || kind === 'module') return declareDeployed(declaration, place);
  const site = { path: place.scope.path, line };
  const compute = (): Value => {
    if (kind === 'import') return imported(declaration, place, site);
    const own = value && evaluate(value, place.scope);
    return kind === 'param' ? given(declaration, own, site) : (own ?? known(null, site));
  };
  return { value: once(compute, site), deploy: () => undefined };
}

/** A value that needs itself is unknown. */
function once(compute: () => Value, site: Site): () => Value {
  let value: Value | undefined;
  return () => {
    if (value) return value;
    value = unknown('cycle', [], site);
    return (value = compute());
  };
}

function imported({ source = '', original }: Declaration, { run, scope, symbols }: Place, site: Site): Value {
  const path = localPath(scope.path, source);
  const file = path === undefined ? undefined : instantiate(run, path, defaults, [...symbols, source]).scope;
  const all: Value = {
    ...unknown(source, [], site),
    member: (name) => file?.find(name) ?? file?.find(`${name}()`),
  };
  return original === undefined ? all : (at(all, original) ?? all);
}

function declareDeployed(declaration: Declaration, place: Place): Declared {
  const { name, value, line } = declaration;
  const site = { path: place.scope.path, line };
  const copies = lazy(() =>
    copiesOf(value, place.scope).map(({ scope, key, isOff }) => {
      const own = { ...place, scope, symbols: [...place.symbols, name + key] };
      return { isOff, ...(declaration.kind === 'module' ? moduleOf : resourceOf)(declaration, own, site) };
    }),
  );
  const all = (): Value => {
    const values = copies().map((copy) => copy.value());
    return value?.is === 'loop' ? list(values, site) : (values[0] ?? known(null, site));
  };
  return {
    value: once(all, site),
    deploy() {
      for (const copy of copies()) if (!copy.isOff()) copy.deploy();
    },
  };
}

/** A loop over what is unknown has one more copy, which stands for all the rest. */
function copiesOf(
  value: Expression | undefined,
  scope: Scope,
  key = '',
): { scope: Scope; key: string; isOff: () => boolean }[] {
  scope.step();
  if (value?.is !== 'loop') {
    return [
      { scope, key, isOff: () => value?.is === 'if' && truthOf(evaluate(value.condition, scope)) === false },
    ];
  }
  const over = evaluate(value.over, scope);
  const rest = unseenIn(over)
    .filter(({ isSpare }) => !isSpare)
    .slice(0, 1);
  return [...itemsOf(over), ...rest.map((one) => unknown('item', [one], over.site))].flatMap(
    (item, index) => {
      const label = textOf(at(item, 'name') ?? item) ?? '';
      const inner = withNames(scope, value.names, [item, known(index, over.site)]);
      return copiesOf(value.body, inner, `[${/^[a-z][a-z_-]{0,40}\d?$/i.test(label) ? label : index}]`);
    },
  );
}

function instanceOf(declaration: Declaration, { scope, symbols, parent }: Place, site: Site): Instance {
  const { source = '', name, kind, isExisting = false } = declaration;
  const object = bodyOf(declaration.value);
  const property = (key: string): Value | undefined => {
    const expression = propertyOf(object, key);
    return expression && evaluate(expression, scope);
  };
  return {
    node: parent?.node ?? symbolId(name, scope.path),
    type: parent && !source.includes('/') ? `${parent.type}/${source}` : source,
    symbols,
    site,
    isExisting,
    isModule: kind === 'module',
    body: once(() => (object ? evaluate(object, scope) : map([], site)), site),
    fullName() {
      scope.step();
      const named = property('parent');
      const above =
        parent ?? (named?.kind === 'unknown' && named.member ? instances.get(named.member) : undefined);
      const start = above?.fullName() ?? (named && shapeOf(named));
      return [start, shapeOf(property('name') ?? known('', site))].filter(Boolean).join('/').toLowerCase();
    },
  };
}

function resourceOf(declaration: Declaration, place: Place, site: Site): Declared {
  const object = bodyOf(declaration.value);
  const children = new Map<string, Declared>();
  const scope: Scope = {
    ...place.scope,
    find: (name) => children.get(name)?.value() ?? place.scope.find(name),
  };
  const instance = instanceOf(declaration, { ...place, scope }, site);
  for (const child of object?.resources ?? []) {
    children.set(child.name, declareDeployed(child, { ...place, scope, parent: instance }));
  }
  const written = propertyOf(object, 'name');
  const name = once(() => (written ? evaluate(written, scope) : known('', site)), site);
  const member = (key: string): Value | undefined => (key === 'name' ? name() : children.get(key)?.value());
  instances.set(member, instance);
  return {
    value: () => ({
      ...unknown(instance.type, [name()], site),
      resource: instance.node,
      parameter: undefined,
      member,
    }),
    deploy() {
      place.run.instances.push(instance);
      for (const child of children.values()) child.deploy();
    },
  };
}

function moduleOf(declaration: Declaration, place: Place, site: Site): Declared {
  const { run, scope, symbols } = place;
  const instance = instanceOf(declaration, place, site);
  const passed = propertyOf(bodyOf(declaration.value), 'params');
  // Each argument is evaluated by itself, so that asking for one output does not need them all.
  const argument = (name: string): Value | undefined => {
    const own = passed?.is === 'object' && passed.properties.every(({ key }) => key) ? passed : undefined;
    if (!own) return at(passed && evaluate(passed, scope), name);
    const expression = propertyOf(own, name);
    return expression && evaluate(expression, scope);
  };
  const given: Arguments = (parameter, fallback, where) => {
    const value = argument(parameter.name);
    return value && !isNull(value) ? value : defaults(parameter, fallback, where);
  };
  const path = localPath(scope.path, declaration.source ?? '');
  const child =
    path !== undefined && templateAt(run.project, path)
      ? lazy(() => instantiate(run, path, given, symbols))
      : undefined;
  const opaque = { ...unknown(symbols.join('.'), [], site), resource: instance.node };
  // A registry's module for one resource gives out the name that it was given.
  const output = (name: string): Value | undefined => {
    if (child) return child().outputs.get(name)?.();
    return name === 'name' ? argument(name) : undefined;
  };
  return {
    value: () => ({
      ...opaque,
      member: (key) => (key === 'outputs' ? { ...opaque, member: output } : undefined),
    }),
    deploy() {
      if (child) child().deploy();
      else run.instances.push(instance);
    },
  };
}
