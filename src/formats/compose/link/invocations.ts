import { isDefined, uniqueBy } from '../../../model/collections.js';
import { folderOf, resolvePath } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { invocationsParser } from '../parse/invocations.js';

/** A command is run from the folder of the file that holds it, or from the root. */
const invocationsIn = defineQuery('compose-invocations-in', (project, path: string): string[][] => {
  const resolved = (project.facts(invocationsParser, path)?.invocations ?? []).map((files) =>
    [folderOf(path), '']
      .map((folder) => existingFiles(project, folder, files))
      .find((found) => found.length === files.length),
  );
  return resolved.filter(isDefined);
});

/** The lists of Compose files that scripts, workflows and READMEs start together, shortest first. */
export function allInvocations(project: Project): string[][] {
  const all = project.filesOf(invocationsParser).flatMap((path) => project.ask(invocationsIn, path));
  return uniqueBy(all, String).sort((a, b) => a.length - b.length);
}

function existingFiles(project: Project, folder: string, files: string[]): string[] {
  return files
    .map((file) => resolvePath(folder, file))
    .filter(isDefined)
    .filter((path) => project.kindOf(path) === 'file');
}
