// Bicep's operators and built-in functions, as far as they bear on names and settings.
import type { Site } from '../../../../api/index.js';
import { compareText, lookup, uniqueBy } from '../../../../model/collections.js';
import type { Scalar } from '../../../../model/document.js';
import { isHole } from '../../../../model/phrase.js';
import {
  at,
  either,
  entriesIn,
  isNull,
  itemsOf,
  joined,
  known,
  list,
  map,
  partsOf,
  resting,
  scalarOf,
  shapeOf,
  textOf,
  truthOf,
  unknown,
  unseenIn,
  type Value,
} from './values.js';

/** Undefined where the result cannot be worked out. */
type BuiltIn = (args: [Value, ...Value[]], site: Site) => Value | undefined;

const MAX_RANGE = 800;

/** Of a function that needs all of its arguments known. */
function plain(compute: (...args: Scalar[]) => Scalar | Scalar[] | undefined): BuiltIn {
  return (args, site) => {
    const scalars = args.map(scalarOf).filter((one) => one !== undefined);
    const result = scalars.length === args.length ? compute(...scalars) : undefined;
    if (Array.isArray(result)) {
      return list(
        result.map((item) => known(item, site)),
        site,
      );
    }
    return result === undefined ? undefined : known(result, site);
  };
}

function onTexts(compute: (...args: string[]) => Scalar | Scalar[]): BuiltIn {
  return plain((...args) => compute(...args.map(String)));
}

function onNumbers(compute: (a: number, b: number) => Scalar | Scalar[] | undefined): BuiltIn {
  return plain((a, b) => (typeof a === 'number' && typeof b === 'number' ? compute(a, b) : undefined));
}

function recased(change: (text: string) => string): BuiltIn {
  return ([text], site) => ({
    kind: 'text',
    site,
    parts: partsOf(text).map((part) => (isHole(part) ? part : change(part))),
  });
}

function logical(decisive: boolean): BuiltIn {
  return (args, site) =>
    args.every((arg) => scalarOf(arg) === !decisive)
      ? known(!decisive, site)
      : args.find((arg) => scalarOf(arg) === decisive);
}

export function concatenated(lists: Value[], site: Site): Value {
  return list(lists.flatMap(itemsOf), site, lists.flatMap(unseenIn));
}

export function merged(maps: Value[], site: Site, isDeep = false): Value {
  const entries = new Map<string, Value>();
  for (const one of maps) {
    for (const [key, entry] of entriesIn(one)) {
      const former = entries.get(key);
      const isNested = isDeep && former?.kind === 'map' && entry.kind === 'map';
      entries.set(key, isNested ? merged([former, entry], entry.site, true) : resting(entry, one));
    }
  }
  return map(entries, site, maps.flatMap(unseenIn));
}

function union(args: Value[], site: Site): Value | undefined {
  if (args.some(({ kind }) => kind === 'map')) return merged(args, site, true);
  if (!args.some(({ kind }) => kind === 'list')) return undefined;
  return list(uniqueBy(args.flatMap(itemsOf), shapeOf), site, args.flatMap(unseenIn));
}

function sizeOf(value: Value): number | undefined {
  if (unseenIn(value).length > 0) return undefined;
  if (value.kind === 'list') return value.items.length;
  if (value.kind === 'map') return value.entries.size;
  return isNull(value) ? 0 : textOf(value)?.length;
}

function isEmpty([value]: [Value, ...Value[]], site: Site): Value | undefined {
  const hasText = value.kind === 'text' && value.parts.some((part) => !isHole(part) && part !== '');
  if (hasText || itemsOf(value).length + entriesIn(value).length > 0) return known(false, site);
  return sizeOf(value) === 0 ? known(true, site) : undefined;
}

function contains([whole, part]: [Value, ...Value[]], site: Site): Value | undefined {
  const sought = scalarOf(part);
  if (sought === undefined) return undefined;
  if (whole.kind === 'map') {
    const has = entriesIn(whole).some(([key]) => key.toLowerCase() === String(sought).toLowerCase());
    return has || whole.unseen.length === 0 ? known(has, site) : undefined;
  }
  const text = textOf(whole);
  if (text !== undefined) return known(text.includes(String(sought)), site);
  const items = itemsOf(whole).map(scalarOf);
  const isClosed = whole.kind === 'list' && whole.unseen.length === 0 && !items.includes(undefined);
  return isClosed ? resting(known(items.includes(sought), site), ...itemsOf(whole)) : undefined;
}

function equality(isWanted: boolean): BuiltIn {
  return (args, site) => {
    const isAgainstNull =
      args.some(isNull) && args.some(({ kind }) => ['text', 'list', 'map'].includes(kind));
    return isAgainstNull ? known(!isWanted, site) : plain((a, b) => (a === b) === isWanted)(args, site);
  };
}

function coalesce([first, second]: [Value, ...Value[]], site: Site): Value | undefined {
  if (!second) return first;
  if (isNull(first)) return second;
  return first.kind === 'unknown' ? either(unknown('??', [first], site), first, second) : first;
}

function applied(lambda: Value | undefined, ...args: Value[]): Value {
  const [first = known(null, { path: '', line: 1 })] = args;
  return lambda?.kind === 'function' ? lambda.call(args) : unknown('call', args, first.site);
}

function toObject([items, key, value]: [Value, ...Value[]], site: Site): Value {
  const pairs = itemsOf(items).map((item) => entry(applied(key, item), value ? applied(value, item) : item));
  return merged([map([], site, unseenIn(items)), ...pairs], site);
}

