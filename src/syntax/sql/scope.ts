// Looks up the names in a SQL expression among the tables that are in scope.
import { unique } from '../../model/collections.js';
import type { Lineage, Need, Shape } from './shape.js';
import { childrenOf, identsIn, isHole, isNode, isQuery, nameOf, partsOf } from './syntax.js';
import type { Expression, Ident, Query } from './syntax.js';

export interface Source {
  alias?: string;
  shape: Shape;
  /** `unnest`, `flatten` and the like. Their columns are unknown, but hardly those of a table beside them. */
  isFunction?: boolean;
}

export interface Scope {
  /** Grows as the query is read. */
  found: Pick<Lineage, 'tables' | 'needs'>;
  lineOf(ident: Ident): number;
  readQuery(query: Query, outer: Scope): Shape;
  ctes: ReadonlyMap<string, Shape>;
  /** Those of the innermost select first. */
  sources: Source[];
  /** Names that the query gives to things of its own. */
  aliases: ReadonlySet<string>;
  /** Aliases that may instead be items of their own, after a macro that ends with a comma. */
  afterHoles: ReadonlySet<string>;
  /** A name here may be something other than a column. */
  isLoose?: boolean;
  /** These are the arguments of a function that takes a date part or a type as a bare word. */
  takesKeywords?: boolean;
}

/** Date parts, pseudo-columns and the like, which the parser cannot tell from columns. */
const MAY_BE_KEYWORD = new RegExp(
  '^(?:(?:iso|epoch_?)?(?:(?:nano|micro|milli)?second|minute|hour|day|week|month|quarter|year|decade|century)s?' +
    '|(?:day|week|year)_?(?:of\\w+|iso)|(?:mon|tues|wednes|thurs|fri|satur|sun)day|[a-z]{1,2}|yy+|mon|min|sec|dow|doy' +
    '|date|time|datetime|timestamp|epoch|nfk?[cd]|current_\\w+|local\\w+|sys\\w+|user|level|row(?:num|id)|default' +
    '|n?(?:var)?char|(?:big|small|tiny)?int|float|decimal|numeric|bit|[_$@].*|[^$]*\\$.*)$',
);

const TAKES_KEYWORDS = /date|time|trunc|last_day|next_day|convert|extract|normalize|week|offset/;

/** Records the columns that an expression, or any node that holds expressions, needs. */
export function readExpressions(node: unknown, scope: Scope): void {
  if (!isNode(node)) return;
  const { Identifier, CompoundIdentifier, CompoundFieldAccess, Function: call, Lambda } = node as Expression;
  if (isQuery(node)) scope.readQuery(node, scope);
  else if (Identifier) readPath([Identifier], scope);
  else if (CompoundIdentifier) readPath(CompoundIdentifier, scope);
  else if (CompoundFieldAccess) readAccess(CompoundFieldAccess, scope);
  else if (call) readCall(call, scope);
  else if (!Lambda && !('data_type' in node && !('expr' in node))) {
    for (const child of operandsOf(node)) readExpressions(child, scope);
  }
}

/** Leaves out the names of types, collations and arguments, which look like columns. */
function operandsOf(node: object): unknown[] {
  if ('expr' in node && ('data_type' in node || 'collation' in node)) return [node.expr];
  return 'arg' in node ? [node.arg] : childrenOf(node);
}

function readCall(
  { name, args, over, filter, within_group }: NonNullable<Expression['Function']>,
  scope: Scope,
): void {
  const [first] = partsOf(name);
  if (!first || !isHole(first.value)) {
    readExpressions(args, { ...scope, takesKeywords: TAKES_KEYWORDS.test(partsOf(name).map(nameOf).join()) });
    readExpressions([over, filter, within_group], scope);
    return;
  }
  // A macro is given the names of columns as strings.
  for (const text of stringsIn(args)) {
    const path = text.split('.').map((value) => ({ ...first, value }));
    readPath(path, { ...scope, isLoose: true, takesKeywords: true });
  }
}

function stringsIn(node: unknown): string[] {
  if (!isNode(node)) return [];
  return 'SingleQuotedString' in node
    ? [String(node.SingleQuotedString)]
    : childrenOf(node).flatMap(stringsIn);
}

function readAccess(
  { root, access_chain }: NonNullable<Expression['CompoundFieldAccess']>,
  scope: Scope,
): void {
  const field = access_chain[0]?.Dot?.Identifier;
  if (root.Identifier && field) readPath([root.Identifier, field], scope);
  else readExpressions(root, { ...scope, isLoose: true });
  readExpressions(
    access_chain.filter(({ Dot }) => !Dot),
    scope,
  );
}

function readPath(path: Ident[], scope: Scope): void {
  const names = path.map(nameOf);
  for (const [index, name] of names.entries()) {
    const source = scope.sources.find(({ alias }) => alias === name);
    const column = path[index + 1];
    if (source && column) {
      need(column, [source], scope);
      return;
    }
  }
  const [first] = path;
  if (!first || scope.aliases.has(nameOf(first))) return;
  if (scope.takesKeywords && MAY_BE_KEYWORD.test(nameOf(first))) return;
  const isRow = scope.sources.some(({ alias }) => alias === nameOf(first));
  need(first, scope.sources, isRow || path.length > 1 ? { ...scope, isLoose: true } : scope);
}

/** Records that one of `sources` must have the column, unless the query makes it itself. */
export function need(ident: Ident, sources: Source[], scope: Scope): void {
  const name = nameOf(ident);
  if (isHole(name) || sources.some(({ shape }) => shape.columns.some((column) => column.name === name))) {
    return;
  }
  const stars = sources.flatMap(({ shape }) => shape.stars).filter(({ except }) => !except.includes(name));
  if (stars.length === 0) return;
  const unknown = sources.filter(({ shape }) => shape.isOpen);
  const isPlain = !scope.isLoose && !ident.quote_style && !MAY_BE_KEYWORD.test(name);
  let standing: Need['standing'] = isPlain && unknown.length === 0 ? 'certain' : 'likely';
  if (unknown.some(({ isFunction }) => !isFunction)) standing = 'contested';
  scope.found.needs.push({
    name,
    line: scope.lineOf(ident),
    tables: unique(stars.map(({ table }) => table)),
    standing,
  });
}

/** Records the columns that a node merely lists, as `except` and `using` do. */
export function needAll(node: unknown, sources: Source[], scope: Scope): string[] {
  const idents = identsIn(node);
  for (const ident of idents) need(ident, sources, scope);
  return idents.map(nameOf);
}
