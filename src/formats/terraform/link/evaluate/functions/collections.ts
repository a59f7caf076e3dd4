import { uniqueBy } from '../../../../../model/collections.js';
import { index } from '../access.js';
import { isUncertain } from '../loop.js';
import { areEqual } from '../operators.js';
import { asList, asMap, merge, union } from '../union.js';
import { isNull, known, listOf, mapOf, pairsOf, textOf, type List, type Value } from '../value.js';
import type { Call, Functions, Implementation } from './call.js';

const concat = (lists: Value[], { site }: Call): List =>
  listOf(
    lists.flatMap((list) => asList(list).items),
    site,
    lists.some(isUncertain),
  );

const distinct = (list: List): List => ({
  ...list,
  items: uniqueBy(list.items, (item) => textOf(item) ?? item),
});

/** For the functions that only put a list in another order. */
const reorder: Implementation = ([list]) => list && { ...asList(list), uncertain: true };

export const COLLECTION_FUNCTIONS: Functions = {
  merge: (maps, { site }) => merge(maps, site),
  concat,
  flatten: ([list], call) => list && flatten(list, call),
  distinct: ([list]) => list && distinct(asList(list)),
  toset: ([list]) => list && (isNull(list) ? list : { ...distinct(asList(list)), isSet: true }),
  setunion: (sets, call) => ({ ...distinct(concat(sets, call)), isSet: true }),
  setsubtract: ([set, removed]) => set && removed && subtract(asList(set), asList(removed)),
  tolist: ([list]) => (list?.kind === 'list' ? { ...list, isSet: false } : list),
  sort: reorder,
  reverse: reorder,
  slice: reorder,
  list: (items, { site }) => listOf(items, site),
  map(args, { site }) {
    const keys = args.filter((_, position) => position % 2 === 0);
    return mapOf(
      keys.map((key, position) => ({ key, value: () => args[2 * position + 1] ?? key })),
      site,
    );
  },
  compact([list]) {
    if (list?.kind !== 'list') return undefined;
    const items = list.items.filter((item) => !isNull(item) && textOf(item) !== '');
    return listOf(items, list.site, list.uncertain === true || items.some(({ kind }) => kind === 'unknown'));
  },
  keys: ([map], { site }) =>
    map &&
    listOf(
      pairsOf(asMap(map)).map(({ key }) => key),
      site,
      isUncertain(map),
    ),
  values: ([map], { site }) =>
    map &&
    listOf(
      pairsOf(asMap(map)).map(({ value }) => value()),
      site,
      isUncertain(map),
    ),
  zipmap([keys, values], { site, context }) {
    if (!keys || !values) return undefined;
    const valueAt = (position: number): Value =>
      index(values, known(position, site), context.scope.evaluation);
    return mapOf(
      asList(keys).items.map((key, position) => ({ key, value: () => valueAt(position) })),
      site,
      isUncertain(keys),
    );
  },
  element([list, position], { site, context }) {
    if (list?.kind !== 'list' || !position) return undefined;
    const wrapped =
      position.kind === 'known' ? known(Number(position.value) % list.items.length || 0, site) : position;
    return index(list, wrapped, context.scope.evaluation);
  },
  one([list], { site }) {
    if (list?.kind !== 'list') return undefined;
    return union(
      list.uncertain || list.items.length === 0 ? [...list.items, known(null, site)] : list.items,
      site,
    );
  },
  length([value], { site }) {
    if (!value || isUncertain(value)) return undefined;
    if (value.kind === 'list') return known(value.items.length, site);
    return known(value.kind === 'map' ? value.entries.size : (textOf(value) ?? '').length, site);
  },
  contains([list, sought], { site }) {
    if (!list || !sought) return undefined;
    const matches = asList(list).items.map((item) => areEqual(item, sought));
    if (matches.every((match) => match === false)) return known(false, site);
    return matches.includes(true) && !isUncertain(list) ? known(true, site) : undefined;
  },
};

function flatten(value: Value, call: Call): List {
  const list = asList(value);
  call.context.scope.evaluation.spend(1 + list.items.length);
  const parts = list.items.map((item) =>
    item.kind === 'list' ? flatten(item, call) : listOf([item], item.site, item.kind === 'unknown'),
  );
  return { ...concat(parts, call), uncertain: [list, ...parts].some(isUncertain) };
}

function subtract(set: List, removed: List): List {
  const isRemoved = (item: Value): boolean =>
    !removed.uncertain && removed.items.some((other) => areEqual(item, other));
  const isExact = [set, removed].every(
    (list) => !list.uncertain && list.items.every(({ kind }) => kind === 'known'),
  );
  return {
    ...listOf(
      set.items.filter((item) => !isRemoved(item)),
      set.site,
      !isExact,
    ),
    isSet: true,
  };
}
