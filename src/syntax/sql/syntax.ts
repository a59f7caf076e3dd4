// The parts of sqlparser-rs's syntax tree that decide which columns a query has and needs.

export interface Ident {
  value: string;
  quote_style?: string;
  span: { start: { line: number } };
}

export type ObjectName = { Identifier?: Ident }[];

export interface Alias {
  name: Ident;
  columns: { name: Ident }[];
}

export interface Query {
  with?: { cte_tables: { alias: Alias; query: Query }[] };
  body: Body;
  order_by: unknown;
  pipe_operators: unknown[];
}

export interface Body {
  Select?: Select;
  Query?: Query;
  SetOperation?: { left: Body; right: Body; set_quantifier: string };
}

export interface Select {
  projection: SelectItem[];
  from: Joined[];
  lateral_views: unknown[];
  value_table_mode?: string;
  selection: unknown;
  group_by: unknown;
  having: unknown;
  qualify: unknown;
  named_window: unknown;
  distinct: unknown;
}

export interface SelectItem {
  UnnamedExpr?: Expression;
  ExprWithAlias?: { expr: Expression; alias: Ident };
  Wildcard?: WildcardOptions;
  QualifiedWildcard?: [{ ObjectName?: ObjectName }, WildcardOptions];
}

export interface WildcardOptions {
  opt_except: unknown;
  opt_exclude: unknown;
  opt_rename: unknown;
  opt_replace?: { items: { expr: Expression; column_name: Ident }[] };
}

export interface Joined {
  relation: Relation;
  joins: { relation: Relation; join_operator: unknown }[];
}

export interface Relation {
  Table?: { name: ObjectName; alias?: Alias; args: unknown };
  Derived?: { subquery: Query; alias?: Alias };
  NestedJoin?: { table_with_joins: Joined; alias?: Alias };
}

export interface Expression {
  Identifier?: Ident;
  CompoundIdentifier?: Ident[];
  CompoundFieldAccess?: { root: Expression; access_chain: { Dot?: Expression }[] };
  Nested?: Expression;
  Cast?: { expr: Expression };
  Function?: { name: ObjectName; args: unknown; over: unknown; filter: unknown; within_group: unknown };
  Lambda?: unknown;
}

/** Stands in the text for whatever is computed: a macro's output, or a value put into a string. */
export const HOLE = 'hole__';

export function isHole(name: string): boolean {
  return name.includes(HOLE);
}

/** Names are compared without regard to case, which errs on the side of finding them. */
export function nameOf({ value }: Ident): string {
  return value.toLowerCase();
}

export function partsOf(name: ObjectName): Ident[] {
  return name.flatMap(({ Identifier }) => Identifier ?? []);
}

/** The values of the objects and arrays directly inside a node. Tokens and positions hold no names. */
export function childrenOf(node: object): unknown[] {
  return Object.entries(node).flatMap(([key, value]: [string, unknown]) =>
    key === 'span' || key.endsWith('_token') ? [] : [value],
  );
}

export function isNode(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isQuery(node: object): node is Query {
  return 'body' in node && 'with' in node;
}

/** Every identifier below a node, in order. */
export function identsIn(node: unknown): Ident[] {
  if (!isNode(node)) return [];
  return 'quote_style' in node ? [node as Ident] : childrenOf(node).flatMap(identsIn);
}
