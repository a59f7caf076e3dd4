import { lineOf, type Node } from '../../../../syntax/tree-sitter.js';
import * as shape from '../../../lower/index.js';
import {
  child,
  childOfType,
  childrenOf,
  childrenOfType,
  each,
  lowerIfAny,
  textAt,
} from '../../../lower/index.js';
import type { Lower, Shape, Syntax } from '../../../lower/index.js';
import { block, literal, named, type Expr, type Slot } from '../../../lower/program.js';

function annotationsOf(node: Node, lower: Lower): Expr[] {
  return childrenOfType(childOfType(node, 'modifiers'), 'annotation', 'marker_annotation').map(lower);
}

function typeOf(node: Node): Expr {
  return named(textAt(node, 'type'));
}

function parameter(node: Node, lower: Lower): Slot {
  return shape.slotAt(node, {
    name: (child(node, 'name') ?? child(node, -1) ?? node).text,
    type: typeOf(node),
    rest: node.type === 'spread_parameter' || undefined,
    notes: annotationsOf(node, lower),
  });
}

const definition: Shape = (node, lower) => {
  const params = child(node, 'parameters');
  return {
    is: 'function',
    name: child(node, 'name')?.text,
    params: (params?.type === 'identifier' ? [params] : childrenOf(params)).map((param) =>
      parameter(param, lower),
    ),
    body: lower(child(node, 'body')),
    notes: annotationsOf(node, lower),
  };
};

function fieldsOf(node: Node, lower: Lower): Slot[] {
  return node.childrenForFieldName('declarator').map((declarator) =>
    shape.slotAt(declarator, {
      name: textAt(declarator, 'name'),
      type: typeOf(node),
      value: lowerIfAny(child(declarator, 'value'), lower),
      notes: annotationsOf(node, lower),
    }),
  );
}

/** A constant of an enum stands for its name. */
export function enumConstant(node: Node): Slot {
  const name = childOfType(node, 'identifier')?.text ?? '';
  return shape.slotAt(node, { name, value: literal(name) });
}

/** The methods of an interface that stand for its properties. */
function accessorsOf(node: Node): Node[] {
  return childrenOfType(childOfType(node, 'interface_body'), 'method_declaration').filter(
    (method) => !child(method, 'body') && textAt(method, 'parameters') === '()',
  );
}

const classDefinition: Shape = (node, lower) => {
  const members = childrenOf(child(node, 'body')).flatMap((member) =>
    member.type === 'enum_body_declarations' ? childrenOf(member) : [member],
  );
  const isField = ({ type }: Node): boolean => /^(field|constant)_declaration$/.test(type);
  return shape.classOf(node, {
    bases: shape.entriesOf(child(node, 'superclass'), lower),
    fields: [
      ...childrenOf(child(node, 'parameters')).map((component) => parameter(component, lower)),
      ...members.filter(({ type }) => type === 'enum_constant').map(enumConstant),
      ...accessorsOf(node).map((accessor) => parameter(accessor, lower)),
      ...members.filter(isField).flatMap((field) => fieldsOf(field, lower)),
    ],
    members: members.filter((member) => !isField(member)).map(lower),
    notes: annotationsOf(node, lower),
  });
};

const switchExpression: Shape = (node, lower) =>
  shape.cases(
    lower(child(node, 'condition')),
    childrenOf(child(node, 'body')).map((group) => ({
      labels: childrenOfType(group, 'switch_label').flatMap(childrenOf).map(lower),
      body: childrenOf(group)
        .filter(({ type }) => type !== 'switch_label')
        .map(lower),
    })),
    lineOf(node),
  );

export const syntax: Syntax = {
  ...each('import_declaration package_declaration modifiers type_arguments dimensions', shape.ignored),
  ...each('true false', shape.boolean),
  ...each('block constructor_body local_variable_declaration', shape.sequence),
  ...each('binary_expression unary_expression', shape.operator),
  ...each('method_declaration constructor_declaration lambda_expression', definition),
  ...each('class_declaration interface_declaration enum_declaration record_declaration', classDefinition),
  ...each('annotation marker_annotation', shape.call('name', 'arguments')),
  ...each('if_statement ternary_expression', shape.branch('condition', 'consequence', 'alternative')),
  ...each('for_statement while_statement do_statement', shape.repeat),
  ...each('array_initializer element_value_array_initializer', shape.list),
  ...each('cast_expression array_creation_expression', shape.inner('value')),
  ...each('break_statement continue_statement', shape.skip),
  ...each(
    'try_statement try_with_resources_statement',
    shape.attempt('catch_clause', (clause) => textAt(clause, 0)),
  ),
  this: shape.name,
  null_literal: shape.nothing,
  decimal_integer_literal: shape.number,
  string_literal: shape.string,
  generic_type: shape.inner(0),
  field_access: shape.member('object', 'field'),
  scoped_identifier: shape.member('scope', 'name'),
  method_invocation: shape.call(shape.member('object', 'name'), 'arguments'),
  object_creation_expression: (node, lower) =>
    block([lower(childOfType(node, 'class_body')), shape.call('type', 'arguments')(node, lower)]),
  variable_declarator: shape.assign('name', 'value', true),
  assignment_expression: shape.update,
  switch_expression: switchExpression,
  enhanced_for_statement: shape.loop('name', 'value', 'body'),
  return_statement: shape.returns,
  throw_statement: shape.throws,
};
