import { doubt } from '../../model/doubt.js';

export const TABLE_MATCH = doubt('table-match', 1, 'only its name ties the query to the table');
export const COMPUTED_TABLE = doubt('computed-table', 0.5, 'a computed name may be this table');
/** `row['total']` may be a key of something other than the rows of the query. */
export const GUESSED_COLUMN = doubt('guessed-column', 0.7, 'the name may not mean this column');
export const OUTSIDE_DBT = doubt('outside-dbt', 0.85, 'something other than dbt may make the table');
export const SHARED_SCHEMA = doubt('shared-schema', 0.6, 'the schema has tables of unknown origin');
