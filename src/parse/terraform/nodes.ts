import { ParseError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { lineOf, type Node } from '../syntax/tree-sitter.js';

/** The text that the nodes index into, and how far its lines lie from those of the real file. */
export interface Source {
  text: string;
  lineOffset: number;
  depth: number;
}

export function partsOf(node: Node): Node[] {
  return node.children.filter(({ type }) => type !== 'comment');
}

export function childrenOfType(node: Node | undefined, type: string): Node[] {
  return node?.children.filter((child) => child.type === type) ?? [];
}

export function lineIn(source: Source, node: Node): number {
  return lineOf(node) + source.lineOffset;
}

export function deeper(source: Source, node: Node): Source {
  if (source.depth > LIMITS.nesting) {
    throw new ParseError(`nested deeper than ${LIMITS.nesting} levels`, lineIn(source, node));
  }
  return { ...source, depth: source.depth + 1 };
}

