// The files and folders of the repository as offers, for the contracts that demand a path.
import { posix } from 'node:path';
import type { Comparison } from '../model/analysis.js';
import type { Offer } from '../model/contract.js';
import { fileId } from '../model/graph.js';
import { ancestorsOf, fileNameOf, folderOf, resolvePath } from '../model/paths.js';
import { defineQuery, type Project } from '../model/project.js';
import { nearestSpelling } from '../model/spelling.js';
import { isIgnoredByGit } from '../syntax/gitignore.js';

const BUILD_OUTPUT =
  /(?:^|\/)(?:target|build|dist|out|publish|node_modules|vendor|\.?venv|\.next|\.output|te?mp|artifacts?|coverage)(?:\/|$)|\.(?:[jw]ar|zip|tgz|gz|whl|exe)$|(?:^|\/)\.env[\w.-]*$/;

const MAX_SLIP = 2;
const ALL_BUT_THE_SAME = 0.85;

export function fileOffer(path: string, line = 1): Offer {
  return { keys: [], id: fileId(path), name: path, site: { path, line } };
}

export function offersAt(project: Project, path: string): Offer[] {
  return path === '' || project.kindOf(path) ? [fileOffer(path)] : [];
}

/** Git ignores it, or it lies in a submodule, so a commit that lacks it says nothing. */
export const isUntracked = defineQuery(
  'is-untracked',
  (project, path: string): boolean =>
    ancestorsOf(path).some((above) => project.list(folderOf(above)).pointers.includes(above)) ||
    isIgnoredByGit(project, path),
);

export function isNamedLikeOutput(path: string): boolean {
  return BUILD_OUTPUT.test(path);
}

/** The path beside an absent one that it is most likely a misspelling of. */
export const nearestPath = defineQuery('nearest-path', (project, path: string): string | null => {
  const absent = ancestorsOf(path).findLast((above) => above !== '' && !project.kindOf(above)) ?? path;
  const { files, folders } = project.list(folderOf(absent));
  // `nginx.conf` is made from `nginx.conf.tpl`, and `values-pr.yaml` is no slip for `values.yaml`.
  const isVariant = (other: string): boolean => Math.abs(other.length - absent.length) > MAX_SLIP;
  const choices = [...files, ...folders].filter((other) => !isVariant(other)).map(fileNameOf);
  const name = nearestSpelling(fileNameOf(absent), choices, ALL_BUT_THE_SAME);
  const near = name && absent.slice(0, -fileNameOf(absent).length) + name + path.slice(absent.length);
  return near && project.kindOf(near) ? near : null;
});

/** Where the change seems to have moved a file: the only new one of its name, or else the only new one beside it. */
export function movedTo({ base, head, changedPaths }: Comparison, path: string): Offer | undefined {
  if (base.project.kindOf(path) !== 'file') return undefined;
  const isAdded = (other: string): boolean =>
    !base.project.kindOf(other) && head.project.kindOf(other) === 'file';
  const likenesses = [
    (other: string): boolean => fileNameOf(other) === fileNameOf(path),
    (other: string): boolean => folderOf(other) === folderOf(path),
  ];
  const [moved] =
    likenesses
      .map((isLike) => [...changedPaths].filter(isLike).filter(isAdded))
      .find(({ length }) => length === 1) ?? [];
  return moved === undefined ? undefined : fileOffer(moved);
}

/** What a path would lead to if it were read from a folder above `home`, where that exists: the mark of a wrong folder. */
export function foundFromAbove(project: Project, home: string, path: string): string | undefined {
  const relative = posix.relative(`/${home}`, `/${path}`);
  return ancestorsOf(home)
    .slice(1)
    .map((folder) => resolvePath(folder, relative))
    .find((other) => other && project.kindOf(other));
}
