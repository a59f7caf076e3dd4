// A table of checksummed, compressed values in a SQLite file. Any sign of damage is thrown.
import { rmSync, statSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import sqlite from 'node-sqlite3-wasm';
import { digest, DIGEST_LENGTH } from '../model/digest.js';

export interface Table {
  get(key: string): string | undefined;
  set(key: string, value: string): void;
  /** Commits what was set. */
  close(): void;
}

/** Shorter values do not repay the cost of starting the compressor. */
const COMPRESS_FROM = 1024;
const SPARE_BYTES = 32_000_000;
const GROWTH_FACTOR = 3;

// No journal: what a killed run leaves half-written fails its checksum, and is only a cache.
const SETUP = `
  PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE;
  BEGIN;
  CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, value NOT NULL);`;

export function removeTable(file: string): void {
  rmSync(file, { recursive: true, force: true });
}

export function openTable(file: string): Table {
  // The caller owns the file, so a lock that SQLite finds there is a killed run's.
  rmSync(`${file}.lock`, { recursive: true, force: true });
  const database = new sqlite.Database(file);
  try {
    database.exec(SETUP);
    return tableIn(database, file);
  } catch (error) {
    database.close();
    throw error;
  }
}

function tableIn(database: sqlite.Database, file: string): Table {
  const select = database.prepare('SELECT value FROM entries WHERE key = ?');
  const insert = database.prepare('INSERT OR REPLACE INTO entries VALUES (?, ?)');
  const table: Table = {
    get(key) {
      const [row] = select.all(key) as { value: string | Uint8Array }[];
      return row && unseal(key, row.value);
    },
    set(key, value) {
      insert.run([key, seal(key, value)]);
    },
    close() {
      let outgrown;
      try {
        database.exec('COMMIT');
        outgrown = hasOutgrown(table, statSync(file).size);
      } finally {
        select.finalize();
        insert.finalize();
        database.close();
      }
      if (outgrown) removeTable(file);
    },
  };
  return table;
}

/** Ties a value to its key with a checksum. The compressed form carries one of its own. */
function seal(key: string, value: string): string | Uint8Array {
  const isShort = value.length < COMPRESS_FROM && !value.includes('\0');
  return isShort ? digest(key + value) + value : deflateSync(digest(key) + value, { level: 1 });
}

function unseal(key: string, sealed: string | Uint8Array): string {
  const isShort = typeof sealed === 'string';
  // Room for the whole of a large value saves joining it from thousands of pieces.
  const text = isShort
    ? sealed
    : inflateSync(sealed, { chunkSize: Math.max(8 * sealed.length, 64) }).toString();
  const value = text.slice(DIGEST_LENGTH);
  if (!text.startsWith(digest(isShort ? key + value : key))) throw new Error(`the entry ${key} is damaged`);
  return value;
}

/**
 * Old entries are not tracked, since that would turn every read into a write. Instead, a file that has
 * grown to several times what its first run needed is mostly history, and is started afresh.
 */
function hasOutgrown(table: Table, bytes: number): boolean {
  const first = table.get('first-size');
  if (first === undefined) table.set('first-size', String(bytes));
  return first !== undefined && bytes > GROWTH_FACTOR * Number(first) + SPARE_BYTES;
}
