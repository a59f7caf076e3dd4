// Go templates as plain data. A pipeline `a | f b` is stored as the call `f b a`.

export type Expression =
  | { type: 'literal'; value: string | number | boolean | null }
  /** `.` is the variable that holds the current context. */
  | { type: 'variable'; name: string }
  /** `.a.b`, `$x.a` or `(f).a`. It has arguments where its last key is a method, and is enclosed if piped or in parentheses. */
  | { type: 'field'; target: Expression; keys: string[]; args: Expression[]; line: number; isEnclosed?: true }
  | { type: 'call'; name: string; args: Expression[]; line: number };

export interface Pipeline {
  expression: Expression;
  /** The variables on the left of `:=` or `=`. */
  variables: string[];
  /** With `=` the variables already exist. */
  reassigns: boolean;
}

export interface Block extends Pipeline {
  type: 'if' | 'with' | 'range';
  body: Statement[];
  otherwise: Statement[];
  line: number;
}

export type Statement =
  | { type: 'text'; text: string; line: number }
  | ({ type: 'action'; line: number } & Pipeline)
  | { type: 'break' | 'continue' }
  | Block;

export interface Template {
  body: Statement[];
  definitions: { name: string; body: Statement[] }[];
}

/** An expression and all those inside it. */
export function partsOf(expression: Expression): Expression[] {
  if (expression.type === 'call') return [expression, ...expression.args.flatMap(partsOf)];
  if (expression.type !== 'field') return [expression];
  return [expression, ...[expression.target, ...expression.args].flatMap(partsOf)];
}
