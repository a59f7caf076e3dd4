/**
 * Where the cache lives. Any entry may be dropped at any time, and an outdated one does no harm.
 * A store that is damaged or out of space must miss rather than throw or give a wrong value.
 */
export interface Storage {
    get(key: string): string | undefined;
    set(key: string, value: string): void;
    /** Writes what is pending. */
    close(): Promise<void>;
}
