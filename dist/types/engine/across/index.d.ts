import type { SharedStore } from '../../model/shared-store.js';
import type { ExportOptions } from './export.js';
import type { Published, PublishOptions } from './publish.js';
export type { ExportOptions, Published, PublishOptions };
export declare function exportSnapshot(options?: ExportOptions): Promise<string>;
export declare function publishSnapshot(options?: PublishOptions): Promise<Published>;
/** A client for the `sharedStore` option. Whoever opens it closes it. */
export declare function openPostgresStore(url: string, timeoutMs: number): Promise<SharedStore>;
