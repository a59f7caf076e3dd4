// Where a repository keeps its packages and its source.
import { isInfrastructureFolder } from '../conventions/folders.js';
import { isDefined, unique } from '../model/collections.js';
import { ancestorsOf, childOf, fileNameOf, folderOf } from '../model/paths.js';
import { defineQuery, type Project } from '../model/project.js';
import { manifestParser, NAMED_MANIFESTS } from './builds/manifest.js';

/** The names of manifests, by ecosystem. */
const MANIFESTS: Record<string, RegExp> = {
  node: /^package\.json$/,
  python: /^(pyproject\.toml|setup\.py|requirements\.txt|Pipfile)$/,
  go: /^go\.mod$/,
  jvm: /^(pom\.xml|build\.gradle(\.kts)?|build\.sbt)$/,
  dotnet: /\.[cf]sproj$/,
  rust: /^Cargo\.toml$/,
  ruby: /^Gemfile$/,
  php: /^composer\.json$/,
  elixir: /^mix\.exs$/,
};
const PROGRAM = /^(main\.(go|py)|__main__\.py|app\.py|server\.[jt]s)$/;
const SOURCE = /\.(py|[cm]?[jt]sx?|go|java|kt|scala|cs|rb|rs|php|exs?|c|cc|cpp|swift|dart)$/;

export function isSource(path: string): boolean {
  return SOURCE.test(path);
}

function ecosystemOf(path: string): string | undefined {
  const name = fileNameOf(path);
  return Object.entries(MANIFESTS).find(([, manifest]) => manifest.test(name))?.[0];
}

export function isManifest(path: string): boolean {
  return ecosystemOf(path) !== undefined;
}

export function ecosystemsOf(project: Project, folder: string): string[] {
  return project.list(folder).files.map(ecosystemOf).filter(isDefined);
}

export function isPackage(project: Project, folder: string): boolean {
  return ecosystemsOf(project, folder).length > 0;
}

/** The nearest folder at or above `folder` that has a manifest. */
export function packageOf(project: Project, folder: string): string | undefined {
  return ancestorsOf(folder).find((ancestor) => isPackage(project, ancestor));
}

/** The folder above the infrastructure that `folder` is part of, or else `folder` itself. */
export function projectAround(folder: string): string {
  const infrastructure = ancestorsOf(folder).findLast((path) => isInfrastructureFolder(fileNameOf(path)));
  return infrastructure === undefined ? folder : folderOf(infrastructure);
}

export function firstFile(project: Project, paths: (string | undefined)[]): string | undefined {
  return paths.find((path) => path !== undefined && project.kindOf(path) === 'file');
}

/** Whether there is source anywhere below a folder. As a query, it shields callers from each added file. */
export const holdsSource = defineQuery(
  'holds-source',
  (project, path: string): boolean => isSource(path) || project.filesUnder(path).some(isSource),
);

/** The folders below one that have a manifest or a main program. */
export const programFolders = defineQuery('program-folders', (project, folder: string): string[] =>
  unique(project.filesUnder(folder).flatMap(programFolderOf)),
);

function programFolderOf(path: string): string[] {
  if (isManifest(path) || PROGRAM.test(fileNameOf(path))) return [folderOf(path)];
  return /(^|\/)cmd\/[^/]+\.go$/.test(path) ? [folderOf(folderOf(path))] : [];
}

/** The names that a folder's manifests and its README give the project, without their scope or host. */
export function packageNames(project: Project, folder: string): string[] {
  return NAMED_MANIFESTS.map((file) => project.facts(manifestParser, childOf(folder, file))?.name)
    .filter(isDefined)
    .map(fileNameOf);
}

/** The one item, where there is no choice to make. */
export function only<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
