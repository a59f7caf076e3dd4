import type { Rule } from '../../api/index.js';

export const TABLE_REMOVED: Rule = {
  id: 'table-removed',
  level: 'error',
  summary: 'A table that code or a dbt source reads is no longer made under that name.',
  help: 'Its model or resource was removed, renamed or moved to another schema. dbt leaves the old table in place, so its readers may get stale rows and no error. Update them, or keep the name with `alias` and `schema`.',
};

export const TABLE_NOT_BUILT: Rule = {
  id: 'table-not-built',
  level: 'error',
  summary: 'Code starts to read a table that nothing builds, in a schema that dbt fills.',
  help: 'Add the model in the same change, or correct the name. If something else makes the table, declare it as a dbt source.',
};

export const TABLE_COLUMN_REMOVED: Rule = {
  id: 'table-column-removed',
  level: 'error',
  summary: 'A model loses a column that application code selects.',
  help: 'The query fails once the model is built again. Keep the column until nothing selects it, or update the query. Where code takes whole rows and only looks up a key of that name, this is a warning.',
};

export const TABLE_COLUMN_MISSING: Rule = {
  id: 'table-column-missing',
  level: 'error',
  summary: 'Code starts to select a column that its model does not have.',
  help: 'The query fails on the table that dbt builds. Add the column to the model in the same change, or correct the name.',
};
