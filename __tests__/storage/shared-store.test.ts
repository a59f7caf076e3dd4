import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { afterEach, describe, expect, test } from '@jest/globals';
import postgres from 'postgres';
import type { Publication, SharedStore } from '../../src/api/index.js';
import { migrate, MIGRATIONS } from '../../src/storage/postgres/migrations.js';
import { postgresStore } from '../../src/storage/postgres/store.js';
import { memorySharedStore } from '../../src/storage/shared-memory.js';
import { query, usePostgres } from '../support/postgres.js';

const newDatabase = usePostgres();
const opened: SharedStore[] = [];
afterEach(async () => {
  await Promise.all(opened.splice(0).map((store) => store.close()));
});

function connect(url: string, timeoutMs = 60_000) {
  opened.push(postgresStore(url, timeoutMs));
  return opened.at(-1)!;
}

function publication(repo: string, commit: string, entries: Record<string, string[]> = {}): Publication {
  const revision = { commit, committedAt: 1_700_000_000, ancestors: ['p1', 'p2'] };
  return {
    repo,
    revision,
    version: 1,
    entries: Object.entries(entries).map(([body, keys]) => ({ body, keys })),
  };
}

const bodies = async (store: SharedStore, keys: string[], except: string[] = []) =>
  (await store.find(keys, except)).map(({ repo, body }) => `${repo} ${body}`);

/** Each makes an empty store, and gives a way to get one more client of it. */
const IMPLEMENTATIONS: [string, () => Promise<() => SharedStore>][] = [
  [
    'memory',
    async () => {
      const store = memorySharedStore();
      return () => store;
    },
  ],
  [
    'PostgreSQL',
    async () => {
      const url = await newDatabase();
      return () => connect(url);
    },
  ],
];

describe.each(IMPLEMENTATIONS)('the %s store', (_, create) => {
  async function ready() {
    const client = await create();
    await client().migrate();
    return { store: client(), client };
  }

  test('finds each entry with one of the keys once, in order', async () => {
    const { store } = await ready();
    await store.replace(publication('b', 'c1', { z: ['x', 'y', 'y'], a: ['y'], other: ['w'] }), undefined);
    await store.replace(publication('a', 'c1', { first: ['x'] }), undefined);
    expect(await bodies(store, ['x', 'y'])).toEqual(['a first', 'b z', 'b a']);
    expect(await store.find(['x'], ['b'])).toEqual([{ repo: 'a', version: 1, body: 'first' }]);
    expect(await bodies(store, [])).toEqual([]);
  });

  test('replaces all of a repository, and only the commit that was expected', async () => {
    const { store } = await ready();
    expect(await store.revisionOf('a')).toBeUndefined();
    const outcomes = [
      await store.replace(publication('a', 'c1', { old: ['x'], gone: ['y'] }), undefined),
      await store.replace(publication('a', 'c2', { new: ['x'] }), 'c1'),
      await store.replace(publication('a', 'c3'), 'c1'),
      await store.replace(publication('a', 'c3'), undefined),
    ];
    expect(outcomes).toEqual([true, true, false, false]);
    expect(await bodies(store, ['x', 'y'])).toEqual(['a new']);
    expect(await store.revisionOf('a')).toEqual(publication('a', 'c2').revision);
  });

  test('takes any text as a key or a body', async () => {
    const { store } = await ready();
    const key = `'; drop table x; -- \0 ${'é'.repeat(9000)}`;
    const body = JSON.stringify({ key, half: '\ud800' });
    await store.replace(publication('a', 'c1', { [body]: [key] }), undefined);
    expect(await bodies(store, [key])).toEqual([`a ${body}`]);
  });

  test('lets exactly one of many runners win, migrations included', async () => {
    const client = await create();
    const commits = ['c1', 'c2', 'c3', 'c4', 'c5', 'c6', 'c7', 'c8'];
    const won = await Promise.all(
      commits.map(async (commit) => {
        const store = client();
        await store.migrate();
        return store.replace(publication('a', commit, { [commit]: ['x'] }), undefined);
      }),
    );
    expect(await bodies(client(), ['x'])).toEqual(
      commits.filter((_, index) => won[index]).map((commit) => `a ${commit}`),
    );
    expect(won.filter(Boolean)).toHaveLength(1);
  });

  test('never shows half of a publication', async () => {
    const { store, client } = await ready();
    const publish = (round: number) =>
      store.replace(
        publication('a', `c${round}`, { [`left ${round}`]: ['x'], [`right ${round}`]: ['y'] }),
        `c${round - 1}`,
      );
    await publish(0);
    const reader = client();
    for (let round = 1; round <= 20; round++) {
      const [, seen] = await Promise.all([publish(round), bodies(reader, ['x', 'y'])]);
      expect(seen.join()).toMatch(/^a left (\d+),a right \1$/);
    }
  });
});

