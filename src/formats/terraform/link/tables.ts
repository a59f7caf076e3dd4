// Names the warehouse tables and schemas that resources stand for, so that SQL which reads them can be linked.
import type { GraphNode } from '../../../api/index.js';
import { groupBy, lookup, unique, type NonEmpty } from '../../../model/collections.js';
import { setting } from './evaluate/access.js';
import type { Resource } from './evaluate/scope.js';
import { textOf } from './evaluate/value.js';
import type { Stack } from './stack.js';
import { instantiate } from './variants.js';

/** For each type of resource, the arguments that hold its names. */
const NAMING: Record<string, { schema: string; table?: string }> = {
  google_bigquery_dataset: { schema: 'dataset_id' },
  google_bigquery_table: { schema: 'dataset_id', table: 'table_id' },
  snowflake_schema: { schema: 'name' },
  snowflake_table: { schema: 'schema', table: 'name' },
  snowflake_view: { schema: 'schema', table: 'name' },
  snowflake_external_table: { schema: 'schema', table: 'name' },
  snowflake_dynamic_table: { schema: 'schema', table: 'name' },
  aws_glue_catalog_database: { schema: 'name' },
  aws_glue_catalog_table: { schema: 'database_name', table: 'name' },
  aws_athena_database: { schema: 'name' },
  databricks_schema: { schema: 'name' },
  databricks_sql_table: { schema: 'schema_name', table: 'name' },
  postgresql_schema: { schema: 'name' },
  redshift_schema: { schema: 'name' },
};

export function withTableNames(nodes: GraphNode[], stack: Stack): GraphNode[] {
  const resources = instantiate(stack).resources((type) => lookup(NAMING, type) !== undefined);
  const instances = groupBy(resources, ({ id }) => id);
  return nodes.map((node) => {
    const group = instances.get(node.id);
    return group ? { ...node, attributes: { ...node.attributes, ...namesOf(group) } } : node;
  });
}

/** Only a name that all the instances of a block agree on. */
function namesOf(instances: NonEmpty<Resource>): Record<string, string> {
  const names = Object.entries(lookup(NAMING, instances[0].type) ?? {}).flatMap(([attribute, argument]) => {
    const [name, ...others] = unique(instances.map(({ body }) => textOf(setting(body, argument))));
    return name === undefined || others.length > 0 ? [] : [[attribute, name] as const];
  });
  return Object.fromEntries(names);
}
