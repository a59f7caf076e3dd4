// Follows a query's columns through its CTEs, subqueries and stars, down to the tables that it reads.
import { uniqueBy } from '../../model/collections.js';
import { parseQuery, type Dialect, type Piece } from './parse.js';
import { need, needAll, readExpressions, type Scope, type Source } from './scope.js';
import { COMPUTED_ITEM, merged, OPEN, without, type Lineage, type Shape } from './shape.js';
import { readFrom, renamed } from './sources.js';
import { identsIn, isHole, nameOf, partsOf } from './syntax.js';
import type { Body, Expression, Ident, Query, Select, SelectItem, WildcardOptions } from './syntax.js';

/** Undefined where the pieces do not make a query. */
export function lineageOf(pieces: Piece[], dialect?: Dialect): Lineage | undefined {
  const parsed = parseQuery(pieces, dialect);
  if (!parsed) return undefined;
  const found: Scope['found'] = { tables: [], needs: [] };
  const output = readQuery(parsed.query, {
    found,
    readQuery,
    lineOf: ({ span }) => parsed.lines[span.start.line - 1] ?? pieces[0]?.line ?? 1,
    ctes: new Map(),
    sources: [],
    aliases: new Set(),
    afterHoles: parsed.afterHoles,
  });
  return {
    tables: found.tables,
    output,
    needs: uniqueBy(found.needs, ({ name, tables, standing }) => `${name} ${tables.join()} ${standing}`),
  };
}

function readQuery(query: Query, outer: Scope): Shape {
  const ctes = new Map(outer.ctes);
  const scope = { ...outer, ctes };
  for (const { alias, query: inner } of query.with?.cte_tables ?? []) {
    // A recursive one sees itself.
    ctes.set(nameOf(alias.name), OPEN);
    ctes.set(nameOf(alias.name), renamed(readQuery(inner, scope), alias, scope));
  }
  const shape = readBody(query.body, scope, query.order_by);
  return query.pipe_operators.length > 0 ? OPEN : shape;
}

function readBody({ Select, Query: nested, SetOperation }: Body, scope: Scope, orderBy?: unknown): Shape {
  if (Select) return readSelect(Select, scope, orderBy);
  if (nested) return readQuery(nested, scope);
  if (!SetOperation) return OPEN;
  const [left, right] = [readBody(SetOperation.left, scope), readBody(SetOperation.right, scope)];
  return SetOperation.set_quantifier.endsWith('ByName') ? merged([left, right]) : left;
}

function readSelect(select: Select, outer: Scope, orderBy: unknown): Shape {
  const { sources, conditions } = readFrom(select.from, outer);
  if (select.lateral_views.length > 0) sources.push({ shape: OPEN, isFunction: true });
  const aliases = new Set(outer.aliases);
  const scope = { ...outer, sources: [...sources, ...outer.sources], aliases };
  const given = select.projection.flatMap(({ ExprWithAlias }) => ExprWithAlias?.alias ?? []).map(nameOf);
  // A macro among the items may give names that the other items use.
  if (select.projection.some((item) => isComputedItem(item, scope))) scope.isLoose = true;
  const shapes = select.projection.map((item) => {
    const shape = readItem(item, sources, scope);
    if (item.ExprWithAlias) aliases.add(nameOf(item.ExprWithAlias.alias));
    return shape;
  });
  const { selection, group_by, having, qualify, named_window, distinct } = select;
  readExpressions([conditions, selection, group_by, having, qualify, named_window, distinct], scope);
  const outputs = new Set([...given, ...shapes.flatMap(({ columns }) => columns.map(({ name }) => name))]);
  readExpressions(orderBy, { ...scope, aliases: outputs });
  return select.value_table_mode?.endsWith('Value') ? OPEN : merged(shapes);
}

function isComputedItem({ UnnamedExpr, ExprWithAlias }: SelectItem, scope: Scope): boolean {
  if (ExprWithAlias && followsHole(ExprWithAlias, scope)) return true;
  return identsIn(ExprWithAlias?.alias ?? UnnamedExpr).some(({ value }) => isHole(value));
}

function followsHole({ expr, alias }: NonNullable<SelectItem['ExprWithAlias']>, scope: Scope): boolean {
  return scope.afterHoles.has(nameOf(alias)) && identsIn(expr).some(({ value }) => isHole(value));
}

function readItem(item: SelectItem, sources: Source[], scope: Scope): Shape {
  const { UnnamedExpr, ExprWithAlias, Wildcard, QualifiedWildcard } = item;
  if (Wildcard) return readStar(sources, Wildcard, scope);
  if (QualifiedWildcard) {
    const [{ ObjectName = [] }, options] = QualifiedWildcard;
    const owner = partsOf(ObjectName).map(nameOf).at(-1);
    const source = sources.find(({ alias }) => alias !== undefined && alias === owner);
    return source ? readStar([source], options, scope) : OPEN;
  }
  readExpressions(ExprWithAlias?.expr ?? UnnamedExpr, scope);
  const name = ExprWithAlias?.alias ?? impliedName(UnnamedExpr);
  const named = name ? [columnsNamed([name], scope)] : [];
  if (isComputedItem(item, scope)) return merged([...named, COMPUTED_ITEM]);
  return named[0] ?? OPEN;
}

function columnsNamed(idents: Ident[], scope: Scope): Shape {
  const shapes = idents.map((ident): Shape => {
    if (isHole(ident.value)) return COMPUTED_ITEM;
    return { columns: [{ name: nameOf(ident), line: scope.lineOf(ident) }], stars: [], isOpen: false };
  });
  return merged(shapes);
}

function impliedName(expr: Expression | undefined): Ident | undefined {
  if (!expr) return undefined;
  const inner = expr.Nested ?? expr.Cast?.expr ?? expr.CompoundFieldAccess?.access_chain.at(-1)?.Dot;
  return expr.Identifier ?? expr.CompoundIdentifier?.at(-1) ?? impliedName(inner);
}

function readStar(sources: Source[], options: WildcardOptions, scope: Scope): Shape {
  // Renames come as pairs: the old name, then the new one.
  const renames = identsIn(options.opt_rename);
  const [oldNames, newNames] = [0, 1].map((side) => renames.filter((_, index) => index % 2 === side));
  const dropped = needAll([options.opt_except, options.opt_exclude, oldNames], sources, scope);
  for (const { expr, column_name } of options.opt_replace?.items ?? []) {
    need(column_name, sources, scope);
    readExpressions(expr, scope);
  }
  const all = sources.length > 0 ? merged(sources.map(({ shape }) => shape)) : OPEN;
  return merged([without(all, dropped), columnsNamed(newNames ?? [], scope)]);
}
