// Runs a program for the objects that it builds: each instance is a value of its own, and every loop is unrolled.
import type { Project } from '../../../model/project.js';
import { MAX_STEPS } from '../collections.js';
import { evaluate, evaluateAll } from '../evaluate.js';
import { startRun } from '../file-usage.js';
import type { Evaluators } from '../frame.js';
import { loadModule } from '../modules.js';
import { UNKNOWN, type Closure } from '../values.js';
import { eachWay, RETURNED, runBranch, runLoop } from './branches.js';
import { runCall } from './calls.js';
import { bind, bounded, entriesIn, itemsIn, memberOf, valueOfName } from './objects.js';
import { runOperation } from './operations.js';
import { concreteParser } from './syntax.js';
import {
  distinctEntries,
  joinedText,
  listOf,
  lost,
  NOTHING,
  tableOf,
  type ConcreteRun,
  type Host,
} from './values.js';

const EVALUATORS: Partial<Evaluators> = {
  name: ({ name }, frame) => valueOfName(name, frame),
  list: ({ items }, frame) =>
    listOf(
      bounded(
        items.flatMap((item) => itemsIn(item, frame)),
        frame,
      ),
      frame,
    ),
  record: ({ entries }, frame) =>
    tableOf(distinctEntries(entries.flatMap((entry) => entriesIn(entry, frame))), frame),
  template: ({ parts }, frame) => joinedText(evaluateAll(parts, frame)),
  member: ({ of, key }, frame) => memberOf(evaluate(of, frame), evaluate(key, frame), frame),
  call: runCall,
  operation: runOperation,
  branch: runBranch,
  loop: runLoop,
  throw: () => ({ kind: 'stop', fails: true }),
  other({ parts }, frame) {
    // A lone object is only compared, as by `instanceof`. A collection may be taken apart.
    const collections = evaluateAll(parts, frame).filter((val) => !('of' in val));
    return lost(collections, frame);
  },
  assign({ target, value, declares }, frame) {
    const val = evaluate(value, frame);
    bind(target, val.kind === 'stop' ? UNKNOWN : val, frame, declares);
    return val;
  },
  return({ value }, frame) {
    const val = value ? evaluate(value, frame) : NOTHING;
    if (val.kind === 'stop') return val;
    frame.returned.push(val);
    return RETURNED;
  },
  try: ({ body, handlers }, frame) =>
    eachWay(
      [body, ...handlers.map((handler) => handler.body)].map((way) => () => evaluate(way, frame)),
      frame,
    ),
};

export interface Outcome {
  /** The files whose top level ran. */
  files: string[];
  /** Their functions that never did. */
  idle: Closure[];
  isCutShort: boolean;
}

/** `folder` is where the program is started. */
export function runProgram(project: Project, entry: string, folder: string, host: Host): Outcome {
  const run: ConcreteRun = {
    ...startRun(project, entry),
    mode: { evaluators: EVALUATORS, programOf: (path) => project.facts(concreteParser, path)?.program },
    host,
    folder,
    births: new WeakMap(),
  };
  loadModule(run, entry, true);
  host.finish();
  const idle = [...run.closures.values()].filter(({ expr }) => !run.timesCalled.has(expr));
  return { files: [...run.modules.keys()], idle, isCutShort: run.steps > MAX_STEPS };
}
