import type { Storage } from '../model/storage.js';
import { memoryStorage } from './memory.js';

export const sqliteStorage: (folder: string) => Storage = memoryStorage;
