import type { RunOptions, SharedStore } from '../../../api/index.js';
import type { Config } from '../../../model/config.js';
import { STORE_URL_VARIABLE, StoreError } from '../../../model/shared-store.js';
import { openPostgresStore } from './index.js';

/** Lends the store to `use`, and closes it whatever happens. */
export async function withStore<Result>(
  { federation }: Config,
  { sharedStore }: RunOptions,
  use: (store: SharedStore) => Promise<Result>,
): Promise<Result> {
  if (sharedStore) return use(sharedStore);
  const url = process.env[STORE_URL_VARIABLE];
  if (!url) {
    throw new StoreError(
      `The store cannot be reached: ${STORE_URL_VARIABLE} is not set.`,
      'Set it to a postgres:// URL. On GitHub, pull requests from forks and Dependabot get no repository secrets.',
    );
  }
  const store = await openPostgresStore(url, federation.store.timeoutMs);
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}
