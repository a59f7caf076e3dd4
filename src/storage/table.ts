// A table of checksummed, compressed values in a SQLite file. Any sign of damage is thrown.
import { rmSync, statSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import sqlite from 'node-sqlite3-wasm';
import { digest } from '../model/digest.js';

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
  CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, value NOT NULL);`;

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
  const select = database.prepare('SELECT checksum, value FROM entries WHERE key = ?');
  const insert = database.prepare('INSERT OR REPLACE INTO entries VALUES (?, ?, ?)');
  const table: Table = {
    get(key) {
      const [row] = select.all(key) as { checksum: string; value: string | Uint8Array }[];
      if (!row) return undefined;
      const value = typeof row.value === 'string' ? row.value : inflateRawSync(row.value).toString();
      if (digest(key + value) !== row.checksum) throw new Error(`the entry ${key} is damaged`);
      return value;
    },
    set(key, value) {
      const isShort = value.length < COMPRESS_FROM && !value.includes('\0');
      insert.run([key, digest(key + value), isShort ? value : deflateRawSync(value, { level: 1 })]);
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

/**
 * Old entries are not tracked, since that would turn every read into a write. Instead, a file that has
 * grown to several times what its first run needed is mostly history, and is started afresh.
 */
function hasOutgrown(table: Table, bytes: number): boolean {
  const first = table.get('first-size');
  if (first === undefined) table.set('first-size', String(bytes));
  return first !== undefined && bytes > GROWTH_FACTOR * Number(first) + SPARE_BYTES;
}
