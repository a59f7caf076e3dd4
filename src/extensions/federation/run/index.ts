// The library's entry points, which load the rest only when they are called.
import type { ExportOptions, PublishOptions, Published, SharedStore } from '../../../api/index.js';

export async function exportSnapshot(options?: ExportOptions): Promise<string> {
  return (await import('./export.js')).exportSnapshot(options);
}

export async function publishSnapshot(options?: PublishOptions): Promise<Published> {
  return (await import('./publish.js')).publishSnapshot(options);
}

/** A client for the `sharedStore` option. Whoever opens it closes it. */
export async function openPostgresStore(url: string, timeoutMs: number): Promise<SharedStore> {
  return (await import('../../../storage/postgres/store.js')).postgresStore(url, timeoutMs);
}
