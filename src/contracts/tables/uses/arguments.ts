// Tables that are named in the arguments of a client or an operator.
import { textWith, type Called, type KnownEntry } from '../../../model/call.js';
import { HOLE, isHole } from '../../../syntax/sql/syntax.js';
import type { TableUse } from './facts.js';
import { namesIn } from './names.js';

export const TABLE_KEY = /^(source_?|destination_?)?(project_dataset_)?table_?(name|id)?$/i;
const SCHEMA_KEY = /^(source_?|destination_?)?(schema|dataset)_?(name|id)?$/i;
const COLUMNS_KEY = /^((select(ed)?_?)?(columns|fields)|order_?(by|columns))$/i;

/** Calls whose first argument is a table: BigQuery's clients, pandas, Spark, Snowpark, SQLAlchemy, Knex, Supabase. */
export const TAKES_TABLE =
  /(^|\.)(get_table|list_rows|read_gbq|read_sql_table|read_table|table|Table|from_?|selectFrom)$/;
/** Calls before those, whose first argument is the schema. */
const TAKES_SCHEMA = /^(dataset|Dataset|schema|withSchema)$/;

const WRITES =
  /insert|create|load|write|upload|save|delete|drop|to_(gbq|sql)|To(BigQuery|Snowflake|Redshift|Postgres|MySql|Table)/i;
const READS =
  /rows|^get_|GetData|read|select|fetch|check|export|(BigQuery|Snowflake|Redshift|Postgres|Sql)To/i;

/** A record counts as a call too: options objects and job configurations, such as `{ datasetId, tableId }`. */
export function usesInCall({ path, args, chain }: Called): TableUse[] {
  // Airflow maps a task with `Operator.partial(…)`.
  const callee = path.match(/\w+/g)?.findLast((name) => name !== 'partial') ?? '';
  const [first] = args;
  const positional = first && first.key === undefined && TAKES_TABLE.test(callee) ? first : undefined;
  const entry = args.find(({ key = '' }) => TABLE_KEY.test(key)) ?? positional;
  if (!entry) return [];
  const schema =
    args.find(({ key = '' }) => SCHEMA_KEY.test(key)) ??
    chain.findLast(({ name }) => TAKES_SCHEMA.test(name))?.args[0];
  const parts = [
    ...(schema ? [textWith(HOLE, schema.value)] : []),
    ...textWith(HOLE, entry.value).split(/[.:]/),
  ];
  // With no schema at all, it is as likely to be a table of a page or of a key-value store.
  const names = parts.length > 1 || callee === 'read_sql_table' ? namesIn(parts) : undefined;
  if (!names) return [];
  const columns = args.filter(({ key = '' }) => COLUMNS_KEY.test(key)).flatMap(columnsIn);
  return [
    { ...names, line: entry.line, access: accessOf(callee, entry), columns, takesAll: columns.length === 0 },
  ];
}

function accessOf(callee: string, { key = '' }: KnownEntry): TableUse['access'] {
  if (key.startsWith('destination') || (WRITES.test(callee) && !key.startsWith('source'))) return 'write';
  return READS.test(callee) ? 'read' : 'mention';
}

/** From a list of names, or from one string with commas. */
function columnsIn({ value, line }: KnownEntry): TableUse['columns'] {
  return (value.is === 'list' ? value.items : [value])
    .flatMap((item) => textWith(HOLE, item).toLowerCase().split(','))
    .map((text) =>
      text
        .trim()
        .replace(/\s(asc|desc)$/, '')
        .trimEnd(),
    )
    .filter((name) => /^\w+$/.test(name) && !isHole(name))
    .map((name) => ({ name, line }));
}
