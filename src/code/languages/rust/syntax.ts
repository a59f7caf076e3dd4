import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import * as shape from '../../lower/index.js';
import { child, childOfType, childrenOf, childrenOfType, each, textAt } from '../../lower/index.js';
import type { Lower, Shape, Syntax } from '../../lower/index.js';
import { block, literal, named, operation, UNKNOWN, type Expr } from '../../lower/program.js';
import { withTypeArgument } from '../../lower/type-argument.js';

/** Attributes come before the item that they belong to. */
function attributesOf(node: Node): string[] {
  const before = node.previousNamedSibling;
  if (before?.type.endsWith('comment')) return attributesOf(before);
  return before?.type === 'attribute_item' ? [...attributesOf(before), before.text] : [];
}

function unlessTest(inner: Shape): Shape {
  return (node, lower) =>
    attributesOf(node).some((text) => /\btest\b/.test(text)) ? UNKNOWN : inner(node, lower);
}

const definition: Shape = (node, lower) => ({
  is: 'function',
  name: child(node, 'name')?.text,
  params: childrenOf(child(node, 'parameters'))
    .filter(({ type }) => type !== 'self_parameter')
    .map((param) => shape.slotAt(param, { name: (child(param, 'pattern') ?? param).text })),
  body: lower(child(node, 'body')),
});

const struct: Shape = (node) =>
  shape.classOf(node, {
    notes: attributesOf(node).map(literal),
    fields: childrenOfType(child(node, 'body'), 'field_declaration').map((field) =>
      shape.slotAt(field, {
        name: textAt(field, 'name'),
        type: named(textAt(field, 'type')),
        notes: attributesOf(field).map(literal),
      }),
    ),
  });

const implementation: Shape = (node, lower) =>
  shape.classOf(node, { name: textAt(node, 'type'), members: childrenOf(child(node, 'body')).map(lower) });

const SUBJECT = named('<matched>');

/** `Ok(v)` and `Some(v)` test that the subject is there, and bind it. `Err(_)` and `None` test that it is not. */
function matching(pattern: Node | undefined, lower: Lower): Expr {
  const line = pattern ? lineOf(pattern) : 0;
  const text = pattern?.text ?? '';
  if (/^(Err|None)\b/.test(text)) return operation('not', [SUBJECT], line);
  if (text.startsWith('"')) return operation('==', [SUBJECT, lower(pattern)], line);
  if (!/^(Ok|Some)\(/.test(text)) return text === '_' ? literal(true) : UNKNOWN;
  const inner = child(pattern, 1);
  if (inner?.type === 'string_literal') return matching(inner, lower);
  return { is: 'assign', target: lower(inner), value: SUBJECT, declares: true };
}

function withSubject(node: Node, lower: Lower, then: Expr): Expr {
  return block([{ is: 'assign', target: SUBJECT, value: lower(child(node, 'value')), declares: true }, then]);
}

const match: Shape = (node, lower) => {
  const arms = childrenOfType(child(node, 'body'), 'match_arm');
  // A match is exhaustive, so its last arm needs no test.
  const chain = arms.slice(0, -1).reduceRight(
    (otherwise, arm): Expr => ({
      is: 'branch',
      test: matching(child(child(arm, 'pattern'), 0), lower),
      then: lower(child(arm, 'value')),
      otherwise,
    }),
    lower(child(arms.at(-1), 'value')),
  );
  return withSubject(node, lower, chain);
};

const letCondition: Shape = (node, lower) =>
  withSubject(node, lower, matching(child(node, 'pattern'), lower));

const letDeclaration: Shape = (node, lower) =>
  child(node, 'alternative')
    ? {
        is: 'branch',
        test: letCondition(node, lower),
        then: UNKNOWN,
        otherwise: lower(child(node, 'alternative')),
      }
    : shape.assign('pattern', 'value', true)(node, lower);

/** A macro's arguments are only tokens. Of the calls among them, those that read a variable are recovered. */
const macro: Shape = (node, lower) => {
  const tokens = childOfType(node, 'token_tree');
  const line = lineOf(node);
  const reads = [...node.text.matchAll(/\benv::var\("(\w+)"\)\s*(?:\.(\w+)|(\?))?/g)].map(
    ([, name = '', method = 'unwrap']): Expr => {
      const read = shape.callOf(named('env.var'), [literal(name)], line);
      return shape.callOf({ is: 'member', of: read, key: literal(method), line }, [], line);
    },
  );
  const args = reads.length > 0 ? reads : childrenOfType(tokens, 'string_literal', 'identifier').map(lower);
  return shape.callOf(named(textAt(node, 'macro').replaceAll('::', '.')), args, line);
};

const DESERIALISES = /^(from_env|try_deserialize|try_into|extract)$/;
const WRAPPERS = /^(Result|Option|Arc|Box|Lazy\w*|Once\w*)$/;

/** The type that a call is to make: written at the call, or else on what takes its result. */
function wantedType(call: Node): string | undefined {
  const callee = child(call, 'function');
  const plain = callee?.type === 'generic_function' ? child(callee, 'function') : callee;
  if (!DESERIALISES.test(textAt(plain, -1))) return undefined;
  let written = child(callee, 'type_arguments');
  for (let outer = call.parent; outer && !written; outer = outer.parent) {
    written = /^(let_declaration|static_item)$/.test(outer.type)
      ? child(outer, 'type')
      : child(outer, 'return_type');
  }
  const type = written?.text.match(/\b[A-Z]\w*/g)?.find((name) => !WRAPPERS.test(name));
  return type === 'Self' ? 'self' : type;
}

const call: Shape = (node, lower) => {
  const expr = withTypeArgument(shape.call('function', 'arguments')(node, lower), wantedType(node));
  // An `Err` that is not being matched is on its way out of the function.
  return textAt(node, 'function') === 'Err' ? { is: 'throw', value: expr } : expr;
};

export const syntax: Syntax = {
  ...each(
    'use_declaration attribute_item inner_attribute_item enum_item type_arguments macro_definition',
    shape.ignored,
  ),
  ...each('string_literal raw_string_literal', shape.string),
  ...each('binary_expression unary_expression try_expression', shape.operator),
  ...each('const_item static_item', shape.assign('name', 'value', true)),
  ...each('array_expression tuple_expression tuple_pattern', shape.list),
  ...each('assignment_expression compound_assignment_expr', shape.update),
  ...each('while_expression loop_expression', shape.repeat),
  ...each('break_expression continue_expression', shape.skip),
  ...each('reference_expression type_cast_expression', shape.inner('value')),
  ...each('block declaration_list', shape.sequence),
  ...each('self crate super', shape.name),
  integer_literal: shape.number,
  boolean_literal: shape.boolean,
  generic_function: shape.inner('function'),
  scoped_identifier: shape.member('path', 'name'),
  field_expression: shape.member('value', 'field'),
  call_expression: call,
  macro_invocation: macro,
  function_item: unlessTest(definition),
  mod_item: unlessTest(shape.inner('body')),
  closure_expression: definition,
  struct_item: struct,
  impl_item: implementation,
  let_declaration: letDeclaration,
  let_condition: letCondition,
  if_expression: shape.branch('condition', 'consequence', 'alternative'),
  match_expression: match,
  for_expression: shape.loop('pattern', 'value', 'body'),
  return_expression: shape.returns,
};
