// Every type here is public, and may only be added to. Nothing here imports from another folder.
export type * from './finding.js';
export type * from './graph.js';
export type * from './options.js';
export type * from './plugin.js';
export type * from './report.js';
export type * from './site.js';
export type * from './storage.js';
