// What is said about each kind of reference that leads nowhere.
import { lookup } from '../../../model/collections.js';
import type { Unresolved } from '../../../model/deployment.js';
import { ancestorsOf, folderOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { isIgnoredByGit } from '../../../syntax/gitignore.js';
import {
  argumentOf,
  configurationFiles,
  declared,
  localSourceOf,
  META_ARGUMENTS,
  readModule,
} from './module.js';
import type { Declaration, Kind } from './module.js';
import {
  INPUT_MISSING,
  INPUT_UNKNOWN,
  MODULE_MISSING,
  OUTPUT_MISSING,
  REFERENCE_UNDECLARED,
} from './rules.js';
import { idIn, parentIn, type Branch } from './tree.js';
import type { Use } from './wiring.js';

const KINDS: Record<string, Kind> = {
  var: 'variable',
  local: 'local',
  module: 'module',
  data: 'data',
  ephemeral: 'ephemeral',
  action: 'action',
};

export function nameOfFolder(folder: string): string {
  return folder === '' ? "the repository's root" : folder;
}

function certaintyIn({ module }: Branch): Unresolved['certainty'] {
  return module.unread.length > 0 || module.partial ? 'unknown' : 'absent';
}

export function undeclared({ address, branch, consumer, site }: Use): Unresolved {
  const names = address.split('.');
  const kind = lookup(KINDS, names[0] ?? '') ?? 'resource';
  const type = kind === 'resource' || names.length > 2 ? names.at(-2) : undefined;
  return {
    rule: REFERENCE_UNDECLARED.id,
    name: names.at(-1) ?? address,
    target: idIn(branch, address),
    source: consumer,
    site,
    certainty: certaintyIn(branch),
    parent: parentIn(branch, { kind, type }),
    message: `\`${address}\` is used, but not declared, in ${nameOfFolder(branch.module.folder)}.`,
    remedy: `Declare \`${address}\`, or update what refers to it.`,
  };
}

export function missingOutput({ consumer, site, guarded }: Use, name: string, child: Branch): Unresolved {
  const module = nameOfFolder(child.module.folder);
  return {
    rule: OUTPUT_MISSING.id,
    name,
    target: idIn(child, `output.${name}`),
    source: consumer,
    site,
    certainty: guarded ? 'unknown' : certaintyIn(child),
    optional: guarded,
    parent: parentIn(child, { kind: 'output' }),
    message: `The module in ${module} has no output \`${name}\`, but a caller reads it.`,
    remedy: `Add the output \`${name}\` to ${module}, or stop reading it.`,
  };
}

export function brokenCall(project: Project, call: Declaration, branch: Branch): Unresolved[] {
  const child = branch.children.get(call.name);
  if (!child) return missingSource(project, call, branch);
  return [
    ...(child.module.open ? [] : unknownInputs(call, branch, child)),
    ...missingInputs(call, branch, child),
  ];
}

function unknownInputs(call: Declaration, branch: Branch, child: Branch): Unresolved[] {
  const module = nameOfFolder(child.module.folder);
  return call.attributes
    .filter(({ name }) => !META_ARGUMENTS.has(name) && !child.module.declarations.has(`var.${name}`))
    .map(({ name, path, line }) => ({
      rule: INPUT_UNKNOWN.id,
      name,
      target: idIn(child, `var.${name}`),
      source: idIn(branch, call.address),
      site: { path, line },
      certainty: certaintyIn(child),
      parent: parentIn(child, { kind: 'variable' }),
      message: `The module in ${module} has no input \`${name}\`, but a caller passes it.`,
      remedy: `Stop passing \`${name}\`, or declare the variable in ${module}.`,
    }));
}

function missingInputs(call: Declaration, branch: Branch, child: Branch): Unresolved[] {
  return declared(child.module, 'variable')
    .filter((variable) => !argumentOf(variable, 'default') && !argumentOf(call, variable.name))
    .map(({ name, address, site }) => ({
      rule: INPUT_MISSING.id,
      name,
      target: idIn(child, address),
      source: idIn(branch, call.address),
      site: call.site,
      provider: site,
      certainty: 'absent',
      message: `The module in ${nameOfFolder(child.module.folder)} requires the input \`${name}\`, but a caller does not pass it.`,
      remedy: `Pass \`${name}\` in each call, or give the variable a default in ${site.path}.`,
    }));
}

function missingSource(project: Project, call: Declaration, branch: Branch): Unresolved[] {
  const folder = localSourceOf(project, call, branch.module.folder);
  if (folder === undefined || mayBeSupplied(project, folder)) return [];
  const { unread, partial } = readModule(project, folder);
  if (unread.length > 0 || partial || configurationFiles(project.list(folder).files).length > 0) return [];
  // A folder with no configuration is an empty module, which is valid until it is given an input.
  if (project.kindOf(folder) && call.attributes.every(({ name }) => META_ARGUMENTS.has(name))) return [];
  const { path, line } = argumentOf(call, 'source') ?? call.site;
  return [
    {
      rule: MODULE_MISSING.id,
      name: call.name,
      target: idIn({ scope: folder }, `source.${folder}`),
      source: idIn(branch, call.address),
      site: { path, line },
      certainty: 'absent',
      message: `A module call takes its source from ${folder}, which holds no module.`,
      remedy: 'Point `source` at the folder that holds the module, or restore the folder.',
    },
  ];
}

/** The folder may lie in a submodule, behind a symbolic link, among vendored files, or be fetched by a script. */
function mayBeSupplied(project: Project, folder: string): boolean {
  const isLink = (path: string): boolean => project.list(folderOf(path)).pointers.includes(path);
  if (ancestorsOf(folder).some(isLink) || !project.includes(`${folder}/main.tf`)) return true;
  return !project.kindOf(folder) && isIgnoredByGit(project, folder);
}
