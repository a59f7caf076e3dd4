import { lookup } from '../../model/collections.js';
import { lineOf, type Node } from '../../syntax/tree-sitter.js';
import { child, childrenOf, textAt, unquote, type Child } from './nodes.js';
import {
  block,
  literal,
  named,
  operation,
  UNKNOWN,
  type Entry,
  type Expr,
  type Operator,
} from './program.js';
import { lowerIfAny, other, type Lower, type Shape } from './tree.js';

/** Longer text is neither a name nor a default worth comparing. */
const MAX_TEXT = 160;

export const ignored: Shape = () => UNKNOWN;
export const name: Shape = (node) => named(node.text);
export const nothing: Shape = () => literal(null);
export const boolean: Shape = (node) => literal(node.text.toLowerCase() === 'true');
export const skip: Shape = () => ({ is: 'skip' });
export const opaque: Shape = (node, lower) => other(childrenOf(node).map(lower));
export const sequence: Shape = (node, lower) => block(childrenOf(node).map(lower));
export const list: Shape = (node, lower) => ({ is: 'list', items: childrenOf(node).map(lower) });
export const returns: Shape = (node, lower) => ({ is: 'return', value: lowerIfAny(child(node, 0), lower) });
export const throws: Shape = (node, lower) => ({ is: 'throw', value: lowerIfAny(child(node, 0), lower) });

export const number: Shape = (node) => {
  const value = Number(node.text.replaceAll('_', ''));
  return Number.isFinite(value) ? literal(value) : UNKNOWN;
};

/** A string, whose children are pieces of text, interpolations, and delimiters. */
export const string: Shape = (node, lower) => {
  const parts = node.namedChildren.flatMap((part): Expr[] => {
    if (/(content|fragment)$/.test(part.type)) return [literal(part.text)];
    if (part.type === 'escape_sequence') return [literal(part.text.slice(1))];
    return /_(start|end|quote)$/.test(part.type) ? [] : [lower(part)];
  });
  if (!parts.every((part) => part.is === 'literal')) return { is: 'template', parts };
  const text = parts.map(({ value }) => String(value)).join('');
  if (/^[A-Z][A-Z\d_]+$/.test(text)) return { is: 'literal', value: text, line: lineOf(node) };
  return text.length > MAX_TEXT ? UNKNOWN : literal(text);
};

export function inner(which: Child): Shape {
  return (node, lower) => lower(child(node, which));
}

export function member(object: Child, key: Child): Shape {
  return (node, lower) => {
    const [of, property] = [child(node, object), child(node, key)];
    if (!of || !property) return lower(property);
    // `nextSibling` would search down from the root, which is quadratic below a wide node.
    const { children } = node;
    const link = children[children.findIndex(({ id }) => id === of.id) + 1]?.type ?? '';
    const safe = /^[?&]/.test(link) || link === 'optional_chain';
    const text = property.text.replace(/^\$|<.*/gs, '');
    return { is: 'member', of: lower(of), key: literal(text), line: lineOf(property), ...(safe && { safe }) };
  };
}

export function index(object: Child, key: Child): Shape {
  return (node, lower) => ({
    is: 'member',
    of: lower(child(node, object)),
    key: lower(child(node, key)),
    line: lineOf(node),
    indexed: true,
  });
}

/** The children of an argument list or a record. Those with a `key` or `name` field are keyed by it. */
export function entriesOf(node: Node | null | undefined, lower: Lower): Entry[] {
  return childrenOf(node).map((entry) => {
    const isKeyed = /pair|argument$|keyed_element/.test(entry.type);
    const key = isKeyed ? (child(entry, 'key') ?? child(entry, 'name')) : undefined;
    const line = lineOf(entry);
    if (key) return { key: unquote(key.text).replace(/^:/, ''), value: lower(child(entry, -1)), line };
    return { ...(entry.type.startsWith('shorthand') && { key: entry.text }), value: lower(entry), line };
  });
}

export const record: Shape = (node, lower) => ({ is: 'record', entries: entriesOf(node, lower) });

export function call(callee: Child | Shape, args: Child): Shape {
  return (node, lower) => ({
    is: 'call',
    callee: typeof callee === 'function' ? callee(node, lower) : lower(child(node, callee)),
    args: entriesOf(child(node, args), lower),
    line: lineOf(child(node, args) ?? node),
  });
}

export function callOf(callee: Expr, values: Expr[], line: number): Expr {
  return { is: 'call', callee, args: values.map((value) => ({ value, line })), line };
}

const OPERATORS: Record<string, Operator> = {
  '&&': 'and',
  and: 'and',
  '||': 'or',
  or: 'or',
  '??': 'coalesce',
  '?:': 'coalesce',
  '!': 'not',
  not: 'not',
  '==': '==',
  '===': '==',
  is: '==',
  '!=': '!=',
  '!==': '!=',
  'is not': '!=',
  '>': '>',
  in: 'in',
  '+': '+',
  '.': '+',
  typeof: 'typeof',
  '!!': 'insist',
  '?': 'insist',
};

/** A unary or binary expression. */
export const operator: Shape = (node, lower) => {
  const symbol = node.children.find((part) => !part.isNamed)?.type ?? '';
  const operands = childrenOf(node).map(lower);
  const line = lineOf(node);
  if (symbol === 'not in') return operation('not', [operation('in', operands, line)], line);
  if (operands.length === 1 && operands[0] && ['&', '*', '+'].includes(symbol)) return operands[0];
  const known = lookup(OPERATORS, symbol);
  return known && operands.length <= 2 ? operation(known, operands, line) : other(operands);
};

export function assign(target: Child, value: Child, declares?: true): Shape {
  return (node, lower) => ({
    is: 'assign',
    target: lower(child(node, target)),
    value: lower(child(node, value)),
    ...(declares && { declares }),
  });
}

/** An assignment that may have an operator, such as `||=`. */
export const update: Shape = (node, lower) => {
  const [target, value] = [lower(child(node, 'left')), lower(child(node, 'right'))];
  const symbol = textAt(node, 'operator').slice(0, -1);
  if (symbol === '') return { is: 'assign', target, value };
  const known = lookup(OPERATORS, symbol);
  return {
    is: 'assign',
    target,
    value: known ? operation(known, [target, value], lineOf(node)) : other([value]),
  };
};
