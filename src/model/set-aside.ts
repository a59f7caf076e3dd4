// Folders such as `vendor` and `e2e` are left out for their names, until a deployment is built from one.
import { childOf } from './paths.js';
import type { Project } from './project.js';

export function isSetAside(project: Project, folder: string): boolean {
  const probe = childOf(folder, 'main');
  return !project.includes(probe) && project.includes(probe, folder);
}

/** The files that the folder would hold if it had another name. */
export function filesSetAside(project: Project, root: string, folder = root): string[] {
  if (!project.includes(childOf(folder, 'main'), root)) return [];
  const { files, folders } = project.list(folder);
  return [
    ...files.filter((path) => project.includes(path, root)),
    ...folders.flatMap((child) => filesSetAside(project, root, child)),
  ];
}
