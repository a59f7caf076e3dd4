// The functions that take the first of several values that will do.
import type { Site } from '../../../../../api/index.js';
import { index } from '../access.js';
import { isUncertain } from '../loop.js';
import { isAbsent } from '../operators.js';
import { asMap, union } from '../union.js';
import { known, textOf, type Value } from '../value.js';
import type { Functions } from './call.js';

export const FALLBACK_FUNCTIONS: Functions = {
  try: (options, { site }) => firstOf(options, succeeds, site),
  can([value], { site }) {
    const outcome = value && succeeds(value);
    return outcome === undefined ? undefined : known(outcome, site);
  },
  coalesce: (options, { site }) => firstOf(options, isFilled, site),
  coalescelist: (options, { site }) => firstOf(options, hasItems, site),
  lookup([map, key, fallback], { site, context }) {
    if (!map || !key) return undefined;
    const entries = asMap(map);
    const found = index(entries, key, context.scope.evaluation);
    const name = textOf(key);
    const isCertain = name !== undefined && entries.entries.has(name) && !entries.uncertain;
    return isCertain || !fallback ? found : union([found, fallback], site);
  },
};

/** Where it is not known whether an option will do, those after it count too. */
function firstOf(options: Value[], willDo: (option: Value) => boolean | undefined, site: Site): Value {
  const certain = options.findIndex((option) => willDo(option) === true);
  const reachable = certain === -1 ? options : options.slice(0, certain + 1);
  return union(
    reachable.filter((option) => willDo(option) !== false),
    site,
  );
}

function succeeds(value: Value): boolean | undefined {
  if (value.kind === 'unknown' && value.failed) return false;
  return isUncertain(value) ? undefined : true;
}

function isFilled(value: Value): boolean | undefined {
  const absent = isAbsent(value);
  return absent === undefined ? undefined : !absent && textOf(value) !== '';
}

function hasItems(value: Value): boolean | undefined {
  return isUncertain(value) ? undefined : value.kind === 'list' && value.items.length > 0;
}
