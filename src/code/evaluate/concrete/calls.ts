// Calls of the program's own functions and classes. Any other goes to the standard library, or to the host.
import type { Call, Slot } from '../../lower/program.js';
import { MAX_STEPS } from '../collections.js';
import { evaluate } from '../evaluate.js';
import { scopeIn, siteAt, type Frame } from '../frame.js';
import { lineageOf } from '../members.js';
import { exportOf, settle } from '../modules.js';
import { constant, pathOf, UNKNOWN, type Argument, type Class, type Table, type Val } from '../values.js';
import { wordingOf } from '../wording.js';
import { eachWay, perhaps } from './branches.js';
import {
  argumentsIn,
  bind,
  fieldOf,
  isSuper,
  keyOf,
  keywordsIn,
  memberOf,
  orElse,
  positionalIn,
  setMember,
  type Super,
} from './objects.js';
import { callStandard } from './standard.js';
import { FIELDS, KEYWORDS } from './syntax.js';
import {
  born,
  concrete,
  eitherOf,
  isNothing,
  listOf,
  lost,
  MORE,
  NOTHING,
  presentIn,
  tableOf,
  type ForeignCall,
  type Instance,
  type Method,
} from './values.js';

const MAX_NESTING = 40;
/** A function may call itself, but one that does so on unknown input would never stop. */
const MAX_RECURSION = 3;
/** Base classes whose constructors do nothing. */
const PLAIN_BASE = /^(object|(abc|typing|enum|pydantic)\.\w.*)$/;

type Given = Pick<ForeignCall, 'args' | 'site' | 'frame'>;

export function runCall({ callee, args: written, line }: Call, frame: Frame): Val {
  const isMethod = callee.is === 'member' && !callee.indexed;
  const subject = evaluate(isMethod ? callee.of : callee, frame);
  const name = isMethod ? (keyOf(evaluate(callee.key, frame)) ?? '') : undefined;
  const given = {
    args: written.flatMap((entry) => argumentsIn(entry, frame)),
    site: siteAt(frame, line),
    frame,
  };
  if (isNothing(subject)) {
    lost(
      given.args.map(({ value }) => value),
      frame,
    );
  }
  const ways = presentIn(subject).map(
    (one) => () => (name === undefined ? callValue(one, given) : callMethod(one, name, given)),
  );
  return ways.length > 0 ? eachWay(ways, frame) : NOTHING;
}

function callMethod(receiver: Val, name: string, given: Given): Val {
  const { frame } = given;
  if (isSuper(receiver) && name === '__init__') return constructBases(receiver.home, receiver.self, given);
  const isBuiltIn =
    receiver.kind === 'list' ||
    receiver.kind === 'constant' ||
    (receiver.kind === 'table' && !fieldOf(receiver, name, frame));
  const callee = isBuiltIn ? UNKNOWN : memberOf(receiver, constant(name), frame);
  const ways = presentIn(callee).map(
    (one) => () =>
      one.kind === 'unknown'
        ? callForeign({
            ...given,
            path: one.path,
            name,
            receiver: isSuper(receiver) ? receiver.self : receiver,
          })
        : callValue(one, given),
  );
  return ways.length > 0 ? eachWay(ways, frame) : NOTHING;
}

export function callValue(callee: Val, given: Given): Val {
  const { args, frame } = given;
  if (isSuper(callee)) {
    return frame.module.language === 'python' ? callee : constructBases(callee.home, callee.self, given);
  }
  if (callee.kind === 'closure') return invoke(callee, args, frame);
  if (callee.kind === 'namespace') {
    return callValue(exportOf(frame.run, callee.files, 'default', true) ?? UNKNOWN, given);
  }
  if (callee.kind === 'class') {
    const self: Instance = born({ kind: 'table', entries: [], of: callee, madeAt: given.site }, frame);
    construct(callee, self, given);
    return self;
  }
  const path = pathOf(callee);
  return callForeign({ ...given, callee, path, name: path.slice(path.lastIndexOf('.') + 1) });
}

function callForeign(call: ForeignCall): Val {
  const { args, frame } = call;
  const standard = callStandard(call);
  if (standard) return standard;
  // What is handed to a library is there to be called.
  for (const { value } of args) {
    if (value.kind === 'closure') lost([perhaps(() => invoke(value, undefined, frame), frame)], frame);
  }
  return concrete(frame).host.call(call);
}

