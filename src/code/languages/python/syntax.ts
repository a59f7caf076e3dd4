import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import * as shape from '../../lower/index.js';
import { child, childrenOf, childrenOfType, each, lowerIfAny, textAt } from '../../lower/index.js';
import type { Lower, Shape, Syntax } from '../../lower/index.js';
import { block, named, UNKNOWN, type Expr, type Slot } from '../../lower/program.js';

function parameter(node: Node, lower: Lower): Slot {
  const name = (child(node, 'name') ?? child(node, 0) ?? node).text;
  return shape.slotAt(node, {
    name: name.replace(/^\*+/, ''),
    value: lowerIfAny(child(node, 'value'), lower),
    type: lowerIfAny(child(node, 'type'), lower),
    rest: name.startsWith('*') || undefined,
  });
}

const definition: Shape = (node, lower) => {
  const params = childrenOf(child(node, 'parameters'))
    .filter(({ type }) => !type.endsWith('separator'))
    .map((param) => parameter(param, lower));
  const receiver = params[0] && /^(self|cls)$/.test(params[0].name) ? params.shift()?.name : undefined;
  return {
    is: 'function',
    name: child(node, 'name')?.text,
    receiver,
    params,
    body: lower(child(node, 'body')),
  };
};

const classDefinition: Shape = (node, lower) => {
  const statements = childrenOf(child(node, 'body'));
  const assignments = statements.flatMap((statement) => childrenOfType(statement, 'assignment'));
  return shape.classOf(node, {
    bases: shape.entriesOf(child(node, 'superclasses'), lower),
    fields: assignments.map((field) =>
      shape.slotAt(field, {
        name: textAt(field, 'left'),
        type: lowerIfAny(child(field, 'type'), lower),
        value: lowerIfAny(child(field, 'right'), lower),
      }),
    ),
    members: statements.filter((statement) => !shape.childOfType(statement, 'assignment')).map(lower),
  });
};

const decorated: Shape = (node, lower) => {
  const target = lower(child(node, 'definition'));
  const notes = childrenOfType(node, 'decorator').map(lower);
  return target.is === 'function' || target.is === 'class' ? { ...target, notes } : target;
};

/** `[name for name in NAMES if …]` is `NAMES.filter(…).map(…)`. */
const comprehension: Shape = (node, lower) => {
  const clause = shape.childOfType(node, 'for_in_clause');
  const line = lineOf(node);
  const params = [{ name: '', pattern: lower(child(clause, 'left')), line }];
  const through = (of: Expr, method: string, body: Node | undefined): Expr =>
    shape.callOf(
      { is: 'member', of, key: { is: 'literal', value: method }, line },
      [{ is: 'function', params, body: lower(body) }],
      line,
    );
  const filtered = childrenOfType(node, 'if_clause').reduce(
    (items, filter) => through(items, 'filter', filter),
    lower(child(clause, 'right')),
  );
  return through(filtered, 'map', child(node, 'body'));
};

const call: Shape = (node, lower) => {
  const args = child(node, 'arguments');
  if (args?.type !== 'generator_expression') return shape.call('function', 'arguments')(node, lower);
  return shape.callOf(lower(child(node, 'function')), [lower(args)], lineOf(node));
};

const match: Shape = (node, lower) =>
  shape.cases(
    lower(child(node, 'subject')),
    childrenOf(child(node, 'body')).map((clause) => ({
      labels: childrenOfType(clause, 'case_pattern')
        .filter(({ text }) => text !== '_')
        .map(lower),
      body: [lower(child(clause, 'consequence'))],
    })),
    lineOf(node),
  );

/** Two context managers change what their body means: `suppress(…)`, and environs' `env.prefixed(…)`. */
const withStatement: Shape = (node, lower) => {
  const [manager, body] = [lower(child(node, 0)), lower(child(node, 'body'))];
  const [, owner, method] = /^(?:(\w+)\.)?(\w+)\(/.exec(textAt(node, 0)) ?? [];
  if (method === 'suppress') {
    return { is: 'try', body, handlers: [{ catches: textAt(node, 0), body: UNKNOWN }] };
  }
  if (method !== 'prefixed' || owner === undefined) return block([manager, body]);
  const outer = `<outer ${lineOf(node)}>`;
  const set = (name: string, value: Expr): Expr => ({
    is: 'assign',
    target: named(name),
    value,
    declares: true,
  });
  return block([set(outer, named(owner)), set(owner, manager), body, set(owner, named(outer))]);
};

export const syntax: Syntax = {
  ...each('import_statement import_from_statement future_import_statement delete_statement', shape.ignored),
  ...each('integer float', shape.number),
  ...each('true false', shape.boolean),
  ...each('list tuple set pattern_list tuple_pattern expression_list type_parameter', shape.list),
  ...each('boolean_operator not_operator comparison_operator binary_operator', shape.operator),
  ...each('list_comprehension set_comprehension generator_expression', comprehension),
  ...each('function_definition lambda', definition),
  ...each('break_statement continue_statement', shape.skip),
  ...each('unary_operator dictionary_splat list_splat', shape.opaque),
  dictionary_comprehension: comprehension,
  block: shape.sequence,
  with_statement: withStatement,
  none: shape.nothing,
  ellipsis: () => named('...'),
  string: shape.string,
  interpolation: shape.inner('expression'),
  dictionary: shape.record,
  attribute: shape.member('object', 'attribute'),
  subscript: (node, lower) => {
    const keys = node.childrenForFieldName('subscript').map(lower);
    const key: Expr = keys.length > 1 ? { is: 'list', items: keys } : (keys[0] ?? UNKNOWN);
    return { is: 'member', of: lower(child(node, 'value')), key, line: lineOf(node), indexed: true };
  },
  generic_type: shape.index(0, 1),
  call,
  assignment: shape.assign('left', 'right'),
  augmented_assignment: shape.update,
  named_expression: shape.assign('name', 'value'),
  if_statement: shape.branchChain('consequence'),
  conditional_expression: shape.branch(1, 0, 2),
  match_statement: match,
  for_statement: shape.loop('left', 'right', 'body'),
  while_statement: shape.repeat,
  try_statement: shape.attempt('except_clause', (clause) =>
    childrenOf(clause).length > 1 ? textAt(clause, 0) : '',
  ),
  return_statement: shape.returns,
  raise_statement: shape.throws,
  assert_statement: (node, lower) => ({
    is: 'branch',
    test: lower(child(node, 0)),
    then: block([]),
    otherwise: { is: 'throw' },
  }),
  class_definition: classDefinition,
  decorated_definition: decorated,
};
