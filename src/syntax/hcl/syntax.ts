// HCL as plain data. Nested blocks become lists of objects, which is how Terraform itself exposes them.
import type { Scalar } from '../../model/document.js';
import type { Facts } from '../../model/project.js';
import type { Value } from '../../model/value.js';

export type Expression = { line: number } & (
  | { kind: 'literal'; value: Scalar; /** Its line breaks are those of the file. */ verbatim?: true }
  | { kind: 'sealed'; value: Value }
  | { kind: 'template'; parts: Expression[] }
  | { kind: 'name'; name: string }
  | { kind: 'access'; base: Expression; steps: Accessor[] }
  | { kind: 'call'; name: string; args: Expression[]; spread?: true }
  | { kind: 'operation'; operator: string; operands: Expression[] }
  | { kind: 'if'; condition: Expression; then: Expression; otherwise: Expression }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'object'; entries: Pair[] }
  | ({ kind: 'for' } & Loop)
);

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** An attribute's name, `SPLAT`, or an index. */
export type Accessor = string | Expression;

export const SPLAT = '*';

export interface Pair {
  key: Expression;
  value: Expression;
}

export interface Loop {
  keyName?: string;
  valueName: string;
  /** A `dynamic` block, whose one variable holds both `key` and `value`. */
  dynamic?: true;
  collection: Expression;
  /** Present where the loop builds a map. */
  key?: Expression;
  value: Expression;
  grouped?: true;
  filter?: Expression;
}

export interface Attribute {
  name: string;
  line: number;
  value: Expression;
}

export interface Block {
  type: string;
  labels: string[];
  line: number;
  attributes: Attribute[];
}

export interface HclFile extends Facts {
  blocks: Block[];
  attributes: Attribute[];
}

export function literal(value: Scalar, line: number): Expression {
  return { kind: 'literal', value, line };
}

export function objectOf(attributes: Attribute[], line: number): Expression {
  const entries = attributes.map(({ name, line, value }) => ({ key: literal(name, line), value }));
  return { kind: 'object', entries, line };
}

/** The entries of an object, or of a list of nested blocks, whose keys are written out. */
export function attributesOf(expression: Expression | undefined): Attribute[] {
  if (expression?.kind === 'list') return expression.items.flatMap(attributesOf);
  if (expression?.kind !== 'object') return [];
  return expression.entries.flatMap(({ key, value }) => {
    const name = literalText(key);
    return name === undefined ? [] : [{ name, line: key.line, value }];
  });
}

/** Follows attribute names down through nested blocks and objects. */
export function attributeAt(attributes: Attribute[], ...names: string[]): Expression | undefined {
  const [first, ...rest] = names;
  const value = attributes.findLast(({ name }) => name === first)?.value;
  return rest.length === 0 ? value : attributeAt(attributesOf(value), ...rest);
}

export function literalText(expression: Expression | undefined): string | undefined {
  return expression?.kind === 'literal' && expression.value !== null ? String(expression.value) : undefined;
}

export function childrenOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'template':
      return expression.parts;
    case 'access':
      return [expression.base, ...expression.steps.filter((step) => typeof step !== 'string')];
    case 'call':
      return expression.args;
    case 'operation':
      return expression.operands;
    case 'if':
      return [expression.condition, expression.then, expression.otherwise];
    case 'list':
      return expression.items;
    case 'object':
      return expression.entries.flatMap(({ key, value }) => [key, value]);
    case 'for': {
      const { collection, key, value, filter } = expression;
      return [collection, key, value, filter].filter((child) => child !== undefined);
    }
    default:
      return [];
  }
}
