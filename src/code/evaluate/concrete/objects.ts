// Names, members and assignments.
import type { Site } from '../../../api/index.js';
import { folderOf } from '../../../model/paths.js';
import type { Entry, Expr, Member } from '../../lower/program.js';
import { evaluate } from '../evaluate.js';
import { holderOf, siteAt, type Frame } from '../frame.js';
import { lineageOf } from '../members.js';
import { exportOf, fromNeighbours, settle } from '../modules.js';
import {
  constant,
  pathOf,
  UNKNOWN,
  type Argument,
  type Class,
  type List,
  type Table,
  type Unknown,
  type Val,
} from '../values.js';
import { wordingOf } from '../wording.js';
import { changing } from './branches.js';
import { invoke } from './calls.js';
import { absolute, memberOfPath, metaOf } from './paths.js';
import { KEYWORDS, PAIR, SPREAD } from './syntax.js';
import {
  concrete,
  distinctEntries,
  eitherOf,
  elementsOf,
  entryOf,
  isChoice,
  isNothing,
  lost,
  MORE,
  NOTHING,
  optionsOf,
  presentIn,
  spellingOf,
  spreadEntries,
  tableOf,
  type Instance,
  type Method,
} from './values.js';

const MAX_PATH = 300;
const MAX_ITEMS = 2000;

/** The value of `super`. */
export interface Super extends Unknown {
  self: Table;
  home: Class;
}

export function isSuper(val: Val | undefined): val is Super {
  return val !== undefined && 'home' in val;
}

export function valueOfName(name: string, frame: Frame): Val {
  const { module, run } = frame;
  const found = holderOf(frame.scope, name)?.names.get(name);
  if (found) return settle(found, true);
  if (name === '__dirname') return absolute(folderOf(module.path));
  if (name === '__file__' || name === '__filename') return absolute(module.path);
  if (name === 'import.meta') return metaOf(module.path);
  if (name === '__name__') return constant(module.path === run.path ? '__main__' : module.path);
  return settle(fromNeighbours(name, frame), true);
}

export function keyOf(val: Val): string | undefined {
  return val.kind === 'constant' ? String(val.value) : undefined;
}

export function memberOf(object: Val, key: Val, frame: Frame): Val {
  if (isChoice(object) || isChoice(key)) {
    const members = optionsOf(object).flatMap((one) =>
      presentIn(key).map((name) => memberOf(one, name, frame)),
    );
    return eitherOf(members, frame);
  }
  const name = keyOf(key);
  if (object.kind === 'unknown' && !isSuper(object)) {
    return memberOfUnknown(object, name ?? `[${spellingOf(key)}]`, frame);
  }
  return name === undefined ? anyMemberOf(object, frame) : namedMember(object, name, frame);
}

function namedMember(object: Val, name: string, frame: Frame): Val {
  if (isSuper(object)) {
    return (
      inherited(lineageOf(object.home).slice(1), name, object.self, frame) ??
      concrete(frame).host.member(object.self, name) ??
      UNKNOWN
    );
  }
  switch (object.kind) {
    case 'table':
      return (
        fieldOf(object, name, frame) ??
        concrete(frame).host.member(object, name) ??
        entryOf(object, name) ??
        NOTHING
      );
    case 'class':
      return inherited(lineageOf(object), name, object, frame) ?? foreignMember(object, name);
    case 'namespace':
      return settle(
        exportOf(frame.run, object.files, name, true) ??
          memberOfUnknown({ kind: 'unknown', path: object.path }, name, frame),
        true,
      );
    case 'list':
      return itemOf(object, name, frame);
    case 'constant':
      // A member of an enumeration stands for its value.
      return isNothing(object) || name === 'value' ? object : memberOfPath(object, name);
    default:
      return UNKNOWN;
  }
}

function itemOf(list: List, name: string, frame: Frame): Val {
  if (list.items.includes(MORE)) return name === 'length' ? UNKNOWN : anyMemberOf(list, frame);
  return name === 'length' ? constant(list.items.length) : (list.items[Number(name)] ?? NOTHING);
}

/** What the program itself gave an object: a field, or a member of its class. */
export function fieldOf(object: Instance, name: string, frame: Frame): Val | undefined {
  const own = object.entries.findLast(({ key }) => key === name)?.value;
  return own ?? (object.of && inherited(lineageOf(object.of), name, object, frame));
}

function inherited(lineage: Class[], name: string, receiver: Val, frame: Frame): Val | undefined {
  const member = lineage.find(({ scope }) => scope.names.has(name))?.scope.names.get(name);
  if (member?.kind !== 'closure') return member;
  const method: Method = { ...member, receiver };
  return member.expr.notes?.some((note) => wordingOf(note).endsWith('property'))
    ? invoke(method, [], frame)
    : method;
}

/** A static member of a base class from a library, such as `MyStack.of`. */
function foreignMember(cls: Class, name: string): Val {
  const [base] = lineageOf(cls).at(-1)?.bases ?? [];
  return { kind: 'unknown', path: `${pathOf(base?.value)}.${name}` };
}

function anyMemberOf(object: Val, frame: Frame): Val {
  const members = object.kind === 'table' ? object.entries.map(({ value }) => value) : elementsOf(object);
  return eitherOf([...members.map((member) => (member === MORE ? UNKNOWN : member)), NOTHING], frame);
}

