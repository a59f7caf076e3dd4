import type { Storage } from '../model/storage.js';
/** A cache that lasts as long as the object does. */
export declare function memoryStorage(): Storage;
