// Values that come from other files. A file is evaluated only once something in it turns out to matter.
import { giveUp } from '../../model/gap.js';
import { importsOf, resolverOf, wildcardsOf } from '../imports/imports.js';
import { languageOf } from '../languages/registry.js';
import type { ImportBinding } from '../outline/outline.js';
import type { Expr } from '../lower/program.js';
import { programParser, sourceParser } from '../parser.js';
import { evaluate } from './evaluate.js';
import type { Frame, Module, Run } from './frame.js';
import { entriesOf, option, type Class, type Val } from './values.js';

/** Files that one file's analysis may look into. */
const MAX_MODULES = 300;
/** Re-exports that are followed in a row. */
const MAX_HOPS = 8;

/**
 * Looks into the file that an imported value comes from, if that file may read the environment.
 * `urgently` looks into any file, which may take parsing it.
 */
export function settle(val: Val, urgently = false): Val {
  let settled = val;
  for (let hops = 0; hops < MAX_HOPS && settled.kind === 'unknown'; hops++) {
    const next = settled.imported?.(urgently);
    if (!next) break;
    settled = next;
  }
  return settled;
}

/** Runs a file's top level, once. */
export function loadModule(run: Run, path: string, urgently: boolean): Module | undefined {
  const { project, modules } = run;
  if (modules.has(path)) return modules.get(path);
  const program = run.mode ? run.mode.programOf(path) : programOf(run, path, urgently);
  const language = languageOf(path);
  if (!program || !language) return undefined;
  if (modules.size > MAX_MODULES) {
    giveUp(run.path, `takes values from more than ${MAX_MODULES} files, and the rest were not followed`);
    return undefined;
  }
  const module: Module = {
    path,
    language: language.name,
    idioms: language.idioms,
    libraries: language.libraries ?? [],
    wildcards: wildcardsOf(project, path),
    scope: { names: new Map(), depth: 0 },
  };
  modules.set(path, module);
  bindImports(module, run);
  const { guards, stack, root } = run;
  Object.assign(run, { guards: [], stack: [], root: undefined });
  evaluate(program, { run, module, scope: module.scope, returned: [] });
  Object.assign(run, { guards, stack, root });
  return module;
}

function programOf({ project, watch }: Run, path: string, urgently: boolean): Expr | undefined {
  const callsHouse = project.house && project.facts(project.house.callers, path);
  const isWanted = urgently || callsHouse !== undefined || project.facts(sourceParser, path)?.mayRead;
  return (
    watch?.programOf(path, urgently) ?? (isWanted ? project.facts(programParser, path)?.program : undefined)
  );
}

function bindImports({ path, scope, idioms }: Module, run: Run): void {
  for (const { specifier, files, bindings, line } of importsOf(run.project, path)) {
    for (const binding of bindings) {
      scope.names.set(binding.local, importedValue(specifier, files, binding, run));
    }
    if (idioms.dotenv?.test(specifier)) run.effects.envFiles.push({ name: '.env', site: { path, line } });
  }
}

/** A module, or one of its names. One from the repository stays pending until it matters. */
export function importedValue(
  specifier: string,
  files: string[],
  { imported }: Pick<ImportBinding, 'imported'>,
  run: Run,
): Val {
  const isWhole = imported === undefined || imported === 'default';
  const path = specifier.replace(/^node:/, '') + (isWhole ? '' : `.${imported}`);
  if (files.length === 0) return { kind: 'unknown', path };
  if (imported === undefined) return { kind: 'namespace', files, path };
  return { kind: 'unknown', path, imported: (urgently) => exportOf(run, files, imported, urgently) };
}

/** The value of `require(specifier)`. */
export function importedBy({ path }: Module, specifier: string, run: Run): Val {
  const files = importsOf(run.project, path).find((one) => one.specifier === specifier)?.files ?? [];
  return importedValue(specifier, files, {}, run);
}

/** What one of these files declares or re-exports under a name. */
export function exportOf(run: Run, files: string[], name: string, urgently: boolean): Val | undefined {
  return search(files, name, { run, urgently, seen: new Set() });
}

interface Search {
  run: Run;
  urgently: boolean;
  seen: Set<string>;
}

function search(files: string[], name: string, state: Search): Val | undefined {
  const { run, urgently, seen } = state;
  for (const path of files) {
    const key = `${path} ${name}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const declarations = run.project.facts(sourceParser, path)?.declarations ?? [];
    const declares = (wanted: string): boolean => declarations.some(({ names }) => names.includes(wanted));
    const names =
      declares(name) || declares('default') ? loadModule(run, path, urgently)?.scope.names : undefined;
    const own = declares(name) ? names?.get(name) : option(entriesOf(names?.get('default')), name);
    const found = own ?? staticMember(run, path, name, urgently) ?? passedOn(path, name, state);
    if (found) return found;
  }
  return undefined;
}

/** `import static a.B.name` takes a member of the file's class. */
function staticMember(run: Run, path: string, name: string, urgently: boolean): Val | undefined {
  const className = languageOf(path)?.importsStatics ? /\b(\w+)\.\w+$/.exec(path)?.[1] : undefined;
  const cls =
    className === undefined ? undefined : loadModule(run, path, urgently)?.scope.names.get(className);
  return cls?.kind === 'class' ? cls.scope.names.get(name) : undefined;
}

function passedOn(path: string, name: string, state: Search): Val | undefined {
  const { run } = state;
  for (const { specifier, files, bindings } of importsOf(run.project, path)) {
    const binding = bindings.find(({ local }) => local === name || local === '*');
    if (!binding) continue;
    if (binding.local === name && (binding.imported === undefined || files.length === 0)) {
      return importedValue(specifier, files, binding, run);
    }
    const found = search(files, binding.imported ?? name, state);
    if (found) return found;
  }
  return undefined;
}

function neighboursOf({ path, wildcards }: Module, name: string, { project }: Run): string[] {
  const inPackage = resolverOf(path)?.neighbours?.(project, path, name) ?? [];
  return [...inPackage, ...wildcards].filter((file) => file !== path);
}

/** A name that the file neither declares nor imports by name may be in its package, or behind a wildcard. */
export function fromNeighbours(name: string, { run, module }: Frame): Val {
  const files = neighboursOf(module, name, run);
  if (files.length === 0) return { kind: 'unknown', path: name };
  return { kind: 'unknown', path: name, imported: (urgently) => exportOf(run, files, name, urgently) };
}

/** The method of this name that some class in reach adds to another type. */
export function extensionMethod(name: string, { run, module }: Frame): Val | undefined {
  const files = [...neighboursOf(module, `.${name}`, run), module.path];
  const [method] = files.flatMap((path) => {
    const declarations = run.project.facts(sourceParser, path)?.declarations ?? [];
    const [className] = declarations.find(({ names }) => names.includes(`.${name}`))?.names ?? [];
    const cls = className === undefined ? undefined : loadModule(run, path, true)?.scope.names.get(className);
    return cls?.kind === 'class' ? (cls.scope.names.get(name) ?? []) : [];
  });
  return method;
}

/** A method that is declared apart from its type, anywhere in the package, as in Go. */
export function outsideMethod(cls: Class, name: string, run: Run): Val | undefined {
  const files = [cls.module.path, ...neighboursOf(cls.module, cls.expr.name, run)];
  for (const path of files) loadModule(run, path, true);
  const method = [...run.closures.values()].find(
    ({ expr, module }) => expr.owner === cls.expr.name && expr.name === name && files.includes(module.path),
  );
  return method && { ...method, self: cls };
}
