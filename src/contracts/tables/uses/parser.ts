// Finds the tables that application code names. It runs only in repositories that have a dbt project.
import type { SourceFile } from '../../../api/index.js';
import { callsIn } from '../../../code/calls.js';
import { languageByExtension } from '../../../code/languages/registry.js';
import { PLACEHOLDER, textWith, type CallPattern, type Known } from '../../../model/call.js';
import { uniqueBy } from '../../../model/collections.js';
import type { Facts, Parser } from '../../../model/project.js';
import type { Dialect, Piece } from '../../../syntax/sql/parse.js';
import type { Column } from '../../../syntax/sql/shape.js';
import { HOLE } from '../../../syntax/sql/syntax.js';
import { TABLE_KEY, TAKES_TABLE, usesInCall } from './arguments.js';
import type { TableFacts, TableUse } from './facts.js';
import { usesInSql } from './queries.js';

const HINT = /\bselect\s|\binto\s|table|read_gbq|list_rows|schema\(/i;
const USES: CallPattern = { hint: '', callee: `^<text>$|${TAKES_TABLE.source}`, key: TABLE_KEY.source };
const LOOK_UPS: CallPattern = { hint: '', callee: '^<index>$|(^|\\.)get$' };

export function mayNameTables(path: string): boolean {
  return path.endsWith('.sql') || languageByExtension(path) !== undefined;
}

export function tablesParser(dialect?: Dialect): Parser<TableFacts> {
  return {
    name: `tables-${dialect ?? 'sql'}`,
    matches: () => false,
    parse(file) {
      if (!HINT.test(file.text)) return undefined;
      const uses = file.path.endsWith('.sql')
        ? usesInSql(withHoles(file.text, 1), dialect)
        : usesInCode(file, dialect);
      return uses.length > 0 ? { uses } : undefined;
    },
  };
}

function usesInCode(file: SourceFile, dialect?: Dialect): TableUse[] {
  return callsIn(file, USES).flatMap((call) =>
    call.path === '<text>'
      ? call.args.flatMap(({ value, line }) => usesInSql(piecesOf(value, line), dialect))
      : usesInCall(call),
  );
}

function piecesOf(known: Known, line: number): Piece[] {
  if (known.is === 'template') return known.parts.flatMap((part) => piecesOf(part, line));
  return known.is === 'literal' && typeof known.value === 'string'
    ? withHoles(known.value, known.line ?? line)
    : [{ text: HOLE, line, isHole: true }];
}

export function withHoles(text: string, firstLine: number): Piece[] {
  let line = firstLine;
  return text.split(PLACEHOLDER).map((part, index) => {
    const piece = index % 2 === 0 ? { text: part, line } : { text: HOLE, line, isHole: true };
    line += part.split('\n').length - 1;
    return piece;
  });
}

/** The constant keys that a file looks up, as in `row["total"]` and `row.get("total")`. */
export const keysParser: Parser<Facts & { keys: Column[] }> = {
  name: 'row-keys',
  matches: () => false,
  parse(file) {
    const keys = callsIn(file, LOOK_UPS)
      .flatMap(({ args }) => args.slice(0, 1))
      .map(({ value, line }) => ({ name: textWith('*', value), line }))
      .filter(({ name }) => /^\w+$/.test(name));
    return { keys: uniqueBy(keys, ({ name }) => name) };
  },
};
