import type { GraphNode, NodeId } from '../../../api/index.js';
import { withoutScope } from '../../../model/graph.js';
import { COMPUTED, type Settings } from '../parse/facts.js';
import { idOf, isTable, type Catalog, type Resource, type Source } from './catalog.js';
import type { ColumnSet } from './column-sets.js';

export function columnId(model: NodeId, column: string): NodeId {
  const bare = withoutScope(model);
  return `${bare}.${column}${model.slice(bare.length)}`;
}

export function projectId({ home }: Catalog): NodeId {
  return idOf('project', home.name, home.folder);
}

export function resourceNode(resource: Resource, catalog: Catalog, columns: ColumnSet): GraphNode {
  const { id, kind, name, site, digest, settings } = resource;
  if (kind === 'project') {
    return { id, type: 'dbt-project', name, site, attributes: projectAttributes(catalog) };
  }
  const table = isTable(kind) && settings.materialized !== 'ephemeral' ? tableAttributes(resource) : {};
  return {
    id,
    type: kind,
    name,
    site,
    digest: digest === '' ? undefined : digest,
    parent: isTable(kind) || kind === 'macro' ? projectId(catalog) : undefined,
    attributes: {
      ...tagAttributes(settings),
      ...table,
      ...(columns.opening === undefined && { columns: 'all-known' }),
    },
  };
}

/** What turns a model's configured schema into a real one. */
function projectAttributes({ contents, resources }: Catalog): Record<string, string> {
  const namesSchemas = resources.some(
    ({ kind, name }) => kind === 'macro' && name.endsWith('generate_schema_name'),
  );
  return {
    targetSchemas: (contents.profile?.schemas ?? [COMPUTED]).join().toLowerCase(),
    ...(namesSchemas && { schemaMacro: 'true' }),
  };
}

function tableAttributes({
  name,
  settings: { alias = '', schema = '', target_schema },
}: Resource): Record<string, string> {
  return {
    table: (alias === '' ? name : alias).toLowerCase(),
    ...(target_schema ? { schema: target_schema.toLowerCase() } : { customSchema: schema.toLowerCase() }),
  };
}

function tagAttributes({ tags = [] }: Settings): Record<string, string> {
  return Object.fromEntries(tags.map((tag) => [`tag.${tag}`, 'true']));
}

export function sourceNode(
  { id, source, name, schema, table, site, digest, settings }: Source,
  home: string,
): GraphNode {
  const attributes = { ...tagAttributes(settings), schema: schema.toLowerCase(), table: table.toLowerCase() };
  return { id, type: 'source', name, site, digest, parent: idOf('source', source, home), attributes };
}

/** A column that a star passes on is placed where it is spelled out, so that its loss is one finding all the way down. */
export function columnNodes(model: Resource, { origins, opening }: ColumnSet): GraphNode[] {
  return [...origins].map(([name, { model: origin, line }]) => ({
    id: columnId(model.id, name),
    type: 'column',
    name,
    site: { path: origin.site.path, line },
    digest: origin === model ? '' : undefined,
    parent: model.id,
    ...(opening !== undefined && { attributes: { opening } }),
  }));
}
