// A Bicep file as plain data.
import type { Scalar } from '../../../model/document.js';
import type { Facts } from '../../../model/project.js';

export type Expression = { line: number } & (
  | { is: 'literal'; value: Exclude<Scalar, string> }
  | { is: 'text'; parts: (string | Expression)[] }
  | { is: 'name'; name: string }
  | { is: 'list'; items: Expression[] }
  | { is: 'object'; properties: Property[]; resources: Declaration[] }
  | { is: 'spread'; of: Expression }
  | { is: 'member'; of: Expression; key: Expression }
  /** An operator is a call too. A method, such as `listKeys`, has its object as the first argument. */
  | { is: 'call'; name: string; args: Expression[] }
  | { is: 'lambda'; names: string[]; body: Expression }
  | { is: 'loop'; names: string[]; over: Expression; body: Expression }
  | { is: 'if'; condition: Expression; body: Expression }
);

export type Of<Kind extends Expression['is']> = Extract<Expression, { is: Kind }>;

export interface Property {
  /** Absent for a spread. */
  key?: Expression;
  value: Expression;
}

export interface Declaration {
  kind: 'param' | 'var' | 'resource' | 'module' | 'output' | 'func' | 'import' | 'type';
  name: string;
  line: number;
  value?: Expression;
  /** A resource's type without its version, or the file of a module or an import. */
  source?: string;
  /** What an import is called in its own file. Absent for `import *`. */
  original?: string;
  isExisting?: boolean;
  /** A parameter that has no default, and whose type plainly admits no null. */
  isRequired?: boolean;
}

export interface Template extends Facts {
  declarations: Declaration[];
  /** The template that a `.bicepparam` file is for. */
  using?: string;
  /** It extends another file, or uses an extension, and so has names that it does not declare. */
  isOpen?: boolean;
}

/** The text of an expression that is a string with nothing computed in it. */
export function plainText(expression: Expression | undefined): string | undefined {
  if (expression?.is !== 'text') return undefined;
  const texts = expression.parts.filter((part) => typeof part === 'string');
  return texts.length === expression.parts.length ? texts.join('') : undefined;
}

/** The object of a resource or module, inside any loop and condition. */
export function bodyOf(expression: Expression | undefined): Of<'object'> | undefined {
  if (expression?.is === 'loop' || expression?.is === 'if') return bodyOf(expression.body);
  return expression?.is === 'object' ? expression : undefined;
}

export function propertyOf(object: Of<'object'> | undefined, name: string): Expression | undefined {
  return object?.properties.find(({ key }) => plainText(key) === name)?.value;
}

export function operandsOf(expression: Expression): Expression[] {
  switch (expression.is) {
    case 'literal':
    case 'name':
      return [];
    case 'text':
      return expression.parts.filter((part) => typeof part !== 'string');
    case 'list':
      return expression.items;
    case 'object':
      return [
        ...expression.properties.flatMap(({ key, value }) => (key ? [key, value] : [value])),
        ...expression.resources.flatMap(({ value }) => value ?? []),
      ];
    case 'spread':
      return [expression.of];
    case 'member':
      return [expression.of, expression.key];
    case 'call':
      return expression.args;
    case 'lambda':
      return [expression.body];
    case 'loop':
      return [expression.over, expression.body];
    case 'if':
      return [expression.condition, expression.body];
  }
}

/** An expression and all that are inside it. */
export function allWithin(expression: Expression | undefined): Expression[] {
  const all = expression ? [expression] : [];
  for (const one of all) for (const operand of operandsOf(one)) all.push(operand);
  return all;
}
