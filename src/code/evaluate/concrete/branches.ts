// Branches and loops. Where a test is not known, each way is run from the same state and the outcomes are merged.
import type { Branch, Loop } from '../../lower/program.js';
import { MAX_STEPS } from '../collections.js';
import { evaluate } from '../evaluate.js';
import type { Frame, Guard, Scope } from '../frame.js';
import { UNKNOWN, type Argument, type List, type Stop, type Table, type Val } from '../values.js';
import { bind } from './objects.js';
import {
  concrete,
  eitherOf,
  elementsOf,
  isDefault,
  mergedEntries,
  MORE,
  NOTHING,
  truthOf,
} from './values.js';

type Holder = Scope | List | Table;
/** The contents of any holder, as entries. */
type State = Argument[];

interface Way extends Guard {
  startedAt: number;
  /** What each holder that this way changed held before. */
  journal: Map<Holder, State>;
}

export const RETURNED: Stop = { kind: 'stop', fails: false };
const NOWHERE = { path: '', line: 0 };

function stateOf(holder: Holder): State {
  if ('names' in holder) return [...holder.names].map(([key, value]) => ({ key, value, site: NOWHERE }));
  return holder.kind === 'table'
    ? [...holder.entries]
    : holder.items.map((value) => ({ value, site: NOWHERE }));
}

function restore(holder: Holder, state: State): void {
  if ('names' in holder) holder.names = new Map(state.map(({ key = '', value }) => [key, value]));
  else if (holder.kind === 'table') holder.entries = [...state];
  else holder.items = state.map(({ value }) => value);
}

/** To be called before a scope, a list or a table is changed. */
export function changing(holder: Holder, frame: Frame): void {
  const { guards, births } = concrete(frame);
  const way = guards.at(-1) as Way | undefined;
  if (!way || way.journal.has(holder) || (births.get(holder) ?? 0) > way.startedAt) return;
  way.journal.set(holder, stateOf(holder));
}

/** Runs each of several ways, of which one is taken. */
export function eachWay(ways: (() => Val)[], frame: Frame): Val {
  if (ways.length === 1 && ways[0]) return ways[0]();
  const outcomes = ways.map((way) => tryOut(way, frame));
  const surviving = outcomes.filter(({ value }) => value.kind !== 'stop' || !value.fails);
  for (const holder of new Set(surviving.flatMap(({ after }) => [...after.keys()]))) {
    const states = surviving.map(({ after }) => after.get(holder) ?? stateOf(holder));
    changing(holder, frame);
    restore(holder, 'items' in holder ? unionOf(states) : mergedEntries(states, frame));
  }
  const values = surviving.map(({ value }) => value);
  const results = values.filter(({ kind }) => kind !== 'stop');
  if (results.length > 0) return eitherOf(results, frame);
  return values.find((value) => value !== RETURNED) ?? values[0] ?? UNKNOWN;
}

function tryOut(body: () => Val, { run }: Frame): { value: Val; after: Map<Holder, State> } {
  const way: Way = { holds: UNKNOWN, startedAt: run.steps++, journal: new Map() };
  run.guards.push(way);
  const value = body();
  run.guards.pop();
  const after = new Map([...way.journal.keys()].map((holder) => [holder, stateOf(holder)]));
  for (const [holder, state] of way.journal) restore(holder, state);
  return { value, after };
}

function unionOf(states: State[]): State {
  return [...new Map(states.flat().map((item) => [item.value, item])).values()];
}

/** Runs what may or may not run. */
export function perhaps(body: () => Val, frame: Frame): Val {
  return eachWay([body, () => NOTHING], frame);
}

export function holds(val: Val, { module }: Frame): boolean | undefined {
  return truthOf(val, module.language === 'python');
}

export function runBranch({ test, then, otherwise }: Branch, frame: Frame): Val {
  const tested = evaluate(test, frame);
  const known = isDefault(tested) ? undefined : holds(tested, frame);
  if (known === undefined) {
    return eachWay(
      [then, otherwise].map((way) => () => evaluate(way, frame)),
      frame,
    );
  }
  const value = evaluate(known ? then : otherwise, frame);
  // A check that fails here, as one of a placeholder does, passes where the program is really run.
  return value.kind === 'stop' && value.fails ? UNKNOWN : value;
}

export function runLoop({ target, over, body }: Loop, frame: Frame): Val {
  const results = forEach([...elementsOf(evaluate(over, frame))], frame, (element) => {
    bind(target, element, frame, true);
    return evaluate(body, frame);
  });
  return results.includes(RETURNED) ? RETURNED : UNKNOWN;
}

/** The items that are not known are gone through as one, which may not be there. */
export function forEach(items: Val[], frame: Frame, visit: (item: Val, position: number) => Val): Val[] {
  const results: Val[] = [];
  for (const [position, item] of items.entries()) {
    if (frame.run.steps > MAX_STEPS || results.at(-1) === RETURNED) break;
    if (item === MORE) concrete(frame).host.lose(perhaps(() => visit(UNKNOWN, position), frame));
    results.push(item === MORE ? MORE : visit(item, position));
  }
  return results;
}
