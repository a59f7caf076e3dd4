import { isDefined } from '../../../model/collections.js';
import { ancestorsOf, childOf, fileNameOf, folderOf, nearest, resolvePath } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import {
  isFile,
  layersNear,
  packagesOf,
  type ResolvedImport,
  type Resolver,
} from '../../imports/resolver.js';

/** Standard modules that projects often have a namesake of, inside a package. */
const STANDARD =
  /^(abc|base64|calendar|collections|copy|csv|dataclasses|datetime|decimal|email|enum|functools|html|http|io|json|logging|math|os|platform|queue|random|re|secrets|select|signal|socket|ssl|string|time|token|types|typing|uuid|warnings|xml)$/;

const PRELOADED = /^(abc|io|os|time)\b/;

function moduleAt(project: Project, path: string): string | undefined {
  return [childOf(path, '__init__.py'), `${path}.py`].find((file) => isFile(project, file));
}

function isPackage(project: Project, folder: string): boolean {
  return isFile(project, childOf(folder, '__init__.py'));
}

/** The packages that the repository's projects install, by folder. */
const installable = defineQuery('python-packages', (project): string[] =>
  project
    .ask(packagesOf, 'python')
    .flatMap(({ folder }) => [folder, childOf(folder, 'src')])
    .flatMap((root) => project.list(root).folders)
    .filter((folder) => !/(^|\/)(src|app|tests?|utils|scripts)$/.test(folder) && isPackage(project, folder)),
);

/** The path of a module without its extension. Any folder above the importer may be on Python's path. */
function locate(project: Project, from: string, specifier: string, members: string[]): string | undefined {
  const dotted = specifier.replace(/^\.+/, '');
  const dots = specifier.length - dotted.length;
  const relative = dotted.replaceAll('.', '/');
  if (dots > 0) return resolvePath(folderOf(from), `${'../'.repeat(dots - 1)}${relative}`);
  const [top = ''] = dotted.split('.');
  if (STANDARD.test(top)) return shadowOf(project, from, relative);
  const holds = (path: string): boolean =>
    [path, ...members.map((member) => childOf(path, member))].some(
      (one) => (moduleAt(project, one) ?? from) !== from,
    );
  const above = ancestorsOf(folderOf(from));
  const outside = above.filter((folder) => !isPackage(project, folder));
  // The outermost package is sometimes shipped as the root itself, as a function's folder is.
  const roots = [
    ...outside.flatMap((folder) => [folder, childOf(folder, 'src')]),
    ...above.filter((folder) => isPackage(project, folder) && !isPackage(project, folderOf(folder))),
    // Airflow puts the `plugins` beside its `dags` on the path.
    ...above
      .filter((folder) => fileNameOf(folder) === 'dags')
      .map((dags) => childOf(folderOf(dags), 'plugins')),
  ];
  const local = roots.map((root) => childOf(root, relative)).find(holds);
  if (local !== undefined) return local;
  const installed = project.ask(installable, null).filter((folder) => `/${folder}`.endsWith(`/${top}`));
  const [folder] = nearest(installed, from, (one) => one);
  if (folder !== undefined) return childOf(folderOf(folder), relative);
  return layersNear(project, from)
    .flatMap((layer) => [childOf(layer, 'python'), ...(isPackage(project, layer) ? [] : [layer])])
    .map((root) => childOf(root, relative))
    .find(holds);
}

/** The folder of a script comes before the standard library, except for what the interpreter has already loaded. */
function shadowOf(project: Project, from: string, module: string): string | undefined {
  const path = childOf(folderOf(from), module);
  if (PRELOADED.test(module) || (moduleAt(project, path) ?? from) === from) return undefined;
  return ancestorsOf(folderOf(from)).some((folder) => isPackage(project, folder)) ? undefined : path;
}

export const pythonResolver: Resolver = {
  isComplete: true,
  resolve(project, from, fact) {
    const members = fact.bindings.map(({ imported }) => imported).filter(isDefined);
    const base = locate(project, from, fact.specifier, members);
    if (base === undefined) return [{ ...fact, files: [] }];
    // `from package import name` takes a module where there is one of that name.
    const modules = fact.bindings.flatMap(({ local, imported }): ResolvedImport[] => {
      const file = imported && moduleAt(project, childOf(base, imported));
      return file ? [{ ...fact, bindings: [{ local }], files: [file] }] : [];
    });
    const bindings = fact.bindings.filter(
      ({ local }) => !modules.some((module) => module.bindings[0]?.local === local),
    );
    const files = [moduleAt(project, base)].filter(isDefined);
    return bindings.length > 0 ? [...modules, { ...fact, bindings, files }] : modules;
  },
  companions: (project, path) =>
    ancestorsOf(folderOf(path))
      .map((folder) => childOf(folder, '__init__.py'))
      .filter((_, position, all) => all.slice(0, position + 1).every((one) => isFile(project, one))),
};
