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
      redis: { google_redis_instance: 'name', google_redis_cluster: 'name' },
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
    volume: {
      disk: { google_compute_disk: 'name', google_compute_region_disk: 'name' },
      filestore: { google_filestore_instance: 'name' },
    },
    key: { 'kms-key': { google_kms_crypto_key: 'name' } },
    secret: { secret: { google_secret_manager_secret: 'secret_id' } },
  },
  replacedBy: {
    google_sql_database_instance: 'name region encryption_key_name',
    google_sql_database: 'name instance',
    google_alloydb_cluster: 'cluster_id location',
    google_spanner_instance: 'name config',
    google_spanner_database: 'name instance database_dialect',
    google_bigtable_instance: 'name',
    google_firestore_database: 'name location_id database_edition',
    google_redis_instance: 'name region tier authorized_network connect_mode transit_encryption_mode',
    google_redis_cluster: 'name region authorization_mode transit_encryption_mode',
    google_bigquery_dataset: 'dataset_id location',
    google_bigquery_table: 'table_id dataset_id',
    google_bigtable_table: 'name instance_name',
    google_storage_bucket: 'name location',
    google_pubsub_topic: 'name',
    google_pubsub_subscription: 'name topic filter enable_message_ordering',
    google_cloud_tasks_queue: 'name location',
    google_compute_disk: 'name zone type description image snapshot',
    google_compute_region_disk: 'name region type description replica_zones snapshot',
    google_filestore_instance: 'tier location zone protocol',
    google_kms_crypto_key: 'name key_ring purpose',
    google_secret_manager_secret: 'secret_id',
  },
};
