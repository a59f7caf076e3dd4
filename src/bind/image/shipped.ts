// Which of the repository's source an image holds.
import { unique } from '../../model/collections.js';
import { ancestorsOf, folderOf, isWithin } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { filesSetAside, isSetAside } from '../../model/set-aside.js';
import { holdsSource, isSource, packageOf } from '../layout.js';
import type { Image } from './contents.js';

const BUILD_OUTPUT = /(^|\/)(target|build|dist|out|bin|publish|\.next|\.output)(\/|$)|\.[jw]ar$/;

export function shippedSource(project: Project, image: Image, context = ''): string[] {
  const paths = unique(image.sources.flatMap((source) => sourceOf(project, source)));
  const shipped = new Set(paths);
  const isCovered = (path: string): boolean =>
    path !== '' && ancestorsOf(folderOf(path)).some((folder) => shipped.has(folder));
  // `build: vendor` builds a service of that name, while `COPY vendor .` copies other people's code.
  const own = isSetAside(project, context) ? filesSetAside(project, context).filter(isSource) : [];
  const holdsCode = (path: string): boolean =>
    own.some((file) => isWithin(file, path)) || project.ask(holdsSource, path);
  return paths.filter((path) => !isCovered(path) && holdsCode(path)).sort();
}

/** What is compiled before the image is built stands for the package that it is compiled from. */
function sourceOf(project: Project, copied: string): string[] {
  if (project.kindOf(copied) && !/\.[jw]ar$/.test(copied)) return [copied];
  const owner = BUILD_OUTPUT.test(copied) ? packageOf(project, folderOf(copied)) : undefined;
  return owner === undefined ? [] : [owner];
}
