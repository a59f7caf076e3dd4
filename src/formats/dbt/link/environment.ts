// A project's env_var() calls are reads of whatever runs dbt on it.
import { posix } from 'node:path';
import { addRead, locate, type Launch, type Program, type Trace } from '../../../bind/startup/trace.js';
import { MAY_NOT_RUN } from '../../../code/doubts.js';
import { withDoubts } from '../../../model/doubt.js';
import { fileNameOf, folderOf, isWithin } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import type { Read } from '../../../model/read.js';
import { stepAt } from '../../../model/site.js';
import { invocationParser } from '../parse/invocation.js';
import { PROJECT_FILE } from '../parse/project.js';
import { dbtHomes } from './layout.js';
import { entryPoints, withMacros } from './macros.js';
import { Workspace } from './workspace.js';

/** These do not read the project's models. */
const CHORES = new Set(['deps', 'clean', 'init', 'debug', '--version', '--help']);

const readsOfProject = defineQuery('dbt-reads', (project, folder: string): Read[] => {
  const catalog = new Workspace(project).catalog(folder);
  if (!catalog) return [];
  const { profile, folders } = catalog.contents;
  return [...withMacros(entryPoints(catalog), catalog), ...folders, ...(profile ? [profile] : [])]
    .flatMap(({ reads }) => reads)
    .filter(({ name }) => !name.startsWith('DBT_CLOUD_'));
});

export function allDbtReads(project: Project): Read[] {
  return project.ask(dbtHomes, null).flatMap(({ folder }) => project.ask(readsOfProject, folder));
}

/** Adds the project's reads where a container's program is dbt, or starts it. True if it is dbt itself. */
export function followDbt(trace: Trace, launch: Launch, { entries = [] }: Program): boolean {
  const { project } = trace;
  if (project.ask(dbtHomes, null).length === 0) return false;
  const [first = '', ...args] = launch.words;
  const isDbt = fileNameOf(first) === 'dbt';
  const runsDbt = isDbt
    ? !CHORES.has(args[0] ?? '')
    : entries.some((path) => project.facts(invocationParser, path));
  const folder = runsDbt ? projectOf(trace, launch) : undefined;
  if (folder === undefined) return isDbt;
  const profiles = fileIn(trace, launch, 'profiles', 'profiles.yml');
  const via = [
    ...launch.via,
    stepAt(launch.site, `runs dbt on the project in ${folder || 'the root folder'}`),
  ];
  for (const read of project.ask(readsOfProject, folder)) {
    const isOtherProfile = fileNameOf(read.site.path) === 'profiles.yml' && read.site.path !== profiles;
    const isMounted = trace.mounts.some(({ source }) => isWithin(read.site.path, source));
    addRead(
      trace,
      { ...launch, via, baked: !isMounted },
      isOtherProfile ? withDoubts(read, MAY_NOT_RUN) : read,
    );
  }
  return isDbt;
}

/** The one that the command points at, or else the only one in the container. */
function projectOf(trace: Trace, launch: Launch): string | undefined {
  const file = fileIn(trace, launch, 'project', PROJECT_FILE);
  if (file !== undefined) return folderOf(file);
  const [only, ...others] = trace.project
    .ask(dbtHomes, null)
    .filter(({ folder }) => trace.placements.some(({ source }) => isWithin(folder, source)));
  return others.length === 0 ? only?.folder : undefined;
}

/** Follows `--project-dir` or `--profiles-dir`, or the variable that stands for it. */
function fileIn(trace: Trace, launch: Launch, option: string, name: string): string | undefined {
  const words = launch.words.flatMap((word) => word.split('='));
  const at = words.indexOf(`--${option}-dir`);
  const folder = at === -1 ? launch.variables[`DBT_${option.toUpperCase()}_DIR`] : words[at + 1];
  return locate(trace, launch, posix.join(folder ?? '.', name))?.file;
}
