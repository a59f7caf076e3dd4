// The small language that every source language is lowered to, so that reads are analysed once for all.

export type Literal = string | number | boolean | null;

/** Statements are expressions too. */
export type Expr =
  /** Text that looks like the name of a variable has its line. `isObject` tells JavaScript's `null` from `undefined`. */
  | { is: 'literal'; value: Literal; line?: number; isObject?: boolean }
  | { is: 'name'; name: string }
  | { is: 'list'; items: Expr[] }
  | { is: 'record'; entries: Entry[] }
  | { is: 'template'; parts: Expr[] }
  | { is: 'block'; steps: Expr[] }
  | { is: 'return'; value?: Expr }
  | { is: 'throw'; value?: Expr }
  /** `break` and `continue`. */
  | { is: 'skip' }
  /** Anything else. Its parts are evaluated, and its own value is unknown. */
  | { is: 'other'; parts: Expr[] }
  | Member
  | Call
  | Operation
  | Assign
  | Branch
  | Loop
  | Try
  | FunctionExpr
  | ClassExpr;

/** An argument, or an entry of a record or of a destructuring pattern. */
export interface Entry {
  key?: string;
  value: Expr;
  line: number;
}

export interface Member {
  is: 'member';
  of: Expr;
  key: Expr;
  line: number;
  /** Written with brackets. */
  indexed?: boolean;
  /** Written with `?.` or the like. */
  safe?: boolean;
}

export interface Call {
  is: 'call';
  callee: Expr;
  args: Entry[];
  line: number;
}

/** `insist` fails where its operand is absent: Kotlin's `!!` and Rust's `?`. */
export type Operator =
  'and' | 'or' | 'coalesce' | 'not' | '==' | '!=' | '>' | 'in' | '+' | 'typeof' | 'insist';

export interface Operation {
  is: 'operation';
  operator: Operator;
  operands: Expr[];
  line: number;
}

/** A target is a name, a member, or a list or record of targets. Within those, an `Assign` gives a default. */
export interface Assign {
  is: 'assign';
  target: Expr;
  value: Expr;
  /** Makes a new variable, where the language tells that from changing one. */
  declares?: boolean;
}

export interface Branch {
  is: 'branch';
  test: Expr;
  then: Expr;
  otherwise?: Expr;
}

export interface Loop {
  is: 'loop';
  target: Expr;
  over: Expr;
  body: Expr;
}

export interface Try {
  is: 'try';
  body: Expr;
  /** `catches` is the text of the exception types, or empty for all. */
  handlers: { catches: string; body: Expr }[];
}

/** A parameter, or a field of a class. */
export interface Slot {
  name: string;
  line: number;
  value?: Expr;
  type?: Expr;

  /** Takes all remaining arguments. */
  rest?: boolean;
  /** Where a parameter is destructured. */
  pattern?: Expr;
  /** Annotations, attributes and struct tags. */
  notes?: Expr[];
}

export interface FunctionExpr {
  is: 'function';
  name?: string;
  /** The class of a method that is declared outside it. */
  owner?: string;
  /** The name that a method has for its object, where it is not `this` or `self`. */
  receiver?: string;
  params: Slot[];
  body: Expr;
  notes?: Expr[];
}

export interface ClassExpr {
  is: 'class';
  name: string;
  line: number;
  bases: Entry[];
  fields: Slot[];
  /** Methods, inner classes and whatever else the body holds. */
  members: Expr[];
  notes?: Expr[];
}

export const UNKNOWN: Expr = { is: 'other', parts: [] };
export const NULL: Expr = { is: 'literal', value: null };

export function literal(value: Literal): Expr {
  return { is: 'literal', value };
}

export function named(name: string): Expr {
  return { is: 'name', name };
}

export function block(steps: Expr[]): Expr {
  return { is: 'block', steps };
}

export function operation(operator: Operator, operands: Expr[], line: number): Expr {
  return { is: 'operation', operator, operands, line };
}

/** The statements of a block, with nested blocks opened. */
export function stepsOf(expr: Expr): Expr[] {
  return expr.is === 'block' ? expr.steps.flatMap(stepsOf) : [expr];
}

const valuesOf = (entries: Entry[]): Expr[] => entries.map(({ value }) => value);

const PARTS: { [Kind in Expr['is']]?: (expr: Extract<Expr, { is: Kind }>) => (Expr | undefined)[] } = {
  list: ({ items }) => items,
  record: ({ entries }) => valuesOf(entries),
  template: ({ parts }) => parts,
  other: ({ parts }) => parts,
  block: ({ steps }) => steps,
  return: ({ value }) => [value],
  throw: ({ value }) => [value],
  member: ({ of, key }) => [of, key],
  call: ({ callee, args }) => [callee, ...valuesOf(args)],
  operation: ({ operands }) => operands,
  assign: ({ value }) => [value],
  branch: ({ test, then, otherwise }) => [test, then, otherwise],
  loop: ({ over, body }) => [over, body],
  try: ({ body, handlers }) => [body, ...handlers.map((handler) => handler.body)],
  function: ({ body }) => [body],
  class: ({ members }) => members,
};

/** The expressions that are evaluated directly within one. */
export function partsOf(expr: Expr): Expr[] {
  const parts = PARTS[expr.is] as ((one: Expr) => (Expr | undefined)[]) | undefined;
  return parts?.(expr).filter((part) => part !== undefined) ?? [];
}
