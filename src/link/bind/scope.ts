// Narrows what an image holds to what its command runs.
import { unique } from '../../model/collections.js';
import { ancestorsOf, fileNameOf, folderOf, isWithin } from '../../model/paths.js';
import type { Project, Query } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';
import { dockerfileParser } from '../../parse/dockerfile/parser.js';
import { holdsSource, isPackage, programFolders } from './layout.js';
import type { Program } from './startup/trace.js';

/** What lies beside a program in its package, and is run by people or pipelines. */
const BESIDE_THE_PROGRAM =
  /^(\..*|scripts?|tools|hack|docs?|examples?|samples?|bench(marks?)?|infra(structure)?|deploy(ments?)?|terraform|cdk|ci|(setup|noxfile|fabfile)\.py|(playwright|cypress|jest|vitest|karma|webpack|vite|rollup|eslint|drizzle)\.conf(ig)?\.\w+|(gulp|Grunt)file\.js)$/;

export interface Scoped {
  scope: CodeScope;
  /** It holds several programs, and which of them runs is not known. */
  isTooWide: boolean;
}

/** Undefined where none of the shipped source runs. */
export function scopeOf(
  project: Project,
  shipped: string[],
  programs: Program[],
  dockerfile?: string,
): Scoped | undefined {
  const entries = unique(programs.flatMap((program) => program.entries ?? []));
  const unlocated = programs.filter((program) => !program.entries);
  const isShipped = (path: string): boolean => shipped.some((folder) => isWithin(path, folder));
  if (unlocated.length === 0) {
    if (entries.length === 0) return undefined;
    const paths = [...shipped, ...entries.filter((path) => !isShipped(path))];
    return { scope: { paths, entries: entries.map((path) => ({ path })) }, isTooWide: false };
  }
  // A Dockerfile that copies a whole monorepo is there to build the package that it sits in.
  const home = dockerfile === undefined ? undefined : folderOf(dockerfile);
  const roots = unique(unlocated.flatMap(({ folder }) => narrowed(project, shipped, [folder, home])));
  const paths = unique([...roots.flatMap((root) => project.ask(programPaths, root)), ...entries]);
  if (paths.length === 0) return undefined;
  return {
    scope: { paths, entries: [] },
    isTooWide: roots.some((root) => project.ask(holdsManyPrograms, root)),
  };
}

/** The deepest of `packages` that is shipped among others, or else all that is shipped. */
function narrowed(project: Project, shipped: string[], packages: (string | undefined)[]): string[] {
  const inner = packages.filter(
    (folder): folder is string =>
      folder !== undefined &&
      isPackage(project, folder) &&
      shipped.some((path) => path !== folder && isWithin(folder, path)),
  );
  return inner.length > 0 ? inner.toSorted((a, b) => b.length - a.length).slice(0, 1) : shipped;
}

/** A folder without its tooling. */
const programPaths: Query<string, string[]> = {
  name: 'program-paths',
  run(project, path) {
    const { files, folders } = project.list(path);
    const children = [...files, ...folders].filter((child) => project.ask(holdsSource, child));
    const kept = children.filter((child) => !BESIDE_THE_PROGRAM.test(fileNameOf(child)));
    return kept.length === children.length || kept.length === 0 || !isPackage(project, path)
      ? [path]
      : kept.sort();
  },
};

const holdsManyPrograms: Query<string, boolean> = {
  name: 'holds-many-programs',
  run(project, root) {
    const isTooling = (folder: string): boolean =>
      ancestorsOf(folder).some(
        (path) => path.length > root.length && BESIDE_THE_PROGRAM.test(fileNameOf(path)),
      );
    const images = project
      .filesOf(dockerfileParser, root)
      .map(folderOf)
      .filter((folder) => isPackage(project, folder));
    const commands = project
      .ask(programFolders, root)
      .filter((folder) => fileNameOf(folderOf(folder)) === 'cmd');
    return [unique(images), commands].some(
      (folders) => folders.filter((folder) => !isTooling(folder)).length > 1,
    );
  },
};
