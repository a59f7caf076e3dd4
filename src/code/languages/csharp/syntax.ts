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
import {
  block,
  literal,
  named,
  NULL,
  operation,
  UNKNOWN,
  type Expr,
  type Slot,
} from '../../lower/program.js';
import { TYPE_ARGUMENT, withTypeArgument } from '../../lower/type-argument.js';

function initialiserOf(node: Node): Node | undefined {
  return (
    child(node, 'value') ?? node.children.find(({ type }) => type === '=')?.nextNamedSibling ?? undefined
  );
}

function slot(node: Node, lower: Lower): Slot {
  return shape.slotAt(node, {
    name: (child(node, 'name') ?? node).text,
    value: lowerIfAny(initialiserOf(node), lower),
  });
}

/** Only what has a type can be bound to a setting: a public property that can be set. */
function property(node: Node, lower: Lower): Slot {
  const attributes = childrenOfType(node, 'attribute_list').flatMap(childrenOf);
  return {
    ...slot(node, lower),
    line: lineOf(child(node, 'name') ?? node),
    type: named(textAt(node, 'type')),
    notes: attributes.map((attribute) => named(textAt(attribute, 'name'))),
  };
}

function isSettable(member: Node): boolean {
  const modifiers = childrenOfType(member, 'modifier').map(({ text }) => text);
  const accessors = childrenOf(child(member, 'accessors')).map(({ text }) => text);
  return (
    modifiers.includes('public') &&
    !modifiers.includes('static') &&
    accessors.some((text) => /^(set|init);$/.test(text))
  );
}

const definition: Shape = (node, lower) => {
  const params = child(node, 'parameters');
  return {
    is: 'function',
    name: child(node, 'name')?.text,
    params: [
      ...(params?.type === 'implicit_parameter' ? [params] : childrenOf(params)).map((param) => ({
        ...slot(param, lower),
        notes: bindingsOf(param),
      })),
      ...typeParameterOf(node),
    ],
    body: lower(child(node, 'body')),
  };
};

/** The `T` of a generic method is passed like any other argument. */
function typeParameterOf(method: Node): Slot[] {
  const [only, ...others] = childrenOf(childOfType(method, 'type_parameter_list'));
  return only && others.length === 0
    ? [{ name: TYPE_ARGUMENT, pattern: named(only.text), line: lineOf(only) }]
    : [];
}

/** The texts in the attributes by which Azure Functions binds a parameter: `[QueueTrigger("%Orders%")]`. */
function bindingsOf(param: Node): Expr[] | undefined {
  const texts = childrenOfType(param, 'attribute_list')
    .flatMap(childrenOf)
    .filter((attribute) => /(Trigger|Input)$/.test(textAt(attribute, 'name')))
    .flatMap((attribute) => attribute.descendantsOfType('string_literal'))
    .flatMap(({ text }) => text.match(/%[\w:.-]+%/g) ?? []);
  return texts.length > 0 ? texts.map(literal) : undefined;
}

const classDefinition: Shape = (node, lower) => {
  // Only Entity Framework's tools run such a class.
  if (childOfType(node, 'base_list')?.text.includes('IDesignTimeDbContextFactory')) return UNKNOWN;
  const members = childrenOf(child(node, 'body'));
  const slotsOf = (member: Node): Node[] => {
    if (member.type === 'property_declaration') {
      return initialiserOf(member) || isSettable(member) ? [member] : [];
    }
    return childrenOfType(childOfType(member, 'variable_declaration'), 'variable_declarator');
  };
  return shape.classOf(node, {
    bases: shape.entriesOf(childOfType(node, 'base_list'), lower),
    fields: [
      ...(node.type === 'record_declaration' ? childrenOf(childOfType(node, 'parameter_list')) : []).map(
        (param) => property(param, lower),
      ),
      ...members.flatMap(slotsOf).map((field) => (isSettable(field) ? property : slot)(field, lower)),
    ],
    members: members.filter((member) => slotsOf(member).length === 0).map(lower),
  });
};

/** `x is null`, `x is not null`, `x is "a" or "b"`, `x is { } y`. */
function matches(subject: Expr, pattern: Node | undefined, lower: Lower): Expr {
  const line = pattern ? lineOf(pattern) : 0;
  const parts = (): Expr[] => childrenOf(pattern).map((part) => matches(subject, part, lower));
  switch (pattern?.type) {
    case 'negated_pattern':
      return operation('not', parts(), line);
    case 'or_pattern':
      return operation('or', parts(), line);
    case 'constant_pattern':
      return comparedWithFirst(subject, lower(child(pattern, 0)), line);
    default:
      return operation('!=', [subject, NULL], line);
  }
}

