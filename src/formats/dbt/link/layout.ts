// Finds dbt projects, and what each says about itself.
import { unique } from '../../../model/collections.js';
import { childOf, folderOf, isWithin, resolvePath } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import {
  packagesParser,
  profilesParser,
  PROJECT_FILE,
  projectParser,
  type Package,
  type Profile,
} from '../parse/project.js';

export interface Home {
  folder: string;
  name: string;
  /** The folders of the packages that it takes from this repository. */
  locals: string[];
  /** The packages whose models and sources cannot be seen. A name that is not known is empty. */
  unseenPackages: string[];
}

/** Widely used packages that define no models and no sources. */
const MACROS_ONLY =
  /^(dbt_)?(utils|expectations|date|codegen|audit_helper|external_tables|(spark|athena|trino|tsql|snowflake|fivetran|databricks)_utils|constraints|meta_testing|unit_testing|profiler|snow_mask|assertions|ml|automate_dv|vault)$/;

export const dbtHomes = defineQuery('dbt-homes', (project): Home[] =>
  project.filesOf(projectParser).flatMap((path) => {
    const name = project.facts(projectParser, path)?.definition.name;
    return name === undefined ? [] : [homeOf(project, folderOf(path), name)];
  }),
);

function homeOf(project: Project, folder: string, name: string): Home {
  const files = ['packages.yml', 'dependencies.yml'].map((file) => childOf(folder, file));
  const packages = files.flatMap((path) => project.facts(packagesParser, path)?.packages ?? []);
  const localFolder = ({ local }: Package): string[] => {
    const path = local === undefined ? undefined : resolvePath(folder, local);
    return path !== undefined && project.facts(projectParser, childOf(path, PROJECT_FILE)) ? [path] : [];
  };
  const isUnseen = (one: Package): boolean =>
    localFolder(one).length === 0 && !MACROS_ONLY.test(one.name.replaceAll('-', '_'));
  const broken = files.filter((path) => project.failure(packagesParser, path));
  return {
    folder,
    name,
    locals: packages.flatMap(localFolder),
    unseenPackages: [...packages.filter(isUnseen).map((one) => one.name), ...broken.map(() => '')],
  };
}

/** The project's profile, where it is committed in one of the usual places. */
export function profileOf(project: Project, folder: string, name: string | undefined): Profile | undefined {
  return ['', '.dbt', 'profile', 'profiles', 'config']
    .flatMap(
      (inner) =>
        project.facts(profilesParser, childOf(folder, childOf(inner, 'profiles.yml')))?.profiles ?? [],
    )
    .find((profile) => profile.name === name);
}

/** `folder` and all below it, even those that are left out by default: `tests` is a folder like any other to dbt. */
export function foldersBelow(project: Project, folder: string): string[] {
  return [folder, ...project.list(folder).folders.flatMap((child) => foldersBelow(project, child))];
}

/** Whether a folder is reached through a symlink or a submodule, or is one that `dbt deps` fills. */
export function liesElsewhere(project: Project, folder: string): boolean {
  if (folder === '' || project.kindOf(folder) === 'folder') return false;
  const parent = folderOf(folder);
  const isInstalled = /(^|\/)dbt_(packages|modules)$/.test(folder);
  return isInstalled || project.list(parent).pointers.includes(folder) || liesElsewhere(project, parent);
}

/** The folders with files that dbt does not own. None at all in a repository without a dbt project. */
export function foldersBesideDbt(project: Project): string[] {
  const owned = project.ask(dbtHomes, null).flatMap(({ folder }) => {
    const written = project.facts(projectParser, childOf(folder, PROJECT_FILE))?.folders ?? [];
    return ['target', 'dbt_modules', ...written.map(({ path }) => path)].flatMap(
      (path) => resolvePath(folder, path) ?? [],
    );
  });
  if (owned.length === 0) return [];
  return unique(project.filesUnder('').map(folderOf)).filter(
    (folder) => !owned.some((top) => isWithin(folder, top)),
  );
}
