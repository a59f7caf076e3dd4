import { lookup } from '../../../../model/collections.js';
import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import {
  asNumber,
  asText,
  Dict,
  holdsUnknown,
  isText,
  isUnknown,
  truthOf,
  type Data,
  type Method,
} from '../engine/value.js';
import { satisfies } from '../versions.js';
import { unknownWhere } from './strict.js';

export const LOGIC_FUNCTIONS: Record<string, Method> = {
  default: (fallback, value = null) => (truthOf(value) === false ? fallback : value),
  coalesce: (...choices) => choices.find((choice) => truthOf(choice) !== false) ?? null,
  ternary(yes = null, no = null, test = null) {
    if (isUnknown(test)) return UNKNOWN;
    return truthOf(test) ? yes : no;
  },
  ...unknownWhere(isUnknown, {
    not: (value) => !truthOf(value),
    empty: (value) => !truthOf(value),
    all: (...values) => values.every(truthOf),
    any: (...values) => values.some(truthOf),
    kindOf,
    kindIs: (kind, value) => kindOf(value) === asText(kind),
    typeOf,
    typeIs: (type, value) => typeOf(value) === asText(type),
  }),
  ...unknownWhere(holdsUnknown, {
    eq: (value, ...others) => others.some((other) => areEqual(value, other)),
    ne: (a, b) => !areEqual(a, b),
    deepEqual: areEqual,
    lt: (a, b) => asNumber(a) < asNumber(b),
    le: (a, b) => asNumber(a) <= asNumber(b),
    gt: (a, b) => asNumber(a) > asNumber(b),
    ge: (a, b) => asNumber(a) >= asNumber(b),
    int: asInteger,
    int64: asInteger,
    atoi: asInteger,
    float64: asNumber,
    floor: (value) => Math.floor(asNumber(value)),
    ceil: (value) => Math.ceil(asNumber(value)),
    add1: (value) => asInteger(value) + 1,
    add: arithmetic((a, b) => a + b),
    sub: arithmetic((a, b) => a - b),
    mul: arithmetic((a, b) => a * b),
    div: arithmetic((a, b) => Math.trunc(a / b)),
    mod: arithmetic((a, b) => a % b),
    max: arithmetic((a, b) => Math.max(a, b)),
    min: arithmetic((a, b) => Math.min(a, b)),
    semverCompare: (range, version) => satisfies(asText(version), asText(range)) ?? UNKNOWN,
  }),
};

export function areEqual(a: Data | undefined, b: Data | undefined): boolean {
  return kindOf(a) === kindOf(b) && asText(a) === asText(b);
}

function asInteger(value: Data): number {
  return Math.trunc(asNumber(value));
}

function arithmetic(operation: (a: number, b: number) => number): Method {
  return (first, ...rest) => rest.map(asInteger).reduce(operation, asInteger(first));
}

function kindOf(value: Data | undefined): string {
  if (isText(value)) return 'string';
  if (value instanceof Dict) return 'map';
  if (Array.isArray(value)) return 'slice';
  // Helm reads every number of a values file as a float.
  return lookup({ boolean: 'bool', number: 'float64' }, typeof value) ?? 'invalid';
}

function typeOf(value: Data): string {
  const kind = kindOf(value);
  return lookup({ map: 'map[string]interface {}', slice: '[]interface {}', invalid: '<nil>' }, kind) ?? kind;
}
