// Finds the source file behind the name of a module or of a compiler's output.
import { posix } from 'node:path';
import { childOf, folderOf, isWithin, resolvePath } from '../model/paths.js';
import type { Project } from '../model/project.js';
import { manifestParser } from './builds/manifest.js';
import { firstFile, packageOf } from './layout.js';

const SCRIPT_EXTENSIONS = ['.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs', '.jsx'];
const OUTPUT_FOLDER = /^(dist|build|out|lib|\.build|\.dist|compiled)(\/|$)/;

/** The paths, relative to a folder on `sys.path`, at which a dotted module may be. */
export function pythonFilesFor(module: string, packageFile = '__init__.py'): string[] {
  const path = module.replaceAll('.', '/');
  return [`${path}.py`, `${path}/${packageFile}`];
}

/** The source of the JavaScript file that Node would load for `path`, which may be compiled and uncommitted. */
export function scriptSource(project: Project, path: string): string | undefined {
  const stem = path.replace(/\.[cm]?[jt]sx?$/, '');
  const written = (name: string): string[] =>
    [name, childOf(name, 'index')].flatMap((file) => SCRIPT_EXTENSIONS.map((extension) => file + extension));
  const compiledFrom = uncompiled(project, stem).flatMap(written);
  // A committed `lib` is as likely to be source as output.
  const asNamed = [path, ...written(stem)];
  return firstFile(
    project,
    /(^|\/)(dist|build)\//.test(path) ? [...compiledFrom, ...asNamed] : [...asNamed, ...compiledFrom],
  );
}

/** Where the source of a path in a package's output folder may be. */
function uncompiled(project: Project, path: string): string[] {
  const root = packageOf(project, folderOf(path));
  if (root === undefined) return [];
  const { outDir, rootDir } = project.facts(manifestParser, childOf(root, 'tsconfig.json')) ?? {};
  const output = outDir === undefined ? undefined : resolvePath(root, outDir);
  const inPackage = posix.relative(`/${root}`, `/${path}`);
  const rest =
    output !== undefined && isWithin(path, output)
      ? posix.relative(`/${output}`, `/${path}`)
      : inPackage.replace(OUTPUT_FOLDER, '');
  // Workspace tools write `apps/api/src/main.ts` to `dist/apps/api/main.js`.
  const inWorkspace = childOf(folderOf(rest), `src/${posix.basename(rest)}`);
  return [`${rootDir ?? 'src'}/${rest}`, `src/${rest}`, rest || '.', inWorkspace].flatMap(
    (relative) => resolvePath(root, relative) ?? [],
  );
}
