import { type StoredEntry } from '../../model/shared-store.js';
import type { Part } from '../parts.js';
export interface Snapshot {
    repo: string;
    /** Absent for a work tree. */
    commit?: string;
    parts: Part[];
}
/** One part on each line, so that a committed snapshot makes a readable diff. */
export declare function writeSnapshot({ repo, commit, parts }: Snapshot): string;
/** Errors never quote the text: the config may name a file that is no snapshot at all. */
export declare function readSnapshot(text: string, path: string): Part[];
export declare function readEntry({ repo, version, body }: StoredEntry): Part;
