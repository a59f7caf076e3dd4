// Works out the Jinja values that follow from the file alone.
import { lookup } from '../../../../model/collections.js';
import type { Expr } from './expression.js';

/** Undefined is a value that is not known. */
export type Value = string | number | boolean | null | undefined | Value[] | Map<string, Value>;

export interface Scope {
  variables: Map<string, Value>;
  /** The value of a call, where it has one. */
  call?(call: Extract<Expr, { is: 'call' }>, scope: Scope): Value;
}

/** Text that doubles in a loop must not fill the memory. */
const MAX_TEXT = 100_000;

const FILTERS: Record<string, (text: string) => Value> = {
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  trim: (text) => text.trim(),
};

const OPERATORS: Record<string, (left: Value, right: Value) => Value> = {
  '~': joined,
  '+': (left, right) => (typeof left === 'string' ? joined(left, right) : undefined),
  '==': (left, right) => (isScalar(left) && isScalar(right) ? left === right : undefined),
  '!=': (left, right) => (isScalar(left) && isScalar(right) ? left !== right : undefined),
  not: (value) => (isScalar(value) ? !value : undefined),
  and: (left, right) => choice(left, right, left),
  or: (left, right) => choice(left, left, right),
};

export function isScalar(value: Value): value is string | number | boolean | null {
  return value === null || (value !== undefined && typeof value !== 'object');
}

export function evaluate(expr: Expr, scope: Scope): Value {
  switch (expr.is) {
    case 'literal':
      return expr.value;
    case 'name':
      return scope.variables.get(expr.name);
    case 'list':
      return expr.items.map((item) => evaluate(item, scope));
    case 'member':
      return memberOf(evaluate(expr.of, scope), evaluate(expr.key, scope));
    case 'call':
      return scope.call?.(expr, scope);
    case 'operation':
      return operate(expr.operator, expr.operands, scope);
  }
}

function operate(operator: string, operands: Expr[], scope: Scope): Value {
  const [first, second, third] = operands.slice(0, 3).map((operand) => evaluate(operand, scope));
  if (operator === 'if') return choice(first, second, third);
  if (operator !== '|') return lookup(OPERATORS, operator)?.(first, second);
  const filter = operands[1]?.is === 'name' ? lookup(FILTERS, operands[1].name) : undefined;
  return typeof first === 'string' ? filter?.(first) : undefined;
}

function choice(test: Value, ifTrue: Value, ifFalse: Value): Value {
  if (!isScalar(test)) return undefined;
  return test ? ifTrue : ifFalse;
}

function memberOf(of: Value, key: Value): Value {
  if (Array.isArray(of)) return typeof key === 'number' ? of[key] : undefined;
  return of instanceof Map && typeof key === 'string' ? of.get(key) : undefined;
}

function joined(left: Value, right: Value): Value {
  const text = isScalar(left) && isScalar(right) ? `${String(left)}${String(right)}` : undefined;
  return text !== undefined && text.length <= MAX_TEXT ? text : undefined;
}

/** Sets the names of a `set` or a `for`, unpacking the value where there are several. */
export function assign({ variables }: Scope, names: string[], value: Value): void {
  names.forEach((name, index) => variables.set(name, names.length > 1 ? memberOf(value, index) : value));
}
