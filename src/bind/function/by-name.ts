// Where a pipeline uploads a function's code, only its names and its handler say which code that is.
import { ENVIRONMENT_FOLDERS } from '../../conventions/folders.js';
import { isGenericName } from '../../conventions/words.js';
import { lookup, unique } from '../../model/collections.js';
import { ancestorsOf, fileNameOf, folderOf, isWithin } from '../../model/paths.js';
import { defineQuery, type Project } from '../../model/project.js';
import { ecosystemsOf, holdsSource, isSource, programFolders, projectAround } from '../layout.js';
import { essenceOf } from './roots.js';

/** Modules that nearly any function may have. */
const USUAL_MODULE =
  /^((src|dist|app)\/)?(index|main|app|handlers?|bootstrap|function|lambda(_function|_handler)?)$/;

const SCRIPT = /\.[cm]?[jt]s$/;

/** Folders that hold deployments under a name that other things have too. */
const DEPLOYMENTS_FOLDERS = [
  ...ENVIRONMENT_FOLDERS,
  ...'modules stack stacks live templates aws gcp azure sam'.split(' '),
];

/** The ecosystem of each language that a platform may name. */
const ECOSYSTEMS: Record<string, string> = { java: 'jvm' };

/** The project that a deployment is part of, where its code is to be looked for. */
export function homeOf(project: Project, deployedFrom: string): string {
  const around = projectAround(deployedFrom);
  if (project.ask(holdsSource, around)) return around;
  const outer = ancestorsOf(around).findLast((folder) => DEPLOYMENTS_FOLDERS.includes(fileNameOf(folder)));
  return outer === undefined ? around : folderOf(outer);
}

/** For each reading of the function's names, the most specific first, the folders that are called so. */
export function* foldersNamed(project: Project, names: string[], within: string): Generator<string[]> {
  for (const name of readingsOf(names)) yield project.ask(namedFolders, { name, within });
}

/** Likewise the modules, each of which a bundler may turn into an `index.js` of its own. */
export function* modulesNamed(project: Project, names: string[], within: string): Generator<string[]> {
  for (const name of readingsOf(names)) yield project.ask(namedModules, { name, within });
}

/** A name often starts with the project and the stage. */
function readingsOf(names: string[]): string[] {
  const endings = names.flatMap((name) => {
    const parts = name.split(/[^a-z\d]+/i);
    return parts.map((_, start) => essenceOf(parts.slice(start).join(' ')));
  });
  return unique(endings).filter((ending) => ending !== '' && !isGenericName(ending));
}

/** The folders from which a handler's own path leads to a file, or that are named after its binary. */
export function* foldersHolding(project: Project, handler: string, within: string): Generator<string[]> {
  const [type = ''] = handler.split('::');
  const module = (handler.includes('::') ? type : handler.replace(/\.\w+$/, '')).replaceAll('.', '/');
  if (USUAL_MODULE.test(module)) return;
  if (module === handler) yield* foldersNamed(project, [fileNameOf(handler)], within);
  else yield project.ask(holdingFolders, { module, within });
}

/** A .NET project with none of these is a class library, which nothing can start. */
const STARTS_DOTNET = /(^|\/)((Program|Startup)\.[cf]s|host\.json|Global\.asax|appsettings\.json)$/;

/** The packages in a language that can be started. */
export const packagesIn = defineQuery(
  'application-packages',
  (project, { within, runtime }: { within: string; runtime: string }): string[] => {
    const ecosystem = lookup(ECOSYSTEMS, runtime) ?? runtime;
    return project
      .ask(programFolders, within)
      .filter(
        (folder) => ecosystemsOf(project, folder).includes(ecosystem) && project.ask(holdsSource, folder),
      )
      .filter(
        (folder) =>
          ecosystem !== 'dotnet' || project.list(folder).files.some((path) => STARTS_DOTNET.test(path)),
      );
  },
);

const namedFolders = defineQuery(
  'function-folders-named',
  (project, { name, within }: { name: string; within: string }): string[] =>
    project.ask(sourceFolders, within).filter((folder) => essenceOf(fileNameOf(folder)) === name),
);

const namedModules = defineQuery(
  'function-modules-named',
  (project, { name, within }: { name: string; within: string }): string[] =>
    project
      .filesUnder(within)
      .filter((path) => SCRIPT.test(path) && essenceOf(fileNameOf(path).replace(SCRIPT, '')) === name),
);

const sourceFolders = defineQuery('source-folders', (project, within: string): string[] => {
  const holders = unique(project.filesUnder(within).filter(isSource).map(folderOf));
  return unique(holders.flatMap(ancestorsOf)).filter((folder) => isWithin(folder, within));
});

const holdingFolders = defineQuery(
  'function-folders-holding',
  (project, { module, within }: { module: string; within: string }): string[] =>
    project
      .filesUnder(within)
      .filter(isSource)
      .map((path) => `/${path.replace(/\.\w+$/, '')}`)
      .filter((stem) => stem.endsWith(`/${module}`))
      .map((stem) => stem.slice(1, -module.length - 1)),
);
