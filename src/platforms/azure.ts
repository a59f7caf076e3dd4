import type { Platform } from './table.js';

const PLACED = 'name location resource_group_name';
const IN_ACCOUNT = 'name resource_group_name account_name';

export const azure: Platform = {
  stateful: {
    database: {
      'sql-server': { azurerm_mssql_server: 'name' },
      'sql-database': { azurerm_mssql_database: 'name' },
      'postgres-server': { azurerm_postgresql_server: 'name', azurerm_postgresql_flexible_server: 'name' },
      'postgres-database': { azurerm_postgresql_flexible_server_database: 'name' },
      'mysql-server': { azurerm_mysql_flexible_server: 'name' },
      'mysql-database': { azurerm_mysql_flexible_database: 'name' },
      'sql-instance': { azurerm_mssql_managed_instance: 'name' },
      'cosmos-account': { azurerm_cosmosdb_account: 'name' },
      'cosmos-database': { azurerm_cosmosdb_sql_database: 'name', azurerm_cosmosdb_mongo_database: 'name' },
      redis: { azurerm_redis_cache: 'name' },
    },
    table: {
      'cosmos-container': {
        azurerm_cosmosdb_sql_container: 'name',
        azurerm_cosmosdb_mongo_collection: 'name',
      },
      'storage-table': { azurerm_storage_table: 'name' },
    },
    bucket: {
      'storage-account': { azurerm_storage_account: 'name' },
      'storage-container': {
        azurerm_storage_container: 'name',
        azurerm_storage_data_lake_gen2_filesystem: 'name',
      },
    },
    queue: {
      'service-bus': { azurerm_servicebus_namespace: 'name' },
      'service-bus-queue': { azurerm_servicebus_queue: 'name' },
      'service-bus-topic': { azurerm_servicebus_topic: 'name' },
      'service-bus-subscription': { azurerm_servicebus_subscription: 'name' },
      'event-hub': { azurerm_eventhub: 'name' },
      'storage-queue': { azurerm_storage_queue: 'name' },
    },
    volume: { disk: { azurerm_managed_disk: 'name' }, 'file-share': { azurerm_storage_share: 'name' } },
    key: { 'key-vault': { azurerm_key_vault: 'name' }, key: { azurerm_key_vault_key: 'name' } },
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
  },
};
