// A root as it is applied: its modules, and the files that give it its inputs.
import type { Project } from '../../../model/project.js';
import { asRunBy, readUnit, type Unit } from './terragrunt.js';
import { treeOf, type Branch } from './tree.js';
import { variableFilesOf, type VariableFiles } from './variable-files.js';

export interface Stack extends VariableFiles {
  project: Project;
  folder: string;
  tree: Branch;
  unit?: Unit;
}

/** Its files are copied into some other module. */
const FRAGMENT_FOLDER = /(^|\/)(\.[^/]+|templates?|snippets?|docs?)$/;

export function stackAt(project: Project, folder: string): Stack {
  const unit = readUnit(project, folder);
  const written = treeOf(project, unit?.module ?? folder, folder);
  const module = asRunBy(unit, written.module, project);
  const tree = { ...written, module: { ...module, partial: module.partial || FRAGMENT_FOLDER.test(folder) } };
  return { project, folder, tree, unit, ...variableFilesOf(project, folder, module) };
}
