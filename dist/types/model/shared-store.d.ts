import { UsageError } from './errors.js';
/** The name is fixed, so that no config can send another secret to a server, or this one elsewhere. */
export declare const STORE_URL_VARIABLE = "STITCHGATE_STORE_URL";
export declare const REPO_NAME: RegExp;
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
    entries: {
        keys: string[];
        body: string;
    }[];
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
/** The store cannot be used. The message holds no part of its URL. */
export declare class StoreError extends UsageError {
}
