import { lookup } from '../../../model/collections.js';
import { ancestorsOf, childOf, fileNameOf, folderOf, resolvePath } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { isFile, type Resolver } from '../../imports/resolver.js';
import { crateParser, type CrateFacts } from './crate.js';

/** The root files of the libraries that code in a folder can name: its own crate's, and those that it depends on. */
const librariesSeenFrom = defineQuery(
  'code-rust-libraries',
  (project, start: string): Record<string, string> => {
    const crates = ancestorsOf(start).flatMap((folder) => crateAt(project, folder) ?? []);
    const [own] = crates;
    if (!own) return {};
    const pathOf = ({ folder }: Crate, path: string | undefined): string | undefined =>
      path === undefined ? undefined : resolvePath(folder, path);
    const inWorkspace = (name: string): string | undefined =>
      crates.flatMap((crate) => pathOf(crate, crate.shared.find((one) => one.name === name)?.path) ?? [])[0];
    const libraries = [{ name: own.name ?? '', path: '.' }, ...own.dependencies].flatMap(({ name, path }) => {
      const folder = pathOf(own, path) ?? inWorkspace(name);
      const crate = folder === undefined ? undefined : crateAt(project, folder);
      const root = crate && pathOf(crate, crate.library);
      return root !== undefined && isFile(project, root) ? [[name, root] as const] : [];
    });
    return Object.fromEntries(libraries);
  },
);

type Crate = CrateFacts & { folder: string };

function crateAt(project: Project, folder: string): Crate | undefined {
  const path = childOf(folder, 'Cargo.toml');
  const facts = isFile(project, path) ? project.facts(crateParser, path) : undefined;
  return facts && { ...facts, folder };
}

function fileOf(project: Project, module: string): string[] {
  const candidates = [
    `${module}.rs`,
    ...['mod.rs', 'lib.rs', 'main.rs'].map((name) => childOf(module, name)),
  ];
  return candidates.filter((path) => isFile(project, path)).slice(0, 1);
}

/** A module is named here by the folder that holds its submodules. */
function moduleOf(path: string): string {
  const isRoot = /^(mod|lib|main)\.rs$/.test(fileNameOf(path)) || fileNameOf(folderOf(path)) === 'bin';
  return isRoot ? folderOf(path) : path.replace(/\.rs$/, '');
}

function follow(project: Project, from: string, [first = '', ...rest]: string[]): string {
  const own = moduleOf(from);
  const isCrateRoot = (folder: string): boolean =>
    ['lib.rs', 'main.rs'].some((name) => isFile(project, childOf(folder, name)));
  const step = (module: string, segment: string): string => {
    if (segment === 'crate') return ancestorsOf(own).find(isCrateRoot) ?? own;
    if (segment === 'super') return folderOf(module);
    return segment === 'self' ? module : childOf(module, segment);
  };
  const library = lookup(project.ask(librariesSeenFrom, folderOf(from)), first);
  const isOwnModule = fileOf(project, childOf(own, first)).length > 0;
  return rest.reduce(step, library === undefined || isOwnModule ? step(own, first) : folderOf(library));
}

export const rustResolver: Resolver = {
  isComplete: true,
  resolve(project, from, fact) {
    const module = follow(project, from, fact.specifier.split('.'));
    const [binding] = fact.bindings;
    const submodule =
      binding?.imported === undefined ? [] : fileOf(project, childOf(module, binding.imported));
    if (binding && submodule.length > 0) {
      return [{ ...fact, bindings: [{ local: binding.local }], files: submodule }];
    }
    return [{ ...fact, files: fileOf(project, module).filter((path) => path !== from) }];
  },
  // A crate may be named by a full path, with no `use`.
  companions: (project, path) => Object.values(project.ask(librariesSeenFrom, folderOf(path))),
};
