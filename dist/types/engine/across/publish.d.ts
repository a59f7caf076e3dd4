import { type ExportOptions } from './export.js';
export interface PublishOptions extends ExportOptions {
    /** Replace what is stored even where it looks newer, as after a force push to an older commit. */
    force?: boolean;
    /** Asks the remote which commit the default branch is at now. */
    currentTip?: () => string | undefined;
}
export interface Published {
    repo: string;
    commit: string;
    parts: number;
    /** The newer commit that the store holds, where this one was therefore not published. */
    keptCommit?: string;
}
/** Puts a commit's snapshot in the shared store, unless a newer one is there. The default is `HEAD`, never the work tree. */
export declare function publishSnapshot(options?: PublishOptions): Promise<Published>;
export declare function describePublished({ repo, commit, parts, keptCommit }: Published): string;