/** The grammar reads `x is null || y` as `x is (null || y)`. */
function comparedWithFirst(subject: Expr, value: Expr, line: number): Expr {
  if (value.is !== 'operation' || !['and', 'or'].includes(value.operator)) {
    return operation('==', [subject, value], line);
  }
  const [first = NULL, ...rest] = value.operands;
  return { ...value, operands: [comparedWithFirst(subject, first, line), ...rest] };
}

const memberAccess: Shape = (node, lower) => {
  const name = textAt(node, 'name');
  const line = lineOf(node);
  // Alone among the types, a string has no default, so it goes by a name of its own.
  if (/^GetValue<string\??>$/i.test(name)) {
    return { is: 'member', of: lower(child(node, 'expression')), key: literal('GetString'), line };
  }
  return node.text.startsWith('this.') && !child(node, 'expression')?.isNamed
    ? { is: 'member', of: named('this'), key: literal(name), line }
    : shape.member('expression', 'name')(node, lower);
};

/** A project's own way to bind a class of options, as opposed to the container's ways to hand one out. */
const OWN_BINDER =
  /^(?!Get\w*Service|Add(?:Singleton|Scoped|Transient))\w+<(\w+(?:Options|Settings|Config\w*))>$/;

const invocation: Shape = (node, lower) => {
  if (textAt(node, 'function') === 'nameof') {
    return literal(textAt(child(node, 'arguments'), 0).split('.').at(-1) ?? '');
  }
  const call = shape.call('function', 'arguments')(node, lower);
  const name = textAt(child(node, 'function'), 'name');
  const [, type] = /^(?:Configure|AddOptions\w*|Get)<(\w+)>$/.exec(name) ?? OWN_BINDER.exec(name) ?? [];
  return withTypeArgument(call, type);
};

/** A new object stands for its class, whatever its initialiser goes on to set. */
const creation: Shape = (node, lower) =>
  block([lower(child(node, 'initializer')), shape.call('type', 'arguments')(node, lower)]);

const switchStatement: Shape = (node, lower) =>
  shape.cases(
    lower(child(node, 'value')),
    childrenOf(child(node, 'body')).map((section) => ({
      labels: childrenOf(section)
        .filter(({ type }) => type.endsWith('_pattern'))
        .map(lower),
      body: childrenOf(section)
        .filter(({ type }) => !type.endsWith('_pattern'))
        .map(lower),
    })),
    lineOf(node),
  );

export const syntax: Syntax = {
  ...each('using_directive attribute_list modifier type_argument_list', shape.ignored),
  ...each('string_literal interpolated_string_expression', shape.string),
  ...each('block declaration_list variable_declaration namespace_declaration', shape.sequence),
  ...each('binary_expression prefix_unary_expression', shape.operator),
  ...each(
    'method_declaration constructor_declaration local_function_statement lambda_expression accessor_declaration',
    definition,
  ),
  ...each('class_declaration struct_declaration record_declaration', classDefinition),
  ...each('if_statement conditional_expression', shape.branch('condition', 'consequence', 'alternative')),
  ...each('for_statement while_statement do_statement switch_expression_arm', shape.repeat),
  ...each('initializer_expression collection_expression element_binding_expression', shape.list),
  ...each('throw_statement throw_expression', shape.throws),
  ...each('break_statement continue_statement', shape.skip),
  ...each('this predefined_type', shape.name),
  ...each('cast_expression array_creation_expression', shape.inner(-1)),
  generic_name: shape.inner(0),
  interpolation: shape.inner(1),
  ...each('null_literal default_expression', shape.nothing),
  boolean_literal: shape.boolean,
  integer_literal: shape.number,
  verbatim_string_literal: ({ text }) => literal(text.slice(2, -1)),
  member_access_expression: memberAccess,
  conditional_access_expression: (node, lower) => ({
    is: 'member',
    of: lower(child(node, 'condition')),
    key: literal(textAt(child(node, -1), 'name')),
    line: lineOf(node),
    safe: true,
  }),
  element_access_expression: shape.index('expression', 'subscript'),
  invocation_expression: invocation,
  object_creation_expression: creation,
  is_pattern_expression: (node, lower) =>
    matches(lower(child(node, 'expression')), child(node, 'pattern'), lower),
  variable_declarator: (node, lower) => ({
    is: 'assign',
    target: lower(child(node, 'name')),
    value: lower(initialiserOf(node)),
    declares: true,
  }),
  assignment_expression: shape.update,
  switch_statement: switchStatement,
  foreach_statement: shape.loop('left', 'right', 'body'),
  try_statement: shape.attempt('catch_clause', (clause) =>
    textAt(childOfType(clause, 'catch_declaration'), 'type'),
  ),
  return_statement: shape.returns,
};
