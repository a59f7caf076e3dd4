// Turns the grammar's tree into declarations and expressions.
import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import { SPREAD } from './respell.js';
import { type Declaration, type Expression, plainText, type Property } from './syntax.js';

const KINDS: Record<string, Declaration['kind']> = {
  parameter_declaration: 'param',
  variable_declaration: 'var',
  resource_declaration: 'resource',
  module_declaration: 'module',
  output_declaration: 'output',
  user_defined_function: 'func',
  type_declaration: 'type',
};
/** A named type may itself admit null. */
const NEVER_NULL = /^(?:string|int|bool|object|array|[\w.]+\[\]|\{[^]*\}|'[\w\s'|]*')$/;
const NAMESPACES = ['sys', 'az'];

export function lowerStatement(node: Node, pieces: string[]): Declaration[] {
  if (node.type === 'import_functionality') return importsOf(node, pieces);
  const kind = KINDS[node.type];
  const [name, second] = node.namedChildren;
  if (!kind || !name) return [];
  const declaration = { kind, name: name.text, line: lineOf(node) };
  if (kind === 'type') return [declaration];
  const hasValue = kind === 'func' || node.children.some(({ type }) => type === '=');
  if (!hasValue) return [{ ...declaration, isRequired: NEVER_NULL.test(second?.text.trim() ?? '') }];
  const value = lower(node.lastNamedChild, pieces);
  if (kind === 'func') {
    const names = second?.namedChildren.map((parameter) => parameter.firstChild?.text ?? '') ?? [];
    return [{ ...declaration, value: { is: 'lambda', line: value.line, names, body: value } }];
  }
  if (kind !== 'resource' && kind !== 'module') return [{ ...declaration, value }];
  const source = plainText(lower(second, pieces)) ?? '';
  const isExisting = node.children.some(({ type }) => type === 'existing');
  return [{ ...declaration, value, isExisting, source: kind === 'module' ? source : source.split('@')[0] }];
}

function importsOf(node: Node, pieces: string[]): Declaration[] {
  const source = plainText(lower(node.lastNamedChild, pieces));
  const list = node.text.replace(/^import|from\s*'\w*'$|[{}]/g, '');
  return [...list.matchAll(/(\w+|\*)(?:\s+as\s+(\w+))?/g)].map(([, original = '', name = original]) => ({
    kind: 'import',
    name,
    line: lineOf(node),
    source,
    original: original === '*' ? undefined : original,
  }));
}

export function lower(node: Node | null | undefined, pieces: string[]): Expression {
  if (!node) return { is: 'literal', line: 1, value: null };
  const line = lineOf(node);
  const children = node.namedChildren.filter(({ type }) => type !== 'decorators');
  const inner = (child: Node | null | undefined): Expression => lower(child, pieces);
  switch (node.type) {
    case 'number':
      return { is: 'literal', line, value: Number(node.text) };
    case 'boolean':
    case 'null':
      return { is: 'literal', line, value: node.type === 'null' ? null : node.text === 'true' };
    case 'string':
      return { is: 'text', line, parts: children.flatMap((child) => partOf(child, pieces)) };
    case 'identifier':
    case 'primitive_type':
      return { is: 'name', line, name: node.text };
    case 'array':
      return { is: 'list', line, items: children.map(inner) };
    case 'object':
      return objectOf(children, line, pieces);
    case 'member_expression':
    case 'resource_expression':
      return { is: 'member', line, of: inner(children[0]), key: wordOf(children.at(-1) ?? node) };
    case 'subscript_expression':
      return { is: 'member', line, of: inner(children[0]), key: inner(children[1]) };
    case 'parenthesized_expression':
      return inner(children[0]);
    case 'if_statement':
      return { is: 'if', line, condition: inner(children[0]), body: inner(children[1]) };
    case 'for_statement':
    case 'lambda_expression':
      return binderOf(node, children, pieces);
    case 'call_expression':
      return callOf(inner(children[0]), children[1]?.namedChildren.map(inner) ?? []);
    default:
      return { is: 'call', line, name: operatorOf(node), args: children.map(inner) };
  }
}

function operatorOf(node: Node): string {
  return node.type === 'ternary_expression' ? '?' : (node.childForFieldName('operator')?.text ?? node.type);
}

function partOf(node: Node, pieces: string[]): (string | Expression)[] {
  if (node.type === 'interpolation') return [lower(node.firstNamedChild, pieces)];
  const piece = pieces[Number(node.text.trim().slice(1))];
  return piece ? [piece] : [];
}

function wordOf(node: Node): Expression {
  return { is: 'text', line: lineOf(node), parts: [node.text] };
}

function objectOf(members: Node[], line: number, pieces: string[]): Expression {
  const properties: Property[] = [];
  const resources: Declaration[] = [];
  for (const member of members) {
    const key = member.firstChild ?? member;
    if (key.type === 'resource_declaration') {
      resources.push(...lowerStatement(key, pieces));
      continue;
    }
    const value = lower(member.lastNamedChild, pieces);
    if (key.text === SPREAD) properties.push({ value });
    else properties.push({ key: key.type === 'string' ? lower(key, pieces) : wordOf(key), value });
  }
  return { is: 'object', line, properties, resources };
}

function binderOf(node: Node, children: Node[], pieces: string[]): Expression {
  const line = lineOf(node);
  const names = children[0]?.text.match(/\w+/g) ?? [];
  const body = lower(children.at(-1), pieces);
  if (node.type === 'for_statement')
    return { is: 'loop', line, names, over: lower(children.at(-2), pieces), body };
  return names[0] === SPREAD ? { is: 'spread', line, of: body } : { is: 'lambda', line, names, body };
}

function callOf(callee: Expression, args: Expression[]): Expression {
  const { line } = callee;
  if (callee.is === 'name') return { is: 'call', line, name: callee.name, args };
  if (callee.is === 'member') {
    const isBuiltIn = callee.of.is === 'name' && NAMESPACES.includes(callee.of.name);
    const name = plainText(callee.key) ?? '';
    return isBuiltIn
      ? { is: 'call', line, name, args }
      : { is: 'call', line, name: `.${name}`, args: [callee.of, ...args] };
  }
  // The grammar binds a call less tightly than an operator: `!empty(x)` comes as `(!empty)(x)`.
  const last = callee.is === 'call' ? callee.args.at(-1) : undefined;
  if (callee.is === 'call' && last)
    return { ...callee, args: [...callee.args.slice(0, -1), callOf(last, args)] };
  if (callee.is === 'lambda') return { ...callee, body: callOf(callee.body, args) };
  return callee.is === 'spread'
    ? { ...callee, of: callOf(callee.of, args) }
    : { is: 'call', line, name: '', args };
}
