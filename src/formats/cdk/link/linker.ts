import type { Linker, Project } from '../../../model/project.js';
import { appParser } from '../parse/config.js';
import { readApp, type Reading } from './read.js';
import { ENTRY_MISSING } from './rules.js';

function readingsOf(project: Project): Reading[] {
  return project.filesOf(appParser).map((path) => project.ask(readApp, path));
}

export const cdkLinker: Linker = {
  name: 'cdk',
  parsers: [appParser],
  rules: [ENTRY_MISSING],
  findRoots: (project) => project.filesOf(appParser).map((path) => ({ path })),
  link: (project, { path }) => project.ask(readApp, path).sets,
  gaps: (project) => readingsOf(project).flatMap(({ gaps }) => gaps),
  runs: (project) => readingsOf(project).flatMap(({ files }) => files),
};
