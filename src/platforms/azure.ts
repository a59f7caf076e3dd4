import type { Platform } from './table.js';

export const azure: Platform = {
  stateful: {
    database: {
      'sql-server': { azurerm_mssql_server: 'name' },
      'sql-database': { azurerm_mssql_database: 'name' },
      'postgres-server': { azurerm_postgresql_server: 'name', azurerm_postgresql_flexible_server: 'name' },
      'postgres-database': { azurerm_postgresql_flexible_server_database: 'name' },
      'mysql-server': { azurerm_mysql_flexible_server: 'name' },
      'cosmos-account': { azurerm_cosmosdb_account: 'name' },
      'cosmos-database': { azurerm_cosmosdb_sql_database: 'name' },
      redis: { azurerm_redis_cache: 'name' },
    },
    table: {
      'cosmos-container': { azurerm_cosmosdb_sql_container: 'name' },
      'storage-table': { azurerm_storage_table: 'name' },
    },
    bucket: {
      'storage-account': { azurerm_storage_account: 'name' },
      'storage-container': { azurerm_storage_container: 'name' },
    },
    queue: {
      'service-bus': { azurerm_servicebus_namespace: 'name' },
      'service-bus-queue': { azurerm_servicebus_queue: 'name' },
      'event-hub': { azurerm_eventhub: 'name' },
      'storage-queue': { azurerm_storage_queue: 'name' },
    },
    volume: { disk: { azurerm_managed_disk: 'name' }, 'file-share': { azurerm_storage_share: 'name' } },
    key: { 'key-vault': { azurerm_key_vault: 'name' }, key: { azurerm_key_vault_key: 'name' } },
  },
};
