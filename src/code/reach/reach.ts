// Which of the repository's source files a scope runs.
import type { Site } from '../../api/index.js';
import { groupBy, unique } from '../../model/collections.js';
import { lazy } from '../../model/lazy.js';
import { folderOf, isWithin } from '../../model/paths.js';
import type { Parser, Project } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';
import { filesSetAside, isSetAside } from '../../model/set-aside.js';
import type { FoundRead } from '../evaluate/file-usage.js';
import { genericParser } from '../generic/parser.js';
import { importsOf, resolverOf } from '../imports/imports.js';
import { languageOf } from '../languages/registry.js';
import { sourceParser } from '../parser.js';
import { frameworkParser } from '../settings/framework-files.js';
import { traitsOf } from '../traits.js';
import { declaredSymbol, reachOfSymbols, type ReadTests } from './symbols.js';

/** Folders and files that hold something other than the service, unless the service imports them. */
const NOT_THE_SERVICE = [
  /^\/?(src\/)?(tools?|tooling|hack|bin|samples?|demos?|docs?|bench(marks?)?|cdk|infra|deploy|spec|tasks\.py$)(\/|$)/i,
  /\/(scripts?|migrat(e|ions?)|alembic|seed(s|ers)?|examples|e2e|(tests?_)?cypress|features\/(support|step_definitions)|playwright|\.storybook|\.github|management\/commands)\//i,
  /\/([\w.-]+\.config\.[cm]?[jt]s|\.\w+rc\.[cm]?js|(gulp|grunt|nox|fab|mage)file\.\w+|setup\.py|build\.rs|[\w.-]*\.rake|[\w.-]*\.stories\.\w+)$/i,
];

const NAMED_AS_SERVICE = /(^|\/)(app|server|serve|api|service|web)(\/main)?\.\w+$|(^|\/)(__)?main(__)?\.py$/i;

export interface Reach extends ReadTests {
  files: string[];
  /** Files that are shipped, and that may never run in this deployment. */
  aside: Set<string>;
}

export function reachOf(project: Project, scope: CodeScope): Reach {
  const reach = reachOfFiles(project, scope);
  const isImportedOnly = (path: string): boolean =>
    scope.entries.length > 0 && !scope.entries.some((entry) => entry.path === path);
  return {
    ...reach,
    runs: (read) =>
      reach.runs(read) && !(isImportedOnly(read.site.path) && isInMainBlock(project, read.site)),
  };
}

/** Such as Python's `if __name__ == '__main__'`. */
function isInMainBlock(project: Project, { path, line }: Site): boolean {
  const block = languageOf(path)?.mainBlock ?? '';
  const declarations = block ? project.facts(sourceParser, path)?.declarations : undefined;
  return (declarations ?? []).some(
    ({ names, lines }) => names.includes(block) && lines[0] <= line && line <= lines[1],
  );
}

function reachOfFiles(project: Project, { paths, entries }: CodeScope): Reach {
  const starts = entries.map(({ path }) => path);
  // A handler is named by its deployment, not found by a framework, so what it names is all that it loads.
  const canFollow = entries.every(
    ({ path, symbol }) => resolverOf(path) && (symbol !== undefined || resolverOf(path)?.isComplete),
  );
  if (starts.length === 0 || !canFollow) return wholeOf(project, paths, starts);
  const files = loadedWith(project, starts);
  const loadsMore = files.some((path) => traitsOf(project, path).loadsDynamically);
  const handlers = entries.flatMap(({ path, symbol }) => {
    const name =
      symbol &&
      resolverOf(path)?.isComplete &&
      !languageOf(path)?.importsWholePackages &&
      declaredSymbol(project, path, symbol);
    return name ? [{ path, name }] : [];
  });
  if (handlers.length === entries.length) {
    const tests = reachOfSymbols(project, files, handlers);
    // `Class.method` names a method that no code does, and an object that is exported whole may hold the handler.
    const named = entries.flatMap(({ symbol = '' }) => symbol.split(/[.:]+/));
    const isNeverCalled = (read: FoundRead): boolean =>
      !read.through?.some((name) => named.includes(name)) && tests.isNeverCalled?.(read) === true;
    return { files, aside: new Set(), ...tests, isNeverCalled };
  }
  if (loadsMore) return wholeOf(project, paths, starts);
  return {
    files,
    aside: new Set(),
    runs: (read) => !isOfAnotherHandler(read, entries),
    isNeverCalled: uncalledGetters(project, files, starts),
  };
}

