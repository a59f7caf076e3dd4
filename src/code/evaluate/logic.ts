// Values as conditions.
import { valueOf } from '../../model/value.js';
import type { Literal } from '../lower/program.js';
import {
  constant,
  derivedFrom,
  pathOf,
  UNKNOWN,
  type Logic,
  type Test,
  type Val,
  type Variable,
} from './values.js';

const MAX_PARTS = 200;
/** An object that stands for an argument which was left out. */
const SENTINEL = /^((object|Symbol|Object\.new)\(\)|\.\.\.)$/;
const TRUE_LIKE = /^(true|1|yes|y|on|t|enabled)$/i;

export function truthOf(val: Val): boolean | undefined {
  return val.kind === 'constant' ? Boolean(val.value) : undefined;
}

/** Code that tests a variable expects that it may be unset. Whether it then fails shows later. */
function testOf({ read }: Variable, is: Test['is'], whenUnset: boolean | undefined): Test {
  if (typeof is === 'string') read.tolerated = true;
  else read.allowedFor = true;
  return { kind: 'test', read, is, negated: false, whenUnset };
}

export function asTest(val: Val): Val {
  if (val.kind !== 'variable') return val;
  return testOf(val, 'set', val.absent === undefined ? undefined : Boolean(val.absent));
}

/** What holds where a default is taken. It is no test by the code: the default shows how well it copes. */
export function takesDefault({ read, absent }: Variable): Test {
  const whenUnset = absent === undefined ? undefined : !absent;
  return { kind: 'test', read, is: 'set', negated: true, whenUnset };
}

/** Whether a variable, parsed as a boolean, is true. */
export function asFlag(variable: Variable): Test {
  const { absent } = variable;
  return testOf(variable, 'on', absent === undefined ? undefined : TRUE_LIKE.test(String(absent)));
}

export function not(val: Val): Val {
  const test = asTest(val);
  switch (test.kind) {
    case 'constant':
      return constant(!test.value);
    case 'test':
      return {
        ...test,
        negated: !test.negated,
        whenUnset: test.whenUnset === undefined ? undefined : !test.whenUnset,
      };
    case 'all':
    case 'any':
      return { kind: test.kind === 'all' ? 'any' : 'all', parts: test.parts.map(not) };
    default:
      return derivedFrom([test]);
  }
}

export function combine(kind: Logic['kind'], vals: Val[]): Val {
  const decisive = kind === 'any';
  const tests = vals.map(asTest);
  if (tests.some((test) => truthOf(test) === decisive)) return constant(decisive);
  const parts = tests
    .filter((test) => truthOf(test) === undefined)
    .flatMap((test) => (test.kind === kind ? test.parts : [test]));
  // A condition that is nested deeper or is longer than this is not followed.
  const isTangled =
    parts.length > MAX_PARTS ||
    parts.some((part) => 'parts' in part && part.parts.some((inner) => 'parts' in inner));
  if (isTangled) return derivedFrom(parts);
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? constant(!decisive));
}

export function equals(left: Val, right: Val): Val {
  if (left.kind === 'constant' && right.kind === 'constant') return constant(left.value === right.value);
  const [subject, other] = left.kind === 'constant' ? [right, left] : [left, right];
  if (SENTINEL.test(pathOf(subject)) && (other.kind === 'constant' || pathOf(other) === pathOf(subject))) {
    return constant(other.kind !== 'constant');
  }
  if (other.kind !== 'constant') {
    // Comparing a key with the one in a request is a use of it, and no test of whether it is set.
    if ([subject, other].some(isData)) return UNKNOWN;
    return derivedFrom([subject, other].map(asTest));
  }
  return equalsLiteral(subject, other.value);
}

function equalsLiteral(subject: Val, value: Literal): Val {
  if (subject.kind === 'variable') return compare(subject, value);
  if (value === null && (subject.kind === 'list' || subject.kind === 'table')) return constant(false);
  if (subject.kind !== 'test' && subject.kind !== 'all' && subject.kind !== 'any') {
    return derivedFrom([subject]);
  }
  // `typeof X` evaluates to a test of X, so it is compared with the names of types.
  return value && value !== 'undefined' ? subject : not(subject);
}

/** As opposed to a constant whose value is not at hand. */
function isData(val: Val): boolean {
  return val.kind === 'unknown' && !val.imported && !val.configured && !/^(this\.)?[A-Z]/.test(val.path);
}

function compare(variable: Variable, value: Literal): Val {
  const { absent } = variable;
  // With a default of `''` or `0`, it is empty but never null.
  if (value === null && absent !== null && absent !== undefined) return constant(false);
  if (!value) return not(asTest(variable));
  if (TRUE_LIKE.test(String(value))) return asFlag(variable);
  return testOf(variable, valueOf(value), absent === undefined ? undefined : absent === value);
}

/** Whether `item` is one of a list of constants. */
export function isAmong(item: Val, items: Val[]): Val {
  const isFlag = items.some((one) => one.kind === 'constant' && /^true$/i.test(String(one.value)));
  if (item.kind === 'variable' && isFlag) return asFlag(item);
  return combine(
    'any',
    items.map((one) => equals(item, one)),
  );
}
