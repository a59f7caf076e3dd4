// What the evaluator knows of a value. It follows what bears on variables and calls; all else is `Unknown`.
import type { Site } from '../../api/index.js';
import type { Condition, Read } from '../../model/read.js';
import type { Layer } from '../languages/language.js';
import type { ClassExpr, FunctionExpr, Literal } from '../lower/program.js';
import type { Module, Scope } from './frame.js';

export type Val =
  Constant | List | Table | Variable | Test | Logic | Closure | Class | Namespace | Unknown | Stop;

export interface Constant {
  kind: 'constant';
  value: Literal;
  /** JavaScript's `null`, as opposed to `undefined`. */
  isObject?: boolean;
  /** Where it was first passed to a helper. */
  givenAt?: Site;
  /** Under a watch: where a text is written, or what it was put together from. */
  writtenAt?: Site;
  pieces?: Val[];
}

export interface List {
  kind: 'list';
  items: Val[];
}

export interface Table {
  kind: 'table';
  entries: Argument[];
}

export interface Argument {
  key?: string;
  value: Val;
  site: Site;
}

/** The value of a variable, or something made from it alone. */
export interface Variable {
  kind: 'variable';
  read: Tracked;
  /** What it is when the variable is unset. Undefined where that is some unknown default. */
  absent: Literal | undefined;
}

export interface Test {
  kind: 'test';
  read: Tracked;
  is: Condition['is'];
  negated: boolean;
  /** Its outcome when the variable is unset. */
  whenUnset: boolean | undefined;
}

export interface Logic {
  kind: 'all' | 'any';
  parts: Val[];
}

export interface Closure {
  kind: 'closure';
  expr: FunctionExpr;
  scope: Scope;
  module: Module;
  self?: Class;
}

/** Stands for the class and for each of its instances. */
export interface Class {
  kind: 'class';
  expr: ClassExpr;
  scope: Scope;
  module: Module;
  bases: Argument[];
}

/** An imported module or package of the repository. */
export interface Namespace {
  kind: 'namespace';
  files: string[];
  path: string;
}

export interface Unknown {
  kind: 'unknown';
  /** How it was come by, in the form that idioms match. */
  path: string;
  /** The calls along that path, by the name that was called. */
  calls?: { name: string; args: Argument[]; site: Site }[];
  /** It depends on configuration, in a way that cannot be followed. */
  configured?: boolean;
  /** It is true where the program is started with this option. */
  option?: string;
  /** Under a watch: what a text with holes was put together from. */
  pieces?: Val[];
  /** Where the environment itself was first passed to a helper. */
  givenAt?: Site;
  /** It comes from another file, which is only looked into when the value matters. */
  imported?: (urgently: boolean) => Val | undefined;
}

/** Control does not go on to the next statement. */
export interface Stop {
  kind: 'stop';
  fails: boolean;
}

/** The circumstances in which a piece of code runs. */
export interface Context {
  onlyIf: Condition[];
  /** It also depends on configuration that cannot be followed. */
  doubtful: boolean;
  /** The command-line options that settle that doubt, where they are all of it. */
  options?: string[];
  /** The function that is being explored on its own. Absent while the file is loaded. */
  root?: FunctionExpr;
}

/** A read, and what has been seen so far of how the code copes without its variable. */
export interface Tracked extends Pick<
  Read,
  'name' | 'site' | 'alternatives' | 'spelling' | 'fallback' | 'via' | 'doubts' | 'elsewhere'
> {
  context: Context;
  /** The functions on the way to it, outermost first. */
  stack?: FunctionExpr[];
  /** Where its absence is an error. */
  failures: Context[];
  /** Where its absence makes the code crash. */
  crashes: Context[];
  /** Where the code goes on with garbage, or makes a request that is bound to be refused. */
  reliances: Context[];
  /** It has a real default, or the code tests whether it is set. */
  tolerated?: boolean;
  /** A weaker sign that it may be unset, such as an empty default or a comparison. A use can outweigh it. */
  allowedFor?: boolean;
  /** It is put into a text, with nothing to take its place. */
  inText?: boolean;
  /** The code logs an error and gives up where it is unset. */
  missed?: boolean;
  /** The constant or field that its value was last put in. */
  heldAs?: string;
  /** The key of the record that has that field, within another record. */
  heldIn?: string;
  /** It is a key of the environment, whose absence raises an error of its own kind. */
  isIndexed?: boolean;
  /** It is only read where a function was not given the value. */
  standsIn?: boolean;
  /** It only stands in for another variable, whose read lists it as an alternative. */
  merged?: boolean;
  layer?: Layer;
  owner?: FieldOwner;
  /** The field that it fills, where that is not where the library is called. */
  declaredAt?: Site;
}

/** The settings class that a read fills. */
export interface FieldOwner extends ClassId {
  /** The field, where a construction of the class may fill it instead. */
  field?: string;
}

export interface ClassId {
  className: string;
  declaredIn: string;
}

export const UNKNOWN: Unknown = { kind: 'unknown', path: '' };
export const CONFIGURED: Unknown = { kind: 'unknown', path: '', configured: true };

export const PROCESS_ENV: Unknown = { kind: 'unknown', path: 'process.env' };

export function idOf({ expr, module }: Class): ClassId {
  return { className: expr.name, declaredIn: module.path };
}

export function constant(value: Literal): Constant {
  return { kind: 'constant', value };
}

export function textOf(val: Val | undefined): string | undefined {
  return val?.kind === 'constant' && typeof val.value === 'string' ? val.value : undefined;
}

export function pathOf(val: Val | undefined): string {
  return val?.kind === 'unknown' ? val.path : '';
}

export function isConstant(val: Val | undefined, value: Literal): boolean {
  return val?.kind === 'constant' && val.value === value;
}

/** The argument with one of these keys, or else the one at `position`. */
export function argument(args: Argument[], position: number | undefined, ...keys: string[]): Val | undefined {
  const keyed = args.findLast(({ key }) => key !== undefined && keys.includes(key));
  return (keyed ?? args.filter(({ key }) => key === undefined)[position ?? -1])?.value;
}

export function option(args: Argument[], ...keys: string[]): Val | undefined {
  return argument(args, undefined, ...keys);
}

export function entriesOf(val: Val | undefined): Argument[] {
  return val?.kind === 'table' ? val.entries : [];
}

/** The arguments of the call that an unknown value is the result of. */
export function argumentsOf(val: Val | undefined): Argument[] {
  return val?.kind === 'unknown' ? (val.calls?.at(-1)?.args ?? []) : [];
}

/** The items of a list, or the value itself. */
export function itemsOf(val: Val | undefined): Val[] {
  if (!val) return [];
  return val.kind === 'list' ? val.items : [val];
}

export function isConfigured(val: Val): boolean {
  if (val.kind === 'all' || val.kind === 'any') return val.parts.some(isConfigured);
  return (
    val.kind === 'variable' || val.kind === 'test' || (val.kind === 'unknown' && val.configured === true)
  );
}

/** Something unknown that was computed from these. */
export function derivedFrom(vals: Val[]): Unknown {
  return vals.some(isConfigured) ? CONFIGURED : UNKNOWN;
}
