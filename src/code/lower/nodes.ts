import type { Node } from '../../syntax/tree-sitter.js';

/** A field's name, or a position among the named children. */
export type Child = string | number;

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
