// Which of a project's macros are ever run.
import { groupBy } from '../../model/collections.js';
import { wired, type Edge } from '../../model/graph.js';
import type { Catalog, Resource } from './catalog.js';
import { DBT_REF_RULE } from './rules.js';

/** dbt calls these by itself. */
const HOOK = /^generate_(schema|alias|database)_name$/;

export function macroUse({ resources }: Catalog): { running: Set<Resource>; edges: Edge[] } {
  const macros = groupBy(
    resources.filter(({ kind }) => kind === 'macro'),
    ({ name }) => name,
  );
  const calledBy = (caller: Resource): Resource[] => caller.macros.flatMap((name) => macros.get(name) ?? []);
  const running = new Set(resources.filter(({ kind, name }) => kind !== 'macro' || HOOK.test(name)));
  for (const caller of running) for (const macro of calledBy(caller)) running.add(macro);
  const edges = resources.flatMap((caller) =>
    calledBy(caller)
      .filter((macro) => macro !== caller)
      .map((macro) => wired(macro.id, caller.id, DBT_REF_RULE, caller.site)),
  );
  return { running, edges };
}
