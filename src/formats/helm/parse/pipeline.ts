// Parses the tokens of one action.
import { lookup } from '../../../model/collections.js';
import { LIMITS } from '../../../model/limits.js';
import type { Expression, Pipeline } from './ast.js';
import { templateError, type Token } from './lexer.js';

const CONSTANTS: Record<string, Expression> = {
  true: { type: 'literal', value: true },
  false: { type: 'literal', value: false },
  nil: { type: 'literal', value: null },
};

const DOT: Expression = { type: 'variable', name: '.' };

interface Cursor {
  tokens: Token[];
  at: number;
  line: number;
}

export function parsePipeline(tokens: Token[], line: number): Pipeline {
  const operator = tokens.findIndex((token) => isSymbol(token, ':=') || isSymbol(token, '='));
  const left = tokens.slice(0, Math.max(operator, 0));
  const declares =
    left.length > 0 && left.every((token) => token.type === 'variable' || isSymbol(token, ','));
  const cursor = { tokens, at: declares ? operator + 1 : 0, line };
  const expression = commands(cursor, 0);
  if (cursor.at < tokens.length) throw templateError('an action has a stray symbol', line);
  return {
    expression,
    variables: declares ? left.filter(({ type }) => type === 'variable').map(({ text }) => text) : [],
    reassigns: declares && isSymbol(tokens[operator], '='),
  };
}

function isSymbol(token: Token | undefined, text: string): boolean {
  return token?.type === 'symbol' && token.text === text;
}

function accept(cursor: Cursor, symbol: string): boolean {
  const isThere = isSymbol(cursor.tokens[cursor.at], symbol);
  if (isThere) cursor.at++;
  return isThere;
}

function startsOperand({ tokens, at }: Cursor): boolean {
  const token = tokens[at];
  return token !== undefined && (token.type !== 'symbol' || token.text === '(');
}

function commands(cursor: Cursor, depth: number): Expression {
  let expression = command(cursor, [], depth);
  // Go lets a pipeline end in a bar.
  while (accept(cursor, '|') && startsOperand(cursor)) {
    expression = command(cursor, [enclosed(expression)], ++depth);
  }
  return expression;
}

function command(cursor: Cursor, piped: Expression[], depth: number): Expression {
  if (depth > LIMITS.nesting) throw templateError(`nested deeper than ${LIMITS.nesting} levels`, cursor.line);
  const head = operand(cursor, depth);
  const args: Expression[] = [];
  while (startsOperand(cursor)) args.push(operand(cursor, depth));
  // Like Go, this accepts arguments to what is no function. That fails only where it is run.
  return 'args' in head ? { ...head, args: [...head.args, ...args, ...piped] } : head;
}

function operand(cursor: Cursor, depth: number): Expression {
  const first = cursor.tokens[cursor.at];
  if (!first || !startsOperand(cursor)) throw templateError('a value is missing', cursor.line);
  cursor.at++;
  const target = term(first, cursor, depth);
  const keys = first.type === 'field' ? [first.text.slice(1)] : [];
  for (let next = cursor.tokens[cursor.at]; next?.type === 'field' && next.attached;) {
    keys.push(next.text.slice(1));
    next = cursor.tokens[++cursor.at];
  }
  return keys.length > 0 ? { type: 'field', target, keys, args: [], line: first.line } : target;
}

function term({ type, text, line }: Token, cursor: Cursor, depth: number): Expression {
  switch (type) {
    case 'string':
      return { type: 'literal', value: text };
    case 'number':
      return { type: 'literal', value: numberOf(text) };
    case 'field':
      return DOT;
    case 'variable':
      return { type: 'variable', name: text };
    case 'word':
      return lookup(CONSTANTS, text) ?? { type: 'call', name: text, args: [], line };
    case 'symbol':
      return parenthesised(cursor, depth + 1);
  }
}

function parenthesised(cursor: Cursor, depth: number): Expression {
  // A declaration may stand here too. It is rare, and its variable is left unknown.
  if (isSymbol(cursor.tokens[cursor.at + 1], ':=')) cursor.at += 2;
  const inner = commands(cursor, depth);
  if (!accept(cursor, ')')) throw templateError('a parenthesis is not closed', cursor.line);
  return enclosed(inner);
}

function enclosed(expression: Expression): Expression {
  return expression.type === 'field' ? { ...expression, isEnclosed: true } : expression;
}

function numberOf(text: string): number {
  const value = Number(text.replaceAll('_', ''));
  // Facts must survive JSON, which has neither NaN nor a negative zero.
  return Number.isFinite(value) && value !== 0 ? value : 0;
}
