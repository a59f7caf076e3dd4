import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import * as shape from '../../lower/index.js';
import {
  child,
  childOfType,
  childrenOf,
  childrenOfType,
  each,
  lowerIfAny,
  textAt,
} from '../../lower/index.js';
import type { Lower, Shape, Syntax } from '../../lower/index.js';
import { block, literal, UNKNOWN, type Expr, type Slot } from '../../lower/program.js';

/** One declaration may name several parameters or fields. An embedded field has no name. */
function slotsOf(node: Node, lower: Lower): Slot[] {
  const names = node.childrenForFieldName('name').map(({ text }) => text);
  const tag = child(node, 'tag');
  return (names.length > 0 ? names : ['']).map((name) =>
    shape.slotAt(node, {
      name,
      type: lowerIfAny(child(node, 'type'), lower),
      rest: node.type.startsWith('variadic') || undefined,
      notes: tag && [literal(shape.unquote(tag.text))],
    }),
  );
}

export function receiverTypeOf(node: Node): string | undefined {
  return /\w+/.exec(textAt(child(child(node, 'receiver'), 0), 'type'))?.[0];
}

/** A named result is a variable without a value. */
function namedResults(node: Node, lower: Lower): Expr[] {
  const results = childrenOfType(child(node, 'result'), 'parameter_declaration');
  return results.filter((result) => child(result, 'name')).map((result) => spec(result, lower));
}

const definition: Shape = (node, lower) => ({
  is: 'function',
  name: child(node, 'name')?.text,
  owner: receiverTypeOf(node),
  receiver: child(child(child(node, 'receiver'), 0), 'name')?.text,
  params: childrenOf(child(node, 'parameters')).flatMap((param) => slotsOf(param, lower)),
  body: block([...namedResults(node, lower), lower(child(node, 'body'))]),
});

const struct: Shape = (node, lower) =>
  shape.classOf(node, { fields: childrenOf(child(node, 0)).flatMap((field) => slotsOf(field, lower)) });

const typeSpec: Shape = (node, lower) => {
  const type = lower(child(node, 'type'));
  return type.is === 'class' ? { ...type, name: textAt(node, 'name') } : UNKNOWN;
};

/** A variable without a value stands for its type, which is how a struct reaches the library that fills it. */
const spec: Shape = (node, lower) => {
  const names = node
    .childrenForFieldName('name')
    .filter(({ isNamed }) => isNamed)
    .map(lower);
  const target: Expr = names.length === 1 && names[0] ? names[0] : { is: 'list', items: names };
  return { is: 'assign', target, value: lower(child(node, 'value') ?? child(node, 'type')), declares: true };
};

const values: Shape = (node, lower) =>
  node.namedChildCount === 1 ? lower(child(node, 0)) : shape.list(node, lower);

const literalValue: Shape = (node, lower) =>
  childOfType(node, 'keyed_element') ? shape.record(node, lower) : shape.list(node, lower);

const composite: Shape = (node, lower) =>
  /^(slice|array|implicit_length_array|map)_type$/.test(child(node, 'type')?.type ?? '')
    ? lower(child(node, 'body'))
    : shape.call('type', 'body')(node, lower);

const TYPE_NAME = /^(string|bool|u?int\d*|float\d+|time\.Duration)$/;

/** The grammar cannot tell `f[string](a, b)` from an index, nor `f[string](a)` from a conversion. */
const callee: Shape = (node, lower) => {
  const target = child(node, 'function');
  const isGeneric = target?.type === 'index_expression' && TYPE_NAME.test(textAt(target, 'index'));
  return lower(isGeneric ? child(target, 'operand') : target);
};

const conversion: Shape = (node, lower) => {
  const [type, operand] = [child(node, 'type'), lower(child(node, 'operand'))];
  if (type?.type !== 'generic_type') return operand;
  return shape.callOf(lower(child(type, 'type')), [operand], lineOf(node));
};

function afterInitializer(main: Shape): Shape {
  return (node, lower) => block([lower(child(node, 'initializer')), main(node, lower)]);
}

const switchStatement: Shape = (node, lower) =>
  shape.cases(
    lowerIfAny(child(node, 'value'), lower),
    childrenOfType(node, 'expression_case', 'default_case').map((clause) => ({
      labels: childrenOf(child(clause, 'value')).map(lower),
      body: [lower(childOfType(clause, 'statement_list'))],
    })),
    lineOf(node),
  );

const forStatement: Shape = (node, lower) => {
  const range = childOfType(node, 'range_clause');
  if (!range) return shape.repeat(node, lower);
  const [key, item] = childrenOf(child(range, 'left')).map(lower);
  const line = lineOf(node);
  const entries = shape.callOf(
    { is: 'member', of: lower(child(range, 'right')), key: literal('entries'), line },
    [],
    line,
  );
  const target: Expr = { is: 'list', items: [key ?? UNKNOWN, item ?? UNKNOWN] };
  return { is: 'loop', target, over: entries, body: lower(child(node, 'body')) };
};

export const syntax: Syntax = {
  ...each(
    'import_declaration package_clause interface_type slice_type map_type function_type',
    shape.ignored,
  ),
  ...each('int_literal float_literal', shape.number),
  ...each('true false', shape.boolean),
  ...each('interpreted_string_literal raw_string_literal', shape.string),
  ...each(
    'block statement_list const_declaration var_declaration var_spec_list type_declaration',
    shape.sequence,
  ),
  ...each('binary_expression unary_expression', shape.operator),
  ...each('const_spec var_spec', spec),
  ...each('function_declaration method_declaration func_literal', definition),
  ...each('break_statement continue_statement', shape.skip),
  ...each('type_case communication_case', shape.repeat),
  nil: shape.nothing,
  expression_list: values,
  literal_value: literalValue,
  composite_literal: composite,
  selector_expression: shape.member('operand', 'field'),
  qualified_type: shape.member('package', 'name'),
  index_expression: shape.index('operand', 'index'),
  call_expression: shape.call(callee, 'arguments'),
  type_conversion_expression: conversion,
  short_var_declaration: shape.assign('left', 'right', true),
  assignment_statement: shape.update,
  if_statement: afterInitializer(shape.branch('condition', 'consequence', 'alternative')),
  expression_switch_statement: afterInitializer(switchStatement),
  for_statement: forStatement,
  return_statement: shape.returns,
  struct_type: struct,
  type_spec: typeSpec,
};
