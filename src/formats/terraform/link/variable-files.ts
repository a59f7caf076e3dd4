// Which tfvars files belong to a root.
import { isSampleFile } from '../../../conventions/samples.js';
import { ALL_STAGES } from '../../../conventions/stages.js';
import { compareText } from '../../../model/collections.js';
import { ancestorsOf, childOf, fileNameOf, folderOf } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { TERRAGRUNT_FILE, tfvarsParser } from '../parse/parsers.js';
import { configurationFiles, type Argument, type Module } from './module.js';

export interface VariableFile {
  path: string;
  inputs: Argument[];
}

export interface VariableFiles {
  /** The tfvars files that always apply, in their order. */
  sharedFiles: VariableFile[];
  /** Those of which one is chosen with `-var-file`. */
  alternativeFiles: VariableFile[];
}

const COMMON_FILE = new RegExp(String.raw`^(${ALL_STAGES.join('|')})\.tfvars`);
const AUTOMATIC_FILE = /^terraform\.tfvars|\.auto\.tfvars/;
/** Not an environment: a sample, a fragment, or the input of some other tool. */
const isSideFile = (name: string): boolean => isSampleFile(name) || /secret|backend|lint/i.test(name);
/** `infra/stacks/api` may take its files from `infra/environments`, but from no further off. */
const LEVELS_UP = 2;
/** How much of what a file outside the root sets must be the root's variables. */
const MOSTLY = 0.8;

export function variableFilesOf(project: Project, folder: string, module: Module): VariableFiles {
  const read = (path: string): VariableFile => ({
    path,
    inputs: inputsIn(project, path).filter(({ name }) => module.declarations.has(`var.${name}`)),
  });
  const own = project
    .filesOf(tfvarsParser, folder)
    .filter((path) => !isSideFile(fileNameOf(path)) && (ownerOf(project, path) ?? folder) === folder)
    .map(read)
    .filter(({ inputs }) => inputs.length > 0);
  const isShared = ({ path }: VariableFile): boolean =>
    folderOf(path) === folder && [COMMON_FILE, AUTOMATIC_FILE].some((name) => name.test(fileNameOf(path)));
  const isLate = ({ path }: VariableFile): number => Number(path.includes('.auto.'));
  const alternatives = own.filter((file) => !isShared(file));
  return {
    sharedFiles: own.filter(isShared).sort((a, b) => isLate(a) - isLate(b) || compareText(a.path, b.path)),
    alternativeFiles: alternatives.length > 0 ? alternatives : filesNear(project, folder, read),
  };
}

/** The nearest files outside any module that are written for this root, as `../environments/prod.tfvars` is. */
function filesNear(project: Project, folder: string, read: (path: string) => VariableFile): VariableFile[] {
  const isForRoot = ({ path, inputs }: VariableFile): boolean =>
    inputs.length > 0 && inputs.length >= MOSTLY * inputsIn(project, path).length;
  for (const above of ancestorsOf(folder).slice(1, 1 + LEVELS_UP)) {
    const files = project.ask(strayFiles, above).map(read).filter(isForRoot);
    if (files.length > 0) return files.filter(({ path }) => !path.startsWith(`${folder}/`));
  }
  return [];
}

const strayFiles = defineQuery('terraform-stray-tfvars', (project, folder: string): string[] =>
  project
    .filesOf(tfvarsParser, folder)
    .filter((path) => !isSideFile(fileNameOf(path)) && !COMMON_FILE.test(fileNameOf(path)))
    .filter((path) => ownerOf(project, path) === undefined),
);

/** The nearest module or Terragrunt unit that holds a file. */
function ownerOf(project: Project, path: string): string | undefined {
  return ancestorsOf(folderOf(path)).find((folder) => {
    const { files } = project.list(folder);
    return configurationFiles(files).length > 0 || files.includes(childOf(folder, TERRAGRUNT_FILE));
  });
}

function inputsIn(project: Project, path: string): Argument[] {
  return (project.facts(tfvarsParser, path)?.attributes ?? []).map((input) => ({ ...input, path }));
}
