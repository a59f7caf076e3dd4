// Attributes and indexes.
import type { Evaluation } from './scope.js';
import { asMap, possibleEntries, union } from './union.js';
import { derived, failure, known, pairsOf, textOf, type List, type Value } from './value.js';

export function attribute(value: Value, name: string): Value {
  const { site } = value;
  if (value.kind === 'unknown') return value.read?.(name) ?? derived(`.${name}`, [value], site);
  if (value.kind === 'known') return failure(site);
  return union(
    possibleEntries(asMap(value), name).map((entry) => entry.value()),
    site,
  );
}

export function index(value: Value, key: Value, evaluation: Evaluation): Value {
  const name = textOf(key);
  if (value.kind === 'list' && !Number.isNaN(Number(name ?? 0))) return itemAt(value, key);
  if (name !== undefined) return attribute(value, name);
  if (value.kind !== 'map') return derived('index', [value, key], value.site);
  const options = pairsOf(value).map((entry) => entry.value());
  if (options.some(({ kind }) => kind === 'map' || kind === 'list')) {
    recordChoice(key, [...value.entries.keys()], evaluation);
  }
  return pick(options, key);
}

function itemAt({ items, uncertain, site }: List, key: Value): Value {
  const position = textOf(key);
  if (position === undefined) return pick(items, key);
  return uncertain ? union(items, site) : (items[Number(position)] ?? failure(site));
}

/** Any of the options, since the key is not known. It may also name none of them. */
function pick(options: Value[], key: Value): Value {
  const picked = union(options, key.site);
  return picked.kind === 'map' || picked.kind === 'list' ? { ...picked, uncertain: true } : picked;
}

/** Notes that an input of the root picks one of these environments. */
export function recordChoice(picker: Value, keys: string[], { choices }: Evaluation): void {
  if (picker.kind !== 'unknown' || picker.input === undefined || keys.length === 0) return;
  choices.set(picker.input, new Set([...(choices.get(picker.input) ?? []), ...keys]));
}

/** Follows names down through blocks and objects. What is not set is null. */
export function setting(value: Value, ...names: string[]): Value {
  return names.reduce((outer, name) => {
    const blocks = outer.kind === 'list' ? outer.items : [outer];
    const found = blocks.map((block) => attribute(block, name));
    const isAbsent = blocks.every(
      (block) => block.kind !== 'unknown' && possibleEntries(asMap(block), name).length === 0,
    );
    return isAbsent ? known(null, outer.site) : union(found, outer.site);
  }, value);
}
