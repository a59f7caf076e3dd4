import type { Site } from '../../api/index.js';
import { giveUp } from '../../model/gap.js';
import type { Call, FunctionExpr, Slot } from '../lower/program.js';
import { TYPE_ARGUMENT } from '../lower/type-argument.js';
import { bindPattern } from './assign.js';
import { callBuiltIn, callOnVariable } from './built-ins.js';
import { callOnCollection, MAX_STEPS, mayBearOnReads } from './collections.js';
import { overloadKey, ownerOf } from './definitions.js';
import { evaluate, evaluateEntries } from './evaluate.js';
import { scopeIn, siteAt, type Frame } from './frame.js';
import { assuming, contextOf } from './guards.js';
import { givesName, handedOver, inHelper } from './helper-calls.js';
import { callForeignHelper, callHouseFunction, callIdiom, heedWording } from './idioms.js';
import { isEnvironment, isSafeAccess, memberOf, memberOfClass, memberOfUnknown } from './members.js';
import { exportOf, extensionMethod, outsideMethod, settle } from './modules.js';
import { reporting, useAsPort } from './uses.js';
import {
  argument,
  type Argument,
  type Class,
  type Closure,
  constant,
  idOf,
  option,
  pathOf,
  PROCESS_ENV,
  UNKNOWN,
  type Val,
} from './values.js';
import { holdAs, merge, withDefault } from './variables.js';
import { noteCall } from './watch.js';
import { LOGS, SERVES, wordingOf } from './wording.js';

const MAX_DEPTH = 12;
/** A function that is not given a name or a variable shows all that it does within a few calls. */
const MAX_PLAIN_CALLS = 3;
/** One that reads a variable is followed more often, since each caller may run under other conditions. */
const MAX_READING_CALLS = 40;
export const CONSTRUCTORS = ['constructor', '__init__', 'initialize', '__construct'];

/** A call whose callee and arguments have been evaluated. */
export interface Invocation {
  callee: Val;
  /** The object of a method call. */
  receiver?: Val;
  /** The last name in the callee. */
  name: string;
  args: Argument[];
  site: Site;
  frame: Frame;
}

export function evaluateCall(expr: Call, frame: Frame): Val {
  const wording = wordingOf(expr.callee);
  const { callee, receiver } = calleeOf(expr, frame);
  const evaluateArgs = (): Argument[] => evaluateEntries(expr.args, frame);
  const args =
    LOGS.test(wording) && !/level/i.test(wording) ? reporting(frame.run, evaluateArgs) : evaluateArgs();
  const name = wording.slice(wording.lastIndexOf('.') + 1);
  const call: Invocation = { callee, receiver, name, args, site: siteAt(frame, expr.line), frame };
  if (frame.run.watch) {
    const target = settle(callee);
    const isNamed = target.kind === 'unknown' && /^[^.]/.test(target.path);
    noteCall(expr, isNamed ? target : { path: wording }, call);
  }
  if (SERVES.test(name)) for (const { value } of args) useAsPort(value, frame.run);
  const stop = callee.kind === 'closure' ? undefined : heedWording(call, expr);
  return (
    stop ??
    callHouseFunction(call, wording) ??
    callOnReceiver(call, expr) ??
    callIdiom(call) ??
    callBuiltIn(call) ??
    callValue(asStatic(call))
  );
}

function calleeOf({ callee }: Call, frame: Frame): Pick<Invocation, 'callee' | 'receiver'> {
  if (callee.is !== 'member' || callee.indexed) return { callee: evaluate(callee, frame) };
  const receiver = settle(evaluate(callee.of, frame));
  const key = evaluate(callee.key, frame);
  if (receiver.kind === 'unknown') return { receiver, callee: memberOfUnknown(receiver, key, callee, frame) };
  return {
    receiver,
    callee: receiver.kind === 'variable' ? UNKNOWN : memberOf(receiver, key, callee, frame),
  };
}

function callOnReceiver(call: Invocation, { callee }: Call): Val | undefined {
  const { receiver, name, args, frame } = call;
  if (receiver?.kind === 'variable') {
    return callOnVariable(receiver, call, isSafeAccess(callee, frame));
  }
  if (call.callee.kind === 'closure') return undefined;
  // After `options.update(more)`, a call that is given `options` may get more than was written.
  if (
    frame.run.watch &&
    /^(update|setdefault|merge!|append|extend|insert|push|unshift|add|put)(All)?$/i.test(name)
  ) {
    if (receiver?.kind === 'table') receiver.entries.push({ value: UNKNOWN, site: call.site });
    if (receiver?.kind === 'list') receiver.items.push(UNKNOWN);
  }
  return receiver?.kind === 'list' || receiver?.kind === 'table'
    ? callOnCollection(receiver, name, args, frame)
    : undefined;
}

