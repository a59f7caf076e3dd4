import type { Platform } from './table.js';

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
      'cache-group': { aws_elasticache_replication_group: 'replication_group_id' },
      memorydb: { aws_memorydb_cluster: 'name', 'AWS::MemoryDB::Cluster': 'ClusterName' },
      opensearch: { aws_opensearch_domain: 'domain_name', 'AWS::OpenSearchService::Domain': 'DomainName' },
      elasticsearch: { aws_elasticsearch_domain: 'domain_name', 'AWS::Elasticsearch::Domain': 'DomainName' },
      timestream: {
        aws_timestreamwrite_database: 'database_name',
        'AWS::Timestream::Database': 'DatabaseName',
      },
    },
    table: {
      'dynamodb-table': {
        aws_dynamodb_table: 'name',
        'terraform-aws-modules/dynamodb-table/aws': 'name',
        'AWS::DynamoDB::Table': 'TableName',
        'AWS::Serverless::SimpleTable': 'TableName',
      },
      'timestream-table': { aws_timestreamwrite_table: 'table_name', 'AWS::Timestream::Table': 'TableName' },
    },
    bucket: {
      's3-bucket': {
        aws_s3_bucket: 'bucket bucket_prefix',
        'terraform-aws-modules/s3-bucket/aws': 'bucket bucket_prefix',
        'AWS::S3::Bucket': 'BucketName',
      },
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
      efs: { aws_efs_file_system: 'creation_token', 'terraform-aws-modules/efs/aws': 'creation_token' },
      'fsx-lustre': { aws_fsx_lustre_file_system: '' },
    },
    key: { 'kms-key': { aws_kms_key: '', 'terraform-aws-modules/kms/aws': '', 'AWS::KMS::Key': '' } },
    secret: {
      secret: { aws_secretsmanager_secret: 'name name_prefix', 'AWS::SecretsManager::Secret': 'Name' },
    },
    'user pool': { 'user-pool': { aws_cognito_user_pool: 'name', 'AWS::Cognito::UserPool': 'UserPoolName' } },
  },
  stateless: {
    'glue-database': {
      aws_glue_catalog_database: { schema: 'name' },
      aws_athena_database: { schema: 'name' },
    },
    'glue-table': { aws_glue_catalog_table: { schema: 'database_name', table: 'name' } },
    'redshift-schema': { redshift_schema: { schema: 'name' } },
  },
};
