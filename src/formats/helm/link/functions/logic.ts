import { lookup } from '../../../../model/collections.js';
import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import { asNumber, asText, Dict, holdsUnknown, isText, isUnknown, truthOf } from '../engine/value.js';
import type { Data, Method } from '../engine/value.js';
import { unknownWhere } from './strict.js';

const VERSION = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?/;
const CONSTRAINT = /(?:([<>=!~^]{1,2})\s*)?(v?\d[^\s,]*)/g;
const VERSION_TESTS: Record<string, (order: number) => boolean> = {
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
  '<=': (order) => order <= 0,
  '<': (order) => order < 0,
};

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
    semverCompare,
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

/** Understands ranges made of `<` and `>`, which is what charts test the cluster's version with. */
function semverCompare(constraint: Data, version: Data): Data {
  const text = asText(constraint);
  const outcomes = [...text.matchAll(CONSTRAINT)].map(([, operator = '', bound = '']) =>
    lookup(VERSION_TESTS, operator)?.(rankOf(asText(version)) - rankOf(bound)),
  );
  const isUnderstood = !text.includes('||') && VERSION.test(asText(version)) && !outcomes.includes(undefined);
  return isUnderstood ? outcomes.every(Boolean) : UNKNOWN;
}

function rankOf(version: string): number {
  const [, major = 0, minor = 0, patch = 0] = VERSION.exec(version) ?? [];
  return (Number(major) * 1e4 + Number(minor)) * 1e4 + Number(patch);
}