/** A map of one entry, whose key may be unknown. */
export function entry(key: Value, value: Value): Value {
  const [name, { site }] = [textOf(key), key];
  return name === undefined
    ? map([], site, [unknown('key', [key], site)])
    : map([[name, { ...value, site }]], site);
}

function sortedEntries(value: Value): [string, Value][] {
  return entriesIn(value).sort(([a], [b]) => compareText(a.toLowerCase(), b.toLowerCase()));
}

const BUILT_INS: Record<string, BuiltIn> = {
  '!': plain((value) => !value),
  '&&': logical(false),
  '||': logical(true),
  '==': equality(true),
  '!=': equality(false),
  '=~': onTexts((a, b = '') => a.toLowerCase() === b.toLowerCase()),
  '!~': onTexts((a, b = '') => a.toLowerCase() !== b.toLowerCase()),
  '<': onNumbers((a, b) => a < b),
  '<=': onNumbers((a, b) => a <= b),
  '>': onNumbers((a, b) => a > b),
  '>=': onNumbers((a, b) => a >= b),
  '+': onNumbers((a, b) => a + b),
  '-': onNumbers((a, b) => a - b),
  '*': onNumbers((a, b) => a * b),
  '??': coalesce,
  coalesce,
  any: ([value]) => value,
  array: ([value], site) => (value.kind === 'list' || value.kind === 'unknown' ? value : list([value], site)),
  string: ([value], site) => joined([value], site),
  json: plain((text) => (text === 'null' ? null : undefined)),
  concat: (args, site) => {
    if (args.some(({ kind }) => kind === 'list')) return concatenated(args, site);
    return args.some(({ kind }) => kind === 'text') ? joined(args, site) : undefined;
  },
  union,
  flatten: ([lists], site) => concatenated([...itemsOf(lists), ...unseenIn(lists)], site),
  shallowMerge: ([maps], site) => merged([...itemsOf(maps), ...unseenIn(maps)], site),
  empty: isEmpty,
  contains,
  length: ([value], site) => {
    const size = sizeOf(value);
    return size === undefined ? undefined : known(size, site);
  },
  first: ([items]) => (sizeOf(items) ? itemsOf(items)[0] : undefined),
  last: ([items]) => (sizeOf(items) ? itemsOf(items).at(-1) : undefined),
  range: onNumbers((from, count) =>
    count > MAX_RANGE ? undefined : Array.from({ length: count }, (_, index) => from + index),
  ),
  items: ([value], site) => {
    const pairs = sortedEntries(value).map(([key, one]) =>
      map(
        [
          ['key', known(key, one.site)],
          ['value', one],
        ],
        one.site,
      ),
    );
    return list(pairs, site, unseenIn(value));
  },
  objectKeys: ([value], site) =>
    list(
      sortedEntries(value).map(([key, one]) => known(key, one.site)),
      site,
      unseenIn(value),
    ),
  map: ([items, lambda], site) =>
    list(
      itemsOf(items).map((item, index) => applied(lambda, item, known(index, site))),
      site,
      unseenIn(items),
    ),
  filter: ([items, lambda], site) => {
    const tests = itemsOf(items).map((item, index) => truthOf(applied(lambda, item, known(index, site))));
    const kept = list(
      itemsOf(items).filter((_, index) => tests[index] !== false),
      site,
      unseenIn(items),
    );
    return { ...kept, isAssumed: tests.includes(undefined) };
  },
  reduce: ([items, start, lambda]) =>
    start && sizeOf(items) !== undefined
      ? itemsOf(items).reduce((sum, item) => applied(lambda, sum, item), start)
      : undefined,
  toObject,
  toLower: recased((text) => text.toLowerCase()),
  toUpper: recased((text) => text.toUpperCase()),
  trim: onTexts((text) => text.trim()),
  replace: onTexts((text, from = '', to = '') =>
    from === ''
      ? text
      : text
          .split(from)
          .join(to.slice(0, MAX_RANGE))
          .slice(0, MAX_RANGE * 10),
  ),
  split: onTexts((text, separator = '') => text.split(separator)),
  startsWith: onTexts((text, start = '') => text.toLowerCase().startsWith(start.toLowerCase())),
  endsWith: onTexts((text, end = '') => text.toLowerCase().endsWith(end.toLowerCase())),
  take: plain((text, count) => (typeof text === 'string' ? text.slice(0, Number(count)) : undefined)),
};

export function callBuiltIn(name: string, args: Value[], site: Site): Value {
  const [first, ...rest] = args;
  const result = first && lookup(BUILT_INS, name)?.([first, ...rest], site);
  return result ? resting(result, ...args) : unknown(name, args, site);
}

export function memberOf(value: Value, key: Value, site: Site): Value {
  const name = scalarOf(key);
  if (typeof name === 'string' && !key.isAssumed) return at(value, name) ?? resting(known(null, site), value);
  if (typeof name === 'number' && value.kind === 'list') {
    const item = value.items.at(name);
    if (item && value.unseen.length === 0) return resting(item, value, key);
  }
  // `settings[stage]` may be any of them.
  const usual = typeof name === 'string' ? at(value, name) : undefined;
  const all = [...itemsOf(value), ...entriesIn(value).map(([, one]) => one), ...unseenIn(value)];
  const [first = unknown('[]', [value, key], site), ...others] = usual
    ? [usual, ...all.filter((one) => one !== usual)]
    : all;
  if (value.kind === 'unknown') return unknown('[]', [value, key], site);
  const choice = usual ? { ...known(true, site), isAssumed: true } : unknown('[]', [key], site);
  return resting(
    others.reduce((sum, one) => either(choice, sum, one), first),
    key,
  );
}
