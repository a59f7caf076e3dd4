// Finds the file and the symbol that a function's handler names, by the conventions of its runtime.
import { sourceParser } from '../../code/parser.js';
import { foldName } from '../../conventions/words.js';
import { isDefined } from '../../model/collections.js';
import { childOf, extensionOf, fileNameOf, folderOf, nearest, resolvePath } from '../../model/paths.js';
import { defineQuery, type Project } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';
import { manifestParser } from '../builds/manifest.js';
import { firstFile, isSource, only, programFolders } from '../layout.js';
import { pythonFilesFor, scriptSource } from '../modules.js';

export type Entry = CodeScope['entries'][number];

interface Convention {
  runtime: RegExp;
  find(project: Project, root: string, handler: string): Entry | undefined;
}

const CONVENTIONS: Convention[] = [
  { runtime: /^python/, find: pythonHandler },
  { runtime: /^node/, find: nodeHandler },
  { runtime: /^ruby/, find: rubyHandler },
  { runtime: /^java/, find: javaHandler },
  { runtime: /^dotnet/, find: dotnetHandler },
  { runtime: /^go\d{3}$/, find: goFunction },
  { runtime: /^(go|provided|rust)/, find: compiledHandler },
];

export interface HandlerSearch {
  root: string;
  handler: string;
  runtime?: string;
}

/** With an unknown runtime, the first convention that finds a file is taken. */
export const handlerEntry = defineQuery(
  'handler-entry',
  (project, { root, handler, runtime = '' }: HandlerSearch): Entry | null => {
    const named = CONVENTIONS.filter((convention) => convention.runtime.test(runtime.toLowerCase()));
    for (const convention of named.length > 0 ? named : CONVENTIONS) {
      const entry = convention.find(project, root, handler);
      if (entry) return entry;
    }
    return null;
  },
);

/** `pkg/mod.fn` is the module `pkg/mod` and the symbol `fn`. Cloud Functions give the symbol alone. */
function split(handler: string, defaultModule: string): { module: string; symbol: string } {
  const dot = handler.lastIndexOf('.');
  return { module: dot === -1 ? defaultModule : handler.slice(0, dot), symbol: handler.slice(dot + 1) };
}

function entryAt(path: string | undefined, symbol?: string): Entry | undefined {
  return path === undefined ? undefined : { path, symbol };
}

