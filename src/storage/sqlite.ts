import type { Storage } from '../api/index.js';
import { attempt } from './attempt.js';
import { claimFile } from './claim.js';
import { openTable, removeTable, type Table } from './table.js';

/**
 * The default cache: one SQLite file in `folder`. It never fails a run. A damaged file is replaced, and
 * where even that does not help, as on a full disk, the run goes on without a cache.
 */
export function sqliteStorage(folder: string): Storage {
  const claim = attempt(() => claimFile(folder, 'cache.sqlite'));
  const open = (): Table | undefined => claim && attempt(() => openTable(claim.file));
  let table = open();
  /** A new file that fails too would be replaced without end. */
  let mayStartAfresh = true;

  function discard(): void {
    attempt(() => table?.close());
    attempt(() => {
      if (claim) removeTable(claim.file);
    });
    table = mayStartAfresh ? open() : undefined;
    mayStartAfresh = false;
  }

  function use<Result>(action: (inUse: Table) => Result): Result | undefined {
    try {
      return table && action(table);
    } catch {
      discard();
      return undefined;
    }
  }

  if (!table) discard();
  return {
    get: (key) => use((inUse) => inUse.get(key)),
    set: (key, value) =>
      use((inUse) => {
        inUse.set(key, value);
      }),
    close() {
      mayStartAfresh = false;
      use((inUse) => {
        inUse.close();
      });
      table = undefined;
      attempt(() => claim?.release());
      return Promise.resolve();
    },
  };
}
