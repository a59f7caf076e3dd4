// Turns the grammar's expression nodes into plain data.
import { ParseError } from '../../model/errors.js';
import type { Node } from '../tree-sitter.js';
import { restoreKey } from './legacy.js';
import { childrenOfType, deeper, lineIn, loopNames, partsOf, type Source } from './nodes.js';
import { readString } from './strings.js';
import { literal, SPLAT, type Accessor, type Expression, type Pair } from './syntax.js';

const WRAPPERS = new Set(['literal_value', 'collection_value', 'template_expr', 'for_expr', 'operation']);

export function readExpression(node: Node | undefined, source: Source): Expression {
  if (!node) throw new ParseError('invalid HCL (an expression is missing)');
  return readTerm(partsOf(node), deeper(source, node));
}

/** The grammar lays a term out flat: its head, perhaps in parentheses, and then its accessors. */
function readTerm(nodes: Node[], source: Source): Expression {
  const [head, ...rest] = nodes.filter(({ isNamed }) => isNamed);
  if (!head) throw new ParseError('invalid HCL (an expression is missing)');
  const base = readHead(head, source);
  const steps = rest.flatMap((node) => readAccessors(node, source));
  if (steps.length === 0) return base;
  const isLegacySplat = rest.some((node) => node.firstChild?.type === 'attr_splat');
  const index = steps.findLastIndex((step) => typeof step !== 'string');
  // After `.*` an index picks from the resulting list, where after `[*]` it applies to each item.
  if (!isLegacySplat || index !== steps.length - 1) return { kind: 'access', base, steps, line: base.line };
  const list: Expression = { kind: 'access', base, steps: steps.slice(0, index), line: base.line };
  return { kind: 'access', base: list, steps: steps.slice(index), line: base.line };
}

function readAccessors(node: Node, source: Source): Accessor[] {
  const inner = node.firstChild;
  if (node.type === 'get_attr') return [node.lastChild?.text ?? ''];
  if (!inner) return [];
  if (node.type === 'splat') return [SPLAT, ...partsOf(inner).flatMap((step) => readAccessors(step, source))];
  if (inner.type === 'legacy_index') return [literal(Number(inner.text.slice(1)), lineIn(source, node))];
  return childrenOfType(inner, 'expression').map((index) => readExpression(index, source));
}

function readHead(node: Node, source: Source): Expression {
  const { type } = node;
  const line = lineIn(source, node);
  if (WRAPPERS.has(type)) return readTerm(partsOf(node), source);
  const read = (child: Node | undefined): Expression => readExpression(child, source);
  switch (type) {
    case 'expression':
      return read(node);
    case 'variable_expr':
      return { kind: 'name', name: node.text, line };
    case 'numeric_lit':
      return literal(Number(node.text), line);
    case 'bool_lit':
      return literal(node.text === 'true', line);
    case 'null_lit':
      return literal(null, line);
    case 'tuple':
      return { kind: 'list', items: childrenOfType(node, 'expression').map(read), line };
    case 'object':
      return { kind: 'object', entries: readPairs(node, source), line };
    case 'function_call':
      return readCall(node, source);
    case 'conditional':
      return foldConditional(branchesOf(node).map(read), line);
    case 'unary_operation':
    case 'binary_operation':
      return readOperation(node, deeper(source, node));
    case 'for_tuple_expr':
    case 'for_object_expr':
      return readLoop(node, source);
    default:
      return readString(node, source, readExpression);
  }
}

function readPairs(node: Node, source: Source): Pair[] {
  return childrenOfType(node, 'object_elem').map((element) => {
    const [keyNode, value] = childrenOfType(element, 'expression');
    const key = readExpression(keyNode, source);
    // A bare word is the key itself, even `null`. So is `a.b` in Terraform 0.11.
    const word = /^[\w.-]+$/.exec(keyNode?.text ?? '')?.[0];
    return { key: word ? literal(restoreKey(word), key.line) : key, value: readExpression(value, source) };
  });
}

function readCall(node: Node, source: Source): Expression {
  const [list] = childrenOfType(node, 'function_arguments');
  return {
    kind: 'call',
    name: node.firstChild?.text ?? '',
    args: childrenOfType(list, 'expression').map((argument) => readExpression(argument, source)),
    ...(childrenOfType(list, 'ellipsis').length > 0 && { spread: true }),
    line: lineIn(source, node),
  };
}

/** The grammar groups `a ? b : c ? d : e` to the left, and HCL to the right, so the chain is laid out flat. */
function branchesOf(conditional: Node): Node[] {
  return childrenOfType(conditional, 'expression').flatMap((part, index) =>
    index !== 1 && part.firstChild?.type === 'conditional' ? branchesOf(part.firstChild) : [part],
  );
}

function foldConditional([condition, then, ...rest]: Expression[], line: number): Expression {
  if (!condition || !then) return condition ?? literal(null, line);
  return { kind: 'if', condition, then, otherwise: foldConditional(rest, line), line: condition.line };
}

function readOperation(node: Node, source: Source): Expression {
  const parts = partsOf(node);
  const at = parts.findIndex(({ isNamed, type }) => !isNamed && type !== '(' && type !== ')');
  const sides = [parts.slice(0, at), parts.slice(at + 1)].filter((side) => side.length > 0);
  const operands = sides.map((side) => readTerm(side, source));
  return { kind: 'operation', operator: parts[at]?.type ?? '', operands, line: lineIn(source, node) };
}

function readLoop(node: Node, source: Source): Expression {
  const [intro] = childrenOfType(node, 'for_intro');
  const [filter] = childrenOfType(childrenOfType(node, 'for_cond')[0], 'expression');
  const [value, key] = childrenOfType(node, 'expression').reverse();
  return {
    kind: 'for',
    ...loopNames(intro),
    collection: readExpression(childrenOfType(intro, 'expression')[0], source),
    key: key && readExpression(key, source),
    value: readExpression(value, source),
    filter: filter && readExpression(filter, source),
    ...(childrenOfType(node, 'ellipsis').length > 0 && { grouped: true }),
    line: lineIn(source, node),
  };
}
