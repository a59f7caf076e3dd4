// Splits a Jinja template into text and tags, and each tag into tokens.
import { ParseError } from '../../../../model/errors.js';

export interface Token {
  kind: 'name' | 'number' | 'string' | 'symbol';
  text: string;
  line: number;
}

export type Chunk =
  { is: 'text'; text: string; line: number } | { is: 'output' | 'statement'; tokens: Token[]; line: number };

const OPENING = /\{[{%#][-+]?/g;
const RAW = /\s*raw\s*[-+]?%\}/y;
const RAW_TEXT = /([^]*?)\{%[-+]?\s*endraw\s*[-+]?%\}/y;
const COMMENT = /[^]*?#\}/y;
const CLOSING = { output: /\s*-?\}\}/y, statement: /\s*[-+]?%\}/y };
const SPACE = /\s*/y;
const TOKENS: [Token['kind'], RegExp][] = [
  ['name', /[\p{L}_][\p{L}\d_]*/uy],
  ['number', /\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?/iy],
  ['string', /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/y],
  ['symbol', /\*\*|\/\/|[=!<>]=|[^\s'"]/y],
];

class Scanner {
  position = 0;
  line = 1;

  constructor(readonly text: string) {}

  takeUpTo(end: number): string {
    const taken = this.text.slice(this.position, end);
    for (const character of taken) if (character === '\n') this.line++;
    this.position = end;
    return taken;
  }

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.takeUpTo(pattern.lastIndex);
    return match;
  }
}

export function chunksOf(text: string): Chunk[] {
  const scanner = new Scanner(text);
  const chunks: Chunk[] = [];
  while (scanner.position < text.length) {
    OPENING.lastIndex = scanner.position;
    const opening = OPENING.exec(text);
    chunks.push({ is: 'text', line: scanner.line, text: scanner.takeUpTo(opening?.index ?? text.length) });
    if (opening) chunks.push(...tagAt(scanner, scanner.takeUpTo(opening.index + opening[0].length)));
  }
  return chunks;
}

function tagAt(scanner: Scanner, opening: string): Chunk[] {
  const { line } = scanner;
  if (opening.startsWith('{#')) {
    if (!scanner.take(COMMENT)) throw new ParseError('a Jinja comment is never closed', line);
    return [];
  }
  const is = opening.startsWith('{{') ? 'output' : 'statement';
  if (is === 'statement' && scanner.take(RAW)) {
    const text = scanner.take(RAW_TEXT)?.[1];
    if (text === undefined) throw new ParseError('a Jinja raw block is never closed', line);
    return [{ is: 'text', text, line }];
  }
  const tokens: Token[] = [];
  // The braces of a nested dict do not close the tag.
  let braces = 0;
  while (braces > 0 || !scanner.take(CLOSING[is])) {
    const token = tokenAt(scanner);
    if (!token) throw new ParseError('a Jinja tag is never closed', line);
    if (token.kind === 'symbol') braces += Number(token.text === '{') - Number(token.text === '}');
    tokens.push(token);
  }
  return [{ is, tokens, line }];
}

function tokenAt(scanner: Scanner): Token | undefined {
  scanner.take(SPACE);
  const { line } = scanner;
  for (const [kind, pattern] of TOKENS) {
    const text = scanner.take(pattern)?.[0];
    if (text === undefined) continue;
    return { kind, line, text: kind === 'string' ? text.slice(1, -1).replace(/\\(['"\\])/g, '$1') : text };
  }
  return undefined;
}
