import { lookup } from '../model/collections.js';
import { folderOf } from '../model/paths.js';
import { defineQuery, type Project } from '../model/project.js';
import type { Outline } from './outline/outline.js';
import { sourceParser } from './parser.js';

/** What a service's usage asks of every one of its files. Few edits change it. */
type Traits = Partial<Pick<Outline, 'isMain' | 'loadsDynamically' | 'guarded' | 'demanded'>>;

const folderTraits = defineQuery('code-folder-traits', (project, folder: string): Record<string, Traits> => {
  const sources = project
    .list(folder)
    .files.filter((path) => sourceParser.matches(path) && project.includes(path));
  return Object.fromEntries(sources.map((path) => [path, readTraits(project, path)]));
});

function readTraits(project: Project, path: string): Traits {
  const { isMain, loadsDynamically, guarded, demanded } = project.facts(sourceParser, path) ?? {};
  return { isMain, loadsDynamically, guarded, demanded };
}

export function traitsOf(project: Project, path: string): Traits {
  return lookup(project.ask(folderTraits, folderOf(path)), path) ?? readTraits(project, path);
}
