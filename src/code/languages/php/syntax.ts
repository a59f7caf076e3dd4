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
import type { Shape, Syntax } from '../../lower/index.js';
import { named, operation, type Entry, type Expr } from '../../lower/program.js';

const definition: Shape = (node, lower) => ({
  is: 'function',
  name: child(node, 'name')?.text,
  params: childrenOf(child(node, 'parameters')).map((param) =>
    shape.slotAt(param, {
      name: textAt(param, 'name'),
      value: lowerIfAny(child(param, 'default_value'), lower),
      rest: param.type === 'variadic_parameter' || undefined,
    }),
  ),
  body: lower(child(node, 'body')),
});

const classDefinition: Shape = (node, lower) =>
  shape.classOf(node, {
    bases: shape.entriesOf(childOfType(node, 'base_clause'), lower),
    members: childrenOf(child(node, 'body')).map(lower),
  });

const array: Shape = (node, lower) => {
  const entries = childrenOf(node).map((element): Entry => {
    const key = element.namedChildCount > 1 ? shape.unquote(textAt(element, 0)) : undefined;
    return { key, value: lower(child(element, -1)), line: lineOf(element) };
  });
  const isList = entries.every(({ key }) => key === undefined);
  return isList ? { is: 'list', items: entries.map(({ value }) => value) } : { is: 'record', entries };
};

/** `a ?: b` has no middle. */
const conditional: Shape = (node, lower) =>
  child(node, 'body')
    ? shape.branch('condition', 'body', 'alternative')(node, lower)
    : operation('or', [lower(child(node, 'condition')), lower(child(node, 'alternative'))], lineOf(node));

const switchStatement: Shape = (node, lower) =>
  shape.cases(
    lower(child(node, 'condition')),
    childrenOfType(child(node, 'body'), 'case_statement', 'default_statement').map((clause) => {
      const labels = clause.childrenForFieldName('value').map(lower);
      return { labels, body: childrenOf(clause).slice(labels.length).map(lower) };
    }),
    lineOf(node),
  );

const cast: Shape = (node, lower) => {
  const value = lower(child(node, 'value'));
  return textAt(node, 'type').startsWith('bool') ? shape.callOf(named('bool'), [value], lineOf(node)) : value;
};

function variable({ text }: Node): Expr {
  return named(text === '$this' ? 'this' : text);
}

export const syntax: Syntax = {
  ...each('namespace_use_declaration php_tag text text_interpolation attribute_list', shape.ignored),
  ...each('string encapsed_string', shape.string),
  ...each('integer float', shape.number),
  ...each('compound_statement colon_block const_declaration', shape.sequence),
  ...each('binary_expression unary_op_expression', shape.operator),
  ...each('function_definition method_declaration anonymous_function arrow_function', definition),
  ...each('class_declaration trait_declaration enum_declaration', classDefinition),
  ...each('member_access_expression nullsafe_member_access_expression', shape.member('object', 'name')),
  ...each(
    'member_call_expression nullsafe_member_call_expression',
    shape.call(shape.member('object', 'name'), 'arguments'),
  ),
  ...each('assignment_expression augmented_assignment_expression', shape.update),
  ...each('for_statement while_statement do_statement match_conditional_expression', shape.repeat),
  ...each('break_statement continue_statement', shape.skip),
  ...each('throw_expression exit_statement', shape.throws),
  name: shape.name,
  variable_name: variable,
  relative_scope: () => named('this'),
  qualified_name: shape.inner(-1),
  cast_expression: cast,
  null: shape.nothing,
  boolean: shape.boolean,
  array_creation_expression: array,
  const_element: shape.assign(0, 1, true),
  class_constant_access_expression: shape.member(0, 1),
  subscript_expression: shape.index(0, 1),
  function_call_expression: shape.call('function', 'arguments'),
  scoped_call_expression: shape.call(shape.member('scope', 'name'), 'arguments'),
  object_creation_expression: shape.call(0, 1),
  conditional_expression: conditional,
  if_statement: shape.branchChain('body'),
  switch_statement: switchStatement,
  foreach_statement: shape.loop(1, 0, 'body'),
  try_statement: shape.attempt('catch_clause', (clause) => textAt(clause, 'type')),
  return_statement: shape.returns,
};
