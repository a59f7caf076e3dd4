import type { Site } from '../../api/index.js';
import { giveUp } from '../../model/gap.js';
import type { Expr, Member } from '../lower/program.js';
import { evaluate } from './evaluate.js';
import { holderOf, siteAt, type Frame } from './frame.js';
import { asTest } from './logic.js';
import { fromNeighbours, importedValue, settle } from './modules.js';
import { useAtOnce } from './uses.js';
import {
  CONFIGURED,
  option,
  textOf,
  UNKNOWN,
  type Argument,
  type Class,
  type Unknown,
  type Val,
} from './values.js';
import { elsewhereFor, readVariable } from './variables.js';
import { noteCall } from './watch.js';

const MAX_PATH = 200;
const MAX_ANCESTORS = 12;

export function evaluateName(name: string, frame: Frame): Val {
  const holder = holderOf(frame.scope, name);
  const val = holder?.names.get(name);
  if (!val) return inherited(name, frame) ?? fromNeighbours(name, frame);
  return holder === frame.scope ? val : asSeenLater(name, val);
}

/** What a variable outside the function started as says nothing of what it holds by now, unless it is a name. */
function asSeenLater(name: string, val: Val): Val {
  const isEmpty =
    (val.kind === 'list' && val.items.length === 0) || (val.kind === 'constant' && !textOf(val));
  return isEmpty && !/^[A-Z][A-Z\d_]*$/.test(name) ? { kind: 'unknown', path: name } : val;
}

/** Some languages let a method name an inherited member without `this`. */
function inherited(name: string, frame: Frame): Val | undefined {
  const self = holderOf(frame.scope, 'this')?.names.get('this');
  return frame.module.idioms.implicitThis && self?.kind === 'class' ? memberOfClass(self, name) : undefined;
}

export function isEnvironment(val: Val, { module }: Frame): boolean {
  return val.kind === 'unknown' && module.idioms.environment.test(val.path);
}

export function evaluateMember(expr: Member, frame: Frame): Val {
  const [object, key] = [evaluate(expr.of, frame), evaluate(expr.key, frame)];
  if (expr.indexed && frame.run.watch) {
    const site = siteAt(frame, expr.line);
    noteCall(expr, { path: '<index>' }, { args: [{ value: key, site }], site, frame });
  }
  return memberOf(object, key, expr, frame);
}

export type Access = Pick<Member, 'line' | 'indexed' | 'safe'>;

export function memberOf(object: Val, key: Val, access: Access, frame: Frame): Val {
  const name = textOf(key);
  const site = siteAt(frame, access.line);
  switch (object.kind) {
    case 'unknown':
      return readFrom(object, key, { ...access, site }, frame) ?? memberOfUnknown(object, key, access, frame);
    case 'table':
      return memberOfTable(object.entries, key, access, frame);
    case 'class':
      return memberOfClass(object, name ?? '') ?? { kind: 'unknown', path: `this.${name ?? ''}` };
    case 'namespace':
      return importedValue(object.path, object.files, { imported: name ?? '' }, frame.run);
    case 'variable':
      if (access.safe) object.read.tolerated = true;
      useAtOnce(object, frame.run);
      return isSize(name) ? asTest(object) : CONFIGURED;
    case 'list':
      return (key.kind === 'constant' && typeof key.value === 'number' && object.items[key.value]) || UNKNOWN;
    case 'constant':
      // A member of an enumeration stands for its value.
      return name === 'value' ? object : UNKNOWN;
    default:
      return isSize(name) ? object : UNKNOWN;
  }
}

function isSize(name: string | undefined): boolean {
  return /^(length|size|count)$/i.test(name ?? '');
}

function memberOfTable(entries: Argument[], key: Val, access: Access, frame: Frame): Val {
  const name = textOf(key);
  if (name === undefined) return UNKNOWN;
  const spread = entries.find((entry) => entry.key === undefined && isEnvironment(entry.value, frame));
  return (
    option(entries, name) ??
    (spread ? memberOf(spread.value, key, access, frame) : { kind: 'unknown', path: `.${name}` })
  );
}

function readFrom(object: Unknown, key: Val, access: Access & { site: Site }, frame: Frame): Val | undefined {
  const { idioms, libraries } = frame.module;
  for (const library of libraries) {
    const member = library.onMember?.(object, key, access.site, frame);
    if (member) return member;
  }
  if (!access.indexed && !idioms.dotReads) return undefined;
  if (!isEnvironment(object, frame)) {
    const reader = access.indexed
      ? idioms.readers.find(({ callee }) => callee.test(`${object.path}[]`))
      : undefined;
    return reader && readVariable(frame, key, access.site, { layer: reader.layer, doubts: reader.doubts });
  }
  return readFromEnvironment(object, key, access.site, frame);
}

function readFromEnvironment({ path, givenAt }: Unknown, key: Val, site: Site, frame: Frame): Val {
  const { idioms } = frame.module;
  const written = `${path}.${textOf(key) ?? ''}`;
  if (idioms.otherKeys?.test(written)) return UNKNOWN;
  // Only this file knows that what it handed to another one is the environment.
  const isBorrowed = givenAt && site.path !== frame.run.path && key.kind === 'constant' && !key.givenAt;
  return readVariable(frame, key, isBorrowed ? givenAt : site, {
    unset: idioms.indexRaises ? 'raises' : undefined,
    isIndexed: idioms.indexRaises,
    elsewhere: elsewhereFor(written, frame),
    declaredAt: isBorrowed ? site : undefined,
  });
}

/** Extends the path of an unknown value. It does not read a variable: a method of the environment is not one. */
export function memberOfUnknown(object: Unknown, key: Val, access: Access, frame: Frame): Val {
  const path = `${object.path.slice(-MAX_PATH)}.${textOf(key) ?? ''}`;
  // `import a.b` binds the whole of `a.b`.
  const dotted = holderOf(frame.scope, path)?.names.get(path);
  if (dotted || !object.imported) return dotted ?? { ...object, path, pieces: undefined };
  const imported = (urgently: boolean): Val | undefined => {
    const owner = settle(object, urgently);
    return owner === object ? undefined : memberOf(owner, key, access, frame);
  };
  return { ...object, path, pieces: undefined, imported };
}

/** The class and its bases in the repository, nearest first. */
export function lineageOf(cls: Class): Class[] {
  const lineage = [cls];
  for (const { bases } of lineage) {
    const parents = bases.map(({ value }) => settle(value, true)).filter((base) => base.kind === 'class');
    const further = parents.filter((parent) => !lineage.includes(parent));
    if (lineage.length < MAX_ANCESTORS) lineage.push(...further);
    else if (further.length > 0) {
      giveUp(cls.module.path, `has a class with more than ${MAX_ANCESTORS} ancestors`);
    }
  }
  return lineage;
}

export function memberOfClass(cls: Class, name: string): Val | undefined {
  const holder = cls.scope.names.has(name) ? cls : lineageOf(cls).find(({ scope }) => scope.names.has(name));
  const member = holder?.scope.names.get(name);
  return member?.kind === 'closure' ? { ...member, self: cls } : member && asSeenLater(name, member);
}

/** Whether an absent object survives this access. */
export function isSafeAccess(expr: Expr, frame: Frame): boolean {
  if (expr.is === 'call') return isSafeAccess(expr.callee, frame);
  if (expr.is !== 'member') return false;
  return (
    expr.safe === true || (frame.module.idioms.shortCircuitsChains === true && isSafeAccess(expr.of, frame))
  );
}
