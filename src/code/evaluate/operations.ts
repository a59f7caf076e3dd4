import { lazy } from '../../model/lazy.js';
import type { Expr, Operation } from '../lower/program.js';
import { MAX_ELEMENTS } from './collections.js';
import { evaluate, evaluateAll } from './evaluate.js';
import { siteAt, type Frame, type Run } from './frame.js';
import { assuming } from './guards.js';
import { asTest, combine, equals, isAmong, not, takesDefault, truthOf } from './logic.js';
import { isEnvironment } from './members.js';
import { settle } from './modules.js';
import { useAtOnce, useInText } from './uses.js';
import { CONFIGURED, constant, derivedFrom, isConstant, pathOf, UNKNOWN, type Val } from './values.js';
import { asText, insistOn, isSet, withDefault } from './variables.js';
import { withParts } from './watch.js';
import { testsSetting } from './wording.js';

/** Keeps a program that doubles a text or a list again and again from filling the memory. */
const MAX_LENGTH = 500;
/** argparse names an attribute after its option. */
const PARSED_OPTION = /\.parse_args\(\)\.(\w+)$/;

export function evaluateOperation(expr: Operation, frame: Frame): Val {
  const { operator, operands, line } = expr;
  if (operator === 'and') return evaluateTest(expr, frame);
  if (operator === 'or' || operator === 'coalesce') return evaluateEither(expr, frame);
  if (operator === 'not') return not(evaluateTest(operands[0], frame));
  const [left = UNKNOWN, right = UNKNOWN] = evaluateAll(operands, frame).map((operand) => settle(operand));
  switch (operator) {
    case '==':
      return equals(left, right);
    case '!=':
      return not(equals(left, right));
    case '>':
      return isConstant(right, 0) ? asTest(left) : derivedFrom([left, right]);
    case 'in':
      return isEnvironment(right, frame) ? isSet(frame, left, siteAt(frame, line)) : evaluateIn(left, right);
    case '+':
      return add([left, right], frame);
    case 'typeof':
      return typeOf(left);
    case 'insist':
      return left.kind === 'variable' ? insistOn(left, frame.run) : left;
  }
}

function typeOf(val: Val): Val {
  if (val.kind === 'constant') {
    return constant(val.value === null && !val.isObject ? 'undefined' : typeof val.value);
  }
  if (val.kind === 'list' || val.kind === 'table') return constant('object');
  return val.kind === 'variable' && val.absent === '' ? constant('string') : asTest(val);
}

function add(operands: Val[], { module, run }: Frame): Val {
  for (const operand of module.idioms.addingAbsentRaises ? operands : []) {
    if (operand.kind === 'variable') useAtOnce(operand, run);
  }
  return joinText(operands, run);
}

/** A text that the program itself puts together. */
export function joinText(parts: Val[], run: Run): Val {
  const [only] = parts;
  if (parts.length === 1 && only?.kind === 'variable') return asText(only);
  useInText(parts, run);
  return run.watch ? withParts(concatenate(parts), parts) : concatenate(parts);
}

function evaluateIn(item: Val, collection: Val): Val {
  return collection.kind === 'list' && collection.items.length > 0
    ? isAmong(item, collection.items)
    : derivedFrom([asTest(item), collection]);
}

/** Evaluates an expression for its truth. */
export function evaluateTest(expr: Expr | undefined, frame: Frame): Val {
  if (expr?.is === 'operation' && (expr.operator === 'and' || expr.operator === 'or')) {
    const left = evaluateTest(expr.operands[0], frame);
    const goesOn = expr.operator === 'and' ? left : not(left);
    if (truthOf(goesOn) === false) return left;
    const right = assuming(frame.run, goesOn, () => evaluateTest(expr.operands[1], frame));
    return combine(expr.operator === 'and' ? 'all' : 'any', [left, right]);
  }
  const test = asTest(settle(evaluate(expr, frame)));
  if (test.kind === 'constant' || test.kind === 'test' || test.kind === 'all' || test.kind === 'any') {
    return test;
  }
  const given = PARSED_OPTION.exec(pathOf(test))?.[1];
  if (given !== undefined) return { ...CONFIGURED, option: `--${given.replaceAll('_', '-')}` };
  return testsSetting(expr, pathOf(test)) ? CONFIGURED : derivedFrom([test]);
}

/** `a || b`, for its value. */
function evaluateEither({ operator, operands, line }: Operation, frame: Frame): Val {
  const firstOfLeft = frame.run.reads.length;
  const left = settle(evaluate(operands[0], frame));
  const evaluateRight = (): Val => evaluate(operands[1], frame);
  if (left.kind === 'constant') {
    return (operator === 'or' ? left.value : left.value !== null) ? left : evaluateRight();
  }
  if (left.kind === 'variable') {
    return withDefault(left, assuming(frame.run, takesDefault(left), evaluateRight));
  }
  if (left.kind === 'test' || left.kind === 'all' || left.kind === 'any') {
    return combine('any', [left, assuming(frame.run, not(left), evaluateRight)]);
  }
  // The default of `levels[process.env.X] || 1` serves the variable too.
  for (const read of frame.run.reads.slice(firstOfLeft).filter(({ site }) => site.line === line)) {
    read.allowedFor = true;
  }
  const firstNew = frame.run.reads.length;
  const right = assuming(frame.run, UNKNOWN, evaluateRight);
  if (right.kind !== 'variable') {
    return left.kind === 'unknown' && !left.calls && right.kind === 'class' ? right : left;
  }
  // In `given || process.env.X`, whether the variable is needed depends on what was given.
  if (frame.run.reads.includes(right.read, firstNew)) right.read.standsIn = true;
  return right;
}

export function concatenate(vals: Val[], isLastTry = false): Val {
  const parts = vals.map((val) => settle(val, isLastTry));
  if (parts.length > 0 && parts.every((part) => part.kind === 'list')) {
    // One too many is kept, so that a loop over it says that it gave up.
    return { kind: 'list', items: parts.flatMap(({ items }) => items).slice(0, MAX_ELEMENTS + 1) };
  }
  if (parts.every((part) => part.kind === 'constant' && part.value !== null)) {
    const constants = parts.filter((part) => part.kind === 'constant');
    const value = constants.map((part) => String(part.value)).join('');
    const givenAt = constants.find((part) => part.givenAt)?.givenAt;
    return value.length > MAX_LENGTH ? UNKNOWN : { kind: 'constant', value, givenAt };
  }
  const isPending = parts.some((part) => part.kind === 'unknown' && part.imported);
  if (!isPending || isLastTry) return derivedFrom(parts);
  const settled = lazy(() => concatenate(parts, true));
  const imported = (urgently: boolean): Val | undefined => (urgently ? settled() : undefined);
  return { ...derivedFrom(parts), imported };
}
