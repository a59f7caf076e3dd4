import postgres, { type Sql } from 'postgres';
import type { Publication, Revision, SharedStore, StoredEntry } from '../../api/index.js';
import { unique } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import { StoreError } from '../../model/shared-store.js';
import { badUrlError, storeErrorOf } from './failures.js';
import { migrate, schemaVersion } from './migrations.js';

/** Connects when it is first used. No call takes longer than `timeoutMs`. */
export function postgresStore(url: string, timeoutMs: number): SharedStore {
  const sql = clientFor(url, timeoutMs);
  let readable: Promise<void> | undefined;
  const guarded = async <Result>(work: Promise<Result>): Promise<Result> => {
    try {
      return await within(timeoutMs, work);
    } catch (error) {
      throw storeErrorOf(error);
    }
  };
  return {
    migrate: () => guarded(migrate(sql)),
    revisionOf: (repo) => guarded(revisionOf(sql, repo)),
    replace: (publication, expected) => guarded(replace(sql, publication, expected, timeoutMs)),
    find: (keys, exceptRepos) =>
      guarded((readable ??= requireSchema(sql)).then(() => find(sql, keys, exceptRepos))),
    close: () => sql.end({ timeout: 0 }),
  };
}

function clientFor(url: string, timeoutMs: number): Sql {
  // Given less than a host, the driver would try whatever server its defaults lead to.
  if (!/^postgres(ql)?:\/\/([^/?]*@)?[^/?@:][^/?@]*([/?]|$)/.test(url)) throw badUrlError();
  try {
    return postgres(url, {
      max: 1,
      connect_timeout: timeoutMs / 1000,
      // Poolers in transaction mode do not keep prepared statements.
      prepare: false,
      fetch_types: false,
      onnotice: () => undefined,
      connection: { application_name: 'stitchgate' },
    });
  } catch {
    throw badUrlError();
  }
}

async function within<Result>(timeoutMs: number, work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, timeoutMs, { code: 'TIMEOUT' });
  });
  try {
    return await Promise.race([work, expiry]);
  } finally {
    clearTimeout(timer);
  }
}

/** An empty database is more likely the wrong one than proof that nothing depends on this repository. */
async function requireSchema(sql: Sql): Promise<void> {
  if ((await schemaVersion(sql)) > 0) return;
  throw new StoreError(
    'Nothing has been published to the store yet.',
    "Run `stitchgate publish` on each repository's default branch.",
  );
}

async function revisionOf(sql: Sql, repo: string): Promise<Revision | undefined> {
  const [row] = await sql<{ commit_id: string; committed_at: string; ancestors: string }[]>`
    select commit_id, committed_at, ancestors from stitchgate_repositories where name = ${repo}`;
  if (!row) return undefined;
  const ancestors = row.ancestors.split(' ').filter(Boolean);
  return { commit: row.commit_id, committedAt: Number(row.committed_at), ancestors };
}

/** The first write locks the repository's row, so publishers of one repository take turns and others do not wait. */
function replace(
  sql: Sql,
  publication: Publication,
  expected: string | undefined,
  timeoutMs: number,
): Promise<boolean> {
  const { repo, revision, version, entries } = publication;
  const bodies = entries.map(({ body }) => body);
  const keys = entries.flatMap((entry, position) => indexKeys(entry.keys).map((key) => ({ key, position })));
  return sql.begin('isolation level read committed', async (transaction) => {
    // A runner that vanishes must not keep the lock.
    await transaction`
      select set_config('statement_timeout', ${String(Math.ceil(timeoutMs))}, true),
        set_config('idle_in_transaction_session_timeout', ${String(Math.ceil(timeoutMs))}, true)`;
    const claimed = await transaction`
      insert into stitchgate_repositories as stored (name, commit_id, committed_at, ancestors, version)
      values (${repo}, ${revision.commit}, ${revision.committedAt}, ${revision.ancestors.join(' ')}, ${version})
      on conflict (name) do update
        set commit_id = excluded.commit_id, committed_at = excluded.committed_at, ancestors = excluded.ancestors,
          version = excluded.version, published_at = now()
        where stored.commit_id = ${expected ?? ''}
      returning name`;
    if (claimed.length === 0) return false;
    await transaction`delete from stitchgate_keys where repo = ${repo}`;
    await transaction`delete from stitchgate_entries where repo = ${repo}`;
    await transaction`
      insert into stitchgate_entries (repo, position, body)
      select ${repo}, ordinality - 1, value
      from json_array_elements_text(${JSON.stringify(bodies)}::text::json) with ordinality`;
    await transaction`
      insert into stitchgate_keys (key, repo, position)
      select key, ${repo}, position
      from json_to_recordset(${JSON.stringify(keys)}::text::json) as given (key text, position integer)`;
    return true;
  });
}

/** One statement, which sees each repository wholly before or wholly after any publication. */
async function find(sql: Sql, keys: string[], exceptRepos: string[]): Promise<StoredEntry[]> {
  const rows = await sql<StoredEntry[]>`
    select repo,
      (select version from stitchgate_repositories where name = hit.repo) as version,
      (select body from stitchgate_entries where repo = hit.repo and position = hit.position) as body
    from (
      select distinct repo, position from stitchgate_keys
      where key = any (string_to_array(${indexKeys(keys).join(' ')}, ' '))
        and repo <> all (string_to_array(${exceptRepos.join(' ')}, ' '))
    ) as hit
    order by repo, position`;
  return [...rows];
}

/** A key comes from a repository's text, which may be longer than an index takes or hold bytes that it refuses. */
function indexKeys(keys: string[]): string[] {
  return unique(keys.map(digest));
}
