// Languages whose files say which package they are in: Java, Kotlin and PHP.
import { lookup, unique } from '../../model/collections.js';
import { ancestorsOf, folderOf, nearest, resolvePath } from '../../model/paths.js';
import { defineQuery, type Project } from '../../model/project.js';
import { languageOf } from '../languages/registry.js';
import type { ImportFact } from '../outline/outline.js';
import { sourceParser } from '../parser.js';
import { isFile, type ResolvedImport, type Resolver } from './resolver.js';

/** The names that the files directly in a folder declare, as `[namespace, name, path]`. */
const declaredIn = defineQuery('code-declared-names', (project, folder: string): [string, string, string][] =>
  project
    .list(folder)
    .files.filter((path) => sourceParser.matches(path) && project.includes(path, folder))
    .flatMap((path) => {
      const { namespace = '', declarations = [] } = project.facts(sourceParser, path) ?? {};
      return declarations.flatMap(({ names }) =>
        names.map((name): [string, string, string] => [namespace, name, path]),
      );
    }),
);

/** Unlike `declaredIn`, its result stays the same when a class is added. */
const namespacesIn = defineQuery('code-folder-namespaces', (project, folder: string): string[] =>
  unique(project.ask(declaredIn, folder).map(([namespace]) => namespace)),
);

const foldersByNamespace = defineQuery('code-namespaces', (project): Record<string, string[]> => {
  const folders = new Map<string, string[]>();
  const sources = project.filesOf(sourceParser).filter((path) => languageOf(path)?.namespace);
  for (const folder of unique(sources.map(folderOf))) {
    for (const namespace of project.ask(namespacesIn, folder)) {
      folders.set(namespace, [...(folders.get(namespace) ?? []), folder]);
    }
  }
  return Object.fromEntries(folders);
});

export function declarersIn(project: Project, folder: string, name: string): string[] {
  return unique(
    project.ask(declaredIn, folder).flatMap(([, declared, path]) => (declared === name ? [path] : [])),
  );
}

function declarerOf(project: Project, from: string, namespace: string, name: string): string[] {
  const folders = lookup(project.ask(foldersByNamespace, null), namespace) ?? [];
  const candidates = folders
    .flatMap((folder) => project.ask(declaredIn, folder))
    .filter(([space, declared]) => space === namespace && declared === name);
  return nearest(candidates, from, ([, , path]) => path)[0]?.slice(2) ?? [];
}

/** A name in a package, or else a member of a class, whose own name then ends the specifier. */
function resolveQualified(project: Project, from: string, fact: ImportFact): ResolvedImport[] {
  const { specifier } = fact;
  const imported = fact.bindings[0]?.imported;
  const direct = imported === undefined ? [] : declarerOf(project, from, specifier, imported);
  const [, namespace, outer] = /^(.*?)\.([A-Z]\w*)/.exec(specifier) ?? [];
  if (direct.length > 0) return [{ ...fact, files: direct }];
  if (namespace && outer) return [{ ...fact, files: declarerOf(project, from, namespace, outer) }];
  const folders =
    imported === undefined ? (lookup(project.ask(foldersByNamespace, null), specifier) ?? []) : [];
  const [folder] = nearest(folders, from, (one) => one);
  return [
    {
      ...fact,
      files: folder === undefined ? [] : unique(project.ask(declaredIn, folder).map(([, , path]) => path)),
    },
  ];
}

// Frameworks find classes by scanning and by convention, so imports are far from all that such a program loads.
export const packageResolver: Resolver = {
  isComplete: false,
  resolve(project, from, fact) {
    if (!fact.specifier.startsWith('./')) return resolveQualified(project, from, fact);
    const path = resolvePath(folderOf(from), fact.specifier);
    return [{ ...fact, files: path !== undefined && isFile(project, path) ? [path] : [] }];
  },
  neighbours: (project, from, name) => declarersIn(project, folderOf(from), name),
};

/** The files that declare each type of a project, by the type's name. */
const typesUnder = defineQuery('code-project-types', (project, root: string): Record<string, string> =>
  Object.fromEntries(
    unique(project.filesOf(sourceParser, root).map(folderOf))
      .flatMap((folder) => project.ask(declaredIn, folder))
      .map(([, name, path]) => [name, path]),
  ),
);

export function typeIn(project: Project, root: string, name: string): string | undefined {
  return lookup(project.ask(typesUnder, root), name);
}

/** For languages in which any type of the project can be named without importing its file. */
export function anywhereInProject(marker: RegExp): NonNullable<Resolver['neighbours']> {
  return (project, from, name) => {
    if (!/^[A-Z]/.test(name)) return [];
    const root = ancestorsOf(folderOf(from)).find((folder) =>
      project.list(folder).files.some((path) => marker.test(path)),
    );
    if (root === undefined) return declarersIn(project, folderOf(from), name);
    const path = typeIn(project, root, name);
    return path === undefined ? [] : [path];
  };
}