/** Handlers share a class of settings, and each calls only some of its getters. */
function uncalledGetters(project: Project, files: string[], starts: string[]): (read: FoundRead) => boolean {
  const callsIn = (path: string): { path: string; name?: string }[] =>
    (project.facts(sourceParser, path)?.declarations ?? [])
      .flatMap(({ uses }) => uses.filter((use) => use.endsWith('()')))
      .map((use) => ({ path, name: use.split(/[.(]/).at(-2) }));
  const callers = lazy(() => groupBy(files.flatMap(callsIn), ({ name }) => name));
  return ({ site, roots, isInGetter }) => {
    if (!isInGetter || !roots || !languageOf(site.path)?.callsByName || starts.includes(site.path)) {
      return false;
    }
    return roots.every((root) => (callers().get(root) ?? []).every(({ path }) => path === site.path));
  };
}

/** One class may hold several handlers, as methods that nothing in its file calls. */
function isOfAnotherHandler({ site, roots, enteredBy }: FoundRead, entries: CodeScope['entries']): boolean {
  const methods = entries
    .filter(({ path }) => path === site.path && !resolverOf(path)?.isComplete)
    .map(({ symbol = '' }) => symbol.split(/[.:]+/).at(-1));
  // A symbol that ends with the class names no method. A method of the class's name is its constructor.
  if (!roots || methods.length === 0 || methods.includes(enteredBy)) return false;
  return !roots.some((root) => root === enteredBy || methods.includes(root));
}

/** The included files that a parser reads, among these files and below these folders. */
export function filesIn(project: Project, parser: Parser, paths: string[]): string[] {
  return unique(
    paths.flatMap((path) => {
      if (project.kindOf(path) === 'file') {
        return parser.matches(path) && project.includes(path, path) ? [path] : [];
      }
      if (!isSetAside(project, path)) return project.filesOf(parser, path);
      const matching = filesSetAside(project, path).filter((file) => parser.matches(file));
      project.preload(parser, matching);
      return matching.filter((file) => project.facts(parser, file));
    }),
  );
}

/** The files, and all that they import. */
function loadedWith(project: Project, starts: string[]): string[] {
  const files = new Set(starts);
  for (const path of files) {
    const imports = importsOf(project, path).filter(({ typeOnly }) => !typeOnly);
    const companions = resolverOf(path)?.companions?.(project, path, imports) ?? [];
    for (const next of [...imports.flatMap((one) => one.files), ...namedBy(project, path), ...companions]) {
      if (project.includes(next, next)) files.add(next);
    }
  }
  return [...files].sort();
}

/** The files whose types a file uses without importing them. */
function namedBy(project: Project, path: string): string[] {
  const resolver = resolverOf(path);
  if (!resolver?.neighbours || resolver.isComplete) return [];
  const uses =
    project.facts(sourceParser, path)?.declarations.flatMap((declaration) => declaration.uses) ?? [];
  // What is called may be an extension method, which its class declares as `.Name`.
  const called = uses.filter((use) => use.endsWith('()')).map((use) => `.${use.split(/[.(]/).at(-2) ?? ''}`);
  return unique([...uses.map((use) => use.replace(/[.(].*/, '')), ...called]).flatMap(
    (name) => resolver.neighbours?.(project, path, name) ?? [],
  );
}

/** All the source under `paths`, of which `starts` is known to run. */
function wholeOf(project: Project, paths: string[], starts: string[]): Reach {
  const sources = [sourceParser, genericParser, frameworkParser].flatMap((parser) =>
    filesIn(project, parser, paths),
  );
  const plain = sources.filter((path) => !isTooling(path, paths));
  const candidates = bootFilesFor(starts, plain) ?? (plain.length > 0 ? plain : sources);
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

/** Undefined unless all that starts is a chore, such as a Rake task. */
function bootFilesFor(starts: string[], sources: string[]): string[] | undefined {
  const chores = languageOf(starts[0] ?? '')?.chores;
  return chores && starts.every((path) => chores.file.test(path))
    ? sources.filter((path) => chores.boot.test(path))
    : undefined;
}

export function isTooling(path: string, paths: string[]): boolean {
  const root = paths.find((one) => isWithin(path, one)) ?? '';
  // Of several things that are copied, one may itself be `scripts`. Folders below `src/main` are package names.
  const relative = `/${path}`
    .slice(paths.length > 1 ? folderOf(`/${root}`).length : `/${root}`.replace(/\/$/, '').length)
    .replace(/\/src\/main\/.*/, '');
  return NOT_THE_SERVICE.some((pattern) => pattern.test(relative));
}

/** Of several programs, the one that starts, or else the likeliest by name and depth, is the service. */
function otherPrograms(project: Project, sources: string[], starts: string[]): Set<string> {
  const mains = sources.filter((path) => traitsOf(project, path).isMain);
  const named = mains.filter((path) => NAMED_AS_SERVICE.test(path));
  const likely = named.length > 0 ? named : mains;
  const depthOf = (path: string): number => path.split('/').length;
  const top = Math.min(...likely.map(depthOf));
  const service = starts.length > 0 ? starts : likely.filter((path) => depthOf(path) === top);
  const others = mains.filter((path) => !service.includes(path));
  return new Set(
    others.flatMap((path) => [
      path,
      ...(languageOf(path)?.buildsFolders ? (resolverOf(path)?.companions?.(project, path, []) ?? []) : []),
    ]),
  );
}
