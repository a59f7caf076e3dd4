// What the reading of variables can do without, and building objects cannot: spreads, computed keys, `super`…
import type { Node } from 'web-tree-sitter';
import type { Facts, Parser } from '../../../model/project.js';
import {
  callOf,
  child,
  childrenOf,
  childrenOfType,
  each,
  lowerTree,
  opaque,
  textAt,
  type Shape,
  type Syntax,
} from '../../lower/index.js';
import {
  block,
  literal,
  named,
  NULL,
  UNKNOWN,
  type Entry,
  type Expr,
  type FunctionExpr,
} from '../../lower/program.js';
import { withWholeTexts } from '../../lower/whole-texts.js';
import { lineOf } from '../../../syntax/tree-sitter.js';
import { withTree } from '../../parser.js';

/** Names that no program can have. The first two are called in place of an item or an entry. */
export const [SPREAD, PAIR, FIELDS, KEYWORDS, JOIN_PATH] = [
  '<spread>',
  '<pair>',
  '<fields>',
  '<keywords>',
  '<join>',
];

export const concreteParser: Parser<Facts & { program: Expr }> = {
  name: 'concrete-program',
  matches: () => false,
  mayHoldSecrets: true,
  parse: (file) =>
    withTree(file, (root, { name, syntax }) => {
      const whole = withWholeTexts(syntax);
      const program = lowerTree(root, { ...whole, ...(name === 'python' ? python : javascript)(whole) });
      return { program, incomplete: root.hasError ? 'has a syntax error' : undefined };
    }),
};

const spread: Shape = (node, lower) => callOf(named(SPREAD), [lower(child(node, 0))], lineOf(node));

const pair: Shape = (node, lower) => {
  const key = child(node, 'key');
  const name = key?.type === 'property_identifier' ? literal(key.text) : lower(key);
  return callOf(named(PAIR), [name, lower(child(node, 'value'))], lineOf(node));
};

const record: Shape = (node, lower) => ({
  is: 'record',
  entries: childrenOf(node).map((entry): Entry => {
    const key = entry.type.startsWith('shorthand') ? entry.text : child(entry, 'name')?.text;
    return { key, value: lower(entry), line: lineOf(entry) };
  }),
});

function setField(name: string, value: Expr, line: number): Expr {
  return { is: 'assign', target: { is: 'member', of: named('this'), key: literal(name), line }, value };
}

function has(node: Node, ...types: string[]): boolean {
  return node.children.some(({ type }) => types.includes(type));
}

/** Lowers a node as usual, and then changes the result. */
function amended(syntax: Syntax, types: string, amend: (expr: Expr, node: Node) => Expr): Syntax {
  return each(types, (node, lower) => amend(syntax[node.type]?.(node, lower) ?? UNKNOWN, node));
}

function javascript(syntax: Syntax): Syntax {
  return {
    pair,
    object: record,
    spread_element: spread,
    super: () => named('super'),
    update_expression: (node, lower) => ({ is: 'assign', target: lower(child(node, 0)), value: UNKNOWN }),
    ...amended(syntax, 'variable_declarator', (expr, node) =>
      expr.is === 'assign' && !child(node, 'value') ? { ...expr, value: NULL } : expr,
    ),
    // `for (key in table)` goes through its keys, as a loop over a table does anyway, but through a list's positions.
    ...amended(syntax, 'for_in_statement', (expr, node) =>
      expr.is === 'loop' && has(node, 'in')
        ? { ...expr, over: callOf(named('Object.keys'), [expr.over], lineOf(node)) }
        : expr,
    ),
    ...amended(syntax, 'method_definition', (expr, node) =>
      expr.is === 'function' ? method(expr, node) : expr,
    ),
    ...amended(syntax, 'class class_declaration abstract_class_declaration', withInstanceFields),
    enum_declaration: (node, lower) => ({
      is: 'class',
      name: textAt(node, 'name'),
      line: lineOf(node),
      bases: [],
      members: [],
      fields: childrenOf(child(node, 'body')).map((field, position) => ({
        name: textAt(field, 'name') || field.text,
        line: lineOf(field),
        value: child(field, 'value') ? lower(child(field, 'value')) : literal(position),
      })),
    }),
  };
}

/** `constructor(private table)` sets a field, and a getter is what Python calls a property. */
function method(expr: FunctionExpr, node: Node): Expr {
  const kept = childrenOf(child(node, 'parameters'))
    .filter((param) => has(param, 'accessibility_modifier', 'readonly'))
    .map((param) => textAt(param, 'pattern'))
    .map((name) => setField(name, named(name), lineOf(node)));
  return { ...expr, body: block([...kept, expr.body]), notes: has(node, 'get') ? [named('property')] : [] };
}

function withInstanceFields(expr: Expr, node: Node): Expr {
  if (expr.is !== 'class') return expr;
  const written = childrenOf(child(node, 'body')).filter(({ type }) => type.endsWith('field_definition'));
  const isStatic = written.map((field) => has(field, 'static'));
  const steps = expr.fields.flatMap(({ name, value, line }, at) =>
    value && !isStatic[at] ? setField(name, value, line) : [],
  );
  return {
    ...expr,
    fields: expr.fields.filter((_, at) => isStatic[at]),
    members: [...expr.members, { is: 'function', name: FIELDS, params: [], body: block(steps) }],
  };
}

function python(syntax: Syntax): Syntax {
  const comprehension: Shape = (node, lower) =>
    (childrenOfType(node, 'for_in_clause').length === 1 ? syntax[node.type] : opaque)?.(node, lower) ??
    UNKNOWN;
  return {
    pair,
    dictionary: record,
    list_splat: spread,
    dictionary_splat: (node, lower) => callOf(named(KEYWORDS), [lower(child(node, 0))], lineOf(node)),
    ...each('list_comprehension set_comprehension generator_expression', comprehension),
    dictionary_comprehension: (node, lower) =>
      callOf(named('dict'), [comprehension(node, lower)], lineOf(node)),
    ...amended(syntax, 'function_definition lambda', (expr, node) => {
      const last = expr.is === 'function' ? expr.params.at(-1) : undefined;
      if (last && child(child(node, 'parameters'), -1)?.text.startsWith('**')) last.type = named(KEYWORDS);
      return expr;
    }),
    binary_operator(node, lower) {
      const [operator, line] = [textAt(node, 'operator'), lineOf(node)];
      if (operator !== '/' && operator !== '|') return syntax.binary_operator?.(node, lower) ?? UNKNOWN;
      const sides = childrenOf(node).map(lower);
      if (operator === '/') return callOf(named(JOIN_PATH), sides, line);
      return {
        is: 'record',
        entries: sides.map((side) => ({ value: callOf(named(SPREAD), [side], line), line })),
      };
    },
  };
}
