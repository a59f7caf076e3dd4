// Maps paths inside a container back to the repository.
import { posix } from 'node:path';
import { childOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';

/** A file or folder of the repository, and the absolute path at which it appears. */
export interface Placement {
  source: string;
  target: string;
}

export function absolute(workdir: string, path: string): string {
  return posix.resolve('/', workdir, path);
}

/** The rest of `path` below `folder`; '' where they are the same. */
export function pathBelow(path: string, folder: string): string | undefined {
  if (path === folder) return '';
  const prefix = folder === '/' ? folder : `${folder}/`;
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/** Where a container's path would be in the repository, whether or not it exists. Later placements come first. */
export function sourcesOf(placements: Placement[], path: string): string[] {
  return placements.toReversed().flatMap(({ source, target }) => {
    const rest = pathBelow(path, target);
    if (rest === undefined) return [];
    return [rest === '' ? source : childOf(source, rest)];
  });
}

export function fileAt(project: Project, placements: Placement[], path: string): string | undefined {
  return sourcesOf(placements, path).find((source) => project.kindOf(source) === 'file');
}

/** The repository's files that appear directly inside a container's folder, by their path there. */
export function filesIn(project: Project, placements: Placement[], folder: string): Map<string, string> {
  const listed = sourcesOf(placements, folder).flatMap((source) => project.list(source).files);
  const placed = placements
    .filter(({ target }) => posix.dirname(target) === folder)
    .map(({ target }) => target);
  const paths = [...listed.map((file) => absolute(folder, posix.basename(file))), ...placed].sort();
  return new Map(
    paths.flatMap((path): [string, string][] => {
      const file = fileAt(project, placements, path);
      return file === undefined ? [] : [[path, file]];
    }),
  );
}