/** `config.Require("Key")` as the call of an extension method, which takes its receiver as an argument. */
function asStatic(call: Invocation): Invocation {
  const { receiver, name, args, site, frame } = call;
  const takesSetting =
    receiver?.kind === 'unknown' &&
    ((/config|env/i.test(receiver.path) && args.length > 0) || option(args, TYPE_ARGUMENT) !== undefined);
  const callee = frame.module.idioms.hasExtensions && takesSetting ? extensionMethod(name, frame) : undefined;
  return callee && receiver ? { ...call, callee, args: [{ value: receiver, site }, ...args] } : call;
}

function callValue(call: Invocation): Val {
  const { args, frame, name, site, receiver } = call;
  const isHelperCall = givesName(call);
  const matters = isHelperCall || isTracing(frame) || anyMatters(args, frame);
  const callee = targetOf(call, matters);
  const isImported =
    callee.kind === 'unknown'
      ? callee.imported !== undefined
      : 'module' in callee && callee.module.path !== site.path;
  if (isImported || callee.kind === 'class') {
    frame.run.calls.push({
      name: receiver?.kind === 'class' ? receiver.expr.name : name,
      site,
      context: contextOf(frame.run),
      isBare: args.length === 0,
    });
  }
  if (callee.kind === 'class') return construct(callee, call);
  if (callee.kind === 'closure' && (matters || callee.module.path === site.path)) {
    const enter = (): Val => invoke(overloadOf(callee, args.length), args, frame);
    return isHelperCall ? inHelper(call, enter) : enter();
  }
  return callForeignHelper(call) ?? callUnknown(callee, call);
}

function isTracing({ run }: Frame): boolean {
  return run.watch?.isTracing === true;
}

function anyMatters(args: Argument[], frame: Frame): boolean {
  return args.some(
    ({ key, value }) =>
      (key === TYPE_ARGUMENT && frame.module.idioms.hasExtensions === true) ||
      mayBearOnReads(value) ||
      isImportedConstant(value) ||
      isEnvironment(value, frame),
  );
}

function isImportedConstant(val: Val): boolean {
  return (
    val.kind === 'unknown' &&
    val.imported !== undefined &&
    /(^|\.)([A-Z][A-Z\d_]+|(?=\w*[eE]nv)\w+|\w+Key)$/.test(val.path)
  );
}

function targetOf({ callee, receiver, name, frame }: Invocation, matters: boolean): Val {
  const target = settle(callee, matters);
  if (target.kind === 'namespace') return exportOf(frame.run, target.files, 'default', matters) ?? UNKNOWN;
  if (target.kind !== 'unknown' || !matters) return target;
  if (isTracing(frame) && receiver?.kind === 'class') {
    return outsideMethod(receiver, name, frame.run) ?? target;
  }
  if (isTracing(frame) && receiver?.kind === 'unknown' && receiver.calls) return target;
  // The type of a receiver is often unknown, but a method that takes a variable's name seldom has a namesake.
  const isOwn = pathOf(receiver) === 'this';
  const methods = [...frame.run.closures.values()].filter(
    ({ expr }) => (isOwn || expr.owner) && expr.name === name,
  );
  return methods.length === 1 && methods[0] ? methods[0] : target;
}

function overloadOf(closure: Closure, arity: number): Closure {
  const exact = closure.scope.names.get(overloadKey(closure.expr.name ?? '', arity));
  return exact?.kind === 'closure' ? { ...exact, self: closure.self } : closure;
}

function construct(cls: Class, { args, frame, site }: Invocation): Val {
  const given = args.map(({ key }) => key ?? '*');
  frame.run.effects.classUses.push({ ...idOf(cls), given, site });
  const constructor = [...CONSTRUCTORS, cls.expr.name]
    .map((name) => memberOfClass(cls, name))
    .find((member) => member?.kind === 'closure');
  const matters = cls.module.path === site.path || isTracing(frame) || anyMatters(args, frame);
  if (constructor && matters) invoke(overloadOf(constructor, args.length), args, frame);

  for (const { key, value } of args) {
    holdAs(key, value);
    const isKept = value.kind === 'variable' || (isTracing(frame) && !constructor);
    if (key !== undefined && isKept) cls.scope.names.set(key, value);
  }
  return cls;
}

