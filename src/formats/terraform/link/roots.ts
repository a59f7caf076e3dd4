// The folders that Terraform is run in: those that no other module calls.
import { isExample } from '../../../conventions/samples.js';
import { isDefined, unique } from '../../../model/collections.js';
import type { DeploymentSet } from '../../../model/deployment.js';
import { folderOf } from '../../../model/paths.js';
import { defineQuery, type Project, type Root } from '../../../model/project.js';
import { terraformParser, terragruntParser } from '../parse/parsers.js';
import { declared, localSourceOf, readModule } from './module.js';
import { readUnit } from './terragrunt.js';

const calledFolders = defineQuery('terraform-calls', (project, folder: string): string[] => {
  const calls = declared(readModule(project, folder), 'module');
  const sources = calls.map((call) => localSourceOf(project, call, folder));
  return unique([...sources, moduleOfUnit(project, folder)].filter(isDefined));
});

/** A unit that cannot be evaluated is reported when it is linked, and must not stop the others. */
function moduleOfUnit(project: Project, folder: string): string | undefined {
  try {
    return readUnit(project, folder)?.module;
  } catch {
    return undefined;
  }
}

export function findRoots(project: Project): Root[] {
  const folders = unique(
    [...project.filesOf(terraformParser), ...project.filesOf(terragruntParser)].map(folderOf),
  );
  const calleesOf = (caller: string): string[] =>
    project
      .ask(calledFolders, caller)
      .filter((callee) => callee !== caller && (isExample(callee) || !isExample(caller)));
  const called = new Set(folders.flatMap(calleesOf));
  return folders.filter((folder) => !called.has(folder)).map((path) => ({ path }));
}

export const SET_PREFIX = 'terraform:';

export function setIdOf(folder: string): string {
  return SET_PREFIX + (folder || '.');
}

/** Undefined for a set of another format. */
export function folderOfSet({ id }: DeploymentSet): string | undefined {
  return id.startsWith(SET_PREFIX) ? id.slice(SET_PREFIX.length).replace(/^\.$/, '') : undefined;
}
