// A Terragrunt unit: a folder that runs a module with its own inputs and its own state.
import { uniqueBy } from '../../../model/collections.js';
import { ancestorsOf, childOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import {
  attributeAt,
  attributesOf,
  literalText,
  type Block,
  type Expression,
} from '../../../syntax/hcl/syntax.js';
import { TERRAGRUNT_FILE, terragruntParser } from '../parse/parsers.js';
import { configurationFiles, type Argument, type Module } from './module.js';
import { blocksOf, configsOf, pathIn, type Config } from './terragrunt-config.js';

export interface Unit {
  folder: string;
  /** The files that it includes, and then its own. */
  configs: Config[];
  /** The folder of its module. Undefined where that is remote. */
  module?: string;
  /** The inputs that are written out, as opposed to merged in. */
  inputs: Argument[];
  /** The folders of the units that it depends on, by the name of the block. */
  dependencies: Map<string, string>;
}

const DECLARATION = /^[ \t]*(variable|locals|data|resource|module|output)\b/m;

export function readUnit(project: Project, folder: string): Unit | undefined {
  const configs = configsOf(project, childOf(folder, TERRAGRUNT_FILE));
  if (configs.length === 0) return undefined;
  const pathsAt = (type: string, argument: string): { name: string; path?: string }[] =>
    configs.flatMap((config) =>
      blocksOf(config, type).flatMap(({ labels, attributes }) => {
        const expression = attributeAt(attributes, argument);
        return expression ? [{ name: labels.join(), path: pathIn(config, expression, folder) }] : [];
      }),
    );
  const { path: module } = pathsAt('terraform', 'source').at(-1) ?? { path: folder };
  const dependencies = pathsAt('dependency', 'config_path').flatMap(({ name, path }) =>
    path === undefined ? [] : [[name, path] as const],
  );
  return {
    folder,
    configs,
    module:
      module !== undefined && configurationFiles(project.list(module).files).length > 0 ? module : undefined,
    inputs: uniqueBy(configs.toReversed().flatMap(writtenInputs), ({ name }) => name),
    dependencies: new Map(dependencies),
  };
}

export function writtenInputs({ path, file }: Config): Argument[] {
  return attributesOf(attributeAt(file.attributes, 'inputs')).map((input) => ({ ...input, path }));
}

export function blocksOfUnit({ configs }: Unit, type: string): Block[] {
  return configs.flatMap((config) => blocksOf(config, type));
}

/** The module as Terraform gets it, once Terragrunt has fetched it and added the unit's own files. */
export function asRunBy(unit: Unit | undefined, module: Module, project: Project): Module {
  if (!unit) return module;
  const { folder } = unit;
  const addsFiles = module.folder !== folder && configurationFiles(project.list(folder).files).length > 0;
  const isIncluding = unit.module === folder && blocksOfUnit(unit, 'include').length > 0;
  return {
    ...module,
    open: unit.module === undefined,
    // An included file may name a source, to which the unit's files are only an addition.
    partial:
      module.partial ||
      addsFiles ||
      (isIncluding && namesSource(project, folder)) ||
      generatesDeclarations(project, folder),
  };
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
