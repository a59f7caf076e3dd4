import { HOLE, isHole } from '../../../syntax/sql/syntax.js';
import type { TableUse } from './facts.js';

/** Of `[database.][schema.]table`. Undefined where the table itself is computed, or is no name at all. */
export function namesIn(parts: string[]): Pick<TableUse, 'table' | 'schema'> | undefined {
  const [table = '', schema] = parts.map((part) => part.replace(/[`"[\]]/g, '').toLowerCase()).reverse();
  if (!/^\w+$/.test(table) || isHole(table)) return undefined;
  return schema === undefined || schema === HOLE
    ? { table }
    : { table, schema: schema.replaceAll(HOLE, '*') };
}
