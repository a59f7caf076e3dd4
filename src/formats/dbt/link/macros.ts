// Which of a project's macros are ever run, and which calls have no macro.
import type { Unresolved } from '../../../model/deployment.js';
import { doubtIf } from '../../../model/doubt.js';
import { wired } from '../../../model/graph.js';
import { UNREAD_DBT_FILE } from '../parse/doubts.js';
import type { MacroCall } from '../parse/facts.js';
import { isBuiltIn, mayBeBuiltIn } from './builtins.js';
import { idOf, isTable, type Catalog, type Resource } from './catalog.js';
import { projectId } from './nodes.js';
import type { Links } from './references.js';
import { DBT_REF_RULE, MACRO_MISSING } from './rules.js';
import type { Workspace } from './workspace.js';

/** dbt calls these by itself. */
const HOOK = /^generate_(schema|alias|database)_name$/;

/** All that dbt runs by itself, without the macros that it calls. */
export function entryPoints({ resources }: Catalog): Resource[] {
  return resources.filter(({ kind, name }) => kind !== 'macro' || HOOK.test(name));
}

/** `callers`, and the macros that they call at any remove. */
export function withMacros(callers: Resource[], catalog: Catalog): Set<Resource> {
  const reached = new Set(callers);
  for (const caller of reached) for (const macro of calledBy(caller, catalog)) reached.add(macro);
  return reached;
}

function calledBy(caller: Resource, { macros }: Catalog): Resource[] {
  return caller.macros.flatMap(({ name }) => macros.get(name) ?? []);
}

/** `isIdle`: it is a macro that nothing calls. */
export function linkMacros(caller: Resource, catalog: Catalog, workspace: Workspace, isIdle: boolean): Links {
  const isMissing = ({ name, owner = catalog.home.name }: MacroCall): boolean =>
    owner === catalog.home.name &&
    !isBuiltIn(name) &&
    !catalog.macros.has(name) &&
    !workspace.installers(catalog).some(({ macros }) => macros.has(name));
  return {
    edges: calledBy(caller, catalog)
      .filter((macro) => macro !== caller)
      .map((macro) => wired(macro.id, caller.id, DBT_REF_RULE, caller.site)),
    unresolved: caller.macros
      .filter(isMissing)
      .map((call) => ({ ...missing(call, caller, catalog), optional: isIdle })),
  };
}

function missing(
  { name, owner, line, isConditional }: MacroCall,
  caller: Resource,
  catalog: Catalog,
): Unresolved {
  const { home, contents } = catalog;
  // A package may count on the project that installs it.
  const mayBeElsewhere = owner === undefined && (mayBeBuiltIn(name) || contents.facts.profile === undefined);
  const isHidden = contents.folders.some((folder) => folder.hidesMacros);
  return {
    rule: MACRO_MISSING.id,
    name,
    target: idOf('macro', name, home.folder),
    source: caller.id,
    parent: projectId(catalog),
    site: { path: caller.site.path, line },
    certainty: isTable(caller.kind) && !isConditional && !mayBeElsewhere && !isHidden ? 'absent' : 'unknown',
    doubts: doubtIf(isHidden, UNREAD_DBT_FILE),
    message: `The macro \`${name}\` is called, but the dbt project \`${home.name}\` has no such macro.`,
    remedy: `Add or restore \`${name}\`, or update the call.`,
  };
}
