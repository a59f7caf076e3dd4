// The tables that application code names, as nodes. Which model builds each is inferred later, and scored.
import type { GraphNode } from '../../api/index.js';
import { dbtHomes, foldersBesideDbt, profileOf } from '../../formats/dbt/link/layout.js';
import { columnId } from '../../formats/dbt/link/nodes.js';
import { PROJECT_FILE, projectParser } from '../../formats/dbt/parse/project.js';
import { groupBy, uniqueBy, type NonEmpty } from '../../model/collections.js';
import { deploymentSet, type DeploymentSet } from '../../model/deployment.js';
import { fileId, fileNode, nodeId, wired } from '../../model/graph.js';
import { childOf } from '../../model/paths.js';
import { defineQuery, type Linker, type Project } from '../../model/project.js';
import type { Dialect } from '../../syntax/sql/parse.js';
import type { TableUse } from './uses/facts.js';
import { mayNameTables, tablesParser } from './uses/parser.js';

export const TABLE_USES = 'table-uses';
const QUERY_RULE = 'QueryToCodeRule';

type Part = Pick<DeploymentSet, 'nodes' | 'edges'>;

export const tableUsesLinker: Linker = {
  name: TABLE_USES,
  parsers: [],
  rules: [],
  findRoots: (project) => (project.ask(dbtHomes, null).length > 0 ? [{ path: '' }] : []),
  link(project) {
    const dialect = dialectOf(project);
    const parts = foldersBesideDbt(project).map((folder) => project.ask(usesInFolder, { folder, dialect }));
    return [deploymentSet(TABLE_USES, joined(parts))];
  },
};

function dialectOf(project: Project): Dialect | undefined {
  return project
    .ask(dbtHomes, null)
    .map(
      ({ folder }) =>
        profileOf(project, folder, project.facts(projectParser, childOf(folder, PROJECT_FILE))?.profile)
          ?.dialect,
    )
    .find(Boolean);
}

function joined(parts: Part[]): Part {
  return { nodes: parts.flatMap(({ nodes }) => nodes), edges: parts.flatMap(({ edges }) => edges) };
}

const usesInFolder = defineQuery(
  'folder-table-uses',
  (project, { folder, dialect }: { folder: string; dialect?: Dialect }): Part => {
    const parser = tablesParser(dialect);
    const files = project.list(folder).files.filter((path) => mayNameTables(path) && project.includes(path));
    project.preload(parser, files);
    return joined(
      files.flatMap((path) => {
        const byTable = groupBy(project.facts(parser, path)?.uses ?? [], nameOf);
        return [...byTable.values()].map((uses) => partOf(uses, path));
      }),
    );
  },
);

function nameOf({ schema, table, access }: TableUse): string {
  return `${access === 'write' ? 'write' : 'query'}.${schema === undefined ? '' : `${schema}.`}${table}`;
}

/** All the uses of one table in one file. */
function partOf(uses: NonEmpty<TableUse>, path: string): Part {
  const { table, schema, line, access } = uses.find((use) => use.access === 'read') ?? uses[0];
  const id = nodeId('data', nameOf(uses[0]), path);
  const site = { path, line };
  const attributes = {
    table,
    access,
    ...(schema && { schema }),
    ...(uses.some((use) => use.takesAll) && { takesAll: 'true' }),
  };
  if (access === 'write') {
    return { nodes: [{ id, type: 'table-write', name: table, site, attributes }], edges: [] };
  }
  const columns = uniqueBy(
    uses.flatMap((use) => use.columns),
    ({ name }) => name,
  ).map(({ name, line: at, isContested }): GraphNode => ({
    id: columnId(id, name),
    type: 'query-column',
    name,
    site: { path, line: at },
    parent: id,
    ...(isContested && { attributes: { contested: 'true' } }),
  }));
  return {
    nodes: [{ id, type: 'query', name: table, site, attributes }, ...columns, fileNode(path)],
    edges: [
      wired(id, fileId(path), QUERY_RULE, site),
      ...columns.map((column) => wired(column.id, fileId(path), QUERY_RULE, column.site)),
    ],
  };
}
