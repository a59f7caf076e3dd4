// Drivers and servers quote hosts, users and databases. So their messages are never passed on: only their codes are.
import { STORE_URL_VARIABLE, StoreError } from '../../model/shared-store.js';

const CHECK_URL = `Check ${STORE_URL_VARIABLE}.`;
const CHECK_NETWORK = `Check ${STORE_URL_VARIABLE}, and that the server is up and open to this machine.`;

const FAILURES: [code: RegExp, cause: string, remedy: string][] = [
  [/^ECONNREFUSED$/, 'the connection was refused', CHECK_NETWORK],
  [/^(ENOTFOUND|EAI_AGAIN)$/, 'its host name was not found', CHECK_URL],
  [/^(EHOSTUNREACH|ENETUNREACH)$/, 'there is no route to it', CHECK_NETWORK],
  [
    /TIMEOUT$|^(ETIMEDOUT|57014|55P03)$/,
    'it did not answer in time',
    'Check the server, or raise `store.timeout`.',
  ],
  [/^(ECONNRESET|EPIPE|CONNECTION_\w+|08...|57P0.)$/, 'the connection was lost', CHECK_NETWORK],
  [
    /CERT|SSL|TLS|SIGNATURE/,
    'no trusted TLS connection could be made',
    `Check sslmode and sslrootcert in ${STORE_URL_VARIABLE}.`,
  ],
  [/^28...$/, 'it refused the user or the password', CHECK_URL],
  [/^3D000$/, 'the database does not exist', `Create it, or correct ${STORE_URL_VARIABLE}.`],
  [
    /^(42501|25006)$/,
    'the role lacks a privilege',
    'To check, a role must read the stitchgate_ tables. To publish, it must create and write them.',
  ],
  [/^53300$/, 'it has too many connections', 'Try again, or put a connection pooler in front of it.'],
];

export function storeErrorOf(error: unknown): StoreError {
  if (error instanceof StoreError) return error;
  const given = typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
  const code = /^[A-Z0-9_]{1,40}$/.test(given) ? given : '';
  const [, cause = 'the request failed', remedy = `${CHECK_URL} The server's log may say more.`] =
    FAILURES.find(([pattern]) => pattern.test(code)) ?? [];
  return new StoreError(`The store cannot be reached: ${cause}${code && ` (${code})`}.`, remedy);
}

export function badUrlError(): StoreError {
  return new StoreError(
    `The store cannot be reached: ${STORE_URL_VARIABLE} is not a usable PostgreSQL URL.`,
    'Write it as postgres://user:password@host:5432/database, with special characters percent-encoded.',
  );
}
