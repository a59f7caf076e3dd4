import type { SharedStore } from '../model/shared-store.js';
/** A shared store for several repositories that one process checks. */
export declare function memorySharedStore(): SharedStore;
