// Which declarations run for a handler: what it uses, and what its modules call while they load.
import type { Site } from '../../api/site.js';
import { groupBy } from '../../model/collections.js';
import { lazy } from '../../model/lazy.js';
import type { Project } from '../../model/project.js';
import type { FoundRead } from '../evaluate/file-usage.js';
import { importsOf } from '../imports/imports.js';
import { quoted, type Declaration, type ImportBinding } from '../outline/outline.js';
import { sourceParser } from '../parser.js';

/** A name that is asked of a file. */
interface Want {
  path: string;
  name: string;
  /** The member that is used of it, where it turns out to be a module. */
  member?: string;
  /** `used`: a handler has it in hand. `called` and `named`: by code that runs while a module loads. */
  how: 'used' | 'called' | 'named';
}

function declarationsOf(project: Project, path: string): Declaration[] {
  return project.facts(sourceParser, path)?.declarations ?? [];
}

/** The name that a file declares for a handler such as `handler`, `Class.method` or `Class::method`. */
export function declaredSymbol(project: Project, path: string, symbol: string): string | undefined {
  const known = [
    ...declarationsOf(project, path).flatMap(({ names }) => names),
    ...importsOf(project, path).flatMap(({ bindings }) => bindings.map(({ local }) => local)),
  ];
  return symbol.split(/[.:]+/).find((name) => known.includes(name));
}

export interface ReadTests {
  runs(read: FoundRead): boolean;
  /** The handlers get to the read, but only by ways that hang on some setting. */
  mayNotRun?(read: FoundRead): boolean;
  /** They get to its class, but nothing that they run names its method. */
  isNeverCalled?(read: FoundRead): boolean;
}

/** Tells whether a read, in one of `files`, matters to these handlers. */
export function reachOfSymbols(
  project: Project,
  files: string[],
  handlers: { path: string; name: string }[],
): ReadTests {
  const reached = new Set<Declaration>();
  const seen = new Set<string>();
  const wants: Want[] = [
    ...handlers.map((handler): Want => ({ ...handler, how: 'used' })),
    ...files.flatMap((path) =>
      declarationsOf(project, path)
        .filter(({ lazy }) => !lazy)
        .flatMap((declaration) => usesOf(declaration, path, false)),
    ),
  ];
  for (const want of wants) {
    const { path, name, member, how } = want;
    const key = `${path} ${name} ${member ?? ''} ${how}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const own = declarationsOf(project, path).filter(
      ({ names, lazy }) => (name === '*' || names.includes(name)) && (!lazy || how !== 'named'),
    );
    for (const declaration of own) {
      reached.add(declaration);
      wants.push(...usesOf(declaration, path, how === 'used'));
    }
    wants.push(...throughImports(project, want));
  }
  const loaded = files.flatMap((path) => declarationsOf(project, path).filter(({ lazy }) => !lazy));
  return {
    ...testsFor(project, reached),
    isNeverCalled: uncalledMethods(project, new Set([...reached, ...loaded])),
  };
}

function holderOf(project: Project, { path, line }: Site): Declaration | undefined {
  return declarationsOf(project, path).find(({ lines }) => lines[0] <= line && line <= lines[1]);
}

/** Handlers share a class such as `OrderService`, and each calls only some of its methods. */
function uncalledMethods(project: Project, running: Set<Declaration>): (read: FoundRead) => boolean {
  const namers = lazy(() =>
    groupBy(
      [...running].flatMap((declaration) =>
        [...declaration.names, ...(declaration.members ?? [])].map((name) => ({ name, declaration })),
      ),
      ({ name }) => name,
    ),
  );
  return ({ site, through, roots = [] }) => {
    const holder = holderOf(project, site);
    if (!through || !holder?.lazy || holder.names.some((name) => through.includes(name))) return false;
    // The calls among a class's own methods are already in `through`. A root that the class names is a callback.
    const isNamedOutside = (name: string): boolean =>
      [name, quoted(name)].some((key) =>
        namers()
          .get(key)
          ?.some(({ declaration }) => declaration !== holder),
      );
    return !through.some(isNamedOutside) && !roots.some((root) => holder.members?.includes(`.${root}`));
  };
}

function testsFor(project: Project, reached: Set<Declaration>): ReadTests {
  const reachesAny = (path: string, wanted: string[]): boolean =>
    declarationsOf(project, path).some(
      (one) => reached.has(one) && one.names.some((name) => wanted.includes(name)),
    );
  return {
    runs({ site, eager }) {
      const holder = holderOf(project, site);
      return !holder || reached.has(holder) || (eager === true && !holder.lazy);
    },
    mayNotRun: ({ site: { path }, roots = [], sureRoots }) =>
      sureRoots !== undefined && reachesAny(path, roots) && !reachesAny(path, sureRoots),
  };
}

function usesOf({ uses, names, lazy }: Declaration, path: string, byHandler: boolean): Want[] {
  return uses.flatMap((use): Want[] => {
    const [name = '', member] = use.replace('()', '').split('.');
    const whileLoading = use.endsWith('()') ? 'called' : 'named';
    // What a decorator adds a function to reaches the function, but the function does not reach its fellows.
    if (lazy && names.indexOf(name) > 0) return [];
    // A declaration's text holds its own name, which is no use of it.
    return names.includes(use) && !byHandler
      ? []
      : [{ path, name, member, how: byHandler ? 'used' : whileLoading }];
  });
}

function throughImports(project: Project, want: Want): Want[] {
  const imports = importsOf(project, want.path).filter(({ typeOnly }) => !typeOnly);
  return imports.flatMap(({ files, bindings }) =>
    bindings.flatMap((binding) => {
      const asked = askedThrough(binding, want);
      if (!asked) return [];
      return files.flatMap((path): Want[] => {
        const there = { ...asked, path, how: want.how };
        // What a module does not declare by name may be a member of the one object that it exports.
        const isDeclared = declaredSymbol(project, path, asked.name) !== undefined;
        return isDeclared || binding.local === '*' ? [there] : [there, { ...there, name: 'default' }];
      });
    }),
  );
}

/** What is asked of an imported module, if the name is this binding's. `*` asks for everything. */
function askedThrough(
  { local, imported }: ImportBinding,
  { name, member }: Want,
): Pick<Want, 'name' | 'member'> | undefined {
  if (local === '*') return { name, member };
  if (local.startsWith(`${name}.`)) return { name: '*' };
  if (local !== name && name !== '*') return undefined;
  return imported === undefined || imported === 'default'
    ? { name: member ?? imported ?? '*' }
    : { name: imported, member };
}
