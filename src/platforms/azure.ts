import type { Platform } from './table.js';

const PLACED = 'name location resource_group_name';
const IN_ACCOUNT = 'name resource_group_name account_name';

/** Azure ignores the case of its own types, which are in lower case here. It refuses a change that Terraform replaces for. */
export const azure: Platform = {
  stateful: {
    database: {
      'sql-server': { azurerm_mssql_server: 'name', 'microsoft.sql/servers': 'name' },
      'sql-database': { azurerm_mssql_database: 'name', 'microsoft.sql/servers/databases': 'name' },
      'postgres-server': {
        azurerm_postgresql_server: 'name',
        azurerm_postgresql_flexible_server: 'name',
        'microsoft.dbforpostgresql/servers': 'name',
        'microsoft.dbforpostgresql/flexibleservers': 'name',
      },
      'postgres-database': {
        azurerm_postgresql_flexible_server_database: 'name',
        'microsoft.dbforpostgresql/flexibleservers/databases': 'name',
      },
      'mysql-server': {
        azurerm_mysql_flexible_server: 'name',
        'microsoft.dbformysql/flexibleservers': 'name',
      },
      'mysql-database': {
        azurerm_mysql_flexible_database: 'name',
        'microsoft.dbformysql/flexibleservers/databases': 'name',
      },
      'sql-instance': { azurerm_mssql_managed_instance: 'name', 'microsoft.sql/managedinstances': 'name' },
      'cosmos-account': { azurerm_cosmosdb_account: 'name', 'microsoft.documentdb/databaseaccounts': 'name' },
      'cosmos-database': {
        azurerm_cosmosdb_sql_database: 'name',
        azurerm_cosmosdb_mongo_database: 'name',
        'microsoft.documentdb/databaseaccounts/sqldatabases': 'name',
        'microsoft.documentdb/databaseaccounts/mongodbdatabases': 'name',
      },
      redis: { azurerm_redis_cache: 'name', 'microsoft.cache/redis': 'name' },
    },
    table: {
      'cosmos-container': {
        azurerm_cosmosdb_sql_container: 'name',
        azurerm_cosmosdb_mongo_collection: 'name',
        'microsoft.documentdb/databaseaccounts/sqldatabases/containers': 'name',
        'microsoft.documentdb/databaseaccounts/mongodbdatabases/collections': 'name',
      },
      'storage-table': {
        azurerm_storage_table: 'name',
        'microsoft.storage/storageaccounts/tableservices/tables': 'name',
      },
    },
    bucket: {
      'storage-account': { azurerm_storage_account: 'name', 'microsoft.storage/storageaccounts': 'name' },
      'storage-container': {
        azurerm_storage_container: 'name',
        azurerm_storage_data_lake_gen2_filesystem: 'name',
        'microsoft.storage/storageaccounts/blobservices/containers': 'name',
      },
    },
    queue: {
      'service-bus': { azurerm_servicebus_namespace: 'name', 'microsoft.servicebus/namespaces': 'name' },
      'service-bus-queue': {
        azurerm_servicebus_queue: 'name',
        'microsoft.servicebus/namespaces/queues': 'name',
      },
      'service-bus-topic': {
        azurerm_servicebus_topic: 'name',
        'microsoft.servicebus/namespaces/topics': 'name',
      },
      'service-bus-subscription': {
        azurerm_servicebus_subscription: 'name',
        'microsoft.servicebus/namespaces/topics/subscriptions': 'name',
      },
      'event-hub': { azurerm_eventhub: 'name', 'microsoft.eventhub/namespaces/eventhubs': 'name' },
      'storage-queue': {
        azurerm_storage_queue: 'name',
        'microsoft.storage/storageaccounts/queueservices/queues': 'name',
      },
    },
    volume: {
      disk: { azurerm_managed_disk: 'name', 'microsoft.compute/disks': 'name' },
      'file-share': {
        azurerm_storage_share: 'name',
        'microsoft.storage/storageaccounts/fileservices/shares': 'name',
      },
    },
    key: {
      'key-vault': { azurerm_key_vault: 'name', 'microsoft.keyvault/vaults': 'name' },
      key: { azurerm_key_vault_key: 'name' },
    },
  },
  replacedBy: {
    azurerm_mssql_server: `${PLACED} version administrator_login`,
    azurerm_mssql_database: 'name server_id collation ledger_enabled',
    azurerm_mssql_managed_instance: `${PLACED} administrator_login collation timezone_id`,
    azurerm_postgresql_server: PLACED,
    azurerm_postgresql_flexible_server: `${PLACED} delegated_subnet_id geo_redundant_backup_enabled`,
    azurerm_postgresql_flexible_server_database: 'name server_id charset collation',
    azurerm_mysql_flexible_server: `${PLACED} administrator_login delegated_subnet_id geo_redundant_backup_enabled`,
    azurerm_mysql_flexible_database: 'name resource_group_name server_name charset collation',
    azurerm_cosmosdb_account: `${PLACED} kind free_tier_enabled`,
    azurerm_cosmosdb_sql_database: IN_ACCOUNT,
    azurerm_cosmosdb_mongo_database: IN_ACCOUNT,
    azurerm_cosmosdb_sql_container: `${IN_ACCOUNT} database_name partition_key_paths partition_key_kind unique_key`,
    azurerm_cosmosdb_mongo_collection: `${IN_ACCOUNT} database_name shard_key`,
    azurerm_redis_cache: `${PLACED} zones subnet_id`,
    azurerm_storage_account: `${PLACED} account_tier is_hns_enabled nfsv3_enabled infrastructure_encryption_enabled`,
    azurerm_storage_container: 'name',
    azurerm_storage_data_lake_gen2_filesystem: 'name',
    azurerm_storage_table: 'name',
    azurerm_storage_queue: 'name',
    azurerm_storage_share: 'name enabled_protocol',
    azurerm_servicebus_namespace: PLACED,
    azurerm_servicebus_queue: 'name partitioning_enabled requires_duplicate_detection requires_session',
    azurerm_servicebus_topic: 'name partitioning_enabled requires_duplicate_detection',
    azurerm_servicebus_subscription: 'name requires_session',
    azurerm_eventhub: 'name',
    azurerm_managed_disk: `${PLACED} create_option zone`,
    azurerm_key_vault: PLACED,
    azurerm_key_vault_key: 'name key_type key_size curve',
    'microsoft.documentdb/databaseaccounts/sqldatabases/containers': 'properties.resource.partitionKey.paths',
    'microsoft.documentdb/databaseaccounts/mongodbdatabases/collections': 'properties.resource.shardKey',
    'microsoft.servicebus/namespaces/queues':
      'properties.enablePartitioning properties.requiresDuplicateDetection properties.requiresSession',
    'microsoft.servicebus/namespaces/topics':
      'properties.enablePartitioning properties.requiresDuplicateDetection',
    'microsoft.servicebus/namespaces/topics/subscriptions': 'properties.requiresSession',
  },
};
