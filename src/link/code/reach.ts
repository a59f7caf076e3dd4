// Which of the repository's source files a scope runs.
import { unique } from '../../model/collections.js';
import { isWithin } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';
import { sourceParser } from '../../parse/code/parser.js';
import type { FoundRead } from './evaluate/file-usage.js';
import { importsOf, resolverOf } from './resolve/imports.js';
import { declaredSymbol, reachOfSymbols } from './symbols.js';

/** Folders and files that hold something other than the service, unless the service imports them. */
const NOT_THE_SERVICE =
  /(^|\/)(scripts?|tools?|tooling|hack|bin|migrations?|alembic|seed(s|ers)?|examples?|samples?|demos?|docs?|bench(marks?)?|e2e|cypress|playwright|\.storybook|\.github|management\/commands|cdk|infra(structure)?|deploy)\/|(^|\/)([\w.-]+\.config\.[cm]?[jt]s|\.\w+rc\.[cm]?js|(gulp|grunt|nox|fab|mage|locust)file\.\w+|setup\.py|build\.rs|[\w.]*\.gradle\.kts|[\w.-]*\.stories\.\w+)$/i;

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

export function sourcesIn(project: Project, paths: string[]): string[] {
  return unique(
    paths.flatMap((path) => {
      if (project.kindOf(path) !== 'file') return project.filesOf(sourceParser, path);
      return sourceParser.matches(path) && project.includes(path) ? [path] : [];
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
  const sources = sourcesIn(project, paths);
  const isTooling = (path: string): boolean =>
    paths.every((root) => !isWithin(path, root) || NOT_THE_SERVICE.test(path.slice(root.length)));
  const candidates = sources.filter((path) => !isTooling(path));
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
