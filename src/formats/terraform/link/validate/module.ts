// What `terraform validate` refuses in a module, besides a reference that leads nowhere.
import { isDefined } from '../../../../model/collections.js';
import { defineQuery, type Project } from '../../../../model/project.js';
import type { Refusal } from '../../../../model/refusal.js';
import { nameOfFolder } from '../dangling.js';
import {
  argumentOf,
  declared,
  localSourceOf,
  readModule,
  repetitionOf,
  type Argument,
  type Declaration,
  type Module,
} from '../module.js';
import { MODULE_INVALID } from '../rules.js';
import type { Branch } from '../tree.js';
import { outputNameOf, usesIn, type Use } from '../wiring.js';
import { absentFromLiteral, absentFromType, requiredButAbsent } from './shapes.js';
import { ungivenVariables } from './templates.js';

export const moduleRefusals = defineQuery(
  'terraform-module-refusals',
  (project, folder: string): Refusal[] => {
    const module = readModule(project, folder);
    const children = declared(module, 'module').flatMap((call): [string, Branch][] => {
      const source = localSourceOf(project, call, folder);
      return source === undefined ? [] : [[call.name, branchOf(readModule(project, source))]];
    });
    const branch = { ...branchOf(module), children: new Map(children) };
    return [
      ...module.duplicates.map((declaration) => duplicate(declaration, module)),
      ...usesIn(branch)
        .filter(({ guarded }) => !guarded)
        .flatMap(unknownAttribute),
      ...declared(module, 'module').flatMap((call) => incompleteInputs(call, branch)),
      ...[...module.declarations.values()]
        .flatMap(({ attributes }) => attributes)
        .flatMap((argument) => incompleteTemplates(project, argument, folder)),
    ];
  },
);

function branchOf(module: Module): Branch {
  return { module, scope: module.folder, children: new Map() };
}

function duplicate({ name, address, site }: Declaration, { declarations, folder }: Module): Refusal {
  return {
    rule: MODULE_INVALID.id,
    name,
    site,
    related: [declarations.get(address)?.site ?? site],
    message: `\`${address}\` is declared twice in ${nameOfFolder(folder)}.`,
    remedy: 'Rename or remove one of the two.',
  };
}

function unknownAttribute(use: Use): Refusal[] {
  const { address, branch, path, site } = use;
  const target = branch.module.declarations.get(address);
  if (!target) return [];
  const output = target.kind === 'module' ? outputNameOf(use, target) : undefined;
  const source =
    output === undefined
      ? target
      : branch.children.get(target.name)?.module.declarations.get(`output.${output}`);
  const isVariable = source?.kind === 'variable';
  const argument =
    source && (isVariable || source.kind === 'output') && argumentOf(source, isVariable ? 'type' : 'value');
  if (!argument) return [];
  const absence = isVariable
    ? absentFromType(argument.value, path)
    : absentFromLiteral(argument.value, path.slice(repetitionOf(target) ? 2 : 1));
  if (!absence) return [];
  const { name, line } = absence;
  return [
    {
      rule: MODULE_INVALID.id,
      name,
      site,
      related: [{ path: argument.path, line }],
      message: `\`${[address, output].filter(isDefined).join('.')}\` has no attribute \`${name}\`, but an expression reads it.`,
      remedy: `Add \`${name}\` to the object in ${argument.path}, or stop reading it.`,
    },
  ];
}

function incompleteInputs(call: Declaration, { children }: Branch): Refusal[] {
  return call.attributes.flatMap(({ name: input, value, path }) => {
    const variable = children.get(call.name)?.module.declarations.get(`var.${input}`);
    if (!variable) return [];
    return requiredButAbsent(argumentOf(variable, 'type')?.value, value).map(({ name, line }) => ({
      rule: MODULE_INVALID.id,
      name,
      site: { path, line },
      related: [variable.site],
      message: `The input \`${input}\` requires the attribute \`${name}\`, but a caller does not pass it.`,
      remedy: `Pass \`${name}\`, or make it \`optional\` in ${variable.site.path}.`,
    }));
  });
}

function incompleteTemplates(project: Project, { value, path }: Argument, folder: string): Refusal[] {
  return ungivenVariables(project, value, folder).map(({ name, use, line }) => ({
    rule: MODULE_INVALID.id,
    name,
    site: { path, line },
    related: [use],
    message: `${use.path} uses \`${name}\`, but \`templatefile\` is not given it.`,
    remedy: `Pass \`${name}\`, or write \`$\${…}\` in the template where the text is meant for another program.`,
  }));
}
