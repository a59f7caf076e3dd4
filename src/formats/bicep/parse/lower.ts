// Turns the grammar's tree into declarations and expressions.
import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import { applyTo, inParentheses, operation } from './precedence.js';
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
  if (kind === 'func') return [{ ...declaration, value: functionOf(second, value) }];
  if (kind !== 'resource' && kind !== 'module') return [{ ...declaration, value }];
  const source = plainText(lower(second, pieces)) ?? '';
  const isExisting = node.children.some(({ type }) => type === 'existing');
  return [{ ...declaration, value, isExisting, source: kind === 'module' ? source : source.split('@')[0] }];
}

function functionOf(parameters: Node | undefined, body: Expression): Expression {
  const names = parameters?.namedChildren.map((parameter) => parameter.firstChild?.text ?? '') ?? [];
  return { is: 'lambda', line: body.line, names, body };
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
      return { is: 'list', line, items: children.flatMap((inside) => inside.namedChildren).map(inner) };
    case 'object':
      return objectOf(children, line, pieces);
    case 'parenthesized_expression':
      return inParentheses(inner(children[0]));
    case 'if_statement':
      return { is: 'if', line, condition: inner(children[0]), body: inner(children[1]) };
    case 'for_statement':
    case 'lambda_expression':
      return binderOf(node, children, pieces);
    default:
      return operationOf(node, children, pieces);
  }
}

function operationOf(node: Node, [first, ...rest]: Node[], pieces: string[]): Expression {
  const line = lineOf(node);
  const inner = (child: Node | undefined): Expression => lower(child, pieces);
  const left = inner(first);
  const name =
    node.type === 'ternary_expression' ? '?' : (node.childForFieldName('operator')?.text ?? node.type);
  switch (node.type) {
    case 'member_expression':
    case 'resource_expression':
    case 'subscript_expression': {
      const key = node.type === 'subscript_expression' ? inner(rest[0]) : wordOf(rest[0] ?? node);
      return applyTo(left, 'postfix', (of) => ({ is: 'member', line: of.line, of, key }));
    }
    case 'call_expression':
      return applyTo(left, 'postfix', (callee) => callOf(callee, rest[0]?.namedChildren.map(inner) ?? []));
    case 'unary_expression':
      return operation('unary', { is: 'call', line, name, args: [left] });
    default:
      return applyTo(left, name, (operand) => ({
        is: 'call',
        line,
        name,
        args: [operand, ...rest.map(inner)],
      }));
  }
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
  if (node.type === 'for_statement') {
    return { is: 'loop', line, names, over: lower(children.at(-2), pieces), body };
  }
  return operation(
    '=>',
    names[0] === SPREAD ? { is: 'spread', line, of: body } : { is: 'lambda', line, names, body },
  );
}

function callOf(callee: Expression, args: Expression[]): Expression {
  const { line } = callee;
  if (callee.is === 'name') return { is: 'call', line, name: callee.name, args };
  if (callee.is !== 'member') return { is: 'call', line, name: '', args };
  const name = plainText(callee.key) ?? '';
  if (callee.of.is === 'name' && NAMESPACES.includes(callee.of.name)) return { is: 'call', line, name, args };
  return { is: 'call', line, name: `.${name}`, args: [callee.of, ...args] };
}
