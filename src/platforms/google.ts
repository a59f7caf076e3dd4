import type { Platform } from './table.js';

export const google: Platform = {
  stateful: {
    database: {
      'sql-instance': { google_sql_database_instance: 'name' },
      'sql-database': { google_sql_database: 'name' },
      alloydb: { google_alloydb_cluster: 'cluster_id' },
      'spanner-instance': { google_spanner_instance: 'name' },
      'spanner-database': { google_spanner_database: 'name' },
      'bigtable-instance': { google_bigtable_instance: 'name' },
      firestore: { google_firestore_database: 'name' },
      redis: { google_redis_instance: 'name' },
      'bigquery-dataset': { google_bigquery_dataset: { name: 'dataset_id', schema: 'dataset_id' } },
    },
    table: {
      'bigquery-table': {
        google_bigquery_table: { name: 'table_id', schema: 'dataset_id', table: 'table_id' },
      },
      'bigtable-table': { google_bigtable_table: 'name' },
    },
    bucket: { bucket: { google_storage_bucket: 'name' } },
    queue: {
      topic: { google_pubsub_topic: 'name' },
      subscription: { google_pubsub_subscription: 'name' },
      'task-queue': { google_cloud_tasks_queue: 'name' },
    },
    volume: { disk: { google_compute_disk: 'name' }, filestore: { google_filestore_instance: 'name' } },
    key: { 'kms-key': { google_kms_crypto_key: 'name' } },
    secret: { secret: { google_secret_manager_secret: 'secret_id' } },
  },
};
