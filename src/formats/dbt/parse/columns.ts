// The columns that a dbt template gives and needs.
import { uniqueBy } from '../../../model/collections.js';
import { lineageOf } from '../../../syntax/sql/lineage.js';
import type { Dialect, Piece } from '../../../syntax/sql/parse.js';
import { merged, OPEN, type Lineage, type Need, type Shape } from '../../../syntax/sql/shape.js';
import { withoutComments } from '../../../syntax/sql/tokens.js';
import type { Columns } from './facts.js';
import { pathOf } from './jinja/expression.js';
import { digestOfJinja, statementsIn, type Statement } from './jinja/template.js';
import { render } from './render.js';

/** Of all the ways through its conditions together. Undefined where none of them parses. */
export function columnsOf(body: Statement[], dialect?: Dialect): Columns | undefined {
  const { variants, isPartial, isConditional, references } = render(body);
  const written = variants.filter(holdsSql);
  const lineages = written.flatMap((pieces) => lineageOf(pieces, dialect) ?? []);
  if (written.length > 0 && lineages.length === 0) return undefined;
  const tables: Columns['tables'] = [];
  const parts = lineages.map((lineage) => {
    const part = shifted(lineage, tables.length);
    tables.push(...lineage.tables.map(({ parts: [schema = ''] }) => references.get(schema) ?? null));
    return part;
  });
  const needs = parts
    .flatMap((part) => part.needs)
    .map((need): Need =>
      isConditional && need.standing === 'certain' ? { ...need, standing: 'likely' } : need,
    );
  const isWhole = !isPartial && lineages.length === variants.length;
  const output = merged([...parts.map((part) => part.output), ...(isWhole ? [] : [OPEN])]);
  return {
    tables,
    output,
    ...(output.holes !== undefined && { jinja: digestOfJinja(jinjaBehindColumns(body)) }),
    needs: uniqueBy(needs, ({ name, line, standing }) => `${name} ${line} ${standing}`),
  };
}

/** All of a template's Jinja, but for its config and the values to which the SQL gives a name. */
function jinjaBehindColumns(body: Statement[]): unknown[] {
  return statementsIn(body).flatMap((statement, index, all): unknown => {
    if (statement.is === 'text') return [];
    if (statement.is === 'if') return statement.branches.map(({ test }) => test);
    if (statement.is === 'for') return { ...statement, body: [] };
    if (statement.is !== 'output') return statement;
    const next = all[index + 1];
    const isNamed = next?.is === 'text' && /^\s*as\s+\w+(?:,|\s)/i.test(next.text);
    const isConfig = statement.value.is === 'call' && pathOf(statement.value.callee) === 'config';
    return isNamed || isConfig ? [] : statement;
  });
}

/** A model may be nothing but the call of a macro. */
function holdsSql(pieces: Piece[]): boolean {
  const text = pieces.map((piece) => (piece.isHole ? '' : piece.text)).join('');
  return /\w/.test(withoutComments(text));
}

/** Renumbers a lineage's tables, so that they follow those of another. */
function shifted({ output, needs }: Lineage, by: number): { output: Shape; needs: Need[] } {
  return {
    output: { ...output, stars: output.stars.map((star) => ({ ...star, table: star.table + by })) },
    needs: needs.map((need) => ({ ...need, tables: need.tables.map((table) => table + by) })),
  };
}
