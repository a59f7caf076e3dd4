// The package's own entry point loads its WebAssembly asynchronously and from its own folder, so we go around it.
import { initSync, parse_sql } from '../../node_modules/@guanmingchiu/sqlparser-ts/wasm/sqlparser_rs_wasm.js';
import { readAsset } from './assets.js';

let isLoaded = false;

/** The statements as sqlparser-rs serialises them. The parser is compiled by the first call. Throws on bad SQL. */
export function sqlStatements(dialect: string, sql: string): unknown {
  if (!isLoaded) initSync({ module: readAsset('sql.wasm') });
  isLoaded = true;
  try {
    return parse_sql(dialect, sql);
  } catch (error) {
    // What it throws has a message, but is no Error.
    throw new Error((error as { message: string }).message, { cause: error });
  }
}
