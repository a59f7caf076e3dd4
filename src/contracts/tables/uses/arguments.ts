// Tables that are named in the arguments of a client or an operator.
import { namesOf, textOf, type Program } from '../../../code/flat-program.js';
import type { Call, Entry, Expr } from '../../../code/lower/program.js';
import { isHole } from '../../../syntax/sql/syntax.js';
import type { TableUse } from './facts.js';
import { namesIn } from './names.js';

const TABLE_KEY = /^(source_?|destination_?)?(project_dataset_)?table_?(name|id)?$/i;
const SCHEMA_KEY = /^(source_?|destination_?)?(schema|dataset)_?(name|id)?$/i;
const COLUMNS_KEY = /^((select(ed)?_?)?(columns|fields)|order_?(by|columns))$/i;

/** Calls whose first argument is a table: BigQuery's clients, pandas, Spark, Snowpark, SQLAlchemy, Knex, Supabase. */
const TAKES_TABLE =
  /^(get_table|list_rows|read_gbq|read_sql_table|read_table|table|Table|from_?|selectFrom)$/;
/** Calls before those, whose first argument is the schema. */
const TAKES_SCHEMA = /^(dataset|Dataset|schema|withSchema)$/;

const WRITES =
  /insert|create|load|write|upload|save|delete|drop|to_(gbq|sql)|To(BigQuery|Snowflake|Redshift|Postgres|MySql|Table)/i;
const READS =
  /rows|^get_|GetData|read|select|fetch|check|export|(BigQuery|Snowflake|Redshift|Postgres|Sql)To/i;

export function usesInCall(call: Call, program: Program): TableUse[] {
  // Airflow maps a task with `Operator.partial(…)`.
  const callee = namesOf(call.callee).findLast((name) => name !== 'partial') ?? '';
  const [first] = call.args;
  const positional = first && first.key === undefined && TAKES_TABLE.test(callee) ? first : undefined;
  const entry = call.args.find(({ key = '' }) => TABLE_KEY.test(key)) ?? positional;
  if (!entry) return [];
  const schema = call.args.find(({ key = '' }) => SCHEMA_KEY.test(key))?.value ?? chainedSchema(call.callee);
  const parts = [...(schema ? [textOf(schema, program)] : []), ...textOf(entry.value, program).split(/[.:]/)];
  // With no schema at all, it is as likely to be a table of a page or of a key-value store.
  const names = parts.length > 1 || callee === 'read_sql_table' ? namesIn(parts) : undefined;
  if (!names) return [];
  const columns = call.args
    .filter(({ key = '' }) => COLUMNS_KEY.test(key))
    .flatMap((one) => columnsIn(one, program));
  return [
    { ...names, line: entry.line, access: accessOf(callee, entry), columns, takesAll: columns.length === 0 },
  ];
}

/** Options objects and job configurations, such as `{ datasetId, tableId }`. */
export function usesInRecord(entries: Entry[], program: Program): TableUse[] {
  return usesInCall({ is: 'call', callee: { is: 'name', name: '' }, args: entries, line: 1 }, program);
}

function accessOf(callee: string, { key = '' }: Entry): TableUse['access'] {
  if (key.startsWith('destination') || (WRITES.test(callee) && !key.startsWith('source'))) return 'write';
  return READS.test(callee) ? 'read' : 'mention';
}

function chainedSchema(callee: Expr): Expr | undefined {
  const before = callee.is === 'member' ? callee.of : undefined;
  if (before?.is !== 'call') return undefined;
  return TAKES_SCHEMA.test(namesOf(before.callee).at(-1) ?? '')
    ? before.args[0]?.value
    : chainedSchema(before.callee);
}

/** From a list of names, or from one string with commas. */
function columnsIn({ value, line }: Entry, program: Program): TableUse['columns'] {
  const list = program.resolve(value);
  return (list.is === 'list' ? list.items : [list])
    .flatMap((item) => textOf(item, program).toLowerCase().split(','))
    .map((text) =>
      text
        .trim()
        .replace(/\s(asc|desc)$/, '')
        .trimEnd(),
    )
    .filter((name) => /^\w+$/.test(name) && !isHole(name))
    .map((name) => ({ name, line }));
}
