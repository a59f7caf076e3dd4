import { afterAll, beforeAll } from '@jest/globals';
import postgres from 'postgres';
import { startPostgres } from '../../scripts/postgres-server.mjs';

/** Runs a real server for the calling test file. Gives a function that makes an empty database, and its URL. */
export function usePostgres() {
  let server: Awaited<ReturnType<typeof startPostgres>> | undefined;
  let databases = 0;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.stop());
  return async () => {
    const name = `store_${++databases}`;
    await query(server!.url, `create database ${name}`);
    return server!.url.replace(/postgres$/, name);
  };
}

export async function query(url: string, text: string) {
  const sql = postgres(url, { max: 1, onnotice: () => undefined });
  try {
    return [...(await sql.unsafe(text))];
  } finally {
    await sql.end();
  }
}
