import type { Storage } from '../model/storage.js';
import { attempt } from './attempt.js';
import { claimFile } from './claim.js';
import { openTable, removeTable, type Table } from './table.js';

/**
 * The default cache: one SQLite file in `folder`. It never fails a run. A damaged file is replaced, and
 * where even that does not help, as on a full disk, the run goes on without a cache.
 */
export function sqliteStorage(folder: string): Storage {
  const claim = attempt(() => claimFile(folder, 'cache.sqlite'));
  let table: Table | undefined;
  let replaced = false;

  function replace(): void {
    attempt(() => table?.close());
    table = undefined;
    if (!claim) return;
    attempt(() => {
      removeTable(claim.file);
    });
    if (!replaced) table = attempt(() => openTable(claim.file));
    replaced = true;
  }

  function use<Result>(action: (open: Table) => Result): Result | undefined {
    try {
      return table && action(table);
    } catch {
      replace();
      return undefined;
    }
  }

  table = claim && attempt(() => openTable(claim.file));
  if (!table) replace();
  return {
    get: (key) => use((open) => open.get(key)),
    set: (key, value) =>
      use((open) => {
        open.set(key, value);
      }),
    close() {
      replaced = true;
      use((open) => {
        open.close();
      });
      table = undefined;
      attempt(() => claim?.release());
      return Promise.resolve();
    },
  };
}
