import type { Rule } from '../../../api/index.js';

export const DBT_REF_RULE = 'DbtRefRule';

export const REF_MISSING: Rule = {
  id: 'dbt-ref-missing',
  level: 'error',
  summary: 'A ref() names a model, seed or snapshot that the project does not have.',
  help: 'dbt stops before it runs anything, even where the ref() is inside a SQL comment. Restore or enable the model, or update the ref(). In a test, or in a macro that nothing calls, this is a warning: dbt carries on without it.',
};

export const SOURCE_MISSING: Rule = {
  id: 'dbt-source-missing',
  level: 'error',
  summary: 'A source() names a table that the project does not declare.',
  help: 'dbt stops before it runs anything. Declare the table under `sources`, or update the source(). Where only the table in the warehouse has a new name, keep `name` and set `identifier`.',
};

export const COLUMN_MISSING: Rule = {
  id: 'dbt-column-missing',
  level: 'error',
  summary: 'A model or a test needs a column that the model it reads does not have.',
  help: 'dbt compiles the project, and the warehouse then rejects the query. Keep the column until nothing needs it, or update the models and tests that name it.',
};

export const MACRO_MISSING: Rule = {
  id: 'dbt-macro-missing',
  level: 'error',
  summary: 'A call names a macro that the project does not have.',
  help: 'dbt cannot compile the model or the test that calls it. Restore the macro, or update the call. In a macro that nothing calls, this is a warning.',
};

export const VAR_MISSING: Rule = {
  id: 'dbt-var-missing',
  level: 'error',
  summary: 'A var() names a variable that the project no longer sets.',
  help: 'dbt cannot compile the model, unless every run passes the variable with `--vars`. Set it under `vars`, or update the var(). Where the var() has a default, this is a warning: the default takes over.',
};
