import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import * as shape from '../../lower/index.js';
import { child, childrenOf, childrenOfType, each, lowerIfAny, textAt } from '../../lower/index.js';
import type { Shape, Syntax } from '../../lower/index.js';
import { block, literal, named, operation, UNKNOWN, type Expr } from '../../lower/program.js';

const definition: Shape = (node, lower) => ({
  is: 'function',
  name: child(node, 'name')?.text,
  params: childrenOf(child(node, 'parameters')).map((param) =>
    shape.slotAt(param, {
      name: (child(param, 'name') ?? param).text,
      value: lowerIfAny(child(param, 'value'), lower),
      rest: param.type === 'splat_parameter' || undefined,
    }),
  ),
  body: lower(child(node, 'body')),
});

const classDefinition: Shape = (node, lower) =>
  shape.classOf(node, {
    name: textAt(node, 'name').replace(/^.*::/, ''),
    bases: shape.entriesOf(child(node, 'superclass'), lower),
    members: childrenOf(child(node, 'body')).map(lower),
  });

/** What `Rails.env.production?` comes to. */
function isRailsEnvironment(name: string, line: number): Expr {
  const callee: Expr = { is: 'member', of: named('ENV'), key: literal('fetch'), line };
  const args = ['RAILS_ENV', 'development'].map((text) => ({ value: literal(text), line }));
  return operation('==', [{ is: 'call', callee, args, line }, literal(name)], line);
}

/** A block is one more argument. */
const call: Shape = (node, lower) => {
  const environment = /^Rails\.env\.(?!local)(\w+)\?$/.exec(node.text)?.[1];
  if (environment !== undefined) return isRailsEnvironment(environment, lineOf(node));
  const callee = shape.member('receiver', 'method')(node, lower);
  const blocks = node.childrenForFieldName('block').map((one) => ({ value: lower(one), line: lineOf(one) }));
  return {
    is: 'call',
    callee,
    args: [...shape.entriesOf(child(node, 'arguments'), lower), ...blocks],
    line: lineOf(node),
  };
};

/** Any body may have `rescue` clauses. */
const body: Shape = (node, lower) => {
  const steps = block(
    childrenOf(node)
      .filter(({ type }) => type !== 'rescue')
      .map(lower),
  );
  const handlers = childrenOfType(node, 'rescue').map((clause) => ({
    catches: textAt(clause, 'exceptions'),
    body: lower(child(clause, 'body')),
  }));
  return handlers.length > 0 ? block([{ is: 'try', body: steps, handlers }]) : steps;
};

function unless(then: string): Shape {
  return (node, lower) => ({
    is: 'branch',
    test: operation('not', [lower(child(node, 'condition'))], lineOf(node)),
    then: lower(child(node, then)),
    otherwise: lowerIfAny(child(node, 'alternative'), lower),
  });
}

const caseExpression: Shape = (node, lower) =>
  shape.cases(
    lowerIfAny(child(node, 'value'), lower),
    childrenOfType(node, 'when', 'else').map((clause) => ({
      labels: childrenOfType(clause, 'pattern').map(lower),
      body: [lower(child(clause, 'body') ?? (clause.type === 'else' ? clause : undefined))],
    })),
    lineOf(node),
  );

/** `raise` and `exit` need no arguments, and then look like variables. */
function identifier(node: Node): Expr {
  return /^(raise|abort|exit)$/.test(node.text) && node.parent?.type !== 'call'
    ? { is: 'throw' }
    : named(node.text);
}

/** The left of `config.host = …` looks like a call. */
const assignment: Shape = (node, lower) => {
  const target = lower(child(node, 'left'));
  return {
    is: 'assign',
    target: target.is === 'call' ? target.callee : target,
    value: lower(child(node, 'right')),
  };
};

/** `@value ||= …` only remembers a result. */
const update: Shape = (node, lower) => {
  const remembers = textAt(node, 'left').startsWith('@') && textAt(node, 'operator') === '||=';
  return (remembers ? shape.assign('left', 'right') : shape.update)(node, lower);
};

export const syntax: Syntax = {
  ...each('constant self global_variable', shape.name),
  ...each('true false', shape.boolean),
  ...each('integer float', shape.number),
  ...each('string bare_string bare_symbol', shape.string),
  ...each('array string_array symbol_array left_assignment_list', shape.list),
  ...each('binary unary', shape.operator),
  ...each('method singleton_method block do_block', definition),
  ...each('class module', classDefinition),
  ...each('body_statement begin', body),
  ...each('then else block_body', shape.sequence),
  ...each('if elsif conditional', shape.branch('condition', 'consequence', 'alternative')),
  ...each('while until while_modifier until_modifier', shape.repeat),
  ...each('next break', shape.skip),
  identifier,
  assignment,
  operator_assignment: update,
  instance_variable: (node) => ({
    is: 'member',
    of: named('self'),
    key: literal(node.text),
    line: lineOf(node),
  }),
  simple_symbol: ({ text }) => literal(text.slice(1)),
  nil: shape.nothing,
  hash: shape.record,
  scope_resolution: shape.member('scope', 'name'),
  element_reference: shape.index('object', 1),
  call,
  singleton_class: shape.inner('body'),
  if_modifier: shape.branch('condition', 'body', 'alternative'),
  unless: unless('consequence'),
  unless_modifier: unless('body'),
  rescue_modifier: (node, lower) => ({
    is: 'try',
    body: lower(child(node, 'body')),
    handlers: [{ catches: '', body: UNKNOWN }],
  }),
  case: caseExpression,
  for: shape.loop('pattern', 'value', 'body'),
  return: shape.returns,
};
