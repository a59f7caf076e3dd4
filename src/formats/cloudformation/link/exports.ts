// Exports are matched to imports across the repository, by their names as far as those are written out.
import type { GraphNode } from '../../../api/index.js';
import { matchesWildcard } from '../../../model/id-pattern.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { templateParser } from '../parse/template.js';
import { outputNode } from './nodes.js';

interface Export {
  pattern: string;
  output: GraphNode;
}

const exportsOf = defineQuery('cloudformation-exports', (project, path: string): Export[] =>
  (project.facts(templateParser, path)?.outputs ?? []).flatMap((output) =>
    output.exportedAs && isTelling(output.exportedAs)
      ? [{ pattern: output.exportedAs, output: outputNode(output, path) }]
      : [],
  ),
);

const allExports = defineQuery('cloudformation-all-exports', (project): Export[] =>
  project.filesOf(templateParser).flatMap((path) => project.ask(exportsOf, path)),
);

/** Whether enough of a name is written out to tell it from others. */
export function isTelling(pattern: string): boolean {
  return /[a-z]{3}/i.test(pattern);
}

/** The outputs that an import may mean. */
export function exportersOf(project: Project, imported: string): GraphNode[] {
  return project
    .ask(allExports, null)
    .filter(({ pattern }) => matchesWildcard(pattern, imported) || matchesWildcard(imported, pattern))
    .map(({ output }) => output);
}
