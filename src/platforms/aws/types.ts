import type { Platform } from '../table.js';
import REPLACED_IN_CLOUDFORMATION from './generated/replacement.json' with { type: 'json' };
import { IDENTITIES } from './identities.js';
import { REPLACED_IN_TERRAFORM } from './replacement.js';

const TABLE = {
  name: 'TableName',
  indexes: 'GlobalSecondaryIndexes.*.IndexName + LocalSecondaryIndexes.*.IndexName',
};

export const aws: Platform = {
  stateful: {
    database: {
      'rds-instance': {
        aws_db_instance: 'identifier identifier_prefix',
        'terraform-aws-modules/rds/aws': 'identifier',
        'AWS::RDS::DBInstance': 'DBInstanceIdentifier',
      },
      'rds-cluster': {
        aws_rds_cluster: 'cluster_identifier cluster_identifier_prefix',
        'terraform-aws-modules/rds-aurora/aws': 'name',
        'AWS::RDS::DBCluster': 'DBClusterIdentifier',
      },
      docdb: { aws_docdb_cluster: 'cluster_identifier', 'AWS::DocDB::DBCluster': 'DBClusterIdentifier' },
      neptune: {
        aws_neptune_cluster: 'cluster_identifier',
        'AWS::Neptune::DBCluster': 'DBClusterIdentifier',
      },
      redshift: { aws_redshift_cluster: 'cluster_identifier', 'AWS::Redshift::Cluster': 'ClusterIdentifier' },
      'redshift-namespace': { aws_redshiftserverless_namespace: 'namespace_name' },
      cache: { aws_elasticache_cluster: 'cluster_id', 'AWS::ElastiCache::CacheCluster': 'ClusterName' },
      'cache-group': {
        aws_elasticache_replication_group: 'replication_group_id',
        'AWS::ElastiCache::ReplicationGroup': 'ReplicationGroupId',
      },
      memorydb: { aws_memorydb_cluster: 'name', 'AWS::MemoryDB::Cluster': 'ClusterName' },
      opensearch: { aws_opensearch_domain: 'domain_name', 'AWS::OpenSearchService::Domain': 'DomainName' },
      elasticsearch: { aws_elasticsearch_domain: 'domain_name', 'AWS::Elasticsearch::Domain': 'DomainName' },
      'serverless-cache': {
        aws_elasticache_serverless_cache: 'name',
        'AWS::ElastiCache::ServerlessCache': 'ServerlessCacheName',
      },
      'docdb-elastic': { aws_docdbelastic_cluster: 'name' },
      'search-collection': {
        aws_opensearchserverless_collection: 'name',
        'AWS::OpenSearchServerless::Collection': 'Name',
      },
      dsql: { aws_dsql_cluster: '', 'AWS::DSQL::Cluster': '' },
      keyspace: { aws_keyspaces_keyspace: 'name', 'AWS::Cassandra::Keyspace': 'KeyspaceName' },
      timestream: {
        aws_timestreamwrite_database: 'database_name',
        'AWS::Timestream::Database': 'DatabaseName',
      },
    },
    table: {
      'dynamodb-table': {
        aws_dynamodb_table: {
          name: 'name',
          indexes: 'global_secondary_index.*.name + local_secondary_index.*.name',
        },
        'terraform-aws-modules/dynamodb-table/aws': {
          name: 'name',
          indexes: 'global_secondary_indexes.*.name + local_secondary_indexes.*.name',
        },
        'AWS::DynamoDB::Table': TABLE,
        'AWS::DynamoDB::GlobalTable': TABLE,
        'AWS::Serverless::SimpleTable': 'TableName',
      },
      'keyspace-table': { aws_keyspaces_table: 'table_name', 'AWS::Cassandra::Table': 'TableName' },
      'timestream-table': { aws_timestreamwrite_table: 'table_name', 'AWS::Timestream::Table': 'TableName' },
    },
    bucket: {
      's3-bucket': {
        aws_s3_bucket: 'bucket bucket_prefix',
        'terraform-aws-modules/s3-bucket/aws': 'bucket bucket_prefix',
        'AWS::S3::Bucket': 'BucketName',
      },
      'directory-bucket': {
        aws_s3_directory_bucket: 'bucket',
        'AWS::S3Express::DirectoryBucket': 'BucketName',
      },
      'table-bucket': { aws_s3tables_table_bucket: 'name', 'AWS::S3Tables::TableBucket': 'TableBucketName' },
    },
    queue: {
      'sqs-queue': {
        aws_sqs_queue: 'name name_prefix',
        'terraform-aws-modules/sqs/aws': 'name',
        'AWS::SQS::Queue': 'QueueName',
      },
      'kinesis-stream': { aws_kinesis_stream: 'name', 'AWS::Kinesis::Stream': 'Name' },
      'msk-cluster': { aws_msk_cluster: 'cluster_name', 'AWS::MSK::Cluster': 'ClusterName' },
      'mq-broker': { aws_mq_broker: 'broker_name', 'AWS::AmazonMQ::Broker': 'BrokerName' },
    },
    volume: {
      'ebs-volume': { aws_ebs_volume: '', 'AWS::EC2::Volume': '' },
      efs: {
        aws_efs_file_system: 'creation_token',
        'terraform-aws-modules/efs/aws': 'creation_token',
        'AWS::EFS::FileSystem': '',
      },
      'fsx-lustre': { aws_fsx_lustre_file_system: '', 'AWS::FSx::FileSystem': '' },
      'fsx-other': {
        aws_fsx_windows_file_system: '',
        aws_fsx_ontap_file_system: '',
        aws_fsx_openzfs_file_system: '',
      },
    },
    key: { 'kms-key': { aws_kms_key: '', 'terraform-aws-modules/kms/aws': '', 'AWS::KMS::Key': '' } },
    secret: {
      secret: { aws_secretsmanager_secret: 'name name_prefix', 'AWS::SecretsManager::Secret': 'Name' },
    },
    'backup vault': {
      'backup-vault': { aws_backup_vault: 'name', 'AWS::Backup::BackupVault': 'BackupVaultName' },
    },
    'user pool': { 'user-pool': { aws_cognito_user_pool: 'name', 'AWS::Cognito::UserPool': 'UserPoolName' } },
  },
  replacedBy: { ...REPLACED_IN_TERRAFORM, ...REPLACED_IN_CLOUDFORMATION },
  stateless: {
    ...IDENTITIES,
    topic: { aws_sns_topic: 'name', 'terraform-aws-modules/sns/aws': 'name', 'AWS::SNS::Topic': 'TopicName' },
    parameter: { aws_ssm_parameter: 'name', 'AWS::SSM::Parameter': 'Name' },
    'table-index': { aws_dynamodb_global_secondary_index: { name: 'index_name' } },
    'glue-database': {
      aws_glue_catalog_database: { schema: 'name' },
      aws_athena_database: { schema: 'name' },
    },
    'glue-table': { aws_glue_catalog_table: { schema: 'database_name', table: 'name' } },
    'redshift-schema': { redshift_schema: { schema: 'name' } },
  },
};
