import type { Linker, Project } from '../../../model/project.js';
import { appParser } from '../parse/config.js';
import type { Reading } from './read.js';
import { ENTRY_MISSING } from './rules.js';

const finder: Linker = {
  name: 'cdk',
  parsers: [appParser],
  rules: [ENTRY_MISSING],
  findRoots: (project) => project.filesOf(appParser).map((path) => ({ path })),
  link: () => [],
  // Whoever asks this must be asked again once there is an app.
  runs: (project) => project.filesOf(appParser),
};

export const cdkLinker: Linker = {
  ...finder,
  async load() {
    const { readApp } = await import('./read.js');
    const readings = (project: Project): Reading[] =>
      project.filesOf(appParser).map((path) => project.ask(readApp, path));
    return {
      ...finder,
      link: (project, { path }) => project.ask(readApp, path).sets,
      gaps: (project) => readings(project).flatMap(({ gaps }) => gaps),
      runs: (project) => readings(project).flatMap(({ files }) => files),
    };
  },
};
