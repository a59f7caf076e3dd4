// The values of a program that is run for the objects that it builds.
import type { Site } from '../../../api/index.js';
import type { Frame, Run } from '../frame.js';
import {
  constant,
  UNKNOWN,
  type Argument,
  type Class,
  type Closure,
  type Constant,
  type List,
  type Table,
  type Unknown,
  type Val,
} from '../values.js';

/** More possible values than this are one unknown value. */
const MAX_OPTIONS = 12;
const [MAX_PIECES, MAX_TEXT] = [50, 2000];

/** What the program is written against. It hears of every call that leaves the repository. */
export interface Host {
  call(call: ForeignCall): Val;
  /** A member that the program has not set, of an object that the host knows. */
  member(object: Table, name: string): Val | undefined;
  /** The value has gone where it cannot be followed, so anything may be done with it. */
  lose(val: Val): void;
  /** The program has run, and may still be called into. */
  finish(): void;
}

export interface ForeignCall {
  /** How the callee was come by, as in `Unknown`. */
  path: string;
  name: string;
  /** Where it is called as a value, and not as a method. */
  callee?: Val;
  receiver?: Val;
  /** The object under construction, where the callee is a base class of it. */
  self?: Instance;
  args: Argument[];
  site: Site;
  frame: Frame;
}

export interface ConcreteRun extends Run {
  host: Host;
  /** The folder that the program is started in. */
  folder: string;
  /** The step at which each scope, list and table was made. */
  births: WeakMap<object, number>;
}

/** An entry without a key stands for any number of unknown ones, as it does in any table. */
export interface Instance extends Table {
  of?: Class;
  madeAt?: Site;
}

export interface Method extends Closure {
  receiver?: Val;
}

/** One of several values, by a condition that is not known. */
interface Choice extends Unknown {
  options?: never;
  among: Val[];
}

/** It holds unless whoever starts the program says otherwise, so both sides of a test of it are run. */
export interface Default extends Constant {
  isDefault?: boolean;
}

export const NOTHING = constant(null);
/** In a list, any number of unknown items. */
export const MORE: Unknown = { kind: 'unknown', path: '' };

export function concrete({ run }: Frame): ConcreteRun {
  return run as ConcreteRun;
}

export function born<Made extends object>(made: Made, frame: Frame): Made {
  concrete(frame).births.set(made, frame.run.steps);
  return made;
}

export function listOf(items: Val[], frame: Frame): List {
  return born({ kind: 'list', items }, frame);
}

export function tableOf(entries: Argument[], frame: Frame): Table {
  return born({ kind: 'table', entries }, frame);
}

export function isNothing(val: Val): boolean {
  return val.kind === 'constant' && val.value === null;
}

export function isChoice(val: Val): val is Choice {
  return 'among' in val;
}

export function optionsOf(val: Val): Val[] {
  return isChoice(val) ? val.among : [val];
}

/** What a value may be, where it is anything. */
export function presentIn(val: Val | undefined): Val[] {
  return val ? optionsOf(val).filter((one) => !isNothing(one)) : [];
}

export function eitherOf(vals: Val[], frame: Frame): Val {
  const among: Val[] = [];
  for (const val of vals.flatMap(optionsOf)) {
    if (among.length > MAX_OPTIONS) return lost(vals, frame);
    if (!among.some((one) => isSame(one, val))) among.push(val);
  }
  if (among.length <= 1) return among[0] ?? NOTHING;
  const choice: Choice = {
    kind: 'unknown',
    path: `<${among.map(spellingOf).join('|').slice(0, MAX_TEXT)}>`,
    among,
  };
  return choice;
}

function isSame(a: Val, b: Val): boolean {
  return a === b || (a.kind === 'constant' && b.kind === 'constant' && a.value === b.value);
}

/** Tells one unknown value from another by what it was made from. */
export function spellingOf(val: Val): string {
  if (val.kind === 'constant') return String(val.value);
  return val.kind === 'unknown' ? val.path : '';
}

export function lost(vals: Val[], frame: Frame): Unknown {
  for (const val of vals) concrete(frame).host.lose(val);
  return UNKNOWN;
}

/** `isEmptyFalse` is Python's rule for lists and tables. */
export function truthOf(val: Val, isEmptyFalse: boolean): boolean | undefined {
  if (isChoice(val)) {
    const [first, ...rest] = val.among.map((one) => truthOf(one, isEmptyFalse));
    return rest.every((one) => one === first) ? first : undefined;
  }
  if (val.kind === 'constant') return Boolean(val.value);
  if (val.kind === 'unknown') return undefined;
  if (!isEmptyFalse || 'of' in val) return true;
  if (val.kind === 'list') return someKnown(val.items.map((item) => item !== MORE));
  return val.kind === 'table' ? someKnown(val.entries.map(({ key }) => key !== undefined)) : true;
}

function someKnown(known: boolean[]): boolean | undefined {
  return known.length === 0 ? false : known.includes(true) || undefined;
}

export function isDefault(val: Val): boolean {
  return val.kind === 'constant' && (val as Default).isDefault === true;
}

export function piecesOf(val: Val): Val[] {
  return (val.kind === 'unknown' ? val.pieces : undefined) ?? [val];
}

export function joinedText(parts: Val[]): Val {
  const pieces = parts.flatMap(piecesOf);
  const text = pieces.map(spellingOf).join('');
  if (pieces.length > MAX_PIECES || text.length > MAX_TEXT) return UNKNOWN;
  const isKnown = pieces.every((piece) => piece.kind === 'constant');
  return isKnown ? constant(text) : { kind: 'unknown', path: `<${text}>`, pieces };
}

/** Undefined where the table surely lacks the key. */
export function entryOf({ entries }: Table, key: string): Val | undefined {
  const found = entries.findLast((entry) => entry.key === key)?.value;
  return found ?? (entries.some((entry) => entry.key === undefined) ? UNKNOWN : undefined);
}

/** A later entry takes the place of an earlier one with its key. */
export function distinctEntries(entries: Argument[]): Argument[] {
  return [...new Map(entries.map((entry) => [entry.key, entry])).values()];
}

/** The entries of several tables, of which any may be the one. */
export function mergedEntries(tables: Argument[][], frame: Frame): Argument[] {
  const byKey = tables.map((entries) => new Map(entries.map(({ key, value }) => [key, value])));
  return distinctEntries(tables.flat()).map((entry) => ({
    ...entry,
    value: eitherOf(
      byKey.map((values) => values.get(entry.key) ?? NOTHING),
      frame,
    ),
  }));
}

/** What `...val` adds to a table. */
export function spreadEntries(val: Val, site: Site, frame: Frame): Argument[] {
  const tables = optionsOf(val).map((one) => {
    if (one.kind === 'table') return one.entries;
    return one.kind === 'constant' ? [] : [{ value: one, site }];
  });
  return tables.length === 1 ? tables.flat() : mergedEntries(tables, frame);
}

/** What a loop over a value goes through. */
export function elementsOf(val: Val): Val[] {
  const elements = presentIn(val).map((one): Val[] => {
    if (one.kind === 'list') return one.items;
    if (one.kind === 'class') return one.expr.fields.map(({ name }) => one.scope.names.get(name) ?? UNKNOWN);
    return one.kind === 'table'
      ? one.entries.map(({ key }) => (key === undefined ? MORE : constant(key)))
      : [MORE];
  });
  return elements.flatMap((items, at) =>
    items.filter(
      (item) =>
        !elements
          .slice(0, at)
          .flat()
          .some((one) => isSame(one, item)),
    ),
  );
}
