// Source code as the table and pod readers see it: lowered as for the environment, but with every string kept whole.
import type { SourceFile } from '../api/index.js';
import { groupBy, lookup } from '../model/collections.js';
import { extensionOf } from '../model/paths.js';
import type { Piece } from '../syntax/sql/parse.js';
import { HOLE } from '../syntax/sql/syntax.js';
import { lineOf, withSyntaxTree } from '../syntax/tree-sitter.js';
import { languageOf } from './languages/registry.js';
import * as shape from './lower/index.js';
import { UNKNOWN, type Expr } from './lower/program.js';

export interface Program {
  /** Every expression, each before its parts. */
  all: Expr[];
  /** The value of a name that the file assigns once. Anything else is its own value. */
  resolve(expr: Expr): Expr;
}

/** `%s`, `%(name)s`, `{name}`, `${name}` and `{{ name }}`, which are filled in later. */
const PLACEHOLDER = /(%(?:\(\w+\))?[sd]\b|\{\{[^{}]*\}\}|\$?\{[\w.:]*\})/;
const MAX_CONSTANT_DEPTH = 3;

const string: shape.Shape = (node, lower) => ({
  is: 'template',
  parts: node.namedChildren.flatMap((part): Expr[] => {
    if (/_(start|end|quote|delimiter)$/.test(part.type)) return [];
    if (!/(content|fragment|escape_sequence)$/.test(part.type)) return [lower(part)];
    const value = part.text.replace(/\\[nrt]/g, ' ').replace(/\\(["'`\n])/g, '$1');
    return [{ is: 'literal', value, line: lineOf(part) }];
  }),
});

export function programOf({ path, text }: SourceFile): Program | undefined {
  const language = languageOf(path);
  const grammar = language && lookup(language.grammars, extensionOf(path));
  if (!grammar) return undefined;
  const all: Expr[] = [];
  collect(
    withSyntaxTree(grammar, text, (root) => shape.lowerTree(root, keepingStrings(language.syntax))),
    all,
  );
  const assigned = groupBy(
    all.flatMap((expr) =>
      expr.is === 'assign' && expr.target.is === 'name' ? [[expr.target.name, expr.value] as const] : [],
    ),
    ([name]) => name,
  );
  const resolve = (expr: Expr): Expr => {
    const values = expr.is === 'name' ? assigned.get(expr.name) : undefined;
    return values?.length === 1 ? values[0][1] : expr;
  };
  return { all, resolve };
}

function keepingStrings(syntax: shape.Syntax): shape.Syntax {
  const strings = Object.keys(syntax).filter((type) => syntax[type] === shape.string);
  return {
    ...syntax,
    ...shape.each(strings.join(' '), string),
    concatenated_string: (node, lower) => ({ is: 'template', parts: shape.childrenOf(node).map(lower) }),
    // A tagged template, such as sql`select …`.
    call_expression(node, lower) {
      const template = shape.childOfType(node, 'template_string');
      if (!template) return syntax.call_expression?.(node, lower) ?? UNKNOWN;
      return shape.callOf(lower(shape.child(node, 0)), [lower(template)], lineOf(node));
    },
  };
}

function collect(node: unknown, all: Expr[]): void {
  if (typeof node !== 'object' || node === null) return;
  if ('is' in node) all.push(node as Expr);
  for (const child of Object.values(node)) collect(child, all);
}

/** The expressions that a string is put together from. */
export function textPartsOf(expr: Expr): Expr[] {
  if (expr.is === 'template') return expr.parts;
  return expr.is === 'operation' && expr.operator === '+' ? expr.operands : [];
}

/** The text of an expression, with a hole for each part that is computed. */
export function piecesOf(expr: Expr, program: Program, depth = 0): Piece[] {
  if (expr.is === 'literal' && typeof expr.value === 'string') return withHoles(expr.value, expr.line ?? 1);
  if (expr.is === 'template' || textPartsOf(expr).length > 0) {
    return textPartsOf(expr).flatMap((part) => piecesOf(part, program, depth));
  }
  const value = program.resolve(expr);
  if (value !== expr && depth < MAX_CONSTANT_DEPTH) return piecesOf(value, program, depth + 1);
  return [{ text: HOLE, line: 'line' in expr ? (expr.line ?? 1) : 1, isHole: true }];
}

export function withHoles(text: string, firstLine: number): Piece[] {
  let line = firstLine;
  return text.split(PLACEHOLDER).map((part, index) => {
    const piece = index % 2 === 0 ? { text: part, line } : { text: HOLE, line, isHole: true };
    line += part.split('\n').length - 1;
    return piece;
  });
}

export function textOf(expr: Expr, program: Program): string {
  return piecesOf(expr, program)
    .map(({ text }) => text)
    .join('');
}

/** The names along a callee, such as `client`, `dataset` and `table`. */
export function namesOf(callee: Expr): string[] {
  if (callee.is === 'name') return [callee.name];
  if (callee.is === 'call') return namesOf(callee.callee);
  return callee.is === 'member' && callee.key.is === 'literal'
    ? [...namesOf(callee.of), String(callee.key.value)]
    : [];
}
