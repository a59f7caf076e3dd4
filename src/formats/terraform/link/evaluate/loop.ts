// `for` expressions and dynamic blocks. An unknown collection is gone through once, with an unknown item.
import type { Site } from '../../../../api/index.js';
import { groupBy } from '../../../../model/collections.js';
import type { Expression, ExpressionOf } from '../../../../syntax/hcl/syntax.js';
import type { Context } from './scope.js';
import { asMap, union } from './union.js';
import {
  derived,
  known,
  lazy,
  listOf,
  mapOf,
  pairsOf,
  shapeOf,
  truthOf,
  type Entry,
  type Value,
} from './value.js';

export type Evaluate = (expression: Expression, context: Context) => Value;

export function evaluateLoop(loop: ExpressionOf<'for'>, context: Context, evaluate: Evaluate): Value {
  const site = { path: context.path, line: loop.line };
  const collection = evaluate(loop.collection, context);
  let uncertain = isUncertain(collection);
  const rounds = elementsOf(collection).flatMap((element) => {
    const inside = { ...context, bindings: bind(loop, element, context) };
    const isKept = loop.filter ? truthOf(evaluate(loop.filter, inside)) : true;
    uncertain ||= isKept === undefined;
    return isKept === false ? [] : [inside];
  });
  const { key } = loop;
  if (!key) {
    return listOf(
      rounds.map((round) => evaluate(loop.value, round)),
      site,
      uncertain,
    );
  }
  const pairs = rounds.map((round) => ({
    key: evaluate(key, round),
    value: lazy(() => evaluate(loop.value, round), site),
  }));
  const entries = [...groupBy(pairs, (pair) => shapeOf(pair.key)).values()].map((group) => {
    const values = (): Value[] => group.map(({ value }) => value());
    const value = (): Value => (loop.grouped ? listOf(values(), site, uncertain) : union(values(), site));
    return { key: group[0].key, value: lazy(value, site) };
  });
  return mapOf(entries, site, uncertain);
}

export function isUncertain(collection: Value): boolean {
  return collection.kind === 'unknown' || (collection.kind !== 'known' && collection.uncertain === true);
}

export function elementsOf(collection: Value): Entry[] {
  if (collection.kind !== 'list') return pairsOf(asMap(collection));
  const { items, isSet, uncertain, site } = collection;
  const positionOf = (position: number): Value =>
    uncertain ? derived(`position ${position}`, [], site) : known(position, site);
  return items.map((item, position) => ({ key: isSet ? item : positionOf(position), value: () => item }));
}

function bind(
  { keyName, valueName, dynamic }: ExpressionOf<'for'>,
  element: Entry,
  { bindings }: Context,
): Context['bindings'] {
  const inside = new Map(bindings).set(valueName, dynamic ? keyAndValue(element) : element.value());
  return keyName ? inside.set(keyName, element.key) : inside;
}

/** What `each` and the iterator of a dynamic block hold. */
export function keyAndValue({ key, value }: Entry): Value {
  return recordOf({ key: () => key, value }, key.site);
}

export function recordOf(fields: Record<string, () => Value>, site: Site): Value {
  return mapOf(
    Object.entries(fields).map(([name, value]) => ({ key: known(name, site), value })),
    site,
  );
}
