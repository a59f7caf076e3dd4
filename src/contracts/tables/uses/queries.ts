// The tables that the SQL in a string reads and writes.
import { lineageOf } from '../../../syntax/sql/lineage.js';
import type { Dialect, Piece } from '../../../syntax/sql/parse.js';
import type { TableUse } from './facts.js';
import { namesIn } from './names.js';

/** Tells SQL from prose before the parser is loaded. */
const QUERY_START = /^(?:\s|\(|--.*\n|\/\*[^*]*\*\/)*(?:select|with|insert|create)\s/i;
const WRITE =
  /\b(?:create\s+(?:or\s+replace\s+)?(?:\w+\s+)?(?:table|view)(?:\s+if\s+not\s+exists)?|(?:insert|merge|copy)\s+into)\s+([\w.`"-]+)/gi;

export function usesInSql(pieces: Piece[], dialect?: Dialect): TableUse[] {
  const sql = pieces.map(({ text }) => text).join('');
  const writes = [...sql.matchAll(WRITE)].flatMap(([, name = '']): TableUse[] => {
    const names = namesIn(name.split('.'));
    return names
      ? [{ ...names, line: pieces[0]?.line ?? 1, access: 'write', columns: [], takesAll: false }]
      : [];
  });
  const lineage = QUERY_START.test(sql) && /\bfrom\b/i.test(sql) ? lineageOf(pieces, dialect) : undefined;
  if (!lineage) return writes;
  const reads = lineage.tables.flatMap(({ parts, line }, index): TableUse[] => {
    const names = namesIn(parts);
    const columns = lineage.needs
      .filter(({ tables }) => tables.includes(index))
      .map(({ name, line: at, tables, standing }) => ({
        name,
        line: at,
        isContested: tables.length > 1 || standing === 'contested',
      }));
    const takesAll = lineage.output.stars.some(({ table }) => table === index);
    return names ? [{ ...names, line, access: 'read', columns, takesAll }] : [];
  });
  return [...writes, ...reads];
}
