import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Storage } from '../api/index.js';
import { digest, DIGEST_LENGTH } from '../model/digest.js';
import { attempt } from './attempt.js';

/**
 * A file for each key, for the few entries that are wanted sooner than SQLite can start. Keys are file
 * names. A damaged or half-written file fails its checksum, and misses.
 */
export function fileStorage(folder: string): Storage {
  return {
    get(key) {
      const text = attempt(() => readFileSync(join(folder, key), 'utf8')) ?? '';
      const value = text.slice(DIGEST_LENGTH);
      return text.startsWith(digest(key + value)) ? value : undefined;
    },
    set(key, value) {
      attempt(() => {
        mkdirSync(folder, { recursive: true });
        // A restored folder may hold a link by this name, which must not be written through.
        rmSync(join(folder, key), { force: true });
        writeFileSync(join(folder, key), digest(key + value) + value, { flag: 'wx', mode: 0o600 });
      });
    },
    close: () => Promise.resolve(),
  };
}
