/** Stitchgate cannot run as asked. The shells show the cause and the remedy, and no stack trace. */
export declare class UsageError extends Error {
    readonly remedy: string;
    constructor(cause: string, remedy: string);
}
/** A plugin cannot be loaded, fails, or returns nonsense. Its results cannot be done without, so the run ends. */
export declare class PluginError extends UsageError {
    constructor(plugin: string, fault: string, remedy?: string);
}
/** A parser gives up on a file. The reason is shown to users, so it must not quote the file's text. */
export declare class ParseError extends Error {
    readonly line: number;
    constructor(reason: string, line?: number);
}
export declare function messageOf(error: unknown): string;
