import { lineOf, type Node } from '../../syntax/tree-sitter.js';
import type { Declared } from '../languages/language.js';
import { child, textAt } from './nodes.js';
import type { ClassExpr, Slot } from './program.js';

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
