import { lookup } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import { defineQuery, type Project } from '../../model/project.js';
import { languageOf } from '../languages/registry.js';
import { sourceParser } from '../parser.js';
import type { ResolvedImport, Resolver } from './resolver.js';

export function resolverOf(path: string): Resolver | undefined {
  return languageOf(path)?.resolver;
}

/** The imports of the source files directly in a folder, by path. */
export const folderImports = defineQuery(
  'code-folder-imports',
  (project, folder: string): Record<string, ResolvedImport[]> => {
    const sources = project.list(folder).files.filter((path) => languageOf(path) && project.includes(path));
    return Object.fromEntries(sources.map((path) => [path, resolveAll(project, path)]));
  },
);

function resolveAll(project: Project, path: string): ResolvedImport[] {
  const facts = project.facts(sourceParser, path)?.imports ?? [];
  return facts.flatMap((fact) => resolverOf(path)?.resolve(project, path, fact) ?? [{ ...fact, files: [] }]);
}

export function importsOf(project: Project, path: string): ResolvedImport[] {
  return lookup(project.ask(folderImports, folderOf(path)), path) ?? resolveAll(project, path);
}

/** The files all of whose names `from` imports. */
export function wildcardsOf(project: Project, from: string): string[] {
  return importsOf(project, from)
    .filter(({ bindings }) => bindings.some(({ local }) => local === '*'))
    .flatMap(({ files }) => files);
}
