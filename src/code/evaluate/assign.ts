import { valueOf } from '../../model/value.js';
import type { Assign, Expr, Member } from '../lower/program.js';
import { evaluate } from './evaluate.js';
import { holderOf, siteAt, type Frame, type Scope } from './frame.js';
import { justFoundUnset } from './guards.js';
import { isEnvironment, memberOf } from './members.js';
import { settle } from './modules.js';
import { constant, isConstant, pathOf, textOf, UNKNOWN, type Val } from './values.js';
import { holdAs, merge, withDefault, writeVariable } from './variables.js';
import { heldUnder } from './watch.js';
import { wordingOf } from './wording.js';

export function evaluateAssign({ target, value, declares }: Assign, frame: Frame): Val {
  const val = heldUnder(target, evaluate(value, frame), frame.run);
  bindPattern(target, val.kind === 'stop' ? UNKNOWN : val, frame, declares);
  return val;
}

export function bindPattern(target: Expr, val: Val, frame: Frame, declares = false): void {
  switch (target.is) {
    case 'name': {
      const isLocal = declares || frame.module.idioms.assignsLocally;
      const scope = (isLocal ? undefined : holderOf(frame.scope, target.name)) ?? frame.scope;
      if (scope === frame.module.scope) holdAs(target.name, val);
      if (declares) scope.names.set(target.name, underName(val, target.name));
      else store(scope, target.name, val, frame);
      return;
    }
    case 'member':
      assignMember(target, val, frame);
      return;
    case 'list':
      target.items.forEach((item, position) => {
        // Of several results, the first is the value itself.
        const part = val.kind === 'list' ? val.items[position] : [val][position];
        bindPattern(item, part ?? UNKNOWN, frame, declares);
      });
      return;
    case 'record':
      for (const { key, value, line } of target.entries) {
        if (key !== undefined) bindPattern(value, partOf(val, key, line, frame), frame, declares);
      }
      return;
    case 'assign':
      bindPattern(target.target, orDefault(val, evaluate(target.value, frame)), frame, declares);
      return;
    default:
  }
}

/** An option that a literal record leaves out is known to be missing. */
function partOf(val: Val, name: string, line: number, frame: Frame): Val {
  const isMissing = val.kind === 'table' && val.entries.every(({ key }) => key !== undefined && key !== name);
  return isMissing ? constant(null) : memberOf(val, constant(name), { line }, frame);
}

function orDefault(val: Val, fallback: Val): Val {
  if (val.kind === 'variable') return withDefault(val, fallback);
  return isConstant(val, null) ? fallback : val;
}

/** A value of which nothing is known goes by the name that it is given. */
function underName(val: Val, name: string): Val {
  return val.kind === 'unknown' && val.path === '' ? { ...val, path: name } : val;
}

function store(scope: Scope, name: string, val: Val, { run }: Frame): void {
  const old = scope.names.get(name);
  const isCertain = run.guards.slice(scope.depth).every(({ lingering }) => lingering);
  if (old?.kind === 'variable' && val.kind === 'constant' && val.value !== null) {
    if (justFoundUnset(run).some(({ read }) => read === old.read)) old.read.fallback = valueOf(val.value);
  }
  scope.names.set(name, underName(old && !isCertain ? merge([old, val]) : val, name));
}

function assignMember({ of, key, line }: Member, val: Val, frame: Frame): void {
  const object = settle(evaluate(of, frame));
  const keyVal = evaluate(key, frame);
  const name = textOf(keyVal);
  const site = siteAt(frame, line);
  holdAs(name, val);
  if (val.kind === 'variable') val.read.heldIn = wordingOf(of).split('.').slice(1).at(-1);
  if (isEnvironment(object, frame)) writeVariable(frame, keyVal, site);
  else if (object.kind === 'table') {
    object.entries.push({ key: name, value: val.kind === 'constant' ? UNKNOWN : val, site });
  } else if (name !== undefined) assignField(object, name, val, frame);
}

function assignField(object: Val, name: string, val: Val, frame: Frame): void {
  const path = `${pathOf(object)}.${name}`;
  if (object.kind === 'class') store(object.scope, name, underName(val, `this.${name}`), frame);
  else if (path === 'module.exports') frame.module.scope.names.set('default', val);
  else if (/^(module\.)?exports\.\w+$/.test(path)) frame.module.scope.names.set(name, val);
  // A field of an unknown object is kept under its whole path.
  else if (val.kind === 'variable' || frame.scope.names.has(path)) store(frame.scope, path, val, frame);
}
