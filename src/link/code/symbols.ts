// Which declarations run for a handler: what it uses, and what its modules call while they load.
import type { Project } from '../../model/project.js';
import type { Declaration } from '../../parse/code/outline.js';
import { sourceParser } from '../../parse/code/parser.js';
import type { FoundRead } from './evaluate/file-usage.js';
import { importsOf } from './resolve/imports.js';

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

/** Gives a test of whether a read, in one of `files`, matters to these handlers. */
export function reachOfSymbols(
  project: Project,
  files: string[],
  handlers: { path: string; name: string }[],
): (read: FoundRead) => boolean {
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
  return ({ site, eager }) => {
    const holder = declarationsOf(project, site.path).find(
      ({ lines }) => lines[0] <= site.line && site.line <= lines[1],
    );
    return !holder || reached.has(holder) || (eager === true && !holder.lazy);
  };
}

function usesOf({ uses, names }: Declaration, path: string, byHandler: boolean): Want[] {
  return uses.flatMap((use): Want[] => {
    const [name = '', member] = use.replace('()', '').split('.');
    const whileLoading = use.endsWith('()') ? 'called' : 'named';
    // A declaration's text holds its own name, which is no use of it.
    return names.includes(name) && !byHandler
      ? []
      : [{ path, name, member, how: byHandler ? 'used' : whileLoading }];
  });
}

function throughImports(project: Project, { path, name, member, how }: Want): Want[] {
  const wants: Want[] = [];
  for (const { files, bindings, typeOnly } of importsOf(project, path)) {
    for (const { local, imported } of typeOnly ? [] : bindings) {
      const ask = (wanted: string, of?: string): number =>
        wants.push(...files.map((file) => ({ path: file, name: wanted, member: of, how })));
      if (local === '*') ask(name, member);
      else if (local.startsWith(`${name}.`)) ask('*');
      else if (local !== name && name !== '*') continue;
      else if (imported === undefined || imported === 'default') ask(member ?? imported ?? '*');
      else ask(imported, member);
      // CommonJS exports one object, which may hold any name.
      if (local === name) ask('default');
    }
  }
  return wants;
}
