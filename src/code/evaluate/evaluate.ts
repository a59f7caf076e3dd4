// Runs a program on unknown input, watching what becomes of each variable that it reads.
import { giveUp } from '../../model/gap.js';
import { LIMITS } from '../../model/limits.js';
import type { Entry, Expr } from '../lower/program.js';
import { evaluateAssign } from './assign.js';
import { evaluateCall } from './calls.js';
import { evaluateBlock, evaluateBranch, evaluateLoop, evaluateReturn, evaluateTry } from './control.js';
import { defineClass, defineFunction } from './definitions.js';
import { siteAt, type Evaluators, type Frame } from './frame.js';
import { fail, leave } from './guards.js';
import { evaluateMember, evaluateName } from './members.js';
import { evaluateOperation, joinText } from './operations.js';
import { reporting, useAsOptions } from './uses.js';
import { constant, derivedFrom, UNKNOWN, type Argument, type Val } from './values.js';
import { holdAs, holdIn } from './variables.js';
import { watching } from './watch.js';

/** Keeps calls within calls from overflowing the stack. */
const MAX_DEPTH = 3 * LIMITS.nesting;

const EVALUATORS: Evaluators = {
  literal: ({ value, isObject }) => ({ ...constant(value), isObject }),
  name: ({ name }, frame) => evaluateName(name, frame),
  list: ({ items }, frame) => ({ kind: 'list', items: items.map((item) => evaluateItem(item, frame)) }),
  record: ({ entries }, frame) => ({ kind: 'table', entries: evaluateFields(entries, frame) }),
  template: ({ parts }, frame) => joinText(evaluateAll(parts, frame), frame.run),
  other: ({ parts }, frame) => derivedFrom(evaluateAll(parts, frame)),
  skip: (_, { run }) => leave(run),
  throw: ({ value }, frame) => {
    reporting(frame.run, () => evaluate(value, frame));
    return fail(frame.run);
  },
  block: (expr, frame) => evaluateBlock(expr.steps, frame),
  return: (expr, frame) => evaluateReturn(expr.value, frame),
  member: (expr, frame) => evaluateMember(expr, frame),
  call: (expr, frame) => evaluateCall(expr, frame),
  operation: (expr, frame) => evaluateOperation(expr, frame),
  assign: (expr, frame) => evaluateAssign(expr, frame),
  branch: (expr, frame) => evaluateBranch(expr, frame),
  loop: (expr, frame) => evaluateLoop(expr, frame),
  try: (expr, frame) => evaluateTry(expr, frame),
  function: (expr, frame) => defineFunction(expr, frame),
  class: (expr, frame) => defineClass(expr, frame),
};

export function evaluate(expr: Expr | undefined, frame: Frame): Val {
  const { run } = frame;
  if (!expr) return UNKNOWN;
  if (run.depth > MAX_DEPTH) {
    giveUp(run.path, 'is nested too deeply to follow to the end');
    return UNKNOWN;
  }
  run.steps++;
  run.depth++;
  const evaluator = (run.mode?.evaluators[expr.is] ?? EVALUATORS[expr.is]) as (
    expr: Expr,
    frame: Frame,
  ) => Val;
  const val = run.watch
    ? watching(expr, frame, run.watch, () => evaluator(expr, frame))
    : evaluator(expr, frame);
  run.depth--;
  return val;
}

/** A name in a list is asked for on its own line, not on that of the loop which checks the list. */
function evaluateItem(item: Expr, frame: Frame): Val {
  const { helperCall, stack, path } = frame.run;
  // Which list a helper in another file picks depends on its caller, so the names in it are the caller's.
  if (item.is === 'literal' && helperCall && stack.length > 0 && frame.module.path !== path) {
    return { kind: 'constant', value: item.value, givenAt: helperCall };
  }
  if (item.is !== 'literal' || item.line === undefined || frame.module.path !== frame.run.path) {
    return evaluate(item, frame);
  }
  return { kind: 'constant', value: item.value, givenAt: siteAt(frame, item.line) };
}

export function evaluateAll(exprs: Expr[], frame: Frame): Val[] {
  return exprs.map((expr) => evaluate(expr, frame));
}

function evaluateFields(entries: Entry[], frame: Frame): Argument[] {
  const fields = evaluateEntries(entries, frame);
  for (const { key, value } of fields) {
    holdAs(key, value);
    holdIn(key, value);
  }
  return fields;
}

export function evaluateEntries(entries: Entry[], frame: Frame): Argument[] {
  const evaluated = entries.map(({ key, value, line }) => ({
    key,
    value: evaluate(value, frame),
    site: siteAt(frame, line),
  }));
  useAsOptions(evaluated, frame);
  return evaluated;
}
