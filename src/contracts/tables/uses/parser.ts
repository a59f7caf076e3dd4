// Finds the tables that application code names. It runs only in repositories that have a dbt project.
import type { SourceFile } from '../../../api/index.js';
import { namesOf, piecesOf, programOf, textOf, textPartsOf, withHoles } from '../../../code/flat-program.js';
import { languageByExtension } from '../../../code/languages/registry.js';
import type { Expr } from '../../../code/lower/program.js';
import { uniqueBy } from '../../../model/collections.js';
import type { Facts, Parser } from '../../../model/project.js';
import type { Dialect } from '../../../syntax/sql/parse.js';
import type { Column } from '../../../syntax/sql/shape.js';
import { usesInCall, usesInRecord } from './arguments.js';
import type { TableFacts, TableUse } from './facts.js';
import { usesInSql } from './queries.js';

const HINT = /\bselect\s|\binto\s|table|read_gbq|list_rows|schema\(/i;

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
  const program = programOf(file);
  if (!program) return [];
  // A part of a longer text is read with the whole, and a string that stands alone is documentation.
  const passedOver = new Set(
    program.all.flatMap((expr) => (expr.is === 'block' ? expr.steps : textPartsOf(expr))),
  );
  return program.all.flatMap((expr) => {
    if (expr.is === 'call') return usesInCall(expr, program);
    if (expr.is === 'record') return usesInRecord(expr.entries, program);
    return textPartsOf(expr).length > 0 && !passedOver.has(expr)
      ? usesInSql(piecesOf(expr, program), dialect)
      : [];
  });
}

/** The constant keys that a file looks up, as in `row["total"]` and `row.get("total")`. */
export const keysParser: Parser<Facts & { keys: Column[] }> = {
  name: 'row-keys',
  matches: () => false,
  parse(file) {
    const program = programOf(file);
    const keys = program?.all.flatMap(keyOf).map(({ key, line }) => ({ name: textOf(key, program), line }));
    return (
      keys && {
        keys: uniqueBy(
          keys.filter(({ name }) => /^\w+$/.test(name)),
          ({ name }) => name,
        ),
      }
    );
  },
};

function keyOf(expr: Expr): { key: Expr; line: number }[] {
  if (expr.is === 'member') return expr.indexed ? [expr] : [];
  const [first] = expr.is === 'call' && namesOf(expr.callee).at(-1) === 'get' ? expr.args : [];
  return first ? [{ key: first.value, line: first.line }] : [];
}
