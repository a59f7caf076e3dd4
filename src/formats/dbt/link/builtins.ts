// What a template can call although no project defines it.

const JINJA = 'range dict lipsum cycler joiner namespace caller super loop';
const CONTEXT =
  'ref source metric function var env_var config doc log print debug return render write zip zip_strict set ' +
  'set_strict fromjson tojson fromyaml toyaml local_md5 diff_of_two_dicts load_result store_result ' +
  'store_raw_result try_or_compiler_error load_agate_table submit_python_job';
const MACROS =
  'is_incremental should_full_refresh run_query statement set_sql_header get_columns_in_relation ' +
  'get_columns_in_query get_quoted_csv get_where_subquery load_relation create_schema drop_schema ' +
  'drop_relation create_table_as create_view_as set_query_tag generate_schema_name generate_alias_name ' +
  'generate_database_name test_unique test_not_null test_accepted_values test_relationships';
const ACROSS_DATABASES =
  'any_value array_append array_concat array_construct bool_or cast cast_bool_to_text concat current_timestamp ' +
  'current_timestamp_backcompat current_timestamp_in_utc_backcompat date date_spine date_trunc dateadd datediff ' +
  'equals escape_single_quotes except generate_series hash intersect last_day length listagg position replace ' +
  'right safe_cast split_part string_literal type_bigint type_boolean type_float type_int type_numeric ' +
  'type_string type_timestamp';

const BUILT_IN = new Set([JINJA, CONTEXT, MACROS, ACROSS_DATABASES].join(' ').split(' '));

/** dbt and its adapters have hundreds more for their materializations, which a model seldom calls. */
const LIKE_AN_ADAPTERS =
  /__|^(?:get|create|drop|alter|rename|make|load|list|check|build|generate|should|set|unset|run|validate|persist|apply|grant|truncate|refresh|snapshot|incremental|partition|cluster|information|bq|bigquery|snowflake|spark|databricks|postgres|redshift|iceberg|external|dbt)_|_(?:sql|clause|timestamp|transaction|commit|begin)$/;

export function isBuiltIn(macro: string): boolean {
  return BUILT_IN.has(macro);
}

export function mayBeBuiltIn(macro: string): boolean {
  return LIKE_AN_ADAPTERS.test(macro);
}
