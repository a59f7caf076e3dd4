// The declarations of one file, the references between them, and the faults for which it would not compile.
import type { Edge, GraphNode, NodeId, Site } from '../../../api/index.js';
import { groupBy, uniqueBy } from '../../../model/collections.js';
import type { Unresolved } from '../../../model/deployment.js';
import { digest } from '../../../model/digest.js';
import { fileId, wired } from '../../../model/graph.js';
import { defineQuery, type Project } from '../../../model/project.js';
import type { Refusal } from '../../../model/refusal.js';
import {
  allWithin,
  bodyOf,
  type Declaration,
  type Expression,
  type Of,
  plainText,
  propertyOf,
} from '../parse/syntax.js';
import { localPath } from '../parse/template.js';
import { outputId, symbolId, templateAt } from './files.js';
import { DECLARED_TWICE, PARAMETER_MISMATCH, REFERENCE_MISSING } from './rules.js';

export const REFERENCE_RULE = 'InfraToInfraRule';

export interface Wiring {
  nodes: GraphNode[];
  edges: Edge[];
  unresolved: Unresolved[];
  refusals: Refusal[];
}

interface File {
  project: Project;
  path: string;
  symbols: Map<string, Declaration>;
  isOpen: boolean;
}

/** An argument of a module, or a line of a parameter file. */
export interface Passed {
  name: string;
  site: Site;
}

const NODE_TYPES: Partial<Record<Declaration['kind'], string>> = {
  param: 'variable',
  var: 'local',
  resource: 'resource',
  module: 'module',
  output: 'output',
};

export function joinWiring(all: Partial<Wiring>[]): Wiring {
  return {
    nodes: uniqueBy(
      all.flatMap(({ nodes = [] }) => nodes),
      ({ id }) => id,
    ),
    edges: uniqueBy(
      all.flatMap(({ edges = [] }) => edges),
      ({ from, to }) => `${from} ${to}`,
    ),
    unresolved: uniqueBy(
      all.flatMap(({ unresolved = [] }) => unresolved),
      ({ target, source }) => `${target} ${source}`,
    ),
    refusals: all.flatMap(({ refusals = [] }) => refusals),
  };
}

export const wiringOf = defineQuery('bicep-wiring', (project, path: string): Wiring => {
  const { declarations = [], isOpen = false } = templateAt(project, path) ?? {};
  const named = declarations.filter(({ kind }) => kind !== 'output');
  const file = { project, path, isOpen, symbols: new Map(named.map((one) => [one.name, one])) };
  const sitesOf = (some: Declaration[]): Passed[] =>
    some.map(({ name, line }) => ({ name, site: { path, line } }));
  return joinWiring([
    { refusals: repeated(sitesOf(named.filter(({ kind }) => kind !== 'type')), 'symbol') },
    { refusals: repeated(sitesOf(declarations.filter(({ kind }) => kind === 'output')), 'output') },
    ...declarations.flatMap((declaration) => [
      { nodes: nodesOf(declaration, path) },
      ...referencesOf(declaration, file),
      ...(declaration.kind === 'module' ? [callOf(declaration, file)] : []),
    ]),
  ]);
});

function idOf({ kind, name }: Declaration, path: string): NodeId {
  return (kind === 'output' ? outputId : symbolId)(name, path);
}

function nodesOf(declaration: Declaration, path: string): GraphNode[] {
  const { kind, name, line, source = '' } = declaration;
  const type = NODE_TYPES[kind];
  if (type === undefined) return [];
  const written = JSON.stringify(declaration, (key, value: unknown) => (key === 'line' ? undefined : value));
  const attributes = kind === 'resource' ? { resourceType: source } : undefined;
  return [
    {
      id: idOf(declaration, path),
      type,
      name,
      site: { path, line },
      digest: digest(written),
      parent: fileId(path),
      attributes,
    },
  ];
}

function repeated(names: Passed[], noun: string): Refusal[] {
  return [...groupBy(names, ({ name }) => name)].flatMap(([name, [first, second]]) =>
    second
      ? {
          rule: DECLARED_TWICE.id,
          name,
          site: second.site,
          related: [first.site],
          message: `The ${noun} \`${name}\` is declared twice, so the file does not compile.`,
          remedy: `Rename or remove one \`${name}\` in ${second.site.path}.`,
        }
      : [],
  );
}

function referencesOf(declaration: Declaration, file: File): Partial<Wiring>[] {
  const { path } = file;
  const source = idOf(declaration, path);
  const all = allWithin(declaration.value);
  const locals = new Set(all.flatMap(namesBoundBy));
  return all.map((expression): Partial<Wiring> => {
    const site = { path, line: expression.line };
    if (expression.is === 'object') return { refusals: repeated(keysOf(expression, path), 'property') };
    if (expression.is === 'member') return outputReference(expression, source, file, locals);
    if (expression.is !== 'name' || locals.has(expression.name)) return {};
    const { name } = expression;
    const [target, declared] = [symbolId(name, path), file.symbols.get(name)];
    if (declared) {
      return {
        edges:
          NODE_TYPES[declared.kind] && target !== source ? [wired(target, source, REFERENCE_RULE, site)] : [],
      };
    }
    const message = `\`${name}\` is not declared in ${path}, so the file does not compile.`;
    const remedy = `Declare \`${name}\`, or stop using it in ${path}.`;
    const certainty = file.isOpen || name === 'this' ? 'unknown' : 'absent';
    return {
      unresolved: [
        {
          rule: REFERENCE_MISSING.id,
          name,
          target,
          source,
          site,
          certainty,
          parent: fileId(path),
          message,
          remedy,
        },
      ],
    };
  });
}

