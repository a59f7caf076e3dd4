import { maxBy } from '../../../model/collections.js';
import { childOf, folderOf, isWithin, nearest } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { declarersIn } from '../../imports/packages.js';
import { packagesOf, type Resolver } from '../../imports/resolver.js';
import { traitsOf } from '../../traits.js';

function packageAt(project: Project, folder: string): string[] {
  return project.list(folder).files.filter((path) => path.endsWith('.go') && !path.endsWith('_test.go'));
}

export const goResolver: Resolver = {
  isComplete: true,
  resolve(project, from, fact) {
    const modules = project
      .ask(packagesOf, 'go')
      .filter(({ name }) => name && isWithin(fact.specifier, name));
    const name = maxBy(modules, (module) => module.name?.length ?? 0)?.name ?? '';
    const [module] = nearest(
      modules.filter((one) => one.name === name),
      from,
      ({ folder }) => folder,
    );
    const rest = fact.specifier.slice(name.length + 1);
    const folder = module && (rest === '' ? module.folder : childOf(module.folder, rest));
    return [{ ...fact, files: folder === undefined ? [] : packageAt(project, folder) }];
  },
  neighbours: (project, from, name) => declarersIn(project, folderOf(from), name),
  // Several programs in one folder are built one file at a time, so no file brings in another's `main`.
  companions: (project, path) =>
    packageAt(project, folderOf(path)).filter((file) => !traitsOf(project, file).isMain),
};