function pythonHandler(project: Project, root: string, handler: string): Entry | undefined {
  const { module, symbol } = split(handler.replace(/^\.\//, ''), 'main');
  const files = pythonFilesFor(module).flatMap((file) => [file, `src/${file}`]);
  return entryAt(
    firstFile(
      project,
      files.map((file) => resolvePath(root, file)),
    ),
    symbol,
  );
}

function nodeHandler(project: Project, root: string, handler: string): Entry | undefined {
  const main = project.facts(manifestParser, childOf(root, 'package.json'))?.main;
  const { module, symbol } = split(handler, main ?? 'index');
  const path = resolvePath(root, module);
  if (path === undefined) return undefined;
  const bundled = fileNameOf(module) === 'index' ? bundlerInput(project, root) : undefined;
  const asWritten = firstFile(project, [`${path}.js`, `${path}.mjs`]);
  return entryAt((asWritten ? undefined : bundled) ?? scriptSource(project, path), symbol);
}

/** The file that a package's build script bundles into one `index.js`, or else its `main`. */
function bundlerInput(project: Project, folder: string): string | undefined {
  const root = folder.replace(/(^|\/)(dist|build|out)$/, '');
  const { scripts = {}, main } = project.facts(manifestParser, childOf(root, 'package.json')) ?? {};
  const inputs = Object.values(scripts)
    .filter(({ text }) => /\b(ncc|esbuild|tsup|rollup|webpack|bun build)\b/.test(text))
    // `node esbuild.mjs` runs the bundler, and names no input.
    .flatMap(({ text }) => text.replace(/\b(node|tsx|ts-node) +\S+/g, '').split(/\s+/))
    .filter((word) => isSource(word) && !/config|^-/.test(word));
  const paths = [...new Set(inputs.length > 0 ? inputs : [main].filter(isDefined))];
  const path = paths.length === 1 ? resolvePath(root, paths.join()) : undefined;
  return path === undefined ? undefined : scriptSource(project, path);
}

function rubyHandler(project: Project, root: string, handler: string): Entry | undefined {
  const [file = '', ...names] = handler.split('.');
  return entryAt(firstFile(project, [resolvePath(root, `${file}.rb`)]), names.at(-1));
}

function javaHandler(project: Project, root: string, handler: string): Entry | undefined {
  const [type = '', method] = handler.split('::');
  const path = type.replace(/\$.*/, '').replaceAll('.', '/');
  const sources = project.filesUnder(root).filter((file) => /\.(java|kt|scala)$/.test(file));
  const named = (ending: string): string[] =>
    sources.filter((file) => stemOf(`/${file}`).endsWith(`/${ending}`));
  return entryAt(named(path)[0] ?? only(named(fileNameOf(path))), method);
}

/** `Assembly::Namespace.Class::Method`, or the assembly alone where it is an executable. */
function dotnetHandler(project: Project, root: string, handler: string): Entry | undefined {
  const [assembly = '', type, method] = handler.split('::');
  const files = project.filesUnder(root);
  const folder = folderOf(
    files.find((file) => fileNameOf(file) === `${assembly}.csproj`) ?? childOf(root, '.'),
  );
  // Lambda Annotations generates a class called `Class_Method_Generated`.
  const written = type?.split('.').at(-1) ?? 'Program';
  const [name] = written.endsWith('_Generated') ? written.split('_') : [written];
  const named = files.filter((file) => fileNameOf(file) === `${name ?? written}.cs`);
  return entryAt(only(nearest(named, folder, folderOf)), method);
}

/** A Cloud Function is a Go package. All of a package is taken to run, so it must export no other function. */
function goFunction(project: Project, root: string, handler: string): Entry | undefined {
  const files = project
    .list(root)
    .files.filter((path) => path.endsWith('.go') && project.includes(path, root));
  const exported = files
    .flatMap((path) => project.facts(sourceParser, path)?.declarations ?? [])
    .flatMap(({ names, lazy }) => (lazy ? names : []))
    .filter((name) => /^[A-Z]/.test(name));
  return exported.every((name) => name === handler) ? entryAt(files[0]) : undefined;
}

/** The Go files that have a `main` function. */
const goPrograms = defineQuery('go-programs', (project, root: string): string[] =>
  project
    .filesUnder(root)
    .filter((path) => path.endsWith('.go') && project.facts(sourceParser, path)?.isMain),
);

/** A Go or Rust binary, whose handler at most names the program. */
function compiledHandler(project: Project, root: string, handler: string): Entry | undefined {
  // Plugins that build each function take the path of its source for a handler.
  if (handler.endsWith('.go')) return entryAt(firstFile(project, [resolvePath(root, handler)]));
  const name = fileNameOf(handler);
  const usual = [`${handler}/main.go`, `${name}.go`, `src/bin/${name}.rs`, `src/bin/${name}/main.rs`];
  const inRoot = (files: string[]): string | undefined =>
    firstFile(
      project,
      files.map((file) => resolvePath(root, file)),
    );
  const named = project
    .ask(programFolders, root)
    .filter((folder) => foldName(fileNameOf(folder)) === foldName(name));
  return entryAt(
    inRoot(usual) ??
      firstFile(project, [only(named.map((folder) => childOf(folder, 'main.go')))]) ??
      inRoot(['main.go', 'src/main.rs']) ??
      only(
        project.ask(goPrograms, root).filter((file) => foldName(fileNameOf(stemOf(file))) === foldName(name)),
      ) ??
      only(project.list(childOf(root, 'src/bin')).files),
  );
}

function stemOf(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}
