import { isDefined, maxBy } from '../../../model/collections.js';
import { ancestorsOf, childOf, folderOf, isWithin, nearest, resolvePath } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { isFile, layersNear, packageParser, packagesOf, type Resolver } from '../../imports/resolver.js';
import { frameworkFilesOf } from '../../settings/frameworks.js';
import { tsconfigParser } from './manifests.js';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.d.ts'];
const BUILD_FOLDER = /^(\.\/)?(dist|build|lib|out)\/((esm|cjs|src|types)\/)?/;

/** Patterns with at most one `*`, and the paths that they stand for. */
type Mapping = Record<string, string[]>;

interface Aliases {
  baseUrl?: string;
  /** With the folder of the file that declares them. */
  paths?: { folder: string; mapping: Mapping };
}

/** TypeScript lets `./x.js` name `./x.ts`. */
function fileAt(project: Project, path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  const stem = path.replace(/(\.d)?\.[cm]?[jt]sx?$/, '');
  const exact = stem === path || path.endsWith('.d.ts') ? [] : [path];
  const candidates = [
    ...exact,
    ...[stem, childOf(path, 'index')].flatMap((base) => EXTENSIONS.map((extension) => base + extension)),
  ];
  return candidates.find((candidate) => isFile(project, candidate));
}

function firstFile(project: Project, folder: string, targets: string[]): string | undefined {
  for (const target of targets) {
    const file = fileAt(project, resolvePath(folder, target));
    if (file !== undefined) return file;
  }
  return undefined;
}

/** An exact pattern wins, then the one with the longest prefix. */
function mapped(mapping: Mapping, specifier: string): string[] {
  const matches = Object.entries(mapping).flatMap(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined) return pattern === specifier ? [{ rank: Infinity, targets }] : [];
    if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
    const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
    return [{ rank: prefix.length, targets: targets.map((target) => target.replace('*', () => middle)) }];
  });
  return maxBy(matches, ({ rank }) => rank)?.targets ?? [];
}

/** `known` ends cycles, and keeps a file that is extended along many routes from being read for each. */
function aliasesIn(project: Project, path: string, known = new Map<string, Aliases>()): Aliases {
  const earlier = known.get(path);
  if (earlier) return earlier;
  const facts = project.facts(tsconfigParser, path);
  const folder = folderOf(path);
  const aliases: Aliases = {};
  known.set(path, aliases);
  for (const parent of facts?.extends ?? []) {
    const base = resolvePath(folder, parent.endsWith('.json') ? parent : `${parent}.json`);
    if (base !== undefined) Object.assign(aliases, aliasesIn(project, base, known));
  }
  if (facts?.baseUrl !== undefined) aliases.baseUrl = resolvePath(folder, facts.baseUrl);
  if (facts?.paths) aliases.paths = { folder, mapping: facts.paths };
  return aliases;
}

/** From the nearest tsconfig that has any. */
const aliasesOf = defineQuery(
  'tsconfig-aliases',
  (project, folder: string): Aliases =>
    ancestorsOf(folder)
      .flatMap((above) =>
        ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json', 'tsconfig.base.json'].map((name) =>
          childOf(above, name),
        ),
      )
      .filter((path) => project.kindOf(path) === 'file')
      .map((path) => aliasesIn(project, path))
      .find(({ baseUrl, paths }) => baseUrl !== undefined || paths) ?? {},
);

function byAlias(project: Project, from: string, specifier: string): string | undefined {
  const { baseUrl, paths } = project.ask(aliasesOf, folderOf(from));
  const file = paths && firstFile(project, baseUrl ?? paths.folder, mapped(paths.mapping, specifier));
  return file ?? (baseUrl === undefined ? undefined : firstFile(project, baseUrl, [specifier]));
}

/** A package's targets are mostly built files, which are mapped back to their source. */
function inPackage(project: Project, folder: string, subpath: string): string | undefined {
  const targets = project.facts(packageParser, childOf(folder, 'package.json'))?.targets ?? {};
  const candidates = [...mapped(targets, subpath), subpath].flatMap((target) => [
    target.replace(BUILD_FOLDER, 'src/'),
    target,
    target.replace(BUILD_FOLDER, ''),
    `src/${target}`,
  ]);
  return firstFile(project, folder, candidates);
}

function byPackage(project: Project, from: string, specifier: string): string | undefined {
  const packages = project.ask(packagesOf, 'npm');
  if (specifier.startsWith('#')) {
    const own = maxBy(
      packages.filter(({ folder }) => isWithin(from, folder)),
      ({ folder }) => folder.length,
    );
    return own && inPackage(project, own.folder, specifier);
  }
  const [found] = nearest(
    packages.filter(({ name }) => name && isWithin(specifier, name)),
    from,
    ({ folder }) => folder,
  );
  const file = found && inPackage(project, found.folder, `.${specifier.slice(found.name?.length)}`);
  // An example that is named after the library which it uses does not import itself.
  return file === from ? undefined : file;
}

/** Lambda unpacks its layers under `/opt`. */
function byLayer(project: Project, from: string, specifier: string): string | undefined {
  if (!specifier.startsWith('/opt/')) return undefined;
  const targets = [specifier.slice('/opt/'.length), specifier.replace(/^\/opt\/(nodejs\/)?/, '')];
  return layersNear(project, from)
    .map((layer) => firstFile(project, layer, targets))
    .find(isDefined);
}

export const javascriptResolver: Resolver = {
  isComplete: true,
  resolve(project, from, fact) {
    const { specifier } = fact;
    const file = /^\.\.?(\/|$)/.test(specifier)
      ? firstFile(project, folderOf(from), [specifier])
      : (byAlias(project, from, specifier) ??
        byPackage(project, from, specifier) ??
        byLayer(project, from, specifier));
    return [{ ...fact, files: [file].filter(isDefined) }];
  },
  companions(project, path, imports) {
    const packages = imports.map(({ specifier }) => specifier);
    return frameworkFilesOf(project, path, packages);
  },
};
