import { unique, uniqueBy } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Parser, Project, Query } from '../../model/project.js';
import type { Import, Read } from '../../model/read.js';
import { packageParser, tsconfigParser } from '../../parse/code/manifests.js';
import { sourceParser } from '../../parse/code/parser.js';
import { folderUsage } from './folder-usage.js';
import { folderImports } from './resolve/imports.js';
import { asRead } from './usage.js';

export { codeUsage } from './usage.js';

export const codeParsers: Parser[] = [sourceParser, packageParser, tsconfigParser];

function sourceFolders(project: Project): string[] {
  return unique(project.filesOf(sourceParser).map(folderOf));
}

const readsIn: Query<string, Read[]> = {
  name: 'code-folder-reads',
  run: (project, folder) =>
    Object.values(project.ask(folderUsage, folder)).flatMap(({ reads }) => reads.map(asRead)),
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
  return sourceFolders(project).flatMap((folder) => project.ask(readsIn, folder));
}

/** Every import of one source file by another. */
export function allImports(project: Project): Import[] {
  return sourceFolders(project).flatMap((folder) => project.ask(importsIn, folder));
}
