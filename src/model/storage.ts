/**
 * Where the cache lives. Keys name their contents, so a value is never stale, and anything may be dropped
 * at any time. A store that is damaged or out of space must miss rather than throw or give a wrong value.
 */
export interface Storage {
  get(key: string): string | undefined;
  set(key: string, value: string): void;
  /** Writes what is pending. */
  close(): Promise<void>;
}
