// A dbt project is a set: its models, sources and columns, and what refers to them.
import type { Edge, GraphNode } from '../../../api/index.js';
import type { BindingLinker } from '../../../bind/hooks.js';
import { unique, uniqueBy } from '../../../model/collections.js';
import { deploymentSet, type DeploymentSet } from '../../../model/deployment.js';
import { wired } from '../../../model/graph.js';
import type { Project } from '../../../model/project.js';
import { OTHER_TABLE, UNREAD_DBT_FILE } from '../parse/doubts.js';
import { projectParser } from '../parse/project.js';
import { isEnabled, isTable, type Catalog, type Resource } from './catalog.js';
import { allDbtReads, followDbt } from './environment.js';
import { dbtHomes } from './layout.js';
import { entryPoints, linkMacros, withMacros } from './macros.js';
import { sharpened } from './manifest.js';
import { linkNeeds } from './needs.js';
import { columnNodes, resourceNode, sourceNode } from './nodes.js';
import { linkReferences } from './references.js';
import {
  COLUMN_MISSING,
  DBT_REF_RULE,
  MACRO_MISSING,
  REF_MISSING,
  SOURCE_MISSING,
  VAR_MISSING,
} from './rules.js';
import { linkVariables, variableNodes } from './variables.js';
import { Workspace } from './workspace.js';

export const dbtLinker: BindingLinker = {
  name: 'dbt',
  parsers: [projectParser],
  rules: [REF_MISSING, SOURCE_MISSING, COLUMN_MISSING, MACRO_MISSING, VAR_MISSING],
  doubts: [UNREAD_DBT_FILE, OTHER_TABLE],
  findRoots: (project) => project.ask(dbtHomes, null).map(({ folder }) => ({ path: folder })),
  link(project, { path }) {
    const workspace = new Workspace(project);
    const catalog = workspace.catalog(path);
    return catalog ? [setOf(project, catalog, workspace)] : [];
  },
  async given({ manifest: file }) {
    if (!file) return dbtLinker;
    const manifest = (await import('../parse/manifest.js')).parseManifest(file);
    return { ...dbtLinker, refine: (set) => sharpened(set, manifest) };
  },
  reads: allDbtReads,
  follow: followDbt,
};

function setOf(project: Project, catalog: Catalog, workspace: Workspace): DeploymentSet {
  const { home, resources, sources, contents } = catalog;
  const entries = entryPoints(catalog).filter((entry) => !testsDisabledModel(entry, workspace));
  const running = withMacros(entries, catalog);
  const building = withMacros(
    entries.filter(({ kind }) => kind !== 'test'),
    catalog,
  );
  // What the config leaves out is still there to be referred to, but is not judged.
  const judged = resources.filter((one) =>
    one.kind === 'test' ? running.has(one) : project.includes(one.site.path),
  );
  const links = judged.flatMap((resource) => {
    const isIdle = !running.has(resource) || resource.kind === 'analysis';
    return [
      linkReferences(resource, workspace, !building.has(resource)),
      linkNeeds(resource, workspace),
      linkMacros(resource, catalog, workspace, isIdle),
      linkVariables(resource, catalog, workspace, isIdle),
    ];
  });
  const edges = [
    ...links.flatMap((part) => part.edges),
    ...judged.flatMap((one) => subjectEdge(one, workspace)),
  ];
  const nodes = [
    ...[...resources, ...borrowed(catalog, workspace)].flatMap((resource) => nodesOf(resource, workspace)),
    ...[...sources.values()].map((source) => sourceNode(source, home.folder)),
    ...variableNodes(catalog),
  ];
  return deploymentSet(`dbt:${home.folder}`, {
    nodes: uniqueBy(nodes, ({ id }) => id),
    edges: uniqueBy(edges, ({ from, to }) => `${from} ${to}`),
    unresolved: links.flatMap((part) => part.unresolved),
    skipped: contents.folders.flatMap(({ skipped }) => skipped),
  });
}

function nodesOf(resource: Resource, workspace: Workspace): GraphNode[] {
  const catalog = workspace.catalog(resource.home);
  const columns = workspace.columns(isTable(resource.kind) ? resource : undefined);
  return catalog ? [resourceNode(resource, catalog, columns), ...columnNodes(resource, columns)] : [];
}

/** The models that it takes from other projects. A loss is seen only among a set's own nodes. */
function borrowed({ resources, home }: Catalog, workspace: Workspace): Resource[] {
  const models = resources.flatMap(({ references }) =>
    references.flatMap((one) => workspace.model(one, home.folder) ?? []),
  );
  return unique(models).filter((model) => model.home !== home.folder);
}

/** dbt disables such a test too. */
function testsDisabledModel({ kind, columns, home }: Resource, workspace: Workspace): boolean {
  const subject = kind === 'test' ? columns?.tables[0] : undefined;
  const candidates = subject?.kind === 'ref' ? workspace.candidates(subject, home) : [];
  return candidates.length > 0 && !candidates.some(isEnabled);
}

/** Generic tests depend on their model without a ref(). */
function subjectEdge({ id, kind, columns, home, site }: Resource, workspace: Workspace): Edge[] {
  const subject = kind === 'test' ? workspace.model(columns?.tables[0], home) : undefined;
  return subject ? [wired(subject.id, id, DBT_REF_RULE, site)] : [];
}
