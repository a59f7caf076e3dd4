// Platforms of which only a few types are known.
import type { Platform } from './table.js';

const inSchema = { schema: 'schema', table: 'name' };

export const others: Platform = {
  stateful: {
    database: {
      'digitalocean-database': { digitalocean_database_cluster: 'name' },
      'atlas-cluster': { mongodbatlas_cluster: 'name', mongodbatlas_advanced_cluster: 'name' },
      'postgres-database': { postgresql_database: 'name' },
      'snowflake-database': { snowflake_database: 'name' },
      'snowflake-schema': { snowflake_schema: { name: 'name', schema: 'name' } },
    },
    table: { 'snowflake-table': { snowflake_table: { name: 'name', ...inSchema } } },
    bucket: { 'r2-bucket': { cloudflare_r2_bucket: 'name' }, space: { digitalocean_spaces_bucket: 'name' } },
    volume: { 'digitalocean-volume': { digitalocean_volume: 'name' } },
  },
  stateless: {
    'snowflake-view': {
      snowflake_view: inSchema,
      snowflake_external_table: inSchema,
      snowflake_dynamic_table: inSchema,
    },
    'databricks-schema': { databricks_schema: { schema: 'name' } },
    'databricks-table': { databricks_sql_table: { schema: 'schema_name', table: 'name' } },
    'postgres-schema': { postgresql_schema: { schema: 'name' } },
  },
};
