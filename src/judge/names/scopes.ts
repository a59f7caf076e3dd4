// Names have scope. This tells, from the layout of folders, which code a definition may be meant for.
import { codeParsers } from '../../code/index.js';
import { isInfrastructureFolder } from '../../conventions/folders.js';
import { ancestorsOf, childOf, folderOf, isWithin } from '../../model/paths.js';
import type { Project } from '../../model/project.js';

/** Where a project keeps its applications. */
const APPLICATION_FOLDERS = ['', 'apps', 'services', 'packages', 'src'];

/** A folder with more separate homes of infrastructure than this is a collection of projects. */
const MAX_HOMES_IN_A_PROJECT = 4;

export interface Scope {
  /** The folder that holds everything that the definition may be meant for. */
  folder: string;
  /** Whether it may as well be meant for something other than the file at `path`. */
  isDoubtful(path: string): boolean;
}

export class Scopes {
  private readonly byFolder = new Map<string, Scope>();
  private readonly withCode = new Map<string, boolean>();
  private homes?: string[];

  constructor(
    private readonly project: Project,
    private readonly definitionPaths: () => string[],
  ) {}

  /** The scope of what is defined in the file at `path`. */
  of(path: string): Scope {
    const folder = folderOf(path);
    const scope = this.byFolder.get(folder) ?? this.scopeOf(folder);
    this.byFolder.set(folder, scope);
    return scope;
  }

  private scopeOf(folder: string): Scope {
    const { home, below } = placeOf(folder);
    if (!this.holdsCode(home)) return this.widened(home);
    // `infra/billing` is for `billing/` or `services/billing/`, where there is such a folder.
    const applications = below
      .flatMap((name) => APPLICATION_FOLDERS.map((parent) => childOf(parent, name)))
      .map((path) => childOf(home, path))
      .filter((path) => !isWithin(folder, path) && this.holdsCode(path));
    return {
      folder: home,
      isDoubtful: (path) =>
        applications.length > 0 &&
        !folderOf(path)
          .split('/')
          .some((name) => below.includes(name)),
    };
  }

  /** Infrastructure with no code beside it serves the code around it, unless that is many projects. */
  private widened(home: string): Scope {
    const folder = ancestorsOf(home).find((ancestor) => this.holdsCode(ancestor)) ?? '';
    this.homes ??= [...new Set(this.definitionPaths().map((path) => placeOf(folderOf(path)).home))];
    const neighbours = this.homes.filter((other) => isWithin(other, folder));
    if (neighbours.length > MAX_HOMES_IN_A_PROJECT) return { folder: home, isDoubtful: () => false };
    return { folder, isDoubtful: (path) => neighbours.length > 1 && !isWithin(path, home) };
  }

  private holdsCode(folder: string): boolean {
    const holds =
      this.withCode.get(folder) ??
      this.project.filesUnder(folder).some((path) => codeParsers.some((parser) => parser.matches(path)));
    this.withCode.set(folder, holds);
    return holds;
  }
}

/** `shop/infra/envs/prod` has the home `shop`, with `envs` and `prod` below its infrastructure folder. */
function placeOf(folder: string): { home: string; below: string[] } {
  const names = folder.split('/');
  const at = names.findIndex(isInfrastructureFolder);
  if (at === -1) return { home: folder, below: [] };
  return { home: names.slice(0, at).join('/'), below: names.slice(at + 1) };
}

/** In one folder, in a folder and its child, or in sibling folders below the root. */
export function areNear(a: string, b: string): boolean {
  const [left, right] = [folderOf(a), folderOf(b)];
  if (left === right || folderOf(left) === right || folderOf(right) === left) return true;
  return folderOf(left) === folderOf(right) && folderOf(left) !== '';
}
