// Narrows what an image holds to what its command runs.
import { isDefined, maxBy, unique } from '../model/collections.js';
import { childOf, fileNameOf, folderOf, isWithin } from '../model/paths.js';
import { defineQuery, type Project } from '../model/project.js';
import type { CodeScope } from '../model/read.js';
import { ignoreFilter } from '../syntax/ignore-file.js';
import type { Recipe } from './builds/facts.js';
import { dockerfileParser } from './dockerfile/parser.js';
import { ecosystemsOf, holdsSource, isPackage, programFolders } from './layout.js';
import type { Program } from './startup/trace.js';

export interface Scoped {
  scope: CodeScope;
  /** Less of it runs than is in scope, and which part is not known. */
  isTooWide: boolean;
}

/** Undefined where none of the shipped source runs. */
export function scopeOf(
  project: Project,
  shipped: string[],
  programs: Program[],
  recipe?: Recipe,
): Scoped | undefined {
  const entries = unique(programs.flatMap((program) => program.entries ?? []));
  const unlocated = programs.filter((program) => !program.entries);
  const isPartial = programs.every((program) => program.isPartial);
  if (unlocated.length === 0) {
    if (entries.length === 0) return undefined;
    const paths = [...shipped, ...entries.filter((path) => !isInside(shipped)(path))];
    return { scope: { paths, entries: entries.map((path) => ({ path })) }, isTooWide: isPartial };
  }
  const roots = unique(unlocated.flatMap(({ folder }) => narrowed(project, shipped, folder, recipe)));
  const parts = roots.flatMap((folder) => project.ask(ownParts, { folder, context: recipe?.context }));
  const paths = [...parts, ...entries.filter((path) => !isInside(parts)(path))];
  if (paths.length === 0) return undefined;
  const holdsMany = roots.some((root) => project.ask(programsIn, root).filter(isInside(parts)).length > 1);
  return { scope: { paths, entries: [] }, isTooWide: isPartial || holdsMany };
}

function isInside(folders: string[]): (path: string) => boolean {
  return (path) => folders.some((folder) => isWithin(path, folder));
}

/** What is shipped of the package that a program runs in. Where that is not known, all that is shipped. */
function narrowed(project: Project, shipped: string[], own: string | undefined, recipe?: Recipe): string[] {
  // A Dockerfile that copies a whole monorepo is there to build the package that it sits in.
  const home = folderOf(recipe?.dockerfile ?? '');
  const isAmongOthers =
    isPackage(project, home) && shipped.some((path) => path !== home && isWithin(home, path));
  const folder = maxBy([own, isAmongOthers ? home : undefined].filter(isDefined), ({ length }) => length);
  if (folder === undefined) return shipped;
  if (isInside(shipped)(folder)) return [folder];
  const parts = shipped.filter(isInside([folder]));
  return parts.length > 0 ? parts : shipped;
}

/** A folder without what `.dockerignore` leaves out, and without the separate projects that lie inside it. */
const ownParts = defineQuery(
  'own-parts',
  (project, { folder, context }: { folder: string; context?: string }): string[] => {
    const { files, folders } = project.list(folder);
    const ecosystems = ecosystemsOf(project, folder);
    const isSeparate = (child: string): boolean =>
      ecosystems.length > 0 &&
      isPackage(project, child) &&
      !ecosystemsOf(project, child).some((ecosystem) => ecosystems.includes(ecosystem));
    const isIgnored =
      context === undefined
        ? () => false
        : ignoreFilter(project, childOf(context, '.dockerignore'), (glob) => childOf(context, glob), true);
    const left = folders.filter(
      (child) => (isIgnored(child) || isSeparate(child)) && project.ask(holdsSource, child),
    );
    if (left.length === 0) return [folder];
    return [...files, ...folders]
      .filter((child) => !left.includes(child) && project.ask(holdsSource, child))
      .sort();
  },
);

/** The packages with an image of their own below a folder, or else its Go commands. */
const programsIn = defineQuery('programs-in', (project, root: string): string[] => {
  const homes = unique(project.filesOf(dockerfileParser, root).map(folderOf));
  const images = homes.filter((folder) => isPackage(project, folder));
  if (images.length > 1) return images;
  return project.ask(programFolders, root).filter((folder) => fileNameOf(folderOf(folder)) === 'cmd');
});
