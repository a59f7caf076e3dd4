// A dbt project is a set: its models, sources and columns, and what refers to them.
import { unique, uniqueBy } from '../../model/collections.js';
import type { DeploymentSet } from '../../model/deployment.js';
import { wired, type Edge, type GraphNode } from '../../model/graph.js';
import type { Linker, Project } from '../../model/project.js';
import { projectParser } from '../../parse/dbt/project.js';
import { isTable, type Catalog, type Resource } from './catalog.js';
import { dbtHomes } from './layout.js';
import { macroUse } from './macros.js';
import { linkNeeds } from './needs.js';
import { columnNodes, resourceNode, sourceNode } from './nodes.js';
import { linkReferences } from './references.js';
import { COLUMN_MISSING, DBT_REF_RULE, REF_MISSING, SOURCE_MISSING } from './rules.js';
import { Workspace } from './workspace.js';

export const dbtLinker: Linker = {
  name: 'dbt',
  parsers: [projectParser],
  rules: [REF_MISSING, SOURCE_MISSING, COLUMN_MISSING],
  findRoots: (project) => project.ask(dbtHomes, null).map(({ folder }) => ({ path: folder })),
  link(project, { path }) {
    const workspace = new Workspace(project);
    const catalog = workspace.catalog(path);
    return catalog ? [setOf(project, catalog, workspace)] : [];
  },
};

function setOf(project: Project, catalog: Catalog, workspace: Workspace): DeploymentSet {
  const { home, resources, sources, contents } = catalog;
  const { running, edges: calls } = macroUse(catalog);
  // What the config leaves out is still there to be referred to, but is not judged.
  const judged = resources.filter(({ kind, site }) => kind === 'test' || project.includes(site.path));
  const links = judged.flatMap((resource) => [
    linkReferences(resource, workspace, resource.kind === 'test' || !running.has(resource)),
    linkNeeds(resource, workspace),
  ]);
  const edges = [
    ...calls,
    ...links.flatMap((part) => part.edges),
    ...judged.flatMap((one) => subjectEdge(one, workspace)),
  ];
  const nodes = [
    ...[...resources, ...borrowed(catalog, workspace)].flatMap((resource) => nodesOf(resource, workspace)),
    ...[...sources.values()].map((source) => sourceNode(source, home.folder)),
  ];
  return {
    id: `dbt:${home.folder}`,
    nodes: uniqueBy(nodes, ({ id }) => id),
    edges: uniqueBy(edges, ({ from, to }) => `${from} ${to}`),
    deployments: [],
    unresolved: links.flatMap((part) => part.unresolved),
    skipped: contents.folders.flatMap(({ skipped }) => skipped),
  };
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

/** Generic tests depend on their model without a ref(). */
function subjectEdge({ id, kind, columns, home, site }: Resource, workspace: Workspace): Edge[] {
  const subject = kind === 'test' ? workspace.model(columns?.tables[0], home) : undefined;
  return subject ? [wired(subject.id, id, DBT_REF_RULE, site)] : [];
}
