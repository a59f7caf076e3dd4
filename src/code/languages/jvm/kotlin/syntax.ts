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
import { block, literal, named, type Entry, type Expr, type Slot } from '../../../lower/program.js';
import { enumConstant } from '../java/syntax.js';

const KEYWORDS = new Map([
  ['null', literal(null)],
  ['true', literal(true)],
  ['false', literal(false)],
]);

function annotationsOf(node: Node | null, lower: Lower): Expr[] {
  const modifiers = node?.type === 'parameter_modifiers' ? node : childOfType(node, 'modifiers');
  return childrenOfType(modifiers, 'annotation').map((annotation) => lower(child(annotation, -1)));
}

/** What follows `=` or `by`. */
function initialiserOf(node: Node): Node | undefined {
  return (
    node.children.find(({ type }) => type === '=')?.nextNamedSibling ??
    childOfType(node, 'property_delegate', 'getter')
  );
}

function nameOf(node: Node): string {
  return childOfType(childOfType(node, 'variable_declaration') ?? node, 'identifier')?.text ?? '';
}

function typeOf(node: Node): Expr {
  const declared = childOfType(node, 'variable_declaration') ?? node;
  return named(childOfType(declared, 'user_type', 'nullable_type')?.text ?? '');
}

function property(node: Node, lower: Lower): Slot {
  return shape.slotAt(node, {
    name: nameOf(node),
    type: typeOf(node),
    value: lowerIfAny(initialiserOf(node), lower),
    notes: annotationsOf(node, lower),
  });
}

/** A parameter's annotations and default are its siblings. */
function parameter(node: Node, lower: Lower): Slot {
  const value = node.nextSibling?.type === '=' ? node.nextNamedSibling : undefined;
  const before = node.previousNamedSibling;
  return shape.slotAt(node, {
    name: nameOf(node),
    type: typeOf(node),
    value: lowerIfAny(value, lower),
    notes: before?.type === 'parameter_modifiers' ? annotationsOf(before, lower) : undefined,
  });
}

const definition: Shape = (node, lower) => ({
  is: 'function',
  name: child(node, 'name')?.text,
  params: childrenOfType(childOfType(node, 'function_value_parameters'), 'parameter').map((param) =>
    parameter(param, lower),
  ),
  body: lower(childOfType(node, 'function_body', 'block')),
  notes: annotationsOf(node, lower),
});

const lambda: Shape = (node, lower) => {
  const declared = childrenOf(childOfType(node, 'lambda_parameters')).map(({ text }) => text);
  const steps = childrenOf(node)
    .filter(({ type }) => type !== 'lambda_parameters')
    .map(lower);
  const last = steps.pop();
  return {
    is: 'function',
    params: (declared.length > 0 ? declared : ['it']).map((name) => shape.slotAt(node, { name })),
    body: block([...steps, { is: 'return', value: last }]),
  };
};

/** The members of a companion object are taken for the class's own. */
function membersOf(node: Node): Node[] {
  return childrenOf(childOfType(node, 'class_body', 'enum_class_body')).flatMap((member) =>
    member.type === 'companion_object' ? membersOf(member) : [member],
  );
}

const classDefinition: Shape = (node, lower) => {
  const members = membersOf(node);
  const parameters = childrenOf(childOfType(childOfType(node, 'primary_constructor'), 'class_parameters'));
  const isProperty = ({ type }: Node): boolean => type === 'property_declaration';
  return shape.classOf(node, {
    bases: childrenOf(childOfType(node, 'delegation_specifiers')).map((base) => ({
      value: named(/\w*/.exec(base.text)?.[0] ?? ''),
      line: lineOf(base),
    })),
    fields: [
      ...members.filter(({ type }) => type === 'enum_entry').map(enumConstant),
      ...[...parameters, ...members.filter(isProperty)].map((field) => property(field, lower)),
    ],
    members: members.filter((member) => !isProperty(member)).map(lower),
    notes: annotationsOf(node, lower),
  });
};

const call: Shape = (node, lower) => {
  const given = [
    ...childrenOf(childOfType(node, 'value_arguments')),
    ...childrenOfType(node, 'annotated_lambda'),
  ];
  const args = given.map((arg): Entry => {
    const isNamed = arg.child(1)?.type === '=';
    return { ...(isNamed && { key: textAt(arg, 0) }), value: lower(child(arg, -1)), line: lineOf(arg) };
  });
  return { is: 'call', callee: lower(child(node, 0)), args, line: lineOf(node) };
};

/** The grammar reads `!a.b()` as `(!a).b()`, so the negation is moved back out. */
function negationFixed(inner: Shape): Shape {
  return (node, lower) => {
    const expr = inner(node, lower);
    if (expr.is === 'member' && isNegation(expr.of)) {
      return { ...expr.of, operands: [{ ...expr, of: expr.of.operands[0] ?? expr.of }] };
    }
    if (expr.is === 'call' && isNegation(expr.callee)) {
      return { ...expr.callee, operands: [{ ...expr, callee: expr.callee.operands[0] ?? expr.callee }] };
    }
    return expr;
  };
}

function isNegation(expr: Expr): expr is Extract<Expr, { is: 'operation' }> {
  return expr.is === 'operation' && expr.operator === 'not';
}

/** The grammar leaves `$name` in the text. */
const string: Shape = (node, lower) => {
  const isPlain = !/(?<!\\)\$[A-Za-z_]/.test(node.text);
  if (isPlain) return shape.string(node, lower);
  const pieces = shape.unquote(node.text).split(/\$\{?(\w+)\}?/);
  return {
    is: 'template',
    parts: pieces.map((piece, position) => (position % 2 === 1 ? named(piece) : literal(piece))),
  };
};

const when: Shape = (node, lower) =>
  shape.cases(
    lowerIfAny(child(childOfType(node, 'when_subject'), -1), lower),
    childrenOfType(node, 'when_entry').map((entry) => ({
      labels: entry
        .childrenForFieldName('condition')
        .filter(({ isNamed }) => isNamed)
        .map(lower),
      body: [lower(child(entry, -1))],
    })),
    lineOf(node),
  );

export const syntax: Syntax = {
  ...each('import package_header modifiers type_arguments', shape.ignored),
  ...each('binary_expression unary_expression in_expression', shape.operator),
  ...each('function_declaration secondary_constructor anonymous_function', definition),
  ...each('class_declaration object_declaration', classDefinition),
  ...each('while_statement do_while_statement', shape.repeat),
  ...each('as_expression user_type', shape.inner(0)),
  identifier: ({ text }) => KEYWORDS.get(text) ?? named(text),
  this_expression: () => named('this'),
  number_literal: shape.number,
  string_literal: string,
  collection_literal: shape.list,
  block: shape.sequence,
  lambda_literal: lambda,
  navigation_expression: negationFixed(shape.member(0, -1)),
  index_expression: shape.index(0, 1),
  call_expression: negationFixed(call),
  constructor_invocation: call,
  property_declaration: (node, lower) => ({
    is: 'assign',
    target: named(nameOf(node)),
    value: lower(initialiserOf(node)),
    declares: true,
  }),
  assignment: shape.update,
  if_expression: shape.branch(0, 1, 2),
  when_expression: when,
  for_statement: shape.loop(0, 1, 2),
  try_expression: shape.attempt('catch_block', (clause) => textAt(clause, 1)),
  return_expression: shape.returns,
  throw_expression: shape.throws,
};
