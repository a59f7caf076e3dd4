// A root as it is applied: its modules, and the files that give it its inputs.
import { compareText, isDefined } from '../../model/collections.js';
import { fileNameOf, folderOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { tfvarsParser } from '../../parse/terraform/parsers.js';
import { configurationFiles, type Argument } from './module.js';
import { asRunBy, readUnit, type Unit } from './terragrunt.js';
import { treeOf, type Branch } from './tree.js';

export interface Stack {
  project: Project;
  folder: string;
  tree: Branch;
  unit?: Unit;
  /** The tfvars files that always apply, in their order. */
  sharedFiles: VariableFile[];
  /** Those of which one is chosen with `-var-file`. */
  alternativeFiles: VariableFile[];
}

export interface VariableFile {
  path: string;
  inputs: Argument[];
}

const SHARED_FILE = /^(terraform|common|shared|globals?|defaults?)\.tfvars|\.auto\.tfvars/;
/** Not an environment: a sample, a fragment, or the input of some other tool. */
const SAMPLE_FILE = /example|sample|template|secret|backend|lint/i;

/** Its files are copied into some other module. */
const FRAGMENT_FOLDER = /(^|\/)(\.[^/]+|templates?|snippets?|docs?)$/;

export function stackAt(project: Project, folder: string): Stack {
  const unit = readUnit(project, folder);
  const written = treeOf(project, unit?.module ?? folder, folder);
  const module = asRunBy(unit, written.module, project);
  const tree = { ...written, module: { ...module, partial: module.partial || FRAGMENT_FOLDER.test(folder) } };
  const files = variableFiles(project, folder, tree);
  const isShared = ({ path }: VariableFile): boolean =>
    SHARED_FILE.test(fileNameOf(path)) && folderOf(path) === folder;
  const isAutomatic = ({ path }: VariableFile): number => Number(path.includes('.auto.'));
  return {
    project,
    folder,
    tree,
    unit,
    sharedFiles: files
      .filter(isShared)
      .sort((a, b) => isAutomatic(a) - isAutomatic(b) || compareText(a.path, b.path)),
    alternativeFiles: files.filter((file) => !isShared(file)),
  };
}

/** The tfvars files in the root's folder, or in folders below it that are no modules, that set its variables. */
function variableFiles(project: Project, folder: string, { module }: Branch): VariableFile[] {
  const belongs = (at: string): boolean =>
    at === folder || (configurationFiles(project.list(at).files).length === 0 && belongs(folderOf(at)));
  return project
    .filesOf(tfvarsParser, folder)
    .filter((path) => belongs(folderOf(path)) && !SAMPLE_FILE.test(fileNameOf(path)))
    .map((path) => {
      const attributes = project.facts(tfvarsParser, path)?.attributes ?? [];
      const inputs = attributes
        .filter(({ name }) => module.declarations.has(`var.${name}`))
        .map((input) => ({ ...input, path }));
      return inputs.length > 0 ? { path, inputs } : undefined;
    })
    .filter(isDefined);
}
