// The resources that hold data, which is lost when Terraform destroys them.
import { lookup } from '../../../../model/collections.js';

export interface StatefulType {
  noun: string;
  /** The arguments that may hold its name at the provider. A new name means a new resource. */
  naming: string[];
}

/** By noun: each type, with its naming arguments. Dots lead into blocks. */
const TYPES: Record<string, Record<string, string>> = {
  database: {
    aws_db_instance: 'identifier identifier_prefix',
    aws_rds_cluster: 'cluster_identifier cluster_identifier_prefix',
    aws_docdb_cluster: 'cluster_identifier',
    aws_neptune_cluster: 'cluster_identifier',
    aws_redshift_cluster: 'cluster_identifier',
    aws_redshiftserverless_namespace: 'namespace_name',
    aws_elasticache_cluster: 'cluster_id',
    aws_elasticache_replication_group: 'replication_group_id',
    aws_memorydb_cluster: 'name',
    aws_opensearch_domain: 'domain_name',
    aws_elasticsearch_domain: 'domain_name',
    aws_timestreamwrite_database: 'database_name',
    google_sql_database_instance: 'name',
    google_sql_database: 'name',
    google_alloydb_cluster: 'cluster_id',
    google_spanner_instance: 'name',
    google_spanner_database: 'name',
    google_bigtable_instance: 'name',
    google_firestore_database: 'name',
    google_redis_instance: 'name',
    google_bigquery_dataset: 'dataset_id',
    azurerm_mssql_server: 'name',
    azurerm_mssql_database: 'name',
    azurerm_postgresql_server: 'name',
    azurerm_postgresql_flexible_server: 'name',
    azurerm_postgresql_flexible_server_database: 'name',
    azurerm_mysql_flexible_server: 'name',
    azurerm_cosmosdb_account: 'name',
    azurerm_cosmosdb_sql_database: 'name',
    azurerm_redis_cache: 'name',
    digitalocean_database_cluster: 'name',
    mongodbatlas_cluster: 'name',
    mongodbatlas_advanced_cluster: 'name',
    postgresql_database: 'name',
    snowflake_database: 'name',
    snowflake_schema: 'name',
    'terraform-aws-modules/rds/aws': 'identifier',
    'terraform-aws-modules/rds-aurora/aws': 'name',
  },
  table: {
    aws_dynamodb_table: 'name',
    aws_timestreamwrite_table: 'table_name',
    google_bigquery_table: 'table_id',
    google_bigtable_table: 'name',
    azurerm_cosmosdb_sql_container: 'name',
    azurerm_storage_table: 'name',
    snowflake_table: 'name',
    'terraform-aws-modules/dynamodb-table/aws': 'name',
  },
  bucket: {
    aws_s3_bucket: 'bucket bucket_prefix',
    google_storage_bucket: 'name',
    azurerm_storage_account: 'name',
    azurerm_storage_container: 'name',
    cloudflare_r2_bucket: 'name',
    digitalocean_spaces_bucket: 'name',
    'terraform-aws-modules/s3-bucket/aws': 'bucket bucket_prefix',
  },
  queue: {
    aws_sqs_queue: 'name name_prefix',
    aws_kinesis_stream: 'name',
    aws_msk_cluster: 'cluster_name',
    aws_mq_broker: 'broker_name',
    google_pubsub_topic: 'name',
    google_pubsub_subscription: 'name',
    google_cloud_tasks_queue: 'name',
    azurerm_servicebus_namespace: 'name',
    azurerm_servicebus_queue: 'name',
    azurerm_eventhub: 'name',
    azurerm_storage_queue: 'name',
    'terraform-aws-modules/sqs/aws': 'name',
  },
  volume: {
    aws_ebs_volume: '',
    aws_efs_file_system: 'creation_token',
    aws_fsx_lustre_file_system: '',
    google_compute_disk: 'name',
    google_filestore_instance: 'name',
    azurerm_managed_disk: 'name',
    azurerm_storage_share: 'name',
    digitalocean_volume: 'name',
    kubernetes_persistent_volume_claim: 'metadata.name',
    kubernetes_persistent_volume_claim_v1: 'metadata.name',
    'terraform-aws-modules/efs/aws': 'creation_token',
  },
  key: {
    aws_kms_key: '',
    google_kms_crypto_key: 'name',
    azurerm_key_vault: 'name',
    azurerm_key_vault_key: 'name',
    'terraform-aws-modules/kms/aws': '',
  },
  secret: { aws_secretsmanager_secret: 'name name_prefix', google_secret_manager_secret: 'secret_id' },
  'user pool': { aws_cognito_user_pool: 'name' },
};

const BY_TYPE: Record<string, StatefulType> = Object.fromEntries(
  Object.entries(TYPES).flatMap(([noun, types]) =>
    Object.entries(types).map(([type, naming]) => [
      type,
      { noun, naming: naming.split(' ').filter(Boolean) },
    ]),
  ),
);

export function statefulType(type: string): StatefulType | undefined {
  return lookup(BY_TYPE, type);
}
