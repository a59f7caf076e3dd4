import type { Sql } from 'postgres';
import { StoreError } from '../../model/shared-store.js';

/** Each runs once, in order. Add to the end, and never edit one that has been released. */
export const MIGRATIONS = [
  `create table stitchgate_repositories (
     name text collate "C" primary key,
     commit_id text not null,
     committed_at bigint not null,
     ancestors text not null,
     version integer not null,
     published_at timestamptz not null default now()
   );
   create table stitchgate_entries (
     repo text collate "C" not null references stitchgate_repositories on delete cascade,
     position integer not null,
     body text not null,
     primary key (repo, position)
   );
   create table stitchgate_keys (
     key text collate "C" not null,
     repo text collate "C" not null references stitchgate_repositories on delete cascade,
     position integer not null,
     primary key (key, repo, position)
   );
   create index on stitchgate_keys (repo)`,
];

/** Any number that nothing else in the database takes an advisory lock on. */
const MIGRATION_LOCK = 0x57174c47;

/** How many migrations the database has had. Throws where it has had some that this release does not know. */
export async function schemaVersion(sql: Pick<Sql, 'unsafe'>, migrations = MIGRATIONS): Promise<number> {
  // The catalogue is read as a table, since its cache may not yet show what another runner has just created.
  const tables = await sql.unsafe(
    "select from pg_tables where tablename = 'stitchgate_migrations' and schemaname = any (current_schemas(false))",
  );
  if (tables.length === 0) return 0;
  const [row] = await sql.unsafe<{ version: number | null }[]>(
    'select max(version) as version from stitchgate_migrations',
  );
  const version = row?.version ?? 0;
  if (version <= migrations.length) return version;
  throw new StoreError(
    `The store has schema version ${version}, and this release knows up to version ${migrations.length}.`,
    'Upgrade Stitchgate here.',
  );
}

/** All or nothing, and one runner at a time. With nothing to do, it needs no right to create tables. */
export async function migrate(sql: Sql, migrations = MIGRATIONS): Promise<void> {
  if ((await schemaVersion(sql, migrations)) === migrations.length) return;
  await sql.begin('isolation level read committed', async (transaction) => {
    await transaction`select pg_advisory_xact_lock(${MIGRATION_LOCK}::bigint)`;
    await transaction`
      create table if not exists stitchgate_migrations (
        version integer primary key,
        applied_at timestamptz not null default now()
      )`;
    const done = await schemaVersion(transaction, migrations);
    for (const [index, statements] of migrations.slice(done).entries()) {
      await transaction.unsafe(statements).simple();
      await transaction`insert into stitchgate_migrations (version) values (${done + index + 1})`;
    }
  });
}
