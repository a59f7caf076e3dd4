import { lookup, unique } from '../model/collections.js';
import { folderOf } from '../model/paths.js';
import { defineQuery, type Project } from '../model/project.js';
import { importsOf } from './imports/imports.js';
import { languageOf } from './languages/registry.js';
import type { Outline } from './outline/outline.js';
import { sourceParser } from './parser.js';

/** What a service's usage asks of every one of its files. Few edits change it. */
type Traits = Partial<Pick<Outline, 'isMain' | 'loadsDynamically' | 'guarded' | 'demanded' | 'helpers'>>;

const folderTraits = defineQuery('code-folder-traits', (project, folder: string): Record<string, Traits> => {
  const sources = project
    .list(folder)
    .files.filter((path) => sourceParser.matches(path) && project.includes(path));
  return Object.fromEntries(sources.map((path) => [path, readTraits(project, path)]));
});

function readTraits(project: Project, path: string): Traits {
  const { isMain, loadsDynamically, guarded, demanded, helpers } = project.facts(sourceParser, path) ?? {};
  return { isMain, loadsDynamically, guarded, demanded, helpers };
}

export function traitsOf(project: Project, path: string): Traits {
  return lookup(project.ask(folderTraits, folderOf(path)), path) ?? readTraits(project, path);
}

const folderHelpers = defineQuery('code-folder-helpers', (project, folder: string): [string, string[]][] =>
  Object.entries(project.ask(folderTraits, folder)).flatMap(([path, { helpers }]) =>
    helpers ? [[path, helpers]] : [],
  ),
);

/** The helpers that a file has in sight: its own, its package's, and those of the files that it imports. */
export function helpersSeenFrom(project: Project, path: string): Set<string> {
  const files = new Set([path, ...importsOf(project, path).flatMap((one) => one.files)]);
  const isSeen = (file: string): boolean =>
    files.has(file) || (languageOf(path)?.sharesNames === true && folderOf(file) === folderOf(path));
  const all = unique([...files].map(folderOf)).flatMap((folder) => project.ask(folderHelpers, folder));
  return new Set(all.flatMap(([file, helpers]) => (isSeen(file) ? helpers : [])));
}
