// Nests a Jinja template's tags into blocks.
import { digest } from '../../../../model/digest.js';
import { ParseError } from '../../../../model/errors.js';
import { checkNesting } from '../../../../syntax/nesting.js';
import { ExpressionParser, type Expr } from './expression.js';
import { chunksOf, type Chunk, type Token } from './tokens.js';

export type Statement =
  | { is: 'text'; text: string; line: number }
  | { is: 'output'; value: Expr; line: number }
  /** `set`, and with no names `do` and the like. */
  | { is: 'set'; names: string[]; value: Expr }
  | { is: 'if'; branches: Branch[] }
  | { is: 'for'; names: string[]; over: Expr; body: Statement[] }
  | Block;

export interface Branch {
  /** Absent for `else`. */
  test?: Expr;
  body: Statement[];
}

/** A macro, a snapshot, a `set` with a body… */
export interface Block {
  is: 'block';
  tag: string;
  name: string;
  head: Expr;
  body: Statement[];
  line: number;
}

interface Tag {
  name: string;
  tokens: Token[];
  line: number;
}

const BLOCKS = new Set(
  'macro test data_test snapshot materialization docs call filter set with block'.split(' '),
);

/** Throws `ParseError`. */
export function parseTemplate(text: string): Statement[] {
  const { body, end } = bodyOf(chunksOf(text).reverse(), 0);
  if (end) throw new ParseError('a Jinja tag closes a block that is not open', end.line);
  return body;
}

/** Takes chunks off the end of `pending`, up to the tag that ends the block. */
function bodyOf(pending: Chunk[], depth: number): { body: Statement[]; end?: Tag } {
  const body: Statement[] = [];
  for (let chunk = pending.pop(); chunk; chunk = pending.pop()) {
    const { line } = chunk;
    checkNesting(depth, line);
    if (chunk.is === 'text') body.push(chunk);
    else if (chunk.is === 'output') body.push({ is: 'output', value: expressionOf(chunk.tokens), line });
    else {
      const tag = { name: chunk.tokens[0]?.text ?? '', tokens: chunk.tokens.slice(1), line };
      if (/^(end|else$|elif$)/.test(tag.name)) return { body, end: tag };
      body.push(statementOf(tag, pending, depth + 1));
    }
  }
  return { body };
}

function statementOf(tag: Tag, pending: Chunk[], depth: number): Statement {
  const { name, tokens, line } = tag;
  if (name === 'if') return { is: 'if', branches: branchesOf(tag, pending, depth) };
  const split = tokens.findIndex(
    ({ kind, text }) => kind !== 'string' && text === (name === 'for' ? 'in' : '='),
  );
  const names = tokens.slice(0, split).flatMap(({ kind, text }) => (kind === 'name' ? [text] : []));
  const value = expressionOf(tokens.slice(split + 1));
  if (name === 'set' && split !== -1) return { is: 'set', names, value };
  if (name !== 'for' && !BLOCKS.has(name)) return { is: 'set', names: [], value: expressionOf(tokens) };
  const body = branchesOf(tag, pending, depth)[0]?.body ?? [];
  if (name === 'for') return { is: 'for', names, over: value, body };
  return { is: 'block', tag: name, name: tokens[0]?.text ?? '', head: expressionOf(tokens), body, line };
}

function branchesOf(opening: Tag, pending: Chunk[], depth: number): Branch[] {
  const branches: Branch[] = [];
  for (let tag = opening; !tag.name.startsWith('end');) {
    const { body, end } = bodyOf(pending, depth);
    if (!end) throw new ParseError('a Jinja block is never closed', opening.line);
    branches.push({ test: tag.name === 'else' ? undefined : expressionOf(tag.tokens), body });
    tag = end;
  }
  return branches;
}

function expressionOf(tokens: Token[]): Expr {
  return new ExpressionParser(tokens).rest();
}

/** The statements of a template at every depth, outer ones first. */
export function statementsIn(body: Statement[]): Statement[] {
  return body.flatMap((statement) => {
    const holders = statement.is === 'if' ? statement.branches : [statement];
    return [statement, ...holders.flatMap((holder) => ('body' in holder ? statementsIn(holder.body) : []))];
  });
}

/** The names that a template gives to values and macros of its own. */
export function namesBoundIn(body: Statement[]): Set<string> {
  return new Set(
    statementsIn(body).flatMap((statement) => {
      if (statement.is === 'block') {
        return ['set', 'macro', 'with'].includes(statement.tag) ? statement.name : [];
      }
      return 'names' in statement ? statement.names : [];
    }),
  );
}

/** Is the same for two pieces of Jinja that differ only in their lines. */
export function digestOfJinja(parts: unknown[]): string {
  return digest(JSON.stringify(parts, (key, value: unknown) => (key === 'line' ? 0 : value)));
}
