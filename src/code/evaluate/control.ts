import { stepsOf, type Branch, type Expr, type Loop, type Try } from '../lower/program.js';
import { bindPattern } from './assign.js';
import { elementsOf } from './collections.js';
import { evaluate } from './evaluate.js';
import type { Frame } from './frame.js';
import { assuming, fail, leave } from './guards.js';
import { not, truthOf } from './logic.js';
import { evaluateTest } from './operations.js';
import { CONFIGURED, constant, entriesOf, option, UNKNOWN, type Val } from './values.js';
import { merge } from './variables.js';
import { MAKES_ERROR, wordingOf } from './wording.js';

/** The exception types that an unset variable, or the parsing of one, can raise. */
const CATCHES_ABSENCE =
  /^$|Key|Lookup|Type|Value|Attribute|Null|Format|Argument|Illegal|Improperly|Validation|\b(Base|Runtime)?Exception\b|Throwable|StandardError/;

const CATCHES_MISSING_KEY = /^$|Key|Lookup|\b(Base)?Exception\b/;
const CATCHES_ALL = /^$|^(Base)?Exception\b|Throwable|StandardError/;
/** A longer body does more than read a variable. */
const MAX_READING_STEPS = 2;

export function evaluateBlock(steps: Expr[], frame: Frame): Val {
  // Functions may be called above the place where they are written.
  for (const step of steps) if (step.is === 'function') evaluate(step, frame);
  let last: Val = UNKNOWN;
  for (const step of steps) {
    if (step.is !== 'function') last = evaluate(step, frame);
    // A call that only sounds final, such as `driver.quit()`, must not hide the calls after it.
    if (last.kind === 'stop' && !(frame.run.watch && step.is === 'call')) break;
  }
  return last;
}

export function evaluateBranch({ test, then, otherwise }: Branch, frame: Frame): Val {
  const { run } = frame;
  const holds = evaluateTest(test, frame);
  const known = truthOf(holds);
  // A value may change unseen, as `counts[key] += 1` changes `counts["a"]`. So calls on the other way are only doubted.
  if (known !== undefined && run.watch && run.stack.at(-1) === run.root) {
    assuming(run, CONFIGURED, () => evaluate(known ? otherwise : then, frame));
  }
  if (known !== undefined) return evaluate(known ? then : otherwise, frame);
  const yes = assuming(run, holds, () => evaluate(then, frame));
  const no = assuming(run, not(holds), () => evaluate(otherwise, frame));
  if (yes.kind === 'stop' && no.kind === 'stop') return { kind: 'stop', fails: yes.fails && no.fails };
  if (yes.kind === 'stop' && !yes.fails) run.guards.push({ holds: not(holds), lingering: true });
  if (no.kind === 'stop' && !no.fails) run.guards.push({ holds, lingering: true });
  return merge([yes, no]);
}

export function evaluateLoop({ target, over, body }: Loop, frame: Frame): Val {
  const elements = elementsOf(evaluate(over, frame), frame.run);
  for (const element of elements ?? [UNKNOWN]) {
    assuming(frame.run, elements ? constant(true) : UNKNOWN, () => {
      bindPattern(target, element, frame, true);
      evaluate(body, frame);
    });
  }
  return UNKNOWN;
}

export function evaluateReturn(expr: Expr | undefined, frame: Frame): Val {
  const value = expr ? evaluate(expr, frame) : constant(null);
  if (value.kind === 'stop') return value;
  if (returnsError(expr, value)) return fail(frame.run);
  frame.returned.push(value);
  return leave(frame.run, value);
}

/** An error value, alone or after the results; the error of a parser; or a response that reports one. */
function returnsError(expr: Expr | undefined, value: Val): boolean {
  const last = wordingOf(expr?.is === 'list' ? expr.items.at(-1) : expr);
  const lastValue = value.kind === 'list' ? value.items.at(-1) : value;
  if (MAKES_ERROR.test(last) || (last === 'err' && lastValue?.kind === 'test')) return true;
  // Flask takes the status after the body.
  const status =
    expr?.is === 'list' && expr.items.length === 2
      ? lastValue
      : option(entriesOf(value), 'statusCode', 'status');
  return status?.kind === 'constant' && /^5\d\d$/.test(String(status.value));
}

/** A handler that quietly carries on makes optional whatever would have failed in the body. */
export function evaluateTry({ body, handlers }: Try, frame: Frame): Val {
  const { run } = frame;
  const before = new Map(
    run.reads.map((read) => [read, { failures: read.failures.length, crashes: read.crashes.length }]),
  );
  const value = evaluate(body, frame);
  const failing = run.reads.filter((read) => {
    const { failures = 0, crashes = 0 } = before.get(read) ?? {};
    return read.failures.length > failures || read.crashes.length > crashes;
  });
  const recovers = handlers.map(({ body: steps }) =>
    assuming(run, UNKNOWN, () => {
      const guard = run.guards.at(-1);
      const outcome = evaluate(steps, frame);
      return !(outcome.kind === 'stop' && outcome.fails) && !guard?.complained;
    }),
  );
  const handler = handlers.find(({ catches }) => CATCHES_ABSENCE.test(catches));
  if (!handler || !recovers[handlers.indexOf(handler)]) return value;
  const catchesKey = handlers.some(({ catches }) => CATCHES_MISSING_KEY.test(catches));
  for (const read of failing.filter(({ isIndexed }) => catchesKey || !isIndexed)) {
    read.failures.length = before.get(read)?.failures ?? 0;
    read.crashes.length = before.get(read)?.crashes ?? 0;
    read.tolerated ||= !isSafetyNet(handler, body);
  }
  return value.kind === 'stop' ? UNKNOWN : value;
}

/** A handler for everything, around real work, only reports that the work failed. It is no default. */
function isSafetyNet({ catches, body: handler }: Try['handlers'][number], body: Expr): boolean {
  const reports = stepsOf(handler).some(
    (step) => step.is === 'call' && !/warn|info|debug/i.test(wordingOf(step)),
  );
  return reports && CATCHES_ALL.test(catches) && stepsOf(body).length > MAX_READING_STEPS;
}
