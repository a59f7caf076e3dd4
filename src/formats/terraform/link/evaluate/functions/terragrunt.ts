// The functions with which Terragrunt finds folders and other files.
import { posix } from 'node:path';
import { ancestorsOf, folderOf, resolvePath } from '../../../../../model/paths.js';
import { TERRAGRUNT_FILE } from '../../../parse/parsers.js';
import { absolutePath, repositoryPath } from '../text.js';
import { known, textOf } from '../value.js';
import type { Call, Functions, Implementation } from './call.js';

const ownFolder: Implementation = (_, { context, site }) => absolutePath(context.scope.folder, site);
const repositoryRoot: Implementation = (_, { site }) => absolutePath('', site);

export const TERRAGRUNT_FUNCTIONS: Functions = {
  get_terragrunt_dir: ownFolder,
  get_original_terragrunt_dir: ownFolder,
  get_repo_root: repositoryRoot,
  get_path_to_repo_root: repositoryRoot,
  get_path_from_repo_root: (_, { context, site }) => known(context.scope.folder, site),
  get_parent_terragrunt_dir: (_, call) => absolutePath(parentFolder(call), call.site),
  path_relative_to_include: (_, call) =>
    known(between(parentFolder(call), call.context.scope.folder), call.site),
  path_relative_from_include: (_, call) =>
    known(between(call.context.scope.folder, parentFolder(call)), call.site),

  find_in_parent_folders([name, fallback], { context: { scope }, site }) {
    const sought = name ? textOf(name) : TERRAGRUNT_FILE;
    if (sought === undefined) return undefined;
    const found = ancestorsOf(scope.folder)
      .slice(1)
      .flatMap((folder) => resolvePath(folder, sought) ?? [])
      .find((path) => scope.evaluation.project.kindOf(path));
    return found === undefined ? fallback : absolutePath(found, site);
  },

  read_terragrunt_config([name], { context: { scope } }) {
    const text = textOf(name);
    const path = text === undefined ? undefined : repositoryPath(text, scope.folder);
    return path === undefined ? undefined : scope.terragrunt?.read(path);
  },
};

function parentFolder({ context: { scope } }: Call): string {
  const included = scope.terragrunt?.includedFile();
  return included === undefined ? scope.folder : folderOf(included);
}

function between(from: string, to: string): string {
  return posix.relative(`/${from}`, `/${to}`) || '.';
}
