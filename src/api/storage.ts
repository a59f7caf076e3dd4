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

export interface ContractTest {
  name: string;
  /** Rejects where the storage breaks the contract. */
  run: () => Promise<void>;
}

/** A commit, with what it takes to tell which of two is newer in a clone that has only one of them. */
export interface Revision {
  commit: string;
  /** The committer's date, in seconds since 1970. */
  committedAt: number;
  /** The nearest ones, as far as the publisher's clone knew them. */
  ancestors: string[];
}

/** Everything that one repository tells the others. */
export interface Publication {
  repo: string;
  revision: Revision;
  /** The version of the snapshot format that the bodies are in. */
  version: number;
  entries: { keys: string[]; body: string }[];
}

export interface StoredEntry extends Pick<Publication, 'repo' | 'version'> {
  body: string;
}

/** Where an organisation's repositories meet. Unlike the cache it never fails in silence: it throws `StoreError`. */
export interface SharedStore {
  /** Creates or updates whatever `revisionOf` and `replace` need. Many may call it at once. */
  migrate(): Promise<void>;
  revisionOf(repo: string): Promise<Revision | undefined>;
  /**
   * Replaces all of a repository's entries at once, provided that its stored commit is still `expected`.
   * False where someone else got there first.
   */
  replace(publication: Publication, expected: string | undefined): Promise<boolean>;
  /** Each entry that has one of the keys, once, by repository and then in the order of publishing. */
  find(keys: string[], exceptRepos: string[]): Promise<StoredEntry[]>;
  close(): Promise<void>;
}
