/** A line of a file. Paths are relative to the repository's root and use `/`; lines start at 1. */
export interface Site {
    path: string;
    line: number;
    /** In a report, the other repository that the file is in. Absent for this one. */
    repo?: string;
}
/** One link in a chain of evidence, such as "is merged into local.env". It never quotes a value. */
export interface Step extends Site {
    note: string;
}
/** Something that could not be analysed, and why. */
export interface Skipped {
    path: string;
    reason: string;
}
export declare function stepAt({ path, line }: Site, note: string): Step;
/** No path holds two slashes in a row, so `payments//src/db.py` can only mean another repository's file. */
export declare const REPO_SEPARATOR = "//";
export declare function formatSite({ path, line, repo }: Site): string;