function memberOfUnknown(object: Unknown, name: string, frame: Frame): Val {
  const path = `${object.path.slice(-MAX_PATH)}.${name}`;
  // `import a.b` binds the whole of `a.b`.
  const dotted = holderOf(frame.scope, path)?.names.get(path);
  return dotted ?? { ...object, path, pieces: undefined, imported: undefined };
}

export function bind(target: Expr, val: Val, frame: Frame, declares = false): void {
  switch (target.is) {
    case 'name': {
      const isLocal = declares || frame.module.idioms.assignsLocally;
      const scope = (isLocal ? undefined : holderOf(frame.scope, target.name)) ?? frame.scope;
      changing(scope, frame);
      scope.names.set(target.name, val);
      return;
    }
    case 'member':
      assignMember(target, val, frame);
      return;
    case 'list':
      for (const [at, item] of target.items.entries()) {
        bind(item, memberOf(val, constant(at), frame), frame, declares);
      }
      return;
    case 'record':
      for (const { key, value, line } of target.entries) {
        const part =
          key === undefined
            ? restOf(val, target.entries, siteAt(frame, line), frame)
            : memberOf(val, constant(key), frame);
        bind(value, part, frame, declares);
      }
      return;
    case 'assign':
      bind(
        target.target,
        orElse(val, () => evaluate(target.value, frame), frame),
        frame,
        declares,
      );
      return;
    default:
      lost([val], frame);
  }
}

export function orElse(val: Val, fallback: () => Val, frame: Frame): Val {
  return optionsOf(val).some(isNothing) ? eitherOf([...presentIn(val), fallback()], frame) : val;
}

function restOf(val: Val, taken: Entry[], site: Site, frame: Frame): Val {
  const isLeft = ({ key }: Argument): boolean => key === undefined || !taken.some((one) => one.key === key);
  return tableOf(spreadEntries(val, site, frame).filter(isLeft), frame);
}

function assignMember({ of, key, line }: Member, value: Val, frame: Frame): void {
  const [object, name] = [evaluate(of, frame), keyOf(evaluate(key, frame))];
  const path = `${pathOf(object)}.${name ?? ''}`;
  if (path === 'module.exports') frame.module.scope.names.set('default', value);
  else if (/^(module\.)?exports\.\w+$/.test(path)) frame.module.scope.names.set(name ?? '', value);
  else {
    for (const one of presentIn(object)) {
      setMember(one, { key: name, value, site: siteAt(frame, line) }, frame);
    }
  }
}

export function setMember(object: Val, entry: Argument, frame: Frame): void {
  if (object.kind === 'table') {
    changing(object, frame);
    // There is room for one entry without a key, and what it held is out of reach from here on.
    if (entry.key === undefined) lost([entry.value], frame);
    object.entries = distinctEntries([
      ...object.entries,
      entry.key === undefined ? { ...entry, value: UNKNOWN } : entry,
    ]);
  } else if (object.kind === 'class' && entry.key !== undefined) {
    object.scope.names.set(entry.key, entry.value);
  } else {
    if (object.kind === 'list') append(object, [MORE], frame);
    lost([entry.value], frame);
  }
}

export function append(list: List, items: Val[], frame: Frame): void {
  changing(list, frame);
  list.items = bounded([...list.items, ...items], frame);
}

export function bounded(items: Val[], frame: Frame): Val[] {
  if (items.length <= MAX_ITEMS) return items;
  lost(items, frame);
  return [MORE];
}

function markerOf(expr: Expr): { marker: string; operands: Expr[] } {
  const marker = expr.is === 'call' && expr.callee.is === 'name' ? expr.callee.name : '';
  return { marker, operands: expr.is === 'call' ? expr.args.map(({ value }) => value) : [] };
}

export function itemsIn(expr: Expr, frame: Frame): Val[] {
  const { marker, operands } = markerOf(expr);
  return marker === SPREAD ? elementsOf(evaluate(operands[0], frame)) : [evaluate(expr, frame)];
}

export function entriesIn({ key, value, line }: Entry, frame: Frame): Argument[] {
  const { marker, operands } = markerOf(value);
  const site = siteAt(frame, line);
  if (marker === SPREAD || marker === KEYWORDS) {
    return spreadEntries(evaluate(operands[0], frame), site, frame);
  }
  if (marker !== PAIR) return [{ key, value: evaluate(value, frame), site }];
  const [name = UNKNOWN, given = UNKNOWN] = operands.map((operand) => evaluate(operand, frame));
  return [{ key: keyOf(name), value: keyOf(name) === undefined ? lost([given], frame) : given, site }];
}

/** Keywords that are not known are one argument, with the key `KEYWORDS`. */
export function argumentsIn(entry: Entry, frame: Frame): Argument[] {
  if (markerOf(entry.value).marker === KEYWORDS) {
    return entriesIn(entry, frame).map((one) => ({ ...one, key: one.key ?? KEYWORDS }));
  }
  return itemsIn(entry.value, frame).map((value) => ({
    key: entry.key,
    value,
    site: siteAt(frame, entry.line),
  }));
}

export function positionalIn(args: Argument[]): Val[] {
  return args.filter(({ key }) => key === undefined).map(({ value }) => value);
}

export function keywordsIn(args: Argument[]): Argument[] {
  return args
    .filter(({ key }) => key !== undefined)
    .map((one) => (one.key === KEYWORDS ? { ...one, key: undefined } : one));
}
