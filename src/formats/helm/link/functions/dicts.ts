import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import {
  asDict,
  asNumber,
  assertFinite,
  asText,
  Dict,
  holdsUnknown,
  isUnknown,
  Traced,
  truthOf,
} from '../engine/value.js';
import type { Data, Method } from '../engine/value.js';
import { unknownWhere } from './strict.js';

export const DICT_FUNCTIONS: Record<string, Method> = {
  dict(...pairs) {
    const dict = new Dict();
    for (let at = 0; at < pairs.length; at += 2) set(dict, pairs[at] ?? null, pairs[at + 1]);
    return dict;
  },
  set,
  merge: (target, ...sources) => mergeAll(target, sources, false),
  mergeOverwrite: (target, ...sources) => mergeAll(target, sources, true),
  dig(...args) {
    const [fallback = null, dict = null] = args.slice(-2);
    return index(dict, ...args.slice(0, -2)) ?? fallback;
  },
  ...unknownWhere(isUnknown, {
    index,
    get: (dict, key) => index(dict, key) ?? '',
    hasKey: (dict, key) => asDict(dict).has(asText(key)) || (asDict(dict).isOpen && UNKNOWN),
    unset(dict, key) {
      asDict(dict).delete(asText(key));
      return asDict(dict);
    },
    keys: (...dicts) => dicts.flatMap((dict) => asDict(dict).sorted()).map(([key]) => key),
    values: (dict) => [...asDict(dict).values()],
    pluck: (key, ...dicts) => dicts.map((dict) => index(dict, key)).filter((value) => value !== null),
    pick: (dict, ...keys) => filtered(asDict(dict), (key) => keys.map(asText).includes(key)),
    omit: (dict, ...keys) => filtered(asDict(dict), (key) => !keys.map(asText).includes(key)),
    deepCopy(value = null) {
      assertFinite(value);
      return copyOf(value);
    },
  }),
};

function set(dict: Data, key: Data, value: Data = null): Data {
  const site = key instanceof Traced ? key.sites[0] : undefined;
  return dict instanceof Dict ? dict.put(asText(key), value, site) : UNKNOWN;
}

function index(start: Data = null, ...keys: Data[]): Data {
  return keys.reduce((inner, key): Data => {
    if (isUnknown(inner) || holdsUnknown(key)) return UNKNOWN;
    return Array.isArray(inner) ? (inner[asNumber(key)] ?? null) : asDict(inner).at(asText(key));
  }, start);
}

function filtered(dict: Dict, isKept: (key: string) => boolean): Dict {
  const result = new Dict();
  result.isOpen = dict.isOpen;
  for (const [key, value] of dict) if (isKept(key)) result.put(key, value, dict.sites.get(key));
  return result;
}

function copyOf(value: Data): Data {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!(value instanceof Dict)) return value;
  const copy = filtered(value, () => true);
  for (const [key, inner] of copy) copy.set(key, copyOf(inner));
  return copy;
}

function mergeAll(target: Data, sources: Data[], overwrites: boolean): Data {
  const merged = asDict(target);
  assertFinite(sources);
  // An unknown key stands for whatever an unknown map holds, and shows wherever the result is printed.
  if ([target, ...sources].some(isUnknown)) merged.set(UNKNOWN, UNKNOWN).isOpen = true;
  for (const source of sources) mergeInto(merged, asDict(source), overwrites);
  return merged;
}

function mergeInto(target: Dict, source: Dict, overwrites: boolean): void {
  for (const [key, value] of [...source]) {
    const old = target.get(key);
    if (old instanceof Dict && value instanceof Dict) mergeInto(old, value, overwrites);
    else if (overwrites || truthOf(old) === false) target.put(key, value, source.sites.get(key));
  }
}
