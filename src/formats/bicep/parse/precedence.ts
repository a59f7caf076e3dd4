// The grammar binds `.` and `[]` less tightly than any operator, so `a && b.c == d` comes as `((a && b).c) == d`.
// Each operation is therefore moved down to the operand that it belongs to.
import type { Expression } from './syntax.js';

/** Loosest first. */
const LEVELS = ['=>', '?', '??', '||', '&&', '== != =~ !~', '< <= > >=', '+ -', '* / %', 'unary', 'postfix'];

/** The operations that no parentheses close, with how tightly each binds. */
const levels = new WeakMap<Expression, number>();

export function operation(operator: string, expression: Expression): Expression {
  const level = levelOf(operator);
  if (level !== -1) levels.set(expression, level);
  return expression;
}

export function inParentheses(expression: Expression): Expression {
  return { ...expression };
}

/** Applies an operator to what stands on its left. */
export function applyTo(
  left: Expression,
  operator: string,
  make: (operand: Expression) => Expression,
): Expression {
  const level = levels.get(left) ?? Infinity;
  // A condition groups to the right.
  if (level >= levelOf(operator) + Number(operator === '?')) return operation(operator, make(left));
  const moved = withLastOperand(left, (last) => applyTo(last, operator, make));
  levels.set(moved, level);
  return moved;
}

function levelOf(operator: string): number {
  return LEVELS.findIndex((level) => level.split(' ').includes(operator));
}

function withLastOperand(expression: Expression, change: (last: Expression) => Expression): Expression {
  if (expression.is === 'lambda') return { ...expression, body: change(expression.body) };
  if (expression.is === 'spread') return { ...expression, of: change(expression.of) };
  if (expression.is !== 'call') return expression;
  const { args } = expression;
  return { ...expression, args: [...args.slice(0, -1), ...args.slice(-1).map(change)] };
}
