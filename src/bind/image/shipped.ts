// Which of the repository's source an image holds.
import { unique } from '../../model/collections.js';
import { ancestorsOf, folderOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { holdsSource, packageOf } from '../layout.js';
import type { Image } from './contents.js';

const BUILD_OUTPUT = /(^|\/)(target|build|dist|out|bin|publish|\.next|\.output)(\/|$)|\.[jw]ar$/;

export function shippedSource(project: Project, image: Image): string[] {
  const paths = unique(image.sources.flatMap((source) => sourceOf(project, source)));
  const shipped = new Set(paths);
  const isCovered = (path: string): boolean =>
    path !== '' && ancestorsOf(folderOf(path)).some((folder) => shipped.has(folder));
  return paths.filter((path) => !isCovered(path) && project.ask(holdsSource, path)).sort();
}

/** What is compiled before the image is built stands for the package that it is compiled from. */
function sourceOf(project: Project, copied: string): string[] {
  if (project.kindOf(copied) && !/\.[jw]ar$/.test(copied)) return [copied];
  const owner = BUILD_OUTPUT.test(copied) ? packageOf(project, folderOf(copied)) : undefined;
  return owner === undefined ? [] : [owner];
}
