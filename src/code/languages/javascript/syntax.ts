import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import * as shape from '../../lower/index.js';
import { child, childOfType, childrenOf, each, lowerIfAny, textAt } from '../../lower/index.js';
import type { Lower, Shape, Syntax } from '../../lower/index.js';
import { literal, named, operation, type Entry, type Expr, type Slot } from '../../lower/program.js';

function parameter(node: Node, lower: Lower): Slot {
  const target = child(node, 'pattern') ?? child(node, 'left') ?? node;
  return shape.slotAt(node, {
    name: target.type.endsWith('identifier') ? target.text : textAt(target, 0),
    pattern: /^(object|array)_pattern$/.test(target.type) ? lower(target) : undefined,
    value: lowerIfAny(child(node, 'value') ?? child(node, 'right'), lower),
    rest: target.type === 'rest_pattern' || undefined,
    type: textAt(node, 'type').endsWith('ProcessEnv') ? named('ProcessEnv') : undefined,
  });
}

const definition: Shape = (node, lower) => {
  const single = child(node, 'parameter');
  const params = single ? [single] : childrenOf(child(node, 'parameters'));
  return {
    is: 'function',
    name: child(node, 'name')?.text,
    params: params.map((param) => parameter(param, lower)),
    body: lower(child(node, 'body')),
  };
};

function decoratorsOf(node: Node | null, lower: Lower): Expr[] {
  return shape.childrenOfType(node, 'decorator').map(lower);
}

const classDefinition: Shape = (node, lower) => {
  const members = childrenOf(child(node, 'body'));
  const isField = ({ type }: Node): boolean => type.endsWith('field_definition');
  const heritage = childOfType(node, 'class_heritage');
  const base = child(childOfType(heritage, 'extends_clause') ?? heritage, 0);
  return shape.classOf(node, {
    bases: base ? [{ value: lower(base), line: lineOf(base) }] : [],
    fields: members.filter(isField).map((field) =>
      shape.slotAt(field, {
        name: textAt(field, 'name') || textAt(field, 'property'),
        value: lowerIfAny(child(field, 'value'), lower),
        notes: decoratorsOf(field, lower),
      }),
    ),
    members: [
      ...decoratorsOf(node, lower),
      // Those of an exported class stand before `export`.
      ...decoratorsOf(node.parent, lower),
      ...members.filter((member) => !isField(member)).map(lower),
    ],
  });
};

/** An object or a pattern, in which methods and defaulted names have keys too. */
const object: Shape = (node, lower) => {
  const keys = childrenOf(node).map((entry) => (child(entry, 'left') ?? child(entry, 'name'))?.text);
  const entries = shape.entriesOf(node, lower).map((entry, position) => ({ key: keys[position], ...entry }));
  const isByStage = ['development', 'production'].every((stage) => entries.some(({ key }) => key === stage));
  return { is: 'record', entries: isByStage && node.type === 'object' ? entries.map(inItsStage) : entries };
};

/** In `{ development: …, production: … }`, a section is of no use where `NODE_ENV` names the other one. */
function inItsStage(entry: Entry): Entry {
  const { key, value, line } = entry;
  if (value.is !== 'record' || !/^(development|production|test)$/.test(key ?? '')) return entry;
  const at = (of: Expr, name: string): Expr => ({ is: 'member', of, key: literal(name), line });
  const stage = at(at(named('process'), 'env'), 'NODE_ENV');
  const other = key === 'production' ? 'development' : 'production';
  const test =
    key === 'test'
      ? operation('==', [stage, literal(key)], line)
      : operation('!=', [stage, literal(other)], line);
  return { ...entry, value: { is: 'branch', test, then: value } };
}

const switchStatement: Shape = (node, lower) =>
  shape.cases(
    lower(child(node, 'value')),
    childrenOf(child(node, 'body')).map((clause) => ({
      labels: clause.childrenForFieldName('value').map(lower),
      body: clause.childrenForFieldName('body').map(lower),
    })),
    lineOf(node),
  );

const exported: Shape = (node, lower) => {
  const value = lower(child(node, 'declaration') ?? child(node, 'value'));
  if (node.children.some(({ type }) => type === 'default')) {
    return { is: 'assign', target: named('default'), value, declares: true };
  }
  return child(node, 'declaration') ? value : shape.other([value]);
};

/** `x === undefined` does not hold for `null`, just as with `typeof`. */
const binary: Shape = (node, lower) => {
  const symbol = textAt(node, 'operator');
  if (!/^[=!]==$/.test(symbol) || child(node, 'right')?.type !== 'undefined') {
    return shape.operator(node, lower);
  }
  const type = operation('typeof', [lower(child(node, 'left'))], lineOf(node));
  return operation(symbol === '===' ? '==' : '!=', [type, literal('undefined')], lineOf(node));
};

const unary: Shape = (node, lower) =>
  textAt(node, 'operator') === 'delete' ? shape.ignored(node, lower) : shape.operator(node, lower);

export const syntax: Syntax = {
  ...each(
    'import_statement interface_declaration type_alias_declaration ambient_declaration type_annotation type_arguments jsx_text jsx_closing_element',
    shape.ignored,
  ),
  ...each('true false', shape.boolean),
  ...each('this import meta_property', shape.name),
  ...each('string template_string', shape.string),
  ...each('array array_pattern', shape.list),
  ...each('object object_pattern', object),
  ...each('as_expression satisfies_expression', shape.inner(0)),
  ...each('statement_block lexical_declaration variable_declaration', shape.sequence),
  ...each('assignment_expression augmented_assignment_expression', shape.update),
  ...each('assignment_pattern object_assignment_pattern', shape.assign('left', 'right')),
  ...each('if_statement ternary_expression', shape.branch('condition', 'consequence', 'alternative')),
  ...each('for_statement while_statement do_statement', shape.repeat),
  ...each('break_statement continue_statement', shape.skip),
  ...each(
    'function_declaration function_expression arrow_function method_definition generator_function generator_function_declaration',
    definition,
  ),
  ...each('class class_declaration abstract_class_declaration', classDefinition),
  shorthand_property_identifier_pattern: shape.name,
  super: () => named('this'),
  undefined: shape.nothing,
  null: () => ({ is: 'literal', value: null, isObject: true }),
  regex: () => named('RegExp'),
  number: shape.number,
  type_assertion: shape.inner(-1),
  member_expression: shape.member('object', 'property'),
  subscript_expression: shape.index('object', 'index'),
  call_expression: shape.call('function', 'arguments'),
  new_expression: shape.call('constructor', 'arguments'),
  binary_expression: binary,
  unary_expression: unary,
  variable_declarator: shape.assign('name', 'value', true),
  enum_declaration: (node, lower) =>
    shape.classOf(node, {
      fields: childrenOf(child(node, 'body')).map((field) =>
        shape.slotAt(field, { name: textAt(field, 'name'), value: lower(child(field, 'value')) }),
      ),
    }),
  switch_statement: switchStatement,
  for_in_statement: shape.loop('left', 'right', 'body'),
  try_statement: shape.attempt('catch_clause', () => ''),
  return_statement: shape.returns,
  throw_statement: shape.throws,
  export_statement: exported,
};