function namesBoundBy(expression: Expression): string[] {
  if (expression.is === 'object') return expression.resources.map(({ name }) => name);
  return expression.is === 'loop' || expression.is === 'lambda' ? expression.names : [];
}

function keysOf(object: Expression | undefined, path: string): Passed[] {
  return (object?.is === 'object' ? object.properties : []).flatMap(({ key }) => {
    const name = plainText(key);
    return key && name !== undefined ? { name, site: { path, line: key.line } } : [];
  });
}

/** The symbol whose outputs these are, in `api.outputs` or `apis[0].outputs`. */
function holderOf(outputs: Expression): string | undefined {
  if (outputs.is !== 'member' || plainText(outputs.key) !== 'outputs') return undefined;
  const { of } = outputs;
  const holder = of.is === 'member' && plainText(of.key) === undefined ? of.of : of;
  return holder.is === 'name' ? holder.name : undefined;
}

function outputReference(
  expression: Of<'member'>,
  source: NodeId,
  file: File,
  locals: Set<string>,
): Partial<Wiring> {
  const [holder, name] = [holderOf(expression.of), plainText(expression.key)];
  if (holder === undefined || name === undefined || locals.has(holder)) return {};
  const module = file.symbols.get(holder);
  const path = module?.kind === 'module' ? localPath(file.path, module.source ?? '') : undefined;
  const template = path === undefined ? undefined : templateAt(file.project, path);
  if (path === undefined || !template) return {};
  const [target, site] = [outputId(name, path), { path: file.path, line: expression.line }];
  if (template.declarations.some((one) => one.kind === 'output' && one.name === name)) {
    return { edges: [wired(target, source, REFERENCE_RULE, site)] };
  }
  const message = `The module ${path} has no output \`${name}\`.`;
  const remedy = `Declare the output \`${name}\` in ${path}, or stop reading it in ${file.path}.`;
  return {
    unresolved: [
      {
        rule: REFERENCE_MISSING.id,
        name,
        target,
        source,
        site,
        certainty: 'absent',
        parent: fileId(path),
        message,
        remedy,
      },
    ],
  };
}

function callOf(module: Declaration, { project, path: caller }: File): Partial<Wiring> {
  const path = localPath(caller, module.source ?? '');
  if (path === undefined) return {};
  const site = { path: caller, line: module.line };
  if (!project.kindOf(path)) {
    const message = `The module ${path} does not exist.`;
    const remedy = `Update the path in ${caller}, or restore ${path}.`;
    // It may be generated, or lie in a submodule.
    const outside = { source: 'files', isAsked: false };
    return {
      refusals: [
        { rule: REFERENCE_MISSING.id, name: path, site, target: fileId(path), message, remedy, outside },
      ],
    };
  }
  const params = propertyOf(bodyOf(module.value), 'params');
  const passed = keysOf(params, caller);
  const isWhole =
    params === undefined || (params.is === 'object' && params.properties.length === passed.length);
  return argumentsOf(project, path, { id: idOf(module, caller), site, passed, isWhole });
}

export interface Caller {
  id: NodeId;
  site: Site;
  passed: Passed[];
  /** Nothing else gives the template parameters. */
  isWhole: boolean;
}

/** Holds what a caller passes against what the template at `path` declares. */
export function argumentsOf(
  project: Project,
  path: string,
  { id: source, site, passed, isWhole }: Caller,
): Partial<Wiring> {
  const parameters = templateAt(project, path)?.declarations.filter(({ kind }) => kind === 'param');
  if (!parameters) return {};
  const [declared, given] = [parameters, passed].map((all) => new Set(all.map(({ name }) => name)));
  const common = { rule: PARAMETER_MISMATCH.id, source, certainty: 'absent' as const };
  const undeclared = passed
    .filter(({ name }) => !declared?.has(name))
    .map((one) => ({
      ...common,
      ...one,
      target: symbolId(one.name, path),
      parent: fileId(path),
      message: `${path} has no parameter \`${one.name}\`.`,
      remedy: `Declare \`${one.name}\` in ${path}, or stop passing it in ${site.path}.`,
    }));
  const lacking = parameters
    .filter(({ name, isRequired }) => isWhole && isRequired && !given?.has(name))
    .map(({ name, line }) => ({
      ...common,
      name,
      site,
      target: symbolId(name, path),
      provider: { path, line },
      message: `${path} requires the parameter \`${name}\`, which is not passed.`,
      remedy: `Pass \`${name}\` in ${site.path}, or give it a default.`,
    }));
  const edges = passed
    .filter(({ name }) => declared?.has(name))
    .map((one) => wired(source, symbolId(one.name, path), REFERENCE_RULE, one.site));
  return { edges, unresolved: [...undeclared, ...lacking] };
}
