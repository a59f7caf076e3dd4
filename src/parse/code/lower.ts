// Turns a syntax tree into a program. A language lists its node types; the shapes that they take are here.
import { lookup } from '../../model/collections.js';
import { lineOf, type Node } from '../syntax/tree-sitter.js';
import type { Declared } from './language.js';
import { block, literal, named, operation, stepsOf, UNKNOWN } from './program.js';
import type { ClassExpr, Entry, Expr, Operator, Slot } from './program.js';

export type Lower = (node: Node | null | undefined) => Expr;
export type Shape = (node: Node, lower: Lower) => Expr;
export type Syntax = Record<string, Shape>;

/** A field's name, or a position among the named children. */
export type Child = string | number;

/** Longer text is neither a name nor a default worth comparing. */
const MAX_TEXT = 160;

/** A node of a type that `syntax` does not list is a name, a wrapper of its only child, or unknown. */
export function lowerTree(root: Node, syntax: Syntax): Expr {
  const lower: Lower = (node) => {
    if (!node) return UNKNOWN;
    const { type } = node;
    const shape = lookup(syntax, type);
    if (shape) return shape(node, lower);
    if (type.endsWith('identifier') && node.namedChildCount === 0) return named(node.text);
    const parts = childrenOf(node).map(lower);
    return parts.length === 1 && parts[0] ? parts[0] : other(parts);
  };
  return sequence(root, lower);
}

export function other(parts: Expr[]): Expr {
  return { is: 'other', parts: parts.filter((part) => part !== UNKNOWN && part.is !== 'literal') };
}

export function childrenOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter(({ type }) => !type.endsWith('comment')) ?? [];
}

export function child(node: Node | null | undefined, which: Child): Node | undefined {
  return (
    (typeof which === 'string' ? node?.childForFieldName(which) : childrenOf(node).at(which)) ?? undefined
  );
}

export function childrenOfType(node: Node | null | undefined, ...types: string[]): Node[] {
  return node?.namedChildren.filter(({ type }) => types.includes(type)) ?? [];
}

export function childOfType(node: Node | null | undefined, ...types: string[]): Node | undefined {
  return childrenOfType(node, ...types)[0];
}

export function textAt(node: Node | null | undefined, which: Child): string {
  return child(node, which)?.text ?? '';
}

export function unquote(text: string): string {
  return text.replace(/^['"`]|['"`]$/g, '');
}

export function lowerIfAny(node: Node | null | undefined, lower: Lower): Expr | undefined {
  return node ? lower(node) : undefined;
}

/** The same shape for several node types. */
export function each(types: string, shape: Shape): Syntax {
  return Object.fromEntries(types.split(' ').map((type) => [type, shape]));
}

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
    const safe = /^[?&]/.test(of.nextSibling?.type ?? '') || of.nextSibling?.type === 'optional_chain';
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

export function branch(test: Child, then: Child, otherwise: Child): Shape {
  return (node, lower) => ({
    is: 'branch',
    test: lower(child(node, test)),
    then: lower(child(node, then)),
    otherwise: lowerIfAny(child(node, otherwise), lower),
  });
}

/** An `if` whose `else if` and `else` clauses are all its own children. */
export function branchChain(body: Child): Shape {
  return (node, lower) =>
    [node, ...node.childrenForFieldName('alternative')].reduceRight((otherwise, clause): Expr => {
      const test = child(clause, 'condition');
      if (!test) return lower(child(clause, -1));
      return { is: 'branch', test: lower(test), then: lower(child(clause, body)), otherwise };
    }, UNKNOWN);
}

export interface Case {
  /** None for the default case. */
  labels: Expr[];
  body: Expr[];
}

/** A switch, as a chain of branches. Without a subject, each label is a test of its own. */
export function cases(subject: Expr | undefined, all: Case[], line: number): Expr {
  const held = named('<subject>');
  const testOf = (label: Expr): Expr => (subject ? operation('==', [held, label], line) : label);
  const bodyFrom = (position: number): Expr =>
    block(
      all
        .slice(position)
        .find(({ body }) => body.length > 0)
        ?.body.flatMap(withoutBreak) ?? [],
    );
  const fallback = all.findIndex(({ labels }) => labels.length === 0);
  const chain = all.reduceRight(
    (otherwise, { labels }, position): Expr => {
      if (labels.length === 0) return otherwise;
      const test = labels.map(testOf).reduce((left, right) => operation('or', [left, right], line));
      return { is: 'branch', test, then: bodyFrom(position), otherwise };
    },
    fallback === -1 ? UNKNOWN : bodyFrom(fallback),
  );
  return subject ? block([{ is: 'assign', target: held, value: subject, declares: true }, chain]) : chain;
}

function withoutBreak(step: Expr): Expr[] {
  return stepsOf(step).filter(({ is }) => is !== 'skip');
}

export function loop(target: Child, over: Child, body: Child): Shape {
  return (node, lower) => ({
    is: 'loop',
    target: lower(child(node, target)),
    over: lower(child(node, over)),
    body: lower(child(node, body)),
  });
}

/** A loop over nothing that can be listed, such as `while`. */
export const repeat: Shape = (node, lower) => ({
  is: 'loop',
  target: UNKNOWN,
  over: UNKNOWN,
  body: sequence(node, lower),
});

/** A `try` whose first child is its body, and each of whose handlers ends with a body of its own. */
export function attempt(handlerType: string, catchesOf: (handler: Node) => string): Shape {
  return (node, lower) => {
    const parts = childrenOf(node).filter(({ type }) => type !== handlerType);
    const cleanUp = parts.filter(({ type }) => type.startsWith('finally'));
    const handlers = childrenOfType(node, handlerType).map((handler) => ({
      catches: catchesOf(handler),
      body: lower(child(handler, -1)),
    }));
    const body = block(parts.filter((part) => !cleanUp.includes(part)).map(lower));
    return block([{ is: 'try', body, handlers }, ...cleanUp.map(lower)]);
  };
}

/** For languages in which a declaration has a `name` field, and runs only when it is used. */
export function declaresName(node: Node): Declared | undefined {
  const declared = /package|namespace|using|import/.test(node.type) ? undefined : child(node, 'name');
  return declared && { names: [declared.text], lazy: true };
}

export function slotAt(node: Node, slot: Omit<Slot, 'line'>): Slot {
  return { ...slot, line: lineOf(node) };
}

export function classOf(node: Node, parts: Partial<ClassExpr>): ClassExpr {
  const line = lineOf(child(node, 'name') ?? node);
  return { is: 'class', name: textAt(node, 'name'), line, bases: [], fields: [], members: [], ...parts };
}
