// A Terragrunt unit: a folder that runs a module with its own inputs and its own state.
import { ancestorsOf, childOf, folderOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { TERRAGRUNT_FILE, terragruntParser } from '../../parse/terraform/parsers.js';
import {
  attributeAt,
  attributesOf,
  literalText,
  type Block,
  type Expression,
  type HclFile,
} from '../../parse/terraform/syntax.js';
import { evaluate } from './evaluate/expression.js';
import { stepCounter, type Scope } from './evaluate/scope.js';
import { repositoryPath } from './evaluate/text.js';
import { lazy, textOf, unknown, type Value } from './evaluate/value.js';
import { configurationFiles, type Argument, type Module } from './module.js';

export interface Unit {
  path: string;
  file: HclFile;
  /** The folder of its module. Undefined where that is remote, or is named in an included file. */
  module?: string;
  /** The inputs that are written out, as opposed to merged in. */
  inputs: Argument[];
  /** The folders of the units that it depends on, by the name of the block. */
  dependencies: Map<string, string>;
  evaluate: (expression: Expression) => Value;
}

const DECLARATION = /^[ \t]*(variable|locals|data|resource|module|output)\b/m;

export function readUnit(project: Project, folder: string): Unit | undefined {
  const path = childOf(folder, TERRAGRUNT_FILE);
  const file = project.facts(terragruntParser, path);
  if (!file) return undefined;
  const valueOf = evaluatorFor(project, folder, file);
  const folderAt = (expression: Expression | undefined): string | undefined => {
    const text = expression && textOf(valueOf(expression));
    return text === undefined ? undefined : repositoryPath(text, folder);
  };
  const source = attributeAt(
    file.blocks.find(({ type }) => type === 'terraform')?.attributes ?? [],
    'source',
  );
  const module = source ? folderAt(source) : folder;
  const dependencies = file.blocks
    .filter(({ type }) => type === 'dependency')
    .flatMap(({ labels: [name = ''], attributes }) => {
      const target = folderAt(attributeAt(attributes, 'config_path'));
      return target === undefined ? [] : [[name, target] as const];
    });
  return {
    path,
    file,
    module:
      module !== undefined && configurationFiles(project.list(module).files).length > 0 ? module : undefined,
    inputs: attributesOf(attributeAt(file.attributes, 'inputs')).map((input) => ({ ...input, path })),
    dependencies: new Map(dependencies),
    evaluate: valueOf,
  };
}

/** The module as Terraform gets it, once Terragrunt has fetched it and added the unit's own files. */
export function asRunBy(unit: Unit | undefined, module: Module, project: Project): Module {
  if (!unit) return module;
  const folder = folderOf(unit.path);
  const addsFiles = module.folder !== folder && configurationFiles(project.list(folder).files).length > 0;
  const isIncluding = unit.module === folder && unit.file.blocks.some(({ type }) => type === 'include');
  return {
    ...module,
    open: module.open || unit.module === undefined,
    // An included file may name a source, to which the unit's files are only an addition.
    partial:
      module.partial ||
      addsFiles ||
      (isIncluding && namesSource(project, folder)) ||
      generatesDeclarations(project, folder),
  };
}

function evaluatorFor(project: Project, folder: string, { blocks }: HclFile): Unit['evaluate'] {
  const path = childOf(folder, TERRAGRUNT_FILE);
  const scope: Scope = {
    evaluation: { project, folder, spend: stepCounter(), choices: new Map() },
    folder,
    resolve: (address, site) =>
      locals.get(address)?.() ?? unknown(`\`${address}\` is not known before the apply`, address, site),
  };
  const valueOf: Unit['evaluate'] = (expression) =>
    evaluate(expression, { scope, path, bindings: new Map() });
  const locals = new Map(
    blocks
      .filter(({ type }) => type === 'locals')
      .flatMap(({ attributes }) => attributes)
      .map(({ name, line, value }) => [`local.${name}`, lazy(() => valueOf(value), { path, line })]),
  );
  return valueOf;
}

/** Whether the unit, or a file above it that it may include, generates more than providers and a backend. */
function generatesDeclarations(project: Project, folder: string): boolean {
  const declares = (contents: Expression | undefined): boolean => {
    if (contents?.kind !== 'literal' && contents?.kind !== 'template') return true;
    const parts = contents.kind === 'template' ? contents.parts : [contents];
    return parts.some((part) => DECLARATION.test(literalText(part) ?? ''));
  };
  return blocksAbove(project, folder).some(
    ({ type, attributes }) => type === 'generate' && declares(attributeAt(attributes, 'contents')),
  );
}

function namesSource(project: Project, folder: string): boolean {
  return blocksAbove(project, folder).some(
    ({ type, attributes }) => type === 'terraform' && attributeAt(attributes, 'source'),
  );
}

function blocksAbove(project: Project, folder: string): Block[] {
  return ancestorsOf(folder)
    .flatMap((ancestor) => project.list(ancestor).files)
    .filter((path) => /(^|\/)[^./][^/]*\.hcl$/.test(path))
    .flatMap((path) => project.facts(terragruntParser, path)?.blocks ?? []);
}
