// The columns that the tests, the contract and the semantic model of a YAML entry need.
import type { Site } from '../../../api/index.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { lineageOf } from '../../../syntax/sql/lineage.js';
import { OPEN, type Need } from '../../../syntax/sql/shape.js';
import type { Columns, MacroCall, Reference } from './facts.js';
import { callsBelow, textsOf } from './yaml.js';

/** The arguments of dbt's own tests, dbt_utils' and dbt_expectations' that hold columns or expressions over them. */
const COLUMN_ARGUMENTS = [
  ...['column_name', 'combination_of_columns', 'column_list', 'column_A', 'column_B', 'group_by_columns'],
  ...['lower_bound_column', 'upper_bound_column', 'partition_by', 'timestamp_column', 'compare_columns'],
];
const CONDITIONS = ['where', 'row_condition', 'from_condition'];
/** Any other test may do as it likes with its arguments. */
const WELL_KNOWN = /^(unique|not_null|accepted_values|relationships|dbt_(utils|expectations)\.\w+)$/;
/** They may be about a column precisely because it is absent. */
const ABOUT_PRESENCE = /not_exist|not_contain|elementary\./;

export interface Test {
  name: string;
  line: number;
  /** The maps that may hold its arguments and its config. */
  parts: (Doc | undefined)[];
  column?: Doc;
}

/** The tests of a model, a seed or a snapshot, and of its columns, that are not switched off. */
export function testsOf(entry: Doc): Test[] {
  const own = (holder: Doc, column?: Doc): Test[] =>
    ['tests', 'data_tests']
      .flatMap((key) => itemsOf(field(holder, key)))
      .map((test) => ({ ...testOf(test), column }));
  return [
    ...own(entry),
    ...itemsOf(field(entry, 'columns')).flatMap((column) => own(column, field(column, 'name'))),
  ].filter((test) => (textOf(argument(test, 'enabled')) ?? 'true') === 'true');
}

function testOf(doc: Doc): Test {
  const spelledOut = textOf(doc, 'test_name');
  const [name, body] =
    spelledOut === undefined ? (entriesOf(doc)[0] ?? [textOf(doc) ?? '', undefined]) : [spelledOut, doc];
  return { name, line: doc.site.line, parts: [body, field(body, 'arguments'), field(body, 'config')] };
}

/** The test `acme.is_even` is acme's macro `test_is_even`. */
export function macroOf({ name, line }: Test): MacroCall {
  const dot = name.lastIndexOf('.');
  return { name: `test_${name.slice(dot + 1)}`, line, ...(dot !== -1 && { owner: name.slice(0, dot) }) };
}

function argument({ parts }: Test, key: string): Doc | undefined {
  return parts.map((part) => field(part, key)).find(Boolean);
}

/** Table 0 is the subject. */
export function testedColumns(entry: Doc, tests: Test[], subject: Reference): Columns {
  const tables = [subject];
  const isEnforced = textOf(entry, 'config', 'contract', 'enforced') === 'true';
  const promised = isEnforced ? itemsOf(field(entry, 'columns')).map((column) => field(column, 'name')) : [];
  const needs = promised.flatMap((name) => needsIn(name));
  for (const test of tests.filter(({ name }) => !ABOUT_PRESENCE.test(name))) {
    const named = [test.column, ...[...COLUMN_ARGUMENTS, ...CONDITIONS].map((key) => argument(test, key))];
    const own = [...named.flatMap((doc) => needsIn(doc)), ...expressionNeeds(test)];
    needs.push(...(WELL_KNOWN.test(test.name) ? own : own.map(doubted)));
    const [other] = test.name.includes('relationships') ? callsBelow(argument(test, 'to')).references : [];
    if (other) needs.push(...needsIn(argument(test, 'field'), tables.push(other) - 1));
  }
  return { tables, output: OPEN, needs };
}

/** Under a column, `expression_is_true` puts the column's name before the expression. */
function expressionNeeds(test: Test): Need[] {
  const expression = argument(test, 'expression');
  if (!expression || !test.name.endsWith('expression_is_true')) return [];
  return needsOf(`${textOf(test.column) ?? ''} ${textOf(expression) ?? ''}`, expression.site, 0);
}

export function semanticColumns(entry: Doc, subject: Reference): Columns {
  const needs = ['entities', 'dimensions', 'measures']
    .flatMap((key) => itemsOf(field(entry, key)))
    .flatMap((item) => needsIn(field(item, 'expr') ?? field(item, 'name')));
  return { tables: [subject], output: OPEN, needs: needs.map(doubted) };
}

function doubted(need: Need): Need {
  return { ...need, standing: 'likely' };
}

function needsIn(doc: Doc | undefined, table = 0): Need[] {
  return doc ? textsOf(doc).flatMap((text) => needsOf(text, doc.site, table)) : [];
}

function needsOf(expression: string, { line }: Site, table: number): Need[] {
  if (/^[a-z]\w*$/i.test(expression)) {
    return [{ name: expression.toLowerCase(), line, tables: [table], standing: 'certain' }];
  }
  const pieces = [{ text: `select (${expression}\n) from subject`, line, isComputed: true }];
  const lineage = /\{[{%]/.test(expression) ? undefined : lineageOf(pieces);
  return lineage?.tables.length === 1
    ? lineage.needs.map((need) => ({ ...need, tables: [table], standing: 'likely' }))
    : [];
}
