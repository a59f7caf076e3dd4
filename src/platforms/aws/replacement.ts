// The arguments that the AWS provider cannot change in place. CloudFormation's are generated.

const TABLE = 'name hash_key range_key';
const CLUSTER = 'cluster_identifier_prefix master_username storage_encrypted kms_key_id';

export const REPLACED_IN_TERRAFORM: Record<string, string> = {
  // A new `identifier` only renames an instance.
  aws_db_instance:
    'engine db_name username storage_encrypted kms_key_id availability_zone character_set_name timezone snapshot_identifier',
  'terraform-aws-modules/rds/aws': 'engine db_name username storage_encrypted kms_key_id availability_zone',
  aws_rds_cluster: `cluster_identifier ${CLUSTER} engine engine_mode database_name db_subnet_group_name`,
  'terraform-aws-modules/rds-aurora/aws':
    'name engine engine_mode database_name master_username storage_encrypted',
  aws_docdb_cluster: `cluster_identifier ${CLUSTER} db_subnet_group_name`,
  aws_neptune_cluster: 'cluster_identifier storage_encrypted kms_key_arn neptune_subnet_group_name',
  aws_redshift_cluster: 'cluster_identifier master_username cluster_subnet_group_name',
  aws_redshiftserverless_namespace: 'namespace_name db_name',
  aws_elasticache_cluster: 'cluster_id port subnet_group_name',
  aws_elasticache_replication_group:
    'replication_group_id port subnet_group_name at_rest_encryption_enabled kms_key_id',
  aws_elasticache_serverless_cache: 'name kms_key_id',
  aws_memorydb_cluster: 'name port subnet_group_name tls_enabled',
  aws_opensearch_domain: 'domain_name',
  aws_elasticsearch_domain: 'domain_name',
  aws_opensearchserverless_collection: 'name type',
  aws_timestreamwrite_database: 'database_name',
  aws_timestreamwrite_table: 'database_name table_name',
  aws_keyspaces_keyspace: 'name',
  aws_keyspaces_table: 'keyspace_name table_name',
  aws_dynamodb_table: `${TABLE} local_secondary_index`,
  'terraform-aws-modules/dynamodb-table/aws': `${TABLE} local_secondary_indexes`,
  aws_s3_bucket: 'bucket bucket_prefix',
  'terraform-aws-modules/s3-bucket/aws': 'bucket bucket_prefix',
  aws_s3_directory_bucket: 'bucket',
  aws_s3tables_table_bucket: 'name',
  aws_sqs_queue: 'name name_prefix fifo_queue',
  'terraform-aws-modules/sqs/aws': 'name fifo_queue',
  aws_kinesis_stream: 'name',
  aws_msk_cluster: 'cluster_name',
  aws_mq_broker: 'broker_name engine_type deployment_mode',
  aws_ebs_volume: 'availability_zone encrypted kms_key_id snapshot_id',
  aws_efs_file_system: 'creation_token encrypted kms_key_id performance_mode availability_zone_name',
  aws_kms_key: 'key_usage customer_master_key_spec multi_region',
  aws_secretsmanager_secret: 'name name_prefix',
  aws_backup_vault: 'name kms_key_arn',
  aws_cognito_user_pool: 'alias_attributes username_attributes',
};