function construct(cls: Class, self: Table, given: Given): void {
  const { names } = cls.scope;
  const constructor = names.get('constructor') ?? names.get('__init__');
  if (constructor?.kind !== 'closure') {
    fillFields(cls, self, given);
    constructBases(cls, self, given);
    callOwn(names.get('__post_init__'), self, [], given.frame);
    return;
  }
  if (cls.bases.length === 0) callOwn(names.get(FIELDS), self, [], given.frame);
  callOwn(constructor, self, given.args, given.frame);
}

function callOwn(method: Val | undefined, receiver: Val, args: Argument[], frame: Frame): void {
  if (method?.kind === 'closure') invoke({ ...method, receiver }, args, frame);
}

/** A dataclass, and its like, takes its fields as arguments. */
function fillFields(cls: Class, self: Table, { args, site, frame }: Given): void {
  const fields = lineageOf(cls)
    .toReversed()
    .flatMap(({ expr }) => expr.fields.filter(({ type }) => type));
  if (fields.length === 0) return;
  const positional = positionalIn(args).map((value, at) => ({ key: fields[at]?.name, value, site }));
  for (const entry of [...positional, ...keywordsIn(args)]) setMember(self, entry, frame);
}

function constructBases(cls: Class, self: Table, given: Given): Val {
  const { frame, site } = given;
  const base = cls.bases.map(({ value }) => settle(value, true)).find((one) => !PLAIN_BASE.test(pathOf(one)));
  if (base?.kind === 'class' && !lineageOf(base).includes(cls)) construct(base, self, given);
  else if (base) {
    const path = pathOf(base);
    concrete(frame).host.call({ ...given, path, name: path.slice(path.lastIndexOf('.') + 1), self });
    setMember(self, { value: UNKNOWN, site }, frame);
  }
  callOwn(cls.scope.names.get(FIELDS), self, [], frame);
  return NOTHING;
}

/** Without arguments, its parameters are unknown. */
export function invoke(method: Method, args: Argument[] | undefined, caller: Frame): Val {
  const { run } = caller;
  const { expr } = method;
  const isTooDeep =
    run.stack.length > MAX_NESTING || run.stack.filter((one) => one === expr).length >= MAX_RECURSION;
  if (isTooDeep || run.steps > MAX_STEPS) {
    return lost(
      (args ?? []).map(({ value }) => value),
      caller,
    );
  }
  const frame = frameFor(method, caller);
  for (const param of expr.params) {
    const value = args ? valueFor(param, expr.params, args, frame) : UNKNOWN;
    bind(param.pattern ?? { is: 'name', name: param.name }, value, frame, true);
  }
  run.timesCalled.set(expr, 1);
  run.stack.push(expr);
  const last = evaluate(expr.body, frame);
  run.stack.pop();
  if (last.kind !== 'stop') {
    return expr.body.is === 'block' ? eitherOf([...frame.returned, NOTHING], frame) : last;
  }
  return frame.returned.length > 0 ? eitherOf(frame.returned, frame) : UNKNOWN;
}

function frameFor({ expr, module, scope: defining, receiver }: Method, caller: Frame): Frame {
  const home = defining.names.get('this');
  const isMethod = home?.kind === 'class' && home.scope === defining;
  // A method does not see the members of its class by their bare names.
  const scope = born(scopeIn(isMethod ? defining.parent : defining, caller.run), caller);
  if (receiver) scope.names.set(expr.receiver ?? 'this', receiver);
  if (isMethod && receiver?.kind === 'table') {
    const parent: Super = { kind: 'unknown', path: 'super', self: receiver, home };
    scope.names.set('super', parent);
  }
  return { run: caller.run, module, scope, returned: [] };
}

function valueFor(param: Slot, params: Slot[], args: Argument[], frame: Frame): Val {
  const at = params.indexOf(param);
  const [positional, keywords] = [positionalIn(args), keywordsIn(args)];
  if (wordingOf(param.type) === KEYWORDS) {
    return tableOf(
      keywords.filter(({ key }) => !params.some(({ name }) => name === key)),
      frame,
    );
  }
  if (param.rest) return listOf(positional.slice(at), frame);
  const isKeywordOnly = params.slice(0, at).some(({ rest }) => rest);
  const given =
    keywords.find(({ key }) => key === param.name)?.value ?? (isKeywordOnly ? undefined : positional[at]);
  if (
    given === MORE ||
    (!given && (positional.includes(MORE) || keywords.some(({ key }) => key === undefined)))
  ) {
    return UNKNOWN;
  }
  const fallback = (): Val => (param.value ? evaluate(param.value, frame) : NOTHING);
  return given && frame.module.language === 'python' ? given : orElse(given ?? NOTHING, fallback, frame);
}
