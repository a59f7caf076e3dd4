// The files of stacks that are not read. They make no deployment set, only gaps.
import type { Gap } from '../../../api/index.js';
import { importsOf } from '../../../code/imports/imports.js';
import { languageOf } from '../../../code/languages/registry.js';
import { gap } from '../../../model/gap.js';
import { defineQuery, type Linker } from '../../../model/project.js';
import { unreadParser } from '../parse/stacks.js';

/** A stack that is a program is also made of what it imports, such as a file of table names. */
const unreadFiles = defineQuery('unread-stacks', (project): Gap[] => {
  const read = new Set(project.linkers.flatMap((linker) => linker.runs?.(project) ?? []));
  const unread = project.filesOf(unreadParser).filter((path) => !read.has(path));
  const stacks = new Map(unread.map((path) => [path, project.facts(unreadParser, path)?.stack]));
  for (const [path, stack] of stacks) {
    const imported =
      stack && languageOf(path) ? importsOf(project, path).filter(({ typeOnly }) => !typeOnly) : [];
    for (const file of imported.flatMap(({ files }) => files)) {
      if (!stacks.has(file) && !read.has(file)) stacks.set(file, stack);
    }
  }
  return [...stacks].flatMap(([path, stack]) =>
    stack ? gap('stack-not-read', path, `belongs to ${stack}, which is not read`) : [],
  );
});

export const unreadLinker: Linker = {
  name: 'unread',
  parsers: [unreadParser],
  rules: [],
  findRoots: () => [],
  link: () => [],
  gaps: (project) => project.ask(unreadFiles, null),
};
