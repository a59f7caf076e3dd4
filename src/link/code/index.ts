import { unique, uniqueBy } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Parser, Project, Query } from '../../model/project.js';
import type { Import, Read } from '../../model/read.js';
import { genericParser } from '../../parse/code/generic/parser.js';
import { packageParser, tsconfigParser } from '../../parse/code/manifests.js';
import { sourceParser } from '../../parse/code/parser.js';
import { appSettingsParser, springParser } from '../../parse/code/settings-files.js';
import { folderUsage } from './folder-usage.js';
import { throughLayers } from './layers.js';
import { folderImports } from './resolve/imports.js';
import { asRead } from './usage.js';

export { codeUsage } from './usage.js';

export const codeParsers: Parser[] = [
  sourceParser,
  genericParser,
  packageParser,
  tsconfigParser,
  springParser,
  appSettingsParser,
];

function foldersOf(project: Project, ...parsers: Parser[]): string[] {
  return unique(parsers.flatMap((parser) => project.filesOf(parser)).map(folderOf));
}

const readsIn: Query<string, Read[]> = {
  name: 'code-folder-reads',
  run(project, folder) {
    const reads = Object.values(project.ask(folderUsage, folder)).flatMap((usage) => usage.reads);
    const propertyFiles = project.list(folder).files.filter((path) => springParser.matches(path));
    return throughLayers(project, reads, propertyFiles).map(asRead);
  },
};

const importsIn: Query<string, Import[]> = {
  name: 'code-folder-import-edges',
  run: (project, folder) =>
    Object.entries(project.ask(folderImports, folder)).flatMap(([path, imports]) => {
      const edges = imports.flatMap(({ line, files }) =>
        files.map((target) => ({ site: { path, line }, target })),
      );
      return uniqueBy(edges, ({ target }) => target).filter(({ target }) => target !== path);
    }),
};

/** Every read in the repository's source, whatever runs it. */
export function allReads(project: Project): Read[] {
  return foldersOf(project, sourceParser, genericParser, springParser).flatMap((folder) =>
    project.ask(readsIn, folder),
  );
}

/** Every import of one source file by another. */
export function allImports(project: Project): Import[] {
  return foldersOf(project, sourceParser).flatMap((folder) => project.ask(importsIn, folder));
}
