// Which of the repository's source files a scope runs.
import { unique } from '../../model/collections.js';
import { folderOf, isWithin } from '../../model/paths.js';
import type { Parser, Project } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';
import { genericParser } from '../../parse/code/generic/parser.js';
import { sourceParser } from '../../parse/code/parser.js';
import type { FoundRead } from './evaluate/file-usage.js';
import { importsOf, resolverOf } from './resolve/imports.js';
import { declaredSymbol, reachOfSymbols } from './symbols.js';

/** Folders and files that hold something other than the service, unless the service imports them. */
const NOT_THE_SERVICE = [
  /^\/?(src\/)?(tools?|tooling|hack|bin|samples?|demos?|docs?|bench(marks?)?|cdk|infra|deploy|tasks\.py$)(\/|$)/i,
  /\/(scripts?|migrat(e|ions?)|alembic|seed(s|ers)?|examples|e2e|cypress|playwright|\.storybook|\.github|management\/commands)\//i,
  /\/([\w.-]+\.config\.[cm]?[jt]s|\.\w+rc\.[cm]?js|(gulp|grunt|nox|fab|mage)file\.\w+|setup\.py|build\.rs|[\w.-]*\.stories\.\w+)$/i,
];

export interface Reach {
  files: string[];
  /** Files that are shipped, and that may never run in this deployment. */
  aside: Set<string>;
  runs(read: FoundRead): boolean;
}

export function reachOf(project: Project, { paths, entries }: CodeScope): Reach {
  const starts = entries.map(({ path }) => path).filter((path) => resolverOf(path)?.isComplete);
  if (starts.length === 0 || starts.length < entries.length)
    return wholeOf(
      project,
      paths,
      entries.map(({ path }) => path),
    );
  const files = loadedWith(project, starts);
  const handlers = entries.flatMap(({ path, symbol }) => {
    const name = symbol && declaredSymbol(project, path, symbol);
    return name ? [{ path, name }] : [];
  });
  if (handlers.length === entries.length)
    return { files, aside: new Set(), runs: reachOfSymbols(project, files, handlers) };
  const isDynamic =
    entries.some(({ symbol }) => !symbol) &&
    files.some((path) => project.facts(sourceParser, path)?.loadsDynamically);
  return isDynamic ? wholeOf(project, paths, starts) : { files, aside: new Set(), runs: () => true };
}

/** The included files that a parser reads, among these files and below these folders. */
export function filesIn(project: Project, parser: Parser, paths: string[]): string[] {
  return unique(
    paths.flatMap((path) => {
      if (project.kindOf(path) !== 'file') return project.filesOf(parser, path);
      return parser.matches(path) && project.includes(path) ? [path] : [];
    }),
  );
}

/** The files, and all that they import. */
function loadedWith(project: Project, starts: string[]): string[] {
  const files = new Set(starts);
  for (const path of files) {
    const imported = importsOf(project, path).flatMap(({ files: targets, typeOnly }) =>
      typeOnly ? [] : targets,
    );
    for (const next of [...imported, ...(resolverOf(path)?.companions?.(project, path) ?? [])]) {
      if (project.includes(next)) files.add(next);
    }
  }
  return [...files].sort();
}

/** All the source under `paths`, of which `starts` is known to run. */
function wholeOf(project: Project, paths: string[], starts: string[]): Reach {
  const sources = [sourceParser, genericParser].flatMap((parser) => filesIn(project, parser, paths));
  const plain = sources.filter((path) => !isTooling(path, paths));
  const candidates = plain.length > 0 ? plain : sources;
  const others = otherPrograms(project, candidates, starts);
  const service = new Set(
    loadedWith(project, [...starts, ...candidates.filter((path) => !others.has(path))]),
  );
  return {
    files: unique([...sources, ...service]).sort(),
    aside: new Set(sources.filter((path) => !service.has(path))),
    runs: () => true,
  };
}

function isTooling(path: string, paths: string[]): boolean {
  const root = paths.find((one) => isWithin(path, one)) ?? '';
  // Of several things that are copied, one may itself be `scripts`. Folders below `src/main` are package names.
  const relative = `/${path}`
    .slice(paths.length > 1 ? folderOf(`/${root}`).length : `/${root}`.replace(/\/$/, '').length)
    .replace(/\/src\/main\/.*/, '');
  return NOT_THE_SERVICE.some((pattern) => pattern.test(relative));
}

/** Of several programs, the one that starts, or else the one nearest the top, is taken for the service. */
function otherPrograms(project: Project, sources: string[], starts: string[]): Set<string> {
  const mains = sources.filter((path) => project.facts(sourceParser, path)?.isMain);
  const rankOf = (path: string): number =>
    path.split('/').length -
    (/(^|\/)(cmd\/)?(app|server|serve|api|service|web)(\/main)?\.\w+$|(^|\/)(__)?main(__)?\.py$/i.test(path)
      ? 100
      : 0);
  const best = Math.min(...mains.map(rankOf));
  const others = mains.filter((path) => (starts.length > 0 ? !starts.includes(path) : rankOf(path) > best));
  return new Set(
    others.flatMap((path) => [
      path,
      ...(path.endsWith('.go') ? (resolverOf(path)?.companions?.(project, path) ?? []) : []),
    ]),
  );
}
