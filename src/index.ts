export type * from './api/index.js';
export { exportSnapshot, openPostgresStore, publishSnapshot } from './extensions/federation/run/index.js';
export { check, scan } from './engine/run.js';
export { UsageError } from './model/errors.js';
export { StoreError } from './model/shared-store.js';
export { storageContract } from './storage/contract.js';
export { memoryStorage } from './storage/memory.js';
export { memorySharedStore } from './storage/shared-memory.js';
