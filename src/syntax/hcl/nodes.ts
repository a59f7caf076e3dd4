import { checkNesting } from '../nesting.js';
import { lineOf, type Node } from '../tree-sitter.js';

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

/** The variables of `for value in …` or `for key, value in …`. */
export function loopNames(intro: Node | undefined): { keyName?: string; valueName: string } {
  const names = childrenOfType(intro, 'identifier').map(({ text }) => text);
  return { keyName: names.at(-2), valueName: names.at(-1) ?? '' };
}

export function lineIn(source: Source, node: Node): number {
  return lineOf(node) + source.lineOffset;
}

export function deeper(source: Source, node: Node): Source {
  checkNesting(source.depth, lineIn(source, node));
  return { ...source, depth: source.depth + 1 };
}
