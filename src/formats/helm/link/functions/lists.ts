import { compareText, uniqueBy } from '../../../../model/collections.js';
import { LIMITS } from '../../../../model/limits.js';
import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import {
  asList,
  asNumber,
  asText,
  Dict,
  holdsUnknown,
  isText,
  isUnknown,
  RenderError,
  truthOf,
  type Data,
  type Method,
} from '../engine/value.js';
import { areEqual } from './logic.js';
import { unknownWhere } from './strict.js';
import { join } from './strings.js';

export const LIST_FUNCTIONS: Record<string, Method> = {
  list: (...items) => items,
  tuple: (...items) => items,
  append: (list, item = null) => [...itemsOf(list), item],
  push: (list, item = null) => [...itemsOf(list), item],
  prepend: (list, item = null) => [item, ...itemsOf(list)],
  concat: (...lists) => lists.flatMap(itemsOf),
  ...unknownWhere(isUnknown, {
    len: lengthOf,
    first: (list) => asList(list)[0] ?? null,
    last: (list) => asList(list).at(-1) ?? null,
    rest: (list) => asList(list).slice(1),
    initial: (list) => asList(list).slice(0, -1),
    reverse: (list) => asList(list).toReversed(),
    slice: (list, ...bounds) => asList(list).slice(...bounds.map(asNumber)),
    uniq: (list) => uniqueBy(asList(list), asText),
    compact: (list) => asList(list).filter((item) => truthOf(item) !== false),
    without: (list, ...unwanted) =>
      asList(list).filter((item) => !unwanted.some((other) => areEqual(item, other))),
    has: (item, list) => asList(list).some((other) => areEqual(item, other)),
    sortAlpha: (list) => asList(list).toSorted((a, b) => compareText(asText(a), asText(b))),
    toStrings: (list) => asList(list).map(asText),
    join: (separator, list) =>
      Array.isArray(list) ? join(list.map(asText), asText(separator)) : asText(list),
    until: (end) => steps(0, asNumber(end), 1),
    untilStep: (start, end, step) => steps(asNumber(start), asNumber(end), asNumber(step)),
  }),
};

/** An unknown list goes on as one unknown item, so that the known items beside it are kept. */
function itemsOf(list: Data): Data[] {
  return isUnknown(list) ? [list] : asList(list);
}

function lengthOf(value: Data): Data {
  if (holdsUnknown(value)) return UNKNOWN;
  if (value instanceof Dict) return value.size;
  return isText(value) ? asText(value).length : asList(value).length;
}

function steps(start: number, end: number, step: number): number[] {
  const length = step === 0 ? 0 : Math.ceil((end - start) / step);
  if (length > LIMITS.documentNodes) throw new RenderError('a list is too long');
  return Array.from({ length }, (_, index) => start + index * step);
}
