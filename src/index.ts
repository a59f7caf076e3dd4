export { check, scan } from './engine/run.js';
export type { CheckOptions, RunOptions } from './engine/options.js';
export { exportSnapshot, openPostgresStore, publishSnapshot } from './engine/across/index.js';
export type { ExportOptions, Published, PublishOptions } from './engine/across/index.js';
export { UsageError } from './model/errors.js';
export type { Finding, Level, Location, Rule } from './model/finding.js';
export type { Edge, Graph, GraphNode } from './model/graph.js';
export type { BaselineFormat, Violations } from './model/layers.js';
export type {
  CheckedDependency,
  CheckedResult,
  Extractor,
  Parsed,
  Plugin,
  PluginCheck,
  PluginCollector,
  PluginFormatter,
  PluginHooks,
  PluginParser,
  SimpleRule,
  WholeGraphRule,
} from './model/plugin.js';
export type { Formatter, Impact, Report, Verdict } from './model/report.js';
export { StoreError, type SharedStore } from './model/shared-store.js';
export type { Storage } from './model/storage.js';
export { storageContract, type ContractTest } from './storage/contract.js';
export { memoryStorage } from './storage/memory.js';
export { memorySharedStore } from './storage/shared-memory.js';