function callUnknown(callee: Val, { name, args, site, frame }: Invocation): Val {
  for (const given of args) {
    // What is handed to a library, as a handler is to `lambda.Start`, is there to be called.
    const value = isTracing(frame) ? settle(given.value) : given.value;
    if (value.kind === 'closure' && (value.expr.name === undefined || isTracing(frame))) {
      assuming(frame.run, UNKNOWN, () => invoke(value, undefined, frame));
    }
  }
  const { path, calls = [], configured } = callee.kind === 'unknown' ? callee : UNKNOWN;
  // `parseFlag(process.env.X)` is configuration; a client that was built from a variable is not.
  const converts = args[0]?.value.kind === 'variable' && /bool|flag|parse|true|enabled/i.test(name);
  return {
    kind: 'unknown',
    path: `${path || name}()`,
    calls: [...calls.slice(-MAX_DEPTH), { name, args, site }],
    configured: converts || (configured && args.length === 0),
  };
}

/** Evaluates a function's body in place. Without arguments, its parameters are unknown. */
export function invoke(closure: Closure, args: Argument[] | undefined, caller: Frame): Val {
  const { run } = caller;
  const { expr, module } = closure;
  const times = run.timesCalled.get(expr) ?? 0;
  if ((times > 0 && isSpent(expr, args ?? [], caller) && run.root !== expr) || run.stack.includes(expr)) {
    return UNKNOWN;
  }
  if (run.stack.length > MAX_DEPTH) {
    // The function is also evaluated by itself, so only what its arguments bring is lost.
    if (anyMatters(args ?? [], caller)) {
      giveUp(run.path, `passes a name through more than ${MAX_DEPTH} nested calls`);
    }
    return UNKNOWN;
  }
  if (run.root !== expr) run.timesCalled.set(expr, times + 1);
  const frame: Frame = { run, module, scope: scopeIn(closure.scope, run), returned: [] };
  bindParameters(closure, args, frame);
  const countEffects = (): number => run.reads.length + (run.watch?.seen.length ?? 0);
  const [depth, effects] = [run.guards.length, countEffects()];
  run.stack.push(expr);
  const last = evaluate(expr.body, frame);
  run.stack.pop();
  if (countEffects() > effects) run.readers.add(expr);
  run.guards.length = depth;
  const isValue = module.idioms.returnsLast === true || expr.body.is !== 'block';
  return merge(isValue ? [...frame.returned, last] : frame.returned);
}

function isSpent(expr: FunctionExpr, args: Argument[], caller: Frame): boolean {
  const { steps, timesCalled, readers, helperCall } = caller.run;
  const isWorn = (timesCalled.get(expr) ?? 0) >= (readers.has(expr) ? MAX_READING_CALLS : MAX_PLAIN_CALLS);
  return steps > MAX_STEPS || (isWorn && helperCall === undefined && !anyMatters(args, caller));
}

function bindParameters(closure: Closure, args: Argument[] | undefined, frame: Frame): void {
  const { expr } = closure;
  const self = closure.self ?? ownerOf(closure) ?? closure.scope.names.get('this');
  if (self) for (const name of ['this', expr.receiver ?? 'self']) frame.scope.names.set(name, self);
  const given = args?.map((arg) => ({ ...arg, value: handedOver(arg.value, arg.site, frame) }));
  expr.params.forEach((param, position) => {
    const value = given ? valueFor(param, position, given, frame) : standIn(param, frame);
    bindPattern(param.pattern ?? { is: 'name', name: param.name }, value, frame, true);
  });
}

function valueFor(param: Slot, position: number, args: Argument[], frame: Frame): Val {
  if (param.rest) return { kind: 'list', items: args.slice(position).map(({ value }) => value) };
  const value = argument(args, position, param.name);
  if (value?.kind === 'variable' && param.value && frame.module.idioms.absentIsOmitted) {
    return withDefault(value, evaluate(param.value, frame));
  }
  if (value) {
    return value.kind === 'unknown' && !value.calls && !value.imported && value.path === ''
      ? { ...value, path: param.name }
      : value;
  }
  return param.value ? evaluate(param.value, frame) : constant(null);
}

/** A parameter such as `env = process.env` is what its default is, as far as anyone but a test goes. */
function standIn(param: Slot, frame: Frame): Val {
  if (wordingOf(param.type).endsWith('ProcessEnv')) return PROCESS_ENV;
  const fallback = evaluate(param.value, frame);
  return fallback.kind === 'variable' || pathOf(fallback) !== '' ? fallback : UNKNOWN;
}
