// Parses a Go template, as Helm's files under `templates/` are written.
import { LIMITS } from '../../../model/limits.js';
import type { Facts, Parser } from '../../../model/project.js';
import type { Block, Statement, Template } from './ast.js';
import { lex, templateError, type Piece, type Token } from './lexer.js';
import { maskTemplate } from './mask-secret.js';
import { parsePipeline } from './pipeline.js';

export type TemplateFacts = Facts & Template;

const TEMPLATE_PATH = /(^|\/)templates\/.*(\.(ya?ml|tpl)|NOTES\.txt)$/;
const HELM_MARK = /\.(Values|Release|Chart)\b|\{\{-? *(define|include) +"/;

/** Finds the files that are plainly Helm's, so that a change which breaks one is noticed. */
export const templateParser: Parser<TemplateFacts> = {
  name: 'helm-template',
  matches: (path) => TEMPLATE_PATH.test(path),
  parse: (file) =>
    file.text.includes('{{') && HELM_MARK.test(file.text) ? anyTemplateParser.parse(file) : undefined,
};

/** For the other files of a chart, which only their place marks as templates. */
export const anyTemplateParser: Parser<TemplateFacts> = {
  name: 'helm-any-template',
  matches: () => false,
  parse: ({ text }) => parseTemplate(maskTemplate(text)),
};

interface Reader {
  pieces: Piece[];
  at: number;
  definitions: Template['definitions'];
}

type Action = Extract<Piece, { tokens: Token[] }>;

/** Throws `ParseError`. */
export function parseTemplate(source: string): Template {
  const reader: Reader = { pieces: lex(source), at: 0, definitions: [] };
  const { body, closer } = statements(reader, 0);
  if (closer) throw templateError('an `else` or `end` has no block', closer.line);
  return { body, definitions: reader.definitions };
}

function keywordOf({ tokens: [first] }: Action): string | undefined {
  return first?.type === 'word' ? first.text : undefined;
}

/** Reads up to an `else` or `end`, or to the end of the file. */
function statements(reader: Reader, depth: number): { body: Statement[]; closer?: Action } {
  const body: Statement[] = [];
  for (let piece = reader.pieces[reader.at++]; piece; piece = reader.pieces[reader.at++]) {
    if ('text' in piece) body.push({ type: 'text', ...piece });
    else if (keywordOf(piece) === 'else' || keywordOf(piece) === 'end') return { body, closer: piece };
    else body.push(...statement(piece, reader, depth));
  }
  return { body };
}

function statement(action: Action, reader: Reader, depth: number): Statement[] {
  const { tokens, line } = action;
  if (depth > LIMITS.nesting) throw templateError(`nested deeper than ${LIMITS.nesting} levels`, line);
  const keyword = keywordOf(action);
  switch (keyword) {
    case 'if':
    case 'with':
    case 'range':
      return [block(keyword, action, reader, depth + 1)];
    case 'break':
    case 'continue':
      return [{ type: keyword }];
    case 'template':
      return [invocation(action)];
    case 'define':
    case 'block':
      reader.definitions.push({ name: nameIn(action), body: untilEnd(reader, line, depth + 1) });
      return keyword === 'block' ? [invocation(action)] : [];
    default:
      return [{ type: 'action', line, ...parsePipeline(tokens, line) }];
  }
}

function block(type: Block['type'], { tokens, line }: Action, reader: Reader, depth: number): Block {
  const pipeline = parsePipeline(tokens.slice(1), line);
  const { body, closer } = statements(reader, depth);
  if (!closer) throw templateError('a block has no `end`', line);
  if (keywordOf(closer) === 'end') return { type, line, ...pipeline, body, otherwise: [] };
  // `else if` opens a block that shares the `end` of this one.
  const chained = { ...closer, tokens: closer.tokens.slice(1) };
  const isChained = keywordOf(chained) === 'if' || keywordOf(chained) === 'with';
  const otherwise = isChained ? statement(chained, reader, depth) : untilEnd(reader, line, depth);
  return { type, line, ...pipeline, body, otherwise };
}

function untilEnd(reader: Reader, line: number, depth: number): Statement[] {
  const { body, closer } = statements(reader, depth);
  if (!closer || keywordOf(closer) !== 'end') throw templateError('a block has no `end`', line);
  return body;
}

function nameIn({ tokens: [, name], line }: Action): string {
  if (name?.type !== 'string') throw templateError('a template has no name', line);
  return name.text;
}

/** `template` is `include` with its result printed. */
function invocation(action: Action): Statement {
  const { tokens, line } = action;
  const name = { type: 'literal', value: nameIn(action) } as const;
  const context = tokens.length > 2 ? [parsePipeline(tokens.slice(2), line).expression] : [];
  const expression = { type: 'call' as const, name: 'include', args: [name, ...context], line };
  return { type: 'action', line, expression, variables: [], reassigns: false };
}
