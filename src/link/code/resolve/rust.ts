import { ancestorsOf, childOf, folderOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { isFile, type Resolver } from './resolver.js';

function fileOf(project: Project, module: string): string[] {
  const candidates = [
    `${module}.rs`,
    ...['mod.rs', 'lib.rs', 'main.rs'].map((name) => childOf(module, name)),
  ];
  return candidates.filter((path) => isFile(project, path)).slice(0, 1);
}

/** A module is named here by the folder that holds its submodules. */
function follow(project: Project, from: string, segments: string[]): string {
  const own = from.replace(/(^|\/)(mod|lib|main)\.rs$|\.rs$/, '');
  const isCrateRoot = (folder: string): boolean =>
    ['lib.rs', 'main.rs'].some((name) => isFile(project, childOf(folder, name)));
  return segments.reduce((module, segment) => {
    if (segment === 'crate') return ancestorsOf(own).find(isCrateRoot) ?? own;
    if (segment === 'super') return folderOf(module);
    return segment === 'self' ? module : childOf(module, segment);
  }, own);
}

export const rustResolver: Resolver = {
  // The other crates of a workspace are not followed.
  isComplete: false,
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
};
