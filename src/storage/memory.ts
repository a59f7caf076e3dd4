import type { Storage } from '../api/index.js';

/** A cache that lasts as long as the object does. */
export function memoryStorage(): Storage {
  const entries = new Map<string, string>();
  return {
    get: (key) => entries.get(key),
    set: (key, value) => void entries.set(key, value),
    close: () => Promise.resolve(),
  };
}
