import type { Operation } from '../../lower/program.js';
import { evaluate, evaluateAll } from '../evaluate.js';
import type { Frame } from '../frame.js';
import { constant, UNKNOWN, type Val } from '../values.js';
import { holds, perhaps } from './branches.js';
import { bounded } from './objects.js';
import { contains } from './standard.js';
import {
  eitherOf,
  elementsOf,
  isDefault,
  isNothing,
  joinedText,
  listOf,
  optionsOf,
  presentIn,
} from './values.js';

export function runOperation(expr: Operation, frame: Frame): Val {
  const { operator, operands } = expr;
  if (operator === 'and' || operator === 'or' || operator === 'coalesce') return shortCircuit(expr, frame);
  const [left = UNKNOWN, right = UNKNOWN] = evaluateAll(operands, frame);
  if (operator === '+') return add(left, right, frame);
  if (isDefault(left) || isDefault(right)) return UNKNOWN;
  const results = optionsOf(left).flatMap((one) =>
    optionsOf(right).map((other) => apply(expr, one, other, frame)),
  );
  return eitherOf(results, frame);
}

function shortCircuit({ operator, operands: [first, second] }: Operation, frame: Frame): Val {
  const left = optionsOf(evaluate(first, frame));
  const isEnough = (val: Val): boolean | undefined => {
    if (operator === 'coalesce') return val.kind === 'unknown' ? undefined : !isNothing(val);
    const truth = operator === 'and' && isDefault(val) ? undefined : holds(val, frame);
    return truth === undefined ? undefined : truth === (operator === 'or');
  };
  const kept = left.filter((val) => isEnough(val) !== false);
  if (kept.length === 0) return evaluate(second, frame);
  if (left.every(isEnough)) return eitherOf(left, frame);
  const right = presentIn(perhaps(() => evaluate(second, frame), frame));
  // What `a && b` leaves of `a` is only ever false, and adds nothing where it is spread.
  return eitherOf([...(operator === 'and' ? [constant(false)] : kept), ...right], frame);
}

function add(left: Val, right: Val, frame: Frame): Val {
  if ([left, right].flatMap(optionsOf).some(({ kind }) => kind === 'list')) {
    return listOf(bounded([...elementsOf(left), ...elementsOf(right)], frame), frame);
  }
  const [a, b] = [left, right].map(numberOf);
  return a !== undefined && b !== undefined ? constant(a + b) : joinedText([left, right]);
}

function numberOf(val: Val): number | undefined {
  return val.kind === 'constant' && typeof val.value === 'number' ? val.value : undefined;
}

function apply({ operator }: Operation, left: Val, right: Val, frame: Frame): Val {
  const known = (value: boolean | undefined): Val => (value === undefined ? UNKNOWN : constant(value));
  const negated = (value: boolean | undefined): Val => known(value === undefined ? undefined : !value);
  const [a, b] = [left, right].map(numberOf);
  switch (operator) {
    case 'not':
      return negated(holds(left, frame));
    case '==':
      return known(areEqual(left, right));
    case '!=':
      return negated(areEqual(left, right));
    case '>':
      return known(a === undefined || b === undefined ? undefined : a > b);
    case 'in':
      return contains(elementsOf(right), left);
    case 'typeof':
      return typeOf(left);
    default:
      return left;
  }
}

function areEqual(left: Val, right: Val): boolean | undefined {
  if (left.kind === 'constant' && right.kind === 'constant') return left.value === right.value;
  if (left.kind === 'unknown' || right.kind === 'unknown') return undefined;
  return left.kind === right.kind ? left === right || undefined : false;
}

function typeOf(val: Val): Val {
  if (val.kind === 'unknown') return UNKNOWN;
  if (val.kind === 'constant') {
    return constant(val.value === null && !val.isObject ? 'undefined' : typeof val.value);
  }
  return constant(val.kind === 'closure' || val.kind === 'class' ? 'function' : 'object');
}
