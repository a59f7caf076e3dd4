// Turns a syntax tree into a program. A language lists its node types; the shapes that they take are in this folder.
import { lookup } from '../../model/collections.js';
import { ParseError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { lineOf, type Node } from '../../syntax/tree-sitter.js';
import { childrenOf } from './nodes.js';
import { block, named, UNKNOWN, type Expr } from './program.js';

export type Lower = (node: Node | null | undefined) => Expr;
export type Shape = (node: Node, lower: Lower) => Expr;
export type Syntax = Record<string, Shape>;

/** A node of a type that `syntax` does not list is a name, a wrapper of its only child, or unknown. */
export function lowerTree(root: Node, syntax: Syntax): Expr {
  let depth = 0;
  const lower: Lower = (node) => {
    if (!node) return UNKNOWN;
    if (++depth > 2 * LIMITS.nesting) throw new ParseError('nested too deeply to analyse', lineOf(node));
    const expr = lowerNode(node);
    depth--;
    return expr;
  };
  const lowerNode = (node: Node): Expr => {
    const { type } = node;
    const shape = lookup(syntax, type);
    if (shape) return shape(node, lower);
    if (type.endsWith('identifier') && node.namedChildCount === 0) return named(node.text);
    const parts = childrenOf(node).map(lower);
    return parts.length === 1 && parts[0] ? parts[0] : other(parts);
  };
  return block(childrenOf(root).map(lower));
}

export function other(parts: Expr[]): Expr {
  return { is: 'other', parts: parts.filter((part) => part !== UNKNOWN && part.is !== 'literal') };
}

export function lowerIfAny(node: Node | null | undefined, lower: Lower): Expr | undefined {
  return node ? lower(node) : undefined;
}

/** The same shape for several node types. */
export function each(types: string, shape: Shape): Syntax {
  return Object.fromEntries(types.split(' ').map((type) => [type, shape]));
}
