import type { Site } from '../../../../api/index.js';
import { lookup } from '../../../../model/collections.js';
import { derived, isNull, known, sourcesOf, textOf, truthOf, type Value } from './value.js';

const ARITHMETIC: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export function operate(operator: string, operands: Value[], site: Site): Value {
  const result = resultOf(operator, operands);
  if (result === undefined) return derived(operator, operands, site);
  return { ...known(result, site), sources: sourcesOf(operands) };
}

function resultOf(operator: string, operands: Value[]): number | boolean | undefined {
  const [left, right] = operands;
  if (!left) return undefined;
  if (operator === '!') return not(truthOf(left));
  if (operator === '&&' || operator === '||') return combine(operands.map(truthOf), operator === '||');
  if (right && operator === '==') return areEqual(left, right);
  if (right && operator === '!=') return not(areEqual(left, right));
  // A lone operand is negated, which is to take it from zero.
  const numberOf = (value: Value): number => Number(textOf(value));
  const [a, b] = right ? [numberOf(left), numberOf(right)] : [0, numberOf(left)];
  return Number.isNaN(a + b) ? undefined : lookup(ARITHMETIC, operator)?.(a, b);
}

/** One decisive operand settles it, whatever the other may be. */
function combine(truths: (boolean | undefined)[], decisive: boolean): boolean | undefined {
  if (truths.includes(decisive)) return decisive;
  return truths.includes(undefined) ? undefined : !decisive;
}

function not(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

/** Undefined where that cannot be told. */
export function areEqual(a: Value, b: Value): boolean | undefined {
  if (isNull(a) || isNull(b)) return isNull(a) ? isAbsent(b) : isAbsent(a);
  if (a.kind !== 'known' || b.kind !== 'known') return undefined;
  if (typeof a.value === typeof b.value) return a.value === b.value;
  // Whether `"1"` is `true` depends on the version of Terraform.
  return undefined;
}

/** Whether it is null, where that can be told. */
export function isAbsent(value: Value): boolean | undefined {
  if (value.kind === 'known') return value.value === null;
  if (value.kind !== 'unknown') return value.uncertain ? undefined : false;
  return (value.pieces ?? value.encoded ?? value.file ?? value.sealed ?? value.read) ? false : undefined;
}
