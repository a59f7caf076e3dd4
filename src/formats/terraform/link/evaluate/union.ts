// Where a condition is unknown, the value is all that either side may be.
import type { Site } from '../../../../api/index.js';
import { uniqueBy } from '../../../../model/collections.js';
import { derived, failure, isNull, lazy, listOf, mapOf, shapeOf, sourcesOf } from './value.js';
import type { Entry, List, MapValue, Unknown, Value } from './value.js';

const MAX_GUESSES = 4;

export function union(values: Value[], site: Site): Value {
  const options = values.filter((value) => value.kind !== 'unknown' || !value.failed);
  const [first] = options;
  if (!first) return failure(site);
  if (options.every((option) => option === first)) return first;
  if (options.some(({ kind }) => kind === 'map')) return unionOfMaps(options, site);
  if (options.some(({ kind }) => kind === 'list')) return listOf(options.flatMap(itemsOf), site, true);
  if (first.kind === 'known' && options.every((option) => shapeOf(option) === shapeOf(first))) {
    return { ...first, sources: sourcesOf(options) };
  }
  return unionOfScalars(options, site);
}

function unionOfScalars(options: Value[], site: Site): Unknown {
  const present = options.filter((option) => !isNull(option));
  const guesses = present.flatMap((option) => {
    if (option.kind !== 'unknown') return [option];
    return (
      option.guesses ?? ((option.pieces ?? option.encoded ?? option.file ?? option.owner) ? [option] : [])
    );
  });
  // Encoded texts may have one shape and yet differ.
  const distinct = uniqueBy(guesses, (guess) => (guess.kind === 'unknown' ? guess : shapeOf(guess)));
  return { ...derived('either', options, site), guesses: distinct.slice(0, MAX_GUESSES) };
}

function unionOfMaps(options: Value[], site: Site): MapValue {
  const maps = options.map(asMap);
  const entries = new Map<string, Entry>();
  for (const [name, { key }] of maps.flatMap((map) => [...map.entries])) {
    const value = (): Value =>
      union(
        maps.flatMap((map) => possibleEntries(map, name)).map((entry) => entry.value()),
        key.site,
      );
    if (!entries.has(name)) entries.set(name, { key, value: lazy(value, key.site) });
  }
  return { kind: 'map', entries, gaps: maps.flatMap(({ gaps }) => gaps), site, uncertain: true };
}

/** The entry of that name, or else the gaps that it may be in. */
export function possibleEntries({ entries, gaps }: MapValue, name: string): Entry[] {
  const entry = entries.get(name);
  return entry ? [entry] : gaps;
}

/** Null is empty, and what is unknown is one gap. Terraform 0.11 wrote a map as a list of blocks. */
export function asMap(value: Value): MapValue {
  const { site } = value;
  if (value.kind === 'map') return value;
  if (value.kind === 'known') return mapOf([], site);
  if (value.kind === 'unknown') {
    return mapOf(
      [{ key: derived('key', [value], site), value: () => derived('value', [value], site) }],
      site,
    );
  }
  const blocks = value.items.filter(({ kind }) => kind !== 'list');
  return merge(blocks, site, value.uncertain);
}

/** Null is empty, and what is unknown is any number of unknown items. */
export function asList(value: Value): List {
  if (value.kind === 'list') return value;
  return listOf(itemsOf(value), value.site, value.kind === 'unknown');
}

function itemsOf(value: Value): Value[] {
  if (value.kind === 'list') return value.items;
  if (value.kind === 'unknown') return [derived('item', [value], value.site)];
  return isNull(value) ? [] : [value];
}

export function merge(values: Value[], site: Site, uncertain = false): MapValue {
  const maps = values.map(asMap);
  const entries = new Map<string, Entry>();
  for (const map of maps) {
    for (const [name, entry] of map.entries) {
      const earlier = map.uncertain || uncertain ? entries.get(name) : undefined;
      const either = earlier && lazy(() => union([earlier.value(), entry.value()], site), site);
      entries.set(name, either ? { key: entry.key, value: either } : entry);
    }
  }
  const gaps = maps.flatMap((map) => map.gaps);
  return { kind: 'map', entries, gaps, site, uncertain: uncertain || maps.some((map) => map.uncertain) };
}
