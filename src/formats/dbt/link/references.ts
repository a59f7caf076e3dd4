// Follows each ref() and source() of a project.
import type { Edge } from '../../../api/index.js';
import type { Unresolved } from '../../../model/deployment.js';
import { doubtIf } from '../../../model/doubt.js';
import { wired } from '../../../model/graph.js';
import { stepAt } from '../../../model/site.js';
import { UNREAD_DBT_FILE } from '../parse/doubts.js';
import { COMPUTED, type Reference } from '../parse/facts.js';
import { hidesNames, idOf, type Catalog, type Resource } from './catalog.js';
import { projectId } from './nodes.js';
import { DBT_REF_RULE, REF_MISSING, SOURCE_MISSING } from './rules.js';
import type { Workspace } from './workspace.js';

export interface Links {
  edges: Edge[];
  unresolved: Unresolved[];
}

export const MAY_BE_PACKAGED =
  'no project in the repository defines it, and what other packages define cannot be seen';

/** `isIdle`: dbt does not stop for it, as with a test or a macro that nothing calls. */
export function linkReferences(consumer: Resource, workspace: Workspace, isIdle: boolean): Links {
  const links: Links = { edges: [], unresolved: [] };
  for (const reference of consumer.references) {
    const site = { path: consumer.site.path, line: reference.line };
    const target =
      reference.kind === 'ref'
        ? workspace.model(reference, consumer.home)
        : workspace.source(reference, consumer.home);
    if (target) links.edges.push(wired(target.id, consumer.id, DBT_REF_RULE, site));
    else {
      links.unresolved.push(
        ...dangling(reference, consumer, workspace).map((one) => ({ ...one, optional: isIdle })),
      );
    }
  }
  return links;
}

function dangling(reference: Reference, consumer: Resource, workspace: Workspace): Unresolved[] {
  const searched = workspace.searched(reference, consumer.home);
  const [first] = searched;
  // Nothing is known of a package or a project that lies elsewhere.
  if (!first) return [];
  const isDisabled = reference.kind === 'ref' && workspace.candidates(reference, consumer.home).length > 0;
  const mayNotRun =
    reference.isConditional === true || (isDisabled && consumer.settings.enabled === COMPUTED);
  const mayBeElsewhere = !isDisabled && isOpenTo(reference, searched, workspace);
  const site = { path: consumer.site.path, line: reference.line };
  return [
    {
      ...(reference.kind === 'ref'
        ? missingModel(reference, first, isDisabled)
        : missingSource(reference, first)),
      name: reference.name,
      source: consumer.id,
      site,
      via: mayBeElsewhere && !mayNotRun ? [stepAt(site, MAY_BE_PACKAGED)] : [],
      certainty: mayNotRun || mayBeElsewhere ? 'unknown' : 'absent',
      doubts: doubtIf(searched.some(hidesNames), UNREAD_DBT_FILE),
    },
  ];
}

/** Whether a package that is not in the repository, or a project that installs this one, may define the name. */
function isOpenTo({ kind, owner, name }: Reference, searched: Catalog[], { homes }: Workspace): boolean {
  if (kind === 'ref' && owner !== undefined) return false;
  return searched.some((catalog) => {
    const { home, contents, described, sources } = catalog;
    const isPackage =
      contents.facts.profile === undefined || homes.some(({ locals }) => locals.includes(home.folder));
    const isOwn =
      kind === 'ref'
        ? described.has(name) || isOfOwnFamily(name, catalog)
        : [...sources.values()].some(({ source }) => source === owner);
    return !isOwn && (home.unseenPackages.length > 0 || (isPackage && home === searched[0]?.home));
  });
}

/** `stg_shop__orders` belongs with the project's other `stg_shop__…`, unless a package is named for `shop`. */
function isOfOwnFamily(name: string, { home, tables }: Catalog): boolean {
  const family = /^[a-z]+_\w+?__/.exec(name)?.[0];
  if (family === undefined || home.unseenPackages.some((one) => mayMakeFamily(one, family))) return false;
  return [...tables.keys()].some((other) => other.startsWith(family));
}

/** A package without a name may be any. */
function mayMakeFamily(packageName: string, family: string): boolean {
  const words = family.split('_').filter(Boolean);
  return packageName === '' || packageName.split(/[-_]/).some((word) => words.includes(word));
}

type Wording = Pick<Unresolved, 'rule' | 'target' | 'parent' | 'message' | 'remedy'>;

function missingModel({ name, version }: Reference, catalog: Catalog, isDisabled: boolean): Wording {
  const { folder, name: project } = catalog.home;
  const asked = version === undefined ? `\`${name}\`` : `version ${version} of \`${name}\``;
  return {
    rule: REF_MISSING.id,
    target: idOf('model', version === undefined ? name : `${name}_v${version}`, folder),
    parent: projectId(catalog),
    message: isDisabled
      ? `A ref() names ${asked}, which is disabled.`
      : `A ref() names ${asked}, but the dbt project \`${project}\` has no such model, seed or snapshot.`,
    remedy: `${isDisabled ? 'Enable' : 'Add or restore'} \`${name}\`, or update the ref().`,
  };
}

function missingSource({ owner = '', name }: Reference, { home }: Catalog): Wording {
  return {
    rule: SOURCE_MISSING.id,
    target: idOf('source', `${owner}.${name}`, home.folder),
    parent: idOf('source', owner, home.folder),
    message: `A source() names \`${owner}.${name}\`, but the dbt project \`${home.name}\` declares no such table.`,
    remedy: `Declare \`${name}\` under the source \`${owner}\`, or update the source().`,
  };
}
