// In C#, a file can name any type of its project, and of the projects that this one refers to.
import { unique } from '../../../model/collections.js';
import { ancestorsOf, folderOf, resolvePath } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { declarersIn, typeIn } from '../../imports/packages.js';
import type { Resolver } from '../../imports/resolver.js';
import { projectFileParser } from './project.js';

const isProjectFile = (path: string): boolean => path.endsWith('.csproj');

/** The folder of the project that `start` lies in, followed by those of all that it refers to. */
const projectsSeenFrom = defineQuery('code-csharp-projects', (project, start: string): string[] => {
  const own = ancestorsOf(start).map((folder) => project.list(folder).files.filter(isProjectFile));
  const files = new Set(own.find((paths) => paths.length > 0));
  for (const path of files) {
    for (const reference of project.facts(projectFileParser, path)?.references ?? []) {
      const target = resolvePath(folderOf(path), reference);
      if (target !== undefined && project.kindOf(target) === 'file') files.add(target);
    }
  }
  return unique([...files].map(folderOf));
});

function declarerOf(project: Project, from: string, name: string): string[] {
  if (!/^\.?[A-Z]/.test(name)) return [];
  const roots = project.ask(projectsSeenFrom, folderOf(from));
  if (roots.length === 0) return declarersIn(project, folderOf(from), name);
  return roots.flatMap((root) => typeIn(project, root, name) ?? []).slice(0, 1);
}

export const csharpResolver: Resolver = { isComplete: false, resolve: () => [], neighbours: declarerOf };
