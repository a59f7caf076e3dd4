import { unique, uniqueBy } from '../model/collections.js';
import { folderOf } from '../model/paths.js';
import { defineQuery, type Parser, type Project } from '../model/project.js';
import type { Import, Read } from '../model/read.js';
import { folderUsage } from './folder-usage.js';
import { genericParser } from './generic/parser.js';
import { folderImports } from './imports/imports.js';
import { packageParser } from './imports/resolver.js';
import { languages } from './languages/registry.js';
import { sourceParser } from './parser.js';
import { frameworkParser } from './settings/framework-files.js';
import { throughLayers } from './settings/layers.js';
import { asRead } from './usage.js';

export { codeUsage } from './usage.js';

const SETTINGS_FILES = languages().flatMap(({ layer }) => layer?.files ?? []);
const READING = [sourceParser, genericParser, frameworkParser, ...SETTINGS_FILES];

export const codeParsers: Parser[] = [
  ...READING,
  packageParser,
  ...languages().flatMap(({ parsers = [] }) => parsers),
];

function foldersOf(project: Project, ...parsers: Parser[]): string[] {
  return unique(parsers.flatMap((parser) => project.filesOf(parser)).map(folderOf));
}

const readsIn = defineQuery('code-folder-reads', (project, folder: string): Read[] => {
  const usages = Object.values(project.ask(folderUsage, folder));
  const [reads, setUp] = [usages.flatMap((usage) => usage.reads), usages.flatMap((usage) => usage.setUp)];
  const settings = project
    .list(folder)
    .files.filter((path) => SETTINGS_FILES.some((parser) => parser.matches(path)));
  return throughLayers(project, reads, settings, setUp).map(asRead);
});

const importsIn = defineQuery('code-folder-import-edges', (project, folder: string): Import[] =>
  Object.entries(project.ask(folderImports, folder)).flatMap(([path, imports]) => {
    const edges = imports.flatMap(({ line, files }) =>
      files.map((target) => ({ site: { path, line }, target })),
    );
    return uniqueBy(edges, ({ target }) => target).filter(({ target }) => target !== path);
  }),
);

/** Every read in the repository's source, whatever runs it. */
export function allReads(project: Project): Read[] {
  return foldersOf(project, ...READING).flatMap((folder) => project.ask(readsIn, folder));
}

/** Every import of one source file by another. */
export function allImports(project: Project): Import[] {
  return foldersOf(project, sourceParser).flatMap((folder) => project.ask(importsIn, folder));
}
