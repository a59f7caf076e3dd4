// What the `from` clause of a select brings into scope.
import { needAll, readExpressions, type Scope, type Source } from './scope.js';
import { OPEN, type Shape } from './shape.js';
import { childrenOf, isHole, isNode, nameOf, partsOf } from './syntax.js';
import type { Alias, Joined, Relation } from './syntax.js';

/** The sources, and the conditions that are to be read once they are all in scope. */
export function readFrom(from: Joined[], outer: Scope): { sources: Source[]; conditions: unknown[] } {
  const sources: Source[] = [];
  const conditions: unknown[] = [];
  const add = ({ relation, join_operator }: { relation: Relation; join_operator?: unknown }): void => {
    const nested = relation.NestedJoin;
    const scope = { ...outer, sources: [...sources, ...outer.sources] };
    const added = nested && !nested.alias ? [] : sourcesOf(relation, scope);
    if (nested && !nested.alias) addAll(nested.table_with_joins);
    const using = usingOf(join_operator);
    if (using) for (const side of [sources, added]) needAll(using, side, scope);
    else conditions.push(join_operator);
    sources.push(...added);
  };
  const addAll = (joined: Joined): void => {
    [joined, ...joined.joins].forEach(add);
  };
  from.forEach(addAll);
  return { sources, conditions };
}

function usingOf(node: unknown): unknown {
  if (!isNode(node) || 'On' in node) return undefined;
  return 'Using' in node ? node.Using : childrenOf(node).map(usingOf).find(Boolean);
}

function sourcesOf(relation: Relation, scope: Scope): Source[] {
  const { Table, Derived } = relation;
  if (Derived) return aliased(scope.readQuery(Derived.subquery, scope), Derived.alias, scope);
  if (Table && !Table.args) return tableOf(Table, scope);
  const [inner = {}] = Object.values(relation) as Record<string, unknown>[];
  const alias = (inner.alias as Alias | undefined)?.name;
  const pivoted = inner.table as Relation | undefined;
  if (pivoted) sourcesOf(pivoted, scope);
  readExpressions([inner.array_exprs, inner.args], { ...scope, isLoose: true });
  const isMacro = partsOf(Table?.name ?? []).some(({ value }) => isHole(value));
  return [
    { alias: alias && nameOf(alias), shape: OPEN, isFunction: !pivoted && !isMacro && !relation.NestedJoin },
  ];
}

function tableOf({ name, alias }: NonNullable<Relation['Table']>, scope: Scope): Source[] {
  const idents = partsOf(name);
  const parts = idents.flatMap((ident) => nameOf(ident).split('.'));
  const [first] = idents;
  const own = alias ? nameOf(alias.name) : parts.at(-1);
  if (!first) return [{ shape: OPEN }];
  // BigQuery unnests `from orders o, o.items`.
  if (idents.length > 1 && scope.sources.some((source) => source.alias === parts[0])) {
    readExpressions({ CompoundIdentifier: idents }, { ...scope, isLoose: true });
    return [{ alias: own, shape: OPEN, isFunction: true }];
  }
  const cte = parts.length === 1 ? scope.ctes.get(nameOf(first)) : undefined;
  const shape = cte ?? starOf(scope.found.tables.push({ parts, line: scope.lineOf(first) }) - 1);
  return alias ? aliased(shape, alias, scope) : [{ alias: own, shape }];
}

function starOf(table: number): Shape {
  return { columns: [], stars: [{ table, except: [] }], isOpen: false };
}

function aliased(shape: Shape, alias: Alias | undefined, scope: Scope): Source[] {
  if (!alias) return [{ shape }];
  const source = { alias: nameOf(alias.name), shape: renamed(shape, alias, scope) };
  // What looks like an alias may be a macro that joins more tables.
  return isHole(source.alias) ? [source, { shape: OPEN }] : [source];
}

/** `t (a, b)` renames the first columns, and may leave others as they are. */
export function renamed(shape: Shape, { columns }: Alias, scope: Scope): Shape {
  if (columns.length === 0) return shape;
  return {
    columns: columns.map(({ name }) => ({ name: nameOf(name), line: scope.lineOf(name) })),
    stars: [],
    isOpen: shape.isOpen || shape.stars.length > 0 || shape.columns.length > columns.length,
  };
}
