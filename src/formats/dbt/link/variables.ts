// Follows each var() to where the project sets it. `--vars` may set any, so only the loss of one counts.
import type { GraphNode } from '../../../api/index.js';
import { MAY_NOT_RUN } from '../../../code/doubts.js';
import type { Unresolved } from '../../../model/deployment.js';
import { doubtIf } from '../../../model/doubt.js';
import { wired } from '../../../model/graph.js';
import type { VariableUse } from '../parse/facts.js';
import type { Variable } from '../parse/variables.js';
import { idOf, type Catalog, type Resource } from './catalog.js';
import type { Links } from './references.js';
import { DBT_REF_RULE, VAR_MISSING } from './rules.js';
import type { Workspace } from './workspace.js';

/** Those that `setter` gives to the models of `catalog`. */
export function variablesOf({ home }: Catalog, setter: Catalog): Variable[] {
  return setter.contents.variables.filter(({ scope = home.name }) => scope === home.name);
}

export function variableNodes(catalog: Catalog): GraphNode[] {
  return variablesOf(catalog, catalog).map(({ name, site, digest }) => ({
    id: idOf('var', name, catalog.home.folder),
    type: 'dbt-var',
    name,
    site,
    digest,
  }));
}

/** `isIdle`: it is a macro that nothing calls. */
export function linkVariables(
  user: Resource,
  catalog: Catalog,
  workspace: Workspace,
  isIdle: boolean,
): Links {
  const links: Links = { edges: [], unresolved: [] };
  for (const use of user.variables) {
    const sets = (setter: Catalog): boolean =>
      variablesOf(catalog, setter).some(({ name }) => name === use.name);
    const site = { path: user.site.path, line: use.line };
    if (sets(catalog)) links.edges.push(wired(idOf('var', use.name, user.home), user.id, DBT_REF_RULE, site));
    else if (!catalog.contents.hidesVariables && !workspace.installers(catalog).some(sets)) {
      links.unresolved.push({ ...missing(use, user), site, optional: isIdle || use.hasDefault });
    }
  }
  return links;
}

function missing({ name, isConditional, hasDefault }: VariableUse, user: Resource): Omit<Unresolved, 'site'> {
  return {
    rule: VAR_MISSING.id,
    name,
    target: idOf('var', name, user.home),
    source: user.id,
    certainty: 'unknown',
    // A feature's switch and its settings are often taken out together.
    doubts: doubtIf(isConditional && !hasDefault, MAY_NOT_RUN),
    message: `A var() names \`${name}\`, which the dbt project does not set.`,
    remedy: `Set \`${name}\` under \`vars\`, or update the var().`,
  };
}
