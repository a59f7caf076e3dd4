// Which of the repository's source an image holds.
import { unique } from '../../../model/collections.js';
import { ancestorsOf, folderOf, isWithin } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Recipe } from '../../../parse/build/facts.js';
import { holdsSource, isPackage, packageOf } from '../layout.js';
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

/** A Dockerfile that copies a whole monorepo is there to build the package that it sits in. */
export function ownPackage(project: Project, paths: string[], { dockerfile }: Recipe): string | undefined {
  const folder = folderOf(dockerfile ?? '');
  const isAmongOthers = paths.some((path) => path !== folder && isWithin(folder, path));
  return isAmongOthers && isPackage(project, folder) ? folder : undefined;
}