describe('PostgreSQL', () => {
  test('keeps the old publication where a new one fails halfway', async () => {
    const url = await newDatabase();
    const store = connect(url);
    await store.migrate();
    await store.replace(publication('a', 'c1', { old: ['x'] }), undefined);
    await query(url, "alter table stitchgate_entries add check (body <> 'refused')");
    await expect(store.replace(publication('a', 'c2', { refused: ['x'] }), 'c1')).rejects.toThrow('(23514)');
    expect([await bodies(store, ['x']), (await store.revisionOf('a'))?.commit]).toEqual([['a old'], 'c1']);
  });

  test('applies only the migrations that are due, all or none, and refuses a later schema', async () => {
    const url = await newDatabase();
    const store = connect(url);
    await store.migrate();
    await store.replace(publication('a', 'c1', { kept: ['x'] }), undefined);
    const sql = postgres(url, { onnotice: () => undefined });
    const later = [...MIGRATIONS, 'alter table stitchgate_entries add column extra text'];
    await expect(migrate(sql, [...later, 'not sql'])).rejects.toThrow('syntax');
    await migrate(sql, later);
    await sql.end();
    expect(await query(url, 'select body, extra from stitchgate_entries')).toEqual([
      { body: 'kept', extra: null },
    ]);
    await expect(connect(url).find(['x'], [])).rejects.toThrow(`schema version ${later.length}`);
  });

  test('serves a role that may only read', async () => {
    const url = await newDatabase();
    await connect(url).migrate();
    await query(url, "create role reader login password 'open'");
    await query(url, 'grant select on all tables in schema public to reader');
    const store = connect(url.replace(/\/\/.*@/, '//reader:open@'));
    expect(await store.find(['x'], [])).toEqual([]);
    await expect(store.replace(publication('a', 'c1'), undefined)).rejects.toThrow(
      'the role lacks a privilege',
    );
  });

  test.each([
    ['an empty database', (url: string) => url, 'Nothing has been published to the store yet.'],
    [
      'a wrong password',
      (url: string) => url.replace('@', 'x@'),
      'The store cannot be reached: it refused the user or the password (28P01).',
    ],
    [
      'a wrong database',
      (url: string) => `${url}x`,
      'The store cannot be reached: the database does not exist (3D000).',
    ],
  ])('explains %s without any part of the URL', async (_, spoil, message) => {
    await expect(connect(spoil(await newDatabase())).find(['x'], [])).rejects.toThrow(new Error(message));
  });

  test.each([
    'hunter2',
    'mysql://u:hunter2@127.0.0.1:1/db',
    'postgres://',
    'postgres://u:hunter2@/db',
    'postgres://u:hunter2@127.0.0.1:1/db?channel_binding=hunter2',
  ])('refuses the URL %s before it connects', (url) => {
    expect(() => postgresStore(url, 1000)).toThrow(
      new Error('The store cannot be reached: STITCHGATE_STORE_URL is not a usable PostgreSQL URL.'),
    );
  });

  test('gives up on a server that never answers', async () => {
    const sockets: Socket[] = [];
    const silent = createServer((socket) => sockets.push(socket)).listen(0, '127.0.0.1');
    await once(silent, 'listening');
    const store = connect(`postgres://u:p@127.0.0.1:${(silent.address() as AddressInfo).port}/db`, 200);
    await expect(store.find(['x'], [])).rejects.toThrow('it did not answer in time');
    for (const socket of sockets) socket.destroy();
    silent.close();
  });
});
