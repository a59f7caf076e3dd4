export { check, inspect, scan, type Inspection } from './engine/run.js';
export type { CheckOptions, RunOptions } from './engine/options.js';
export { UsageError } from './model/errors.js';
export type { Finding, Level, Location, Rule } from './model/finding.js';
export type { Formatter, Impact, Report, Verdict } from './model/report.js';
export type { Storage } from './model/storage.js';
export { memoryStorage } from './storage/memory.js';
