// The conditions on the way to a piece of code: when it runs, and which unset variable leads to a failure.
import { uniqueBy } from '../../model/collections.js';
import type { Condition } from '../../model/read.js';
import { valueOf } from '../../model/value.js';
import type { Guard, Run } from './frame.js';
import { isConfigured, isConstant, type Context, type Stop, type Test, type Val } from './values.js';

const LOCAL_STAGES = ['dev', 'development', 'local', 'test', 'testing'];

/** Evaluates `body` on the assumption that `holds` is true. */
export function assuming<Result>(run: Run, holds: Val, body: () => Result): Result {
  const depth = run.guards.length;
  run.guards.push({ holds });
  const result = body();
  run.guards.length = depth;
  return result;
}

function factsOf({ holds }: Guard): Val[] {
  return holds.kind === 'all' ? holds.parts : [holds];
}

export function contextOf(run: Run, facts = run.guards.flatMap(factsOf)): Context {
  const followed = facts.map((fact) => (fact.kind === 'test' ? conditionsOf(fact) : undefined));
  const unsure = facts.filter((fact, position) => !followed[position] && hangsOnSettings(fact));
  const options = unsure.flatMap((fact) => (fact.kind === 'unknown' && fact.option) || []);
  return {
    onlyIf: uniqueBy(
      followed.flatMap((conditions) => conditions ?? []),
      (condition) => JSON.stringify(condition),
    ),
    doubtful: unsure.length > 0,
    options: options.length > 0 && options.length === unsure.length ? options : undefined,
    root: run.root,
  };
}

/** Where data alone can make a fact true, the code runs under any settings. */
function hangsOnSettings(fact: Val): boolean {
  return fact.kind === 'any' ? fact.parts.every(isConfigured) : isConfigured(fact);
}

/** A condition knows nothing of defaults, so a default that changes the outcome has to be spelled out. */
function conditionsOf({ read, is, negated, whenUnset }: Test): Condition[] | undefined {
  const { name } = read;
  if (whenUnset === undefined || read.alternatives || read.layer) return undefined;
  const condition = { name, is, ...(negated && { negated }) };
  if (whenUnset === negated) return [condition];
  if (!whenUnset) return [{ name, is: 'set' }, condition];
  if (is === 'set') return [];
  return is === 'on' ? [{ name, is: valueOf(false), negated: true }] : undefined;
}

/** Whether this code runs only where the variable is set. */
export function isKnownToBeSet({ guards }: Run, name: string): boolean {
  const needsIt = (fact: Val): boolean =>
    fact.kind === 'any'
      ? fact.parts.every(needsIt)
      : fact.kind === 'test' && fact.read.name === name && fact.whenUnset === false;
  return guards.flatMap(factsOf).some(needsIt);
}

/** The tests within a fact that are true because a variable is unset. */
function unsetIn(fact: Val): Test[] {
  if (fact.kind === 'any') return fact.parts.flatMap(unsetIn);
  return fact.kind === 'test' && fact.whenUnset === true ? [fact] : [];
}

/** The variables whose absence is the immediate reason that this code runs. */
export function justFoundUnset({ guards }: Run): Test[] {
  return guards.slice(-1).flatMap(factsOf).flatMap(unsetIn);
}

/** The code fails here. Makes required whichever variable's absence led to it. */
export function fail(run: Run): Stop {
  const cause = causeOfFailure(run.guards);
  if (cause) {
    const others = run.guards.flatMap(factsOf).filter((fact) => fact !== cause.fact);
    for (const { read } of unsetIn(cause.fact)) {
      if (isKnownToBeSet(run, read.name)) continue;
      const context = contextOf(
        run,
        others.filter((fact) => fact.kind !== 'test' || fact.read.name !== read.name),
      );
      read.failures.push(cause.doubtful ? { ...context, doubtful: true, options: undefined } : context);
    }
  }
  return { kind: 'stop', fails: true };
}

/** Code that refuses to run unless a flag is on, or outside development, is meant to refuse in a deployment. */
function isSwitch(is: Test['is']): boolean {
  return typeof is === 'string' || LOCAL_STAGES.some((stage) => valueOf(stage).digest === is.digest);
}

function causeOfFailure(guards: Guard[]): { fact: Val; doubtful: boolean } | undefined {
  let comparison: Val | undefined;
  for (const guard of guards.toReversed()) {
    const facts = factsOf(guard);
    const unset = facts.filter((fact) => unsetIn(fact).length > 0);
    const fact = unset.findLast((one) => unsetIn(one).some(({ is }) => is === 'set'));
    const hangsOnData = !facts.every(isConfigured);
    if (fact) return { fact, doubtful: hangsOnData };
    // `if (MODE != 'a') throw` needs MODE, unless something nearer explains the failure.
    if (!guard.lingering && !hangsOnData) {
      comparison ??= unset.findLast((one) => unsetIn(one).some(({ is }) => !isSwitch(is)));
    }
    if (hangsOnData) break;
  }
  return comparison && { fact: comparison, doubtful: false };
}

/**
 * A return or a `continue`. Just after an error is logged, one with a result reports a failure, as does the end
 * of `main`. One that is empty-handed only skips some work, which was meant to be done.
 */
export function leave(run: Run, result?: Val): Stop {
  const isMain = /^main$/i.test(run.stack.at(-1)?.name ?? '');
  if (isMain && result?.kind === 'constant' && result.value === 1) return fail(run);
  if (!run.guards.at(-1)?.complained) return { kind: 'stop', fails: false };
  if (result && (isMain || !isEmpty(result))) return fail(run);
  for (const { read } of justFoundUnset(run)) read.missed = true;
  return { kind: 'stop', fails: false };
}

function isEmpty(val: Val): boolean {
  if (val.kind === 'list') return val.items.every(isEmpty);
  return val.kind === 'table' ? val.entries.length === 0 : isConstant(val, null);
}
